import { dualBound, findViolation, type Lp } from "@tulipa-ts/lp";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../src/rows.ts";
import { DualSimplex } from "../src/simplex/dual-simplex.ts";
import { arbitraryLps, system } from "./systems.ts";

async function expectAgreement(model: DualSimplex, lp: Lp) {
  const [ours, theirs] = [await model.solve(), await solveLp(highs, lp)];
  expect(ours.status === "optimal").toBe(theirs.status === "optimal");
  if (!ours.solution?.rowDuals || !theirs.solution) return;
  const { objective, values, rowDuals } = ours.solution;
  const rounding = 1e-8 * (1 + Math.abs(objective));
  expect(Math.abs(objective - theirs.solution.objective)).toBeLessThan(rounding);
  expect(findViolation(lp, values)).toBeUndefined();
  expect(dualBound(lp, { values, rowDuals })).toBeGreaterThan(objective - rounding);
}

test("it finds an optimum exactly where HiGHS does, also after bounds and costs have changed", async () => {
  const property = fc.asyncProperty(arbitraryLps, async (lp) => {
    const model = await DualSimplex.open(lp);
    await expectAgreement(model, lp);
    const moved = { ...lp, columnUpper: lp.columnUpper.map((upper, j) => upper + (j % 3)), cost: lp.cost.toReversed() };
    model.setColumnBounds(range(lp.cost.length), moved.columnLower, moved.columnUpper);
    model.setCosts(range(lp.cost.length), moved.cost);
    await expectAgreement(model, moved);
    model.dispose();
  });
  await fc.assert(property, { numRuns: 150 });
});

test("a basis saves the pivots, and one that is singular is dropped", async () => {
  const lp = system({ periods: 3, steps: 60, gasShare: 0.3, seasonal: true });
  const [first, second] = [await DualSimplex.open(lp), await DualSimplex.open(lp)];
  await expectAgreement(first, lp);
  second.startFrom(first.basis());
  await expectAgreement(second, lp);
  expect(second.pivots).toBeLessThan(first.pivots / 10);
  const rows = new Int32Array(lp.rowLower.length).fill(1);
  second.startFrom({ rows, columns: Int32Array.from(lp.cost, (_, j) => +(j >= rows.length)) });
  await expectAgreement(second, lp);
});

test("it stops at an abort", async () => {
  const model = await DualSimplex.open(system({ steps: 200 }));
  expect(await model.solve({ signal: AbortSignal.abort() })).toEqual({ status: "interrupted" });
});
