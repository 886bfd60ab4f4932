import { withStrategy } from "@tulipa-ts/decompose";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { expect, test } from "vitest";
import { isTightlyCoupled } from "../src/split/coupling.ts";
import { system } from "./systems.ts";

/** A limit over 600 timesteps couples the periods tightly. */
const tight = (options) => system({ periods: 12, steps: 50, lostLoad: false, seasonal: true, ...options });

async function byLevelSets(lp, gap, centre = ipm.centre) {
  let centres = 0;
  const counted = (levelSet) => {
    centres++;
    return centre(levelSet);
  };
  const answer = await solveLp(withStrategy(highs, "decompose", { threads: 1, centre: counted }), lp, { gap });
  return { ...answer, centres };
}

test.each([
  [1, 0.3, 1e-4],
  [2, 0.05, 1e-4],
  [3, 0.01, 1e-6],
])(
  "seed %i, with a gas share of %f and no lost load, reaches the direct optimum to %f",
  async (seed, gasShare, gap) => {
    const lp = tight({ seed, gasShare });
    const wanted = (await solveLp(highs, lp)).solution?.objective ?? NaN;
    const { status, solution, bound, algorithms, centres } = await byLevelSets(lp, gap);
    expect([status, algorithms]).toEqual(["optimal", ["benders"]]);
    expect(centres).toBeGreaterThan(3);
    expect((solution?.objective ?? NaN) / wanted - 1).toBeLessThanOrEqual(gap);
    expect(bound).toBeLessThanOrEqual(wanted * (1 + 1e-9));
    expect(solution?.rowDuals).toHaveLength(lp.rowLower.length);
  },
);

test("what is not worth building stays at exactly zero", async () => {
  const lp = tight({ gasShare: 0.9 });
  lp.cost[2] *= 1000;
  expect((await solveLp(highs, lp)).solution?.values[2]).toBe(0);
  expect((await byLevelSets(lp, 1e-4)).solution?.values[2]).toBe(0);
});

test("what costs nothing is not built without end", async () => {
  const lp = tight({ gasShare: 0.3 });
  lp.cost[1] = 0;
  const needed = (await solveLp(highs, lp)).solution?.values[1] ?? NaN;
  const { status, solution } = await byLevelSets(lp, 1e-4);
  expect(status).toBe("optimal");
  expect(solution?.values[1]).toBeLessThan(5 * needed);
});

test("a limit that cannot be met is found infeasible", async () => {
  const lp = tight({ gasShare: 0.01 });
  lp.columnUpper[0] = 1;
  const { status, algorithms } = await byLevelSets(lp, 1e-4);
  expect([status, algorithms]).toEqual(["infeasible", ["benders"]]);
});

test("a system that must be built is tightly coupled, and one that can shed load is not", () => {
  const lp = (lostLoad) => {
    const built = system({ lostLoad });
    // Nothing stands at the start.
    return { ...built, rowUpper: built.rowUpper.map((upper, i) => (built.rowLower[i] === -Infinity ? 0 : upper)) };
  };
  expect([isTightlyCoupled(lp(false)), isTightlyCoupled(lp(true))]).toEqual([true, false]);
});

test("level sets take over from the first trial that cannot meet demand", async () => {
  const lp = system({ lostLoad: false });
  const late = lp.rowLower.findLastIndex((lower) => lower > 0);
  for (let i = 0; i <= late; i++) if (lp.rowLower[i] > 0) lp.rowLower[i] = lp.rowUpper[i] = i === late ? 500 : 0;
  expect(isTightlyCoupled(lp)).toBe(false);
  const { status, solution, centres } = await byLevelSets(lp, 1e-6);
  expect([status, centres > 0]).toEqual(["optimal", true]);
  expect((solution?.objective ?? NaN) / ((await solveLp(highs, lp)).solution?.objective ?? NaN)).toBeCloseTo(1, 5);
});

test("the trust region takes over where no centre is found", async () => {
  const { status, algorithms, centres } = await byLevelSets(tight({ gasShare: 0.3 }), 1e-3, async () => undefined);
  expect([status, algorithms, centres]).toEqual(["optimal", ["benders"], 1]);
});
