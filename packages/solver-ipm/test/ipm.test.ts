import { readFileSync } from "node:fs";
import { provesInfeasible, readMps } from "@tulipa-ts/lp";
import { conformanceChecks, type Progress, solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { describe, expect, test } from "vitest";
import { inOtherUnits, randomLp } from "#random-lp";
import { referenceOptima, referencePath } from "#reference";
import { backendOn } from "../src/backend.ts";
import { greenfield } from "./systems.ts";

const relative = (found: number | undefined, wanted: number | undefined) =>
  Math.abs((found ?? Number.NaN) - (wanted ?? Number.NaN)) / (1 + Math.abs(wanted ?? 0));

describe("conformance", () => {
  for (const { name, run } of conformanceChecks(ipm)) test(name, run);
});

test.each([1, 1e-12, 1e9])("it agrees with HiGHS on random LPs, with costs times %d", async (costs) => {
  const seen = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const lp = randomLp(seed);
    const wanted = await solveLp(highs, lp);
    const found = await solveLp(ipm, costs === 1 ? lp : inOtherUnits(lp, seed, 8, costs), { gap: 1e-7 });
    seen.add(found.status);
    expect(found.status, `seed ${seed}`).toBe(wanted.status);
    if (found.solution)
      expect(relative(found.solution.objective / costs, wanted.solution?.objective)).toBeLessThan(1e-6);
  }
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test.each(Object.keys(referenceOptima("mps")).filter((name) => !/168h|672h/.test(name)))(
  "it agrees with HiGHS on the relaxation of %s",
  async (name) => {
    const { lp: given } = await readMps(readFileSync(referencePath("mps", `${name.replace(/\.mps\.gz$/, "")}.mps.gz`)));
    const lp = { ...given, integer: new Uint8Array(given.cost.length) };
    const [found, wanted] = [await solveLp(ipm, lp, { gap: 1e-7 }), await solveLp(highs, lp)];
    expect(found.status).toBe("optimal");
    expect(relative(found.solution?.objective, wanted.solution?.objective)).toBeLessThan(1e-6);
  },
);

describe("a greenfield system", () => {
  test.each([
    { nodes: 1, steps: 500 },
    { nodes: 4, steps: 24, periods: 5 },
  ])("%o gets the optimum of HiGHS, with no dust and no wasteful cycling", async (shape) => {
    const { lp, built, stores } = greenfield(shape);
    const { status, solution, bound, warnings } = await solveLp(ipm, lp);
    const optimum = (await highs.solve(lp)).solution?.objective ?? Number.NaN;
    expect([status, warnings]).toEqual(["optimal", undefined]);
    expect(relative(solution?.objective, optimum)).toBeLessThan(1e-5);
    expect(bound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    const values = solution?.values ?? [];
    expect(built.map(({ dear }) => values[dear])).toEqual(built.map(() => 0));
    expect(stores.filter(({ charge, discharge }) => values[charge] > 0 && values[discharge] > 0)).toEqual([]);
  });

  test("gives one optimum in any number of parts, with hints or without", async () => {
    const { lp } = greenfield({ nodes: 3, steps: 3000 });
    const whole = await solveLp(ipm, lp, { threads: 1, gap: 1e-7 });
    const inOneThread = backendOn({ cores: 1, memoryBytes: 2 ** 32 });
    for (const answer of [
      await solveLp(ipm, lp, { threads: 3, gap: 1e-7 }),
      await solveLp(ipm, { ...lp, structure: undefined }, { threads: 2, gap: 1e-7 }),
      await solveLp(inOneThread, lp, { threads: 2, gap: 1e-7 }),
    ]) {
      expect(answer.status).toBe("optimal");
      expect(relative(answer.solution?.objective, whole.solution?.objective)).toBeLessThan(2e-7);
    }
  });

  test("builds the same whatever the unit of cost", async () => {
    const { lp, built } = greenfield({ nodes: 2, steps: 200 });
    const plans = [];
    for (const costs of [1, 1e-12, 1e9]) {
      const { solution } = await solveLp(ipm, inOtherUnits(lp, 1, costs === 1 ? 0 : 9, costs));
      plans.push(built.flatMap(Object.values).map((j) => solution?.values[j]));
    }
    for (const plan of plans.slice(1))
      for (const [k, x] of plan.entries()) expect(relative(x, plans[0][k])).toBeLessThan(1e-6);
  });

  test("that cannot meet its cap is infeasible, with the proof", async () => {
    const { lp } = greenfield({ nodes: 2, steps: 300, cap: 0.01, mostWind: 250 });
    const { status, dualRay } = await ipm.solve(lp);
    expect(status).toBe("infeasible");
    expect(dualRay && provesInfeasible(lp, dualRay)).toBe(true);
  });

  test("that is paid to build is unbounded", async () => {
    const { lp, built } = greenfield({ nodes: 2, steps: 300 });
    lp.cost[built[1].energy] = -1;
    expect((await solveLp(ipm, lp)).status).toBe("unbounded");
  });

  test("that is stopped keeps a solution and a true bound", async () => {
    const { lp } = greenfield({ nodes: 2, steps: 300 });
    const optimum = (await ipm.solve(lp)).solution?.objective ?? Number.NaN;
    const stop = new AbortController();
    const onProgress = ({ objective, bound }: Progress) => objective && bound && stop.abort();
    const { status, solution, bound } = await solveLp(ipm, lp, { gap: 1e-9, signal: stop.signal, onProgress });
    expect(status).toBe("interrupted");
    expect(solution?.objective).toBeGreaterThan(optimum);
    expect(bound).toBeLessThan(optimum);
  });

  test("that does not fit in the memory is refused, and is forecast as such", async () => {
    const { lp } = greenfield({ nodes: 2, steps: 300 });
    const cramped = backendOn({ cores: 1, memoryBytes: 1e5 });
    await expect(cramped.solve(lp)).rejects.toMatchObject({ kind: "out_of_memory", message: /too wide/ });
    expect(cramped.estimate(lp).seconds).toBe(Infinity);
    expect(ipm.estimate(lp).seconds).toBeLessThan(ipm.estimate(greenfield({ nodes: 8, steps: 300 }).lp).seconds);
  });
});
