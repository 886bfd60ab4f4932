import { rowsOf } from "@tulipa-ts/model";
import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import { describe, expect, test } from "vitest";
import { findAlternatives } from "../src/index.ts";
import { caseOf, costOf, methods, rows, total, town, weather } from "./cases.ts";

const plant = (asset: string, investment_cost: number, more = {}) => ({
  asset,
  capacity: 10,
  initial_units: 0,
  investable: true,
  investment_cost,
  ...more,
});
const find = (tables: ReturnType<typeof caseOf>, options: Partial<Parameters<typeof findAlternatives>[1]> = {}) =>
  findAlternatives(tables, { methods, solver: highs, gap: 1e-9, slack: 0.1, ...options });
const rangesOf = async (...args: Parameters<typeof find>) =>
  rowsOf((await find(...args)).ranges ?? { columns: {} }).map(({ technology, optimal, min, max }) => [
    technology,
    ...[optimal, min, max].map((value) => (value === null ? null : Math.round(Number(value) * 1e3) / 1e3)),
  ]);

// 100 MW at 10 cost 1,000. The slack of 100 buys 10 MW more, or swaps 50 MW for b or 20 MW for c.
const three = (a = {}, b = {}, c = {}) => caseOf(town([1], [plant("a", 10, a), plant("b", 12, b), plant("c", 15, c)]));

test.each([highs, jslp])("the ranges are those worked out by hand, with $name", async (solver) => {
  expect(await rangesOf(three(), { solver })).toEqual([
    ["a", 100, 50, 110],
    ["b", 0, 0, 50],
    ["c", 0, 0, 20],
  ]);
});

test("assets count together by technology, or by another column", async () => {
  const tables = three({ technology: "wind", region: "x" }, { technology: "wind", region: "y" }, { region: "y" });
  expect(await rangesOf(tables)).toEqual([
    ["c", 0, 0, 20],
    ["wind", 100, 80, 110],
  ]);
  expect(await rangesOf(tables, { by: "region", only: ["y"] })).toEqual([["y", 0, 0, 50]]);
});

test("whole units stay whole", async () => {
  const whole = { investment_integer: true, capacity: 20 };
  expect(await rangesOf(three(whole, whole, whole))).toEqual([
    ["a", 100, 60, 100],
    ["b", 0, 0, 40],
    ["c", 0, 0, 20],
  ]);
});

test("what costs nothing has no limit, and a potential is one", async () => {
  const idle = { investment_cost: 0, cost: 1000 };
  const ranges = await rangesOf(three({}, { investment_limit: 30 }, idle));
  expect(ranges.slice(1).map((range) => range[3])).toEqual([30, Infinity]);
});

describe("a windy town with a battery", () => {
  const { demand, wind } = weather(36);
  const battery = {
    type: "storage",
    storage_method_energy: "use_fixed_energy_to_power_ratio",
    energy_to_power_ratio: 4,
  };
  const supply = [
    plant("gas", 300, { cost: 50 }),
    plant("wind", 500, { availability_profile: "wind" }),
    plant("battery", 250, battery),
  ];
  const tables = caseOf(town(demand, supply, { wind }));

  test("each plan costs what its investments do in a replay, within the budget, and has prices", async () => {
    const { optimal, plans, ranges } = await find(tables);
    expect(plans.length).toBeGreaterThan(3);
    for (const { run } of plans) {
      const cost = Number(run.summary.objective);
      expect(cost).toBeLessThan(1.100001 * Number(optimal.summary.objective));
      expect(total(rows(run.tables, "costs").map((row) => row.cost)) / cost).toBeCloseTo(1, 9);
      expect((await costOf(tables, { replay: { plan: run } })) / cost).toBeCloseTo(1, 6);
      const burning = rows(run.tables, "var_flow", { from_asset: "gas" }).map(({ solution }) => Number(solution));
      const most = Number(rows(run.tables, "capacity", { asset: "gas" })[0].available);
      const prices = rows(run.tables, "prices", { asset: "town" });
      for (const [hour, output] of burning.entries())
        if (output > 1e-3 && output < most - 1e-3) expect(prices[hour].price).toBeCloseTo(50, 4);
    }
    const [power, energy] = rows({ ranges: ranges ?? { columns: {} } }, "ranges", { technology: "battery" });
    expect(energy.max).toBeCloseTo(4 * Number(power.max), 6);
  });

  test("a number of plans differ from each other", async () => {
    const { plans, ranges, built } = await find(tables, { plans: 3 });
    expect([plans.length, ranges]).toEqual([3, undefined]);
    const amounts = plans.map(({ name }) =>
      rows({ built }, "built", { plan: name, unit: "MW" }).map((row) => Number(row.built)),
    );
    for (const [index, own] of amounts.entries())
      expect(Math.hypot(...own.map((value, axis) => value - amounts[(index + 1) % 3][axis]))).toBeGreaterThan(10);
  });
});

test("an end that was not reached is blank, and named", async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onStep: ({ index }: { index: number }) => index === 1 && stop.abort() };
  const { ranges, isComplete, warnings } = await find(three(), options);
  expect(rows({ ranges: ranges ?? { columns: {} } }, "ranges")[0]).toMatchObject({
    min: expect.closeTo(50),
    max: null,
  });
  expect([isComplete, warnings[0]]).toEqual([false, expect.stringContaining('"most a"')]);
});

test("an infeasible case has its explanation, and no plans", async () => {
  const { optimal, plans } = await find(caseOf(town([1], [plant("a", 10, { investment_limit: 70 })])));
  expect([optimal.summary.status, plans]).toEqual(["infeasible", []]);
});

test.each([
  [three(), { slack: -0.1 }, "slack"],
  [three(), { by: "tecnology" }, "technology"],
  [three(), { only: ["d"] }, "a, b, c"],
  [caseOf(town([1], [{ asset: "a", capacity: 100 }])), {}, "Nothing can be built"],
])("refuses %#", async (tables, options, message) => {
  await expect(find(tables, options)).rejects.toThrow(message);
});
