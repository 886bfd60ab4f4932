import { withStrategy } from "@tulipa-ts/decompose";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { expect, test } from "vitest";
import { solveBenders } from "../src/benders/benders.ts";
import { RowWriter } from "../src/rows.ts";
import { coarsen } from "../src/split/coarsen.ts";
import { layOut } from "../src/split/layout.ts";
import { hintedBlocks } from "../src/split/spans.ts";
import { system } from "./systems.ts";

/** With each of its six families of rows together, as a model's are. */
function bySeries(lp) {
  const order = Array.from(lp.rowLower.keys()).sort((a, b) => (a % 6) - (b % 6));
  const writer = new RowWriter(order.length, lp.column.length);
  for (const i of order) {
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) writer.add(lp.column[k], lp.coefficient[k]);
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  return { ...lp, ...writer.finish() };
}

function split(lp) {
  return layOut(lp, hintedBlocks(lp, lp.structure()));
}

test("a coarse model has the same links, a quarter of the rest, and nearly the same cost", async () => {
  const lp = bySeries(system({ periods: 4, steps: 96 }));
  const { layout, hints } = coarsen(split(lp), lp.structure?.() ?? expect.unreachable(), 4);
  expect(layout.master.columns.length).toBe(3);
  expect([layout.lp.cost.length - 3, layout.lp.rowLower.length]).toEqual([
    (lp.cost.length - 3) / 4,
    lp.rowLower.length / 4,
  ]);
  expect(Math.max(...hints.step)).toBe(23);
  const [fine, coarse] = [await solveLp(highs, lp), await solveLp(highs, layout.lp)];
  expect((coarse.solution?.objective ?? NaN) / (fine.solution?.objective ?? NaN)).toBeCloseTo(1, 0.8);
});

const large = bySeries(system({ periods: 100, steps: 120 }));
const run = {
  backend: highs,
  platform: { cores: 1 },
  threads: 1,
  limits: { deadline: Infinity },
  gap: 1e-5,
  algorithm: undefined,
};

/** What the subsolver was given, and the first round's cost beside the final bound. */
async function firstRound(lp) {
  const sizes: number[] = [];
  const costs: number[] = [];
  const solve = (coarse, options) => {
    sizes.push(coarse.cost.length);
    return withStrategy(highs, "decompose", { threads: 1 }).solve(coarse, options);
  };
  const report = (objective) => costs.push(objective);
  const { status, bound } = await solveBenders(lp, split(lp), [], { ...run, subsolver: { ...highs, solve }, report });
  expect(status).toBe("optimal");
  return { sizes, excess: costs[0] / (bound ?? NaN) };
}

test("the first round is near the optimum of the coarse model, whose loosely coupled blocks are solved apart", async () => {
  const { sizes, excess } = await firstRound(large);
  expect(sizes).toEqual([]);
  expect(excess).toBeLessThan(1.02);
});

test("the coarse model of long periods with a store to be built goes whole to the subsolver", async () => {
  const long = bySeries(system({ periods: 12, steps: 1000 }));
  const { sizes } = await firstRound(long);
  expect(sizes).toEqual([3 + (long.cost.length - 3) / 4]);
});

test("a caller can end the rounds, and keeps the best solution and the bound", async () => {
  const lp = system({ periods: 6, steps: 8 });
  const shouldStop = ({ objective, bound }) => objective !== undefined && bound !== undefined;
  const { status, solution, bound } = await solveBenders(lp, split(lp), [], { ...run, shouldStop });
  expect(status).toBe("stalled");
  expect(bound).toBeLessThan(solution?.objective ?? NaN);
});
