import type { Row } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { clusterCase, coarsenCase } from "../src/index.ts";
import { caseOf, costOf, gas, methods, peaker, rows, solve, town } from "./cases.ts";

const store = {
  asset: "store",
  type: "storage",
  capacity: 100,
  capacity_storage_energy: 1000,
  initial_storage_units: 1,
};

describe("a wet and a dry year", () => {
  const lake = { ...store, is_seasonal: true, storage_inflows: 90, inflows_profile: "rain" };
  const { profiles: _, ...system } = town([], [{ ...gas, capacity: 100 }, lake]);
  const year = (scenario: number, rain: number[]) =>
    rain.map((value, step) => ({ scenario, timestep: step + 1, demand: 1, rain: value }));
  const tables = caseOf({
    ...system,
    profiles: [...year(1, [2, 2, 0, 0, 0, 0, 0, 0]), ...year(2, [2, 2, 2, 2, 0, 0, 0, 0])],
  });
  const expected = 0.5 * 50 * (800 - 360) + 0.5 * 50 * (800 - 720);

  test("have periods of their own, unless told to share", async () => {
    const clustered = (scenarios?: "shared") =>
      clusterCase(tables, { periods: 2, hours: 2, scenarios, methods }).tables;
    expect(await costOf(clustered())).toBeCloseTo(expected, 6);
    expect(rows(clustered("shared"), "rep_periods_data")).toHaveLength(2);
    expect((await solve(clustered("shared"))).summary.status).toBe("infeasible");
  });

  test("become one case with as many periods as scenarios", async () => {
    expect(await costOf(clusterCase(tables, { periods: 2, hours: 8, methods }).tables)).toBeCloseTo(expected, 6);
  });
});

test.each([
  ["max_storage_level_profile", [0.02, 0.5, 0.01, 0.03, 0.5, 0.5, 0.5, 0.5]],
  ["max_storage_level_profile", [0.5, 0.5, 0.5, 0.5, 0.01, 0.5, 0.5, 0.5]],
  ["min_storage_level_profile", [0, 0, 0, 0, 0, 0, 0.99, 0]],
])("a store that is made seasonal keeps to its %s, between periods and within them", async (column, level) => {
  const demand = [0.2, 0.3, 0.1, 0.2, 0.9, 1, 0.8, 1];
  const system = (own: Row) => caseOf(town(demand, [gas, peaker, { ...store, ...own }], { level }));
  const limited = column.startsWith("max")
    ? { [column]: "level" }
    : { [column]: "level", capacity_storage_energy: 200 };
  const optimum = await costOf(system(limited));
  expect(optimum).toBeGreaterThan(1.01 * (await costOf(system({ ...limited, [column]: null }))));
  const { tables } = clusterCase(system(limited), { periods: 4, hours: 2, seasonal: ["store"], methods });
  expect(await costOf(tables)).toBeCloseTo(optimum, 5);
});

describe("dates", () => {
  const dated = caseOf({
    ...town(
      Array.from({ length: 72 }, (_, hour) => (hour < 48 ? 0.3 : 0.9)),
      [gas, peaker],
    ),
    rep_periods_data: [{ milestone_year: 2024, rep_period: 1, num_timesteps: 72, start: "2024-03-30 00:00" }],
    model_parameters: [{ time_zone: "Europe/Berlin" }],
  });
  const times = (run: Awaited<ReturnType<typeof solve>>) =>
    rows(run.tables, "var_flow", { from_asset: "gas" }).map(({ time }) => time);
  const DAYS = ["2024-03-30T00:00:00+01:00", "2024-03-31T00:00:00+01:00", "2024-04-01T01:00:00+02:00"];

  test("survive clustering", async () => {
    const run = await solve(clusterCase(dated, { periods: 2, methods }).tables);
    expect(rows(run.tables, "timeframe_dates").map(({ time }) => time)).toEqual(DAYS);
    expect(times(run)[24]).toBe(DAYS[2]);
  });

  test("survive coarsening", async () => {
    expect(times(await solve(coarsenCase(dated, { uniform: 24, methods }).tables))).toEqual(DAYS);
  });

  test.each(["relaxed", "none"] as const)("survive rolling with the guide %s", async (guide) => {
    const run = await solve(dated, { rolling: { move: 24, window: 30, guide } });
    expect(times(run)).toEqual(times(await solve(dated)));
    expect(rows(run.tables, "windows").map(({ time }) => time)).toEqual(DAYS);
  });
});
