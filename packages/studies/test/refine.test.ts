import type { Solver } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { describe, expect, test } from "vitest";
import { type RefineOptions, refineCase } from "../src/index.ts";
import { caseOf, costOf, gas, methods, rows, town, weather } from "./cases.ts";

const refine = (tables: ReturnType<typeof caseOf>, options: RefineOptions) =>
  refineCase(tables, { methods, solver: highs, gap: 1e-9, ...options });
const plant = (asset: string, investment_cost: number, more = {}) => ({
  asset,
  capacity: 1,
  initial_units: 0,
  investable: true,
  investment_cost,
  ...more,
});
const supply = [plant("gas", 3000, { cost: 50 }), plant("wind", 4000, { availability_profile: "wind" })];
const { demand, wind } = weather(480);
const lostLoadPrice = 5000;

test.each([{ cluster: { periods: 2 } }, { coarsen: { uniform: 24 } }, { coarsen: { share: 0.02 } }])(
  "a poor plan from %o is refined until it is within the tolerance of the optimum",
  async (start) => {
    const year = caseOf(town(demand.with(301, 1.3), supply, { wind: wind.with(301, 0) }));
    const optimum = await costOf(year);
    const { holds, bound, gap, round, rounds, plan, tables } = await refine(year, {
      ...start,
      tolerance: 0.01,
      lostLoadPrice,
    });
    expect(rounds[0].replayed / optimum).toBeGreaterThan(1.03);
    expect(holds).toBe(true);
    expect(bound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    expect(gap).toBeGreaterThanOrEqual(round.replayed / optimum - 1 - 1e-9);
    expect((await costOf(year, { replay: { plan, lostLoadPrice } })) / optimum).toBeLessThan(1.01);
    expect(await costOf(tables)).toBeCloseTo(Number(plan.summary.objective), 4);
    expect(plan.summary.size.columns).toBeLessThan(0.6 * 960);
  },
);

describe("a plan that costs what it says, but is poor", () => {
  // No period alone shows that a store pays, and a plan without one earns nothing from it in the replay either.
  const store = plant("store", 10, { type: "storage", storage_method_energy: "use_fixed_energy_to_power_ratio" });
  const sun = { asset: "sun", capacity: 100, availability_profile: "sun" };
  const year = caseOf(
    town(Array(32).fill(0.5), [{ ...gas, capacity: 100 }, sun, { ...store, energy_to_power_ratio: 16 }], {
      sun: [...Array(16).fill(1), ...Array(16).fill(0)],
    }),
  );
  const start = { cluster: { periods: 2, hours: 2 }, tolerance: 0.01 };

  test("is refined on, until the bound proves one", async () => {
    const { holds, rounds, round } = await refine(year, start);
    expect(rounds[0]).toMatchObject({ planned: 40_000, replayed: 40_000 });
    expect(holds).toBe(true);
    expect(round.replayed).toBeCloseTo(await costOf(year), 4);
  });

  test("is not said to hold where the full case gives no bound", async () => {
    const solver: Solver = {
      ...highs,
      solve: async (lp, options) => (options?.gap === 1e-9 ? highs.solve(lp, options) : { status: "time_limit" }),
    };
    const { holds, bound, gap, warnings } = await refineCase(year, { ...start, methods, solver, gap: 1e-9 });
    expect([holds, bound, gap]).toEqual([false, null, null]);
    expect(warnings).toContainEqual(expect.stringContaining("without a close bound"));
  });
});

test("a store that carries energy across the periods becomes seasonal", async () => {
  const lake = {
    asset: "lake",
    type: "storage",
    capacity: 50,
    capacity_storage_energy: 5000,
    initial_storage_units: 1,
  };
  const year = caseOf(town([...Array(48).fill(0.2), ...Array(48).fill(1)], [supply[0], lake]));
  const { holds, tables, plan } = await refine(year, { cluster: { periods: 2, hours: 8 }, tolerance: 0.001 });
  expect([holds, rows(tables, "asset", { asset: "lake" })[0].is_seasonal]).toEqual([true, true]);
  expect(plan.summary.objective).toBeCloseTo(60 * 3000 + 96 * 60 * 50, 4);
});

test("scenarios in raw profiles are replayed together", async () => {
  const { profiles: _, ...system } = town([], [supply[0]]);
  const profiles = [1, 2].flatMap((scenario) =>
    Array.from({ length: 12 }, (_, step) => ({
      scenario,
      timestep: step + 1,
      demand: scenario === 2 && step === 7 ? 0.9 : 0.5,
    })),
  );
  const { plan } = await refine(caseOf({ ...system, profiles }), {
    cluster: { periods: 1, hours: 2 },
    tolerance: 0.001,
    lostLoadPrice: 1e5,
  });
  expect(plan.summary.objective).toBeCloseTo(90 * 3000 + 50 * (600 + 20), 4);
});

test.each([
  [{ tolerance: 0.01 }, "Give cluster or coarsen"],
  [{ tolerance: 0, cluster: { periods: 2 } }, "tolerance"],
  [{ tolerance: 0.01, cluster: { periods: 2 }, coarsen: { share: 0.5 } }, "not both"],
])("refuses %o", async (options, message) => {
  await expect(refine(caseOf(town(demand, supply, { wind })), options)).rejects.toThrow(message);
});
