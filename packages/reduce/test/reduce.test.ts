import { denseLp, dualBound, findViolation, type Lp, objectiveOf, provesInfeasible, sizeOf } from "@tulipa-ts/lp";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { describe, expect, test } from "vitest";
import { inOtherUnits, randomLp } from "#random-lp";
import { chain, equilibrate, presolve, type Reduction, scaleIfNeeded } from "../src/index.ts";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

/** Solves the reduction, and holds what it restores against `optimum` and the LP itself. */
async function expectOptimum(lp: Lp, reduction: Reduction, optimum: number, unit = 1) {
  const { solution, status } = await highs.solve(reduction.lp, { gap: 0 });
  if (!solution) return expect.unreachable(status);
  const values = reduction.restoreValues(solution.values);
  expect(findViolation(lp, values)).toBeUndefined();
  expect(objectiveOf(lp, values) / unit).toBeCloseTo(optimum, 5);
  expect((solution.objective * reduction.objectiveScale) / unit).toBeCloseTo(optimum, 5);
  if (lp.integer.includes(1)) return;
  const rowDuals = reduction.restoreDuals(solution.rowDuals ?? new Float64Array());
  expect(dualBound(lp, { values, rowDuals }) / unit).toBeCloseTo(optimum, 5);
}

describe("a random model keeps its answer", () => {
  test.each([false, true])("when it is presolved, with integers: %s", async (integers) => {
    let removed = 0;
    for (const seed of seeds(250)) {
      const lp = randomLp(seed, integers);
      const { status, solution } = await solveLp(highs, lp, { gap: 0 });
      const reduction = presolve(lp);
      removed += lp.cost.length - reduction.lp.cost.length;
      if (solution) await expectOptimum(lp, reduction, solution.objective);
      else expect((await solveLp(highs, reduction.lp)).status, `seed ${seed}`).toBe(status);
    }
    expect(removed).toBeGreaterThan(1000);
  });

  test.each([1e-12, 1, 1e9])("with rows in any unit and costs times %d", async (costs) => {
    for (const seed of seeds(100)) {
      const { solution } = await highs.solve(randomLp(seed));
      if (!solution) continue;
      const lp = inOtherUnits(randomLp(seed), seed, 10, costs);
      await expectOptimum(lp, scaleIfNeeded(lp), solution.objective, costs);
      await expectOptimum(lp, chain(presolve(lp), equilibrate), solution.objective, costs);
    }
  });
});

/** Two hours: a plant's fuel and power, a lossless store with a power limit that is free, and a demand. */
const SYSTEM: Lp = {
  ...denseLp({
    // fuel, power, charge, discharge and level, for each hour; then the store's power.
    columns: [
      { cost: 1 },
      { upper: 9 },
      {},
      {},
      { upper: 4 },
      { cost: 5 },
      { upper: 9 },
      {},
      {},
      { cost: 0.1, upper: 4 },
      {},
    ],
    rows: [
      { coefficients: [0.5, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0], lower: 0, upper: 0 },
      { coefficients: [0, 0, 0, 0, 0, 0.5, -1, 0, 0, 0, 0], lower: 0, upper: 0 },
      { coefficients: [0, 1, -1, 1, 0, 0, 0, 0, 0, 0, 0], lower: 2, upper: 2 },
      { coefficients: [0, 0, 0, 0, 0, 0, 1, -1, 1, 0, 0], lower: 6, upper: 6 },
      { coefficients: [0, 0, -1, 1, 1, 0, 0, 0, 0, -1, 0], lower: 0, upper: 0 },
      { coefficients: [0, 0, 0, 0, -1, 0, 0, -1, 1, 1, 0], lower: 0, upper: 0 },
      { coefficients: [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, -1], upper: 0 },
      { coefficients: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1], upper: 0 },
    ],
  }),
  structure: () => ({
    block: Int32Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1),
    step: Int32Array.of(0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0),
  }),
};

test("paired flows, a lossless store's flows and a free capacity go, and come back without waste", async () => {
  const reduction = presolve(SYSTEM);
  expect(sizeOf(reduction.lp)).toMatchObject({ rows: 2, columns: 4 });
  expect(reduction.lp.structure?.()).toEqual({ block: new Int32Array(4), step: Int32Array.of(0, 0, 1, 1) });
  const { solution } = await highs.solve(reduction.lp);
  const values = reduction.restoreValues(solution?.values ?? new Float64Array());
  expect([...values]).toEqual([12, 6, 4, 0, 4, 4, 2, 0, 4, 0, 4]);
});

test("a Farkas ray of the presolved LP is one of the original", () => {
  const lp = denseLp({
    columns: [{ cost: 3 }, { cost: 1 }, { cost: 2 }],
    rows: [
      { coefficients: [1, 0, 0], upper: 1 },
      { coefficients: [0, 2, 0], upper: 2 },
      { coefficients: [1, 1, 0], lower: 5 },
    ],
  });
  const reduction = presolve(lp);
  expect(sizeOf(reduction.lp).rows).toBe(1);
  expect(provesInfeasible(lp, reduction.restoreDuals(Float64Array.of(1), true))).toBe(true);
});

test("an LP in ordinary units is not scaled", () => {
  expect(scaleIfNeeded(SYSTEM).lp).toBe(SYSTEM);
});
