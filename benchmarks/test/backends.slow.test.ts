import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { denseLp, writeLp, writeMps } from "@tulipa-ts/lp";
import { type Solver, solveLp } from "@tulipa-ts/solver";
import { commandSolver } from "@tulipa-ts/solver-command";
import { glpk } from "@tulipa-ts/solver-glpk";
import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { AWKWARD_NAMES, smallLp } from "../../packages/lp/test/arbitrary.ts";
import { compare } from "../src/backends/compare.ts";
import { problems } from "../src/backends/problems.ts";

const lacks = (program: string) =>
  !process.env.CI && spawnSync(program, ["--version"], { input: "" }).error !== undefined;

/** jslp searches these for longer than a test should take. */
const HARD_FOR_JSLP = ["egout", "flugpl", "p0033"];

it.each(problems(false).filter(({ name }) => !name.startsWith("tulipa-")))(
  "the backends agree on $name",
  async (problem) => {
    const solvers = HARD_FOR_JSLP.includes(problem.name) ? [highs, glpk] : [highs, glpk, jslp];
    const { cells, disagreements } = await compare(problem, solvers, 120);
    expect(disagreements).toEqual([]);
    const excuses = cells.filter((cell) => cell.startsWith("cannot"));
    expect(excuses).toEqual(problem.name === "synthetic-8x24h" ? ["cannot: too large"] : []);
  },
);

it("catches a backend whose optimum is wrong", async () => {
  const solution = { values: Float64Array.of(2), objective: 2 };
  const liar: Solver = { ...highs, name: "liar", solve: async () => ({ status: "optimal", solution, bound: 2 }) };
  const problem = { name: "one", gap: 0, load: async () => denseLp({ columns: [{ cost: 1, lower: 1 }] }) };
  expect((await compare(problem, [highs, liar], 9)).disagreements).toEqual(["one: liar found 2 instead of 1."]);
});

for (const [solver, numRuns, skip] of [
  [glpk, 400, false],
  [jslp, 400, false],
  [commandSolver("highs"), 60, lacks("highs")],
  [commandSolver("cbc"), 60, lacks("cbc")],
] as const) {
  it.skipIf(skip)(`${solver.name} agrees with highs on random models`, async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(smallLp, async (lp) => {
      const [ours, theirs] = [await solveLp(solver, lp, { gap: 0 }), await solveLp(highs, lp, { gap: 0 })];
      expect(ours.status).toBe(theirs.status);
      expect(ours.solution?.objective ?? 0).toBeCloseTo(theirs.solution?.objective ?? 0, 4);
      seen.add(ours.status);
    });
    await fc.assert(property, { numRuns });
    expect(seen).toEqual(new Set(["optimal", "infeasible", "unbounded"]));
  });
}

describe.skipIf(lacks("highs") || lacks("cbc"))("other programs read awkward names", () => {
  const names = AWKWARD_NAMES;
  const columns = names.map((_, j) => ({ cost: 1, integer: j % 2 === 1 }));
  const rows = names.map((_, i) => ({ coefficients: names.map((_, j) => (i === j ? 1 : 0)), lower: i, upper: 99 }));
  const lp = {
    ...denseLp({ columns, rows, offset: 1000 }),
    names: { column: (j: number) => names[j], row: (i: number) => names[i] },
  };
  const optimum = 1000 + (names.length * (names.length - 1)) / 2;

  it.each([
    ["highs", "model.mps", writeMps, [], /Primal bound\s+(\S+)/],
    ["highs", "model.lp", writeLp, [], /Primal bound\s+(\S+)/],
    ["cbc", "model.mps", writeMps, ["-solve"], /Objective value:\s+(\S+)/],
  ])("%s in %s", (program, file, write, args, objective) => {
    const cwd = mkdtempSync(join(tmpdir(), "tulipa-test-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, file), [...write(lp)].join(""));
    const { stdout } = spawnSync(program, [file, ...args], { cwd, encoding: "utf8" });
    expect(Number(objective.exec(stdout)?.[1]), stdout).toBe(optimum);
  });
});
