import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { denseLp } from "@tulipa-ts/lp";
import { conformanceChecks, solveLp } from "@tulipa-ts/solver";
import { beforeAll, describe, expect, it } from "vitest";
import { hardLp, hardMilp } from "../../solver/src/conformance/problems.ts";
import { misleadsPresolve } from "../../solver-highs/test/problems.ts";
import { pythonSolver, pythonSolverNames } from "../src/index.ts";
import { python, skip, useFreeLicences } from "./support.ts";

/** `hardLp` of this size has fewer than the 1,000 rows and columns of the smallest free edition. */
const FREE_SIZE = 11_000;

/** Each solver's own way to stop at its first solution, and a value that it does not take. */
const RAW = {
  gurobi: [{ SolutionLimit: 1 }, { Presolve: "maybe" }],
  cplex: [{ "mip.limits.solutions": 1 }, { "preprocessing.presolve": 7 }],
  xpress: [{ maxmipsol: 1 }, { presolve: "maybe" }],
  scip: [{ "limits/solutions": 1 }, { "limits/nodes": -7 }],
  highspy: [{ mip_max_improving_sols: 1 }, { presolve: "maybe" }],
};

/** A market split with a solution of cost 0 that no search finds in seconds. */
function planted() {
  const lp = hardMilp();
  const start = lp.cost.map((cost, j) => Number(cost === 0 && (j * j + 3 * j) % 7 < 4));
  const sides = lp.rowLower.map((_, i) => {
    let total = 0;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) total += lp.coefficient[k] * start[lp.column[k]];
    return total;
  });
  return { lp: { ...lp, rowLower: sides, rowUpper: sides }, start };
}

describe.skipIf(skip).each(pythonSolverNames)("%s", (name) => {
  const solver = pythonSolver(name, { python });
  beforeAll(useFreeLicences);

  // HiPO solves only LPs, and leaves the rest to what highspy is tested on.
  const free = { ...solver, abilities: { ...solver.abilities, maxSize: FREE_SIZE } };
  for (const check of conformanceChecks(free))
    if (name !== "hipo" || !/MILP|integer|aborted/.test(check.name)) it.concurrent(check.name, check.run);

  it.each(["simplex", "interior-point"] as const)(
    "proves the optimum of an LP by its duals, with %s",
    async (algorithm) => {
      const lp = hardLp(1200);
      const ranged = { ...lp, offset: 7, rowLower: lp.rowUpper.map((_, i) => (i % 3 ? -Infinity : 20)) };
      const answer = await solveLp(solver, ranged, { algorithm, gap: 1e-9, threads: 1 });
      expect(answer).toMatchObject({ status: "optimal", solution: { rowDuals: expect.any(Float64Array) } });
    },
  );

  it("prices a row with one variable", async () => {
    const lp = denseLp({
      columns: [{ cost: 6 }],
      rows: [{ coefficients: [1] }, { coefficients: [3], lower: 1, upper: 9 }],
    });
    expect([...(await solveLp(solver, lp)).solution.rowDuals]).toEqual([expect.closeTo(0, 7), expect.closeTo(2, 7)]);
  });

  it("calls a model unbounded that a presolve calls infeasible", async () => {
    expect((await solveLp(solver, misleadsPresolve)).status).toBe("unbounded");
  });

  if (name === "hipo") return;

  it.concurrent("reports progress, and keeps its best solution at a Ctrl-C that reaches it too", async ({
    onTestFinished,
  }) => {
    const folder = mkdtempSync(join(tmpdir(), "tulipa-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [wrapper, pid] = [join(folder, "python"), join(folder, "pid")];
    writeFileSync(wrapper, `#!/bin/sh\necho $$ >"${pid}"\nexec "${python}" "$@"\n`, { mode: 0o755 });
    const controller = new AbortController();
    const onProgress = ({ objective }) => {
      if (objective === undefined || controller.signal.aborted) return;
      process.kill(Number(readFileSync(pid, "utf8")), "SIGINT");
      controller.abort();
    };
    const options = { signal: controller.signal, onProgress, timeLimit: 30 };
    const answer = await solveLp(pythonSolver(name, { python: wrapper }), hardMilp(), options);
    expect(answer).toMatchObject({ status: "interrupted", solution: { objective: expect.any(Number) } });
  });

  it("takes a start", async () => {
    const { lp, start } = planted();
    const answer = await solveLp(solver, lp, { start, timeLimit: 5 });
    expect(answer).toMatchObject({ status: "optimal", solution: { values: start.map(Math.abs) } });
  });

  it("takes its own options, and refuses a value that one does not take", async () => {
    const [taken, refused] = RAW[name];
    expect((await solveLp(solver, hardMilp(), { raw: taken, timeLimit: 30 })).status).toBe("stalled");
    await expect(solveLp(solver, hardMilp(), { raw: refused, timeLimit: 1 })).rejects.toMatchObject({
      kind: "refused",
    });
  });
});
