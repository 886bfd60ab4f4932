import type { Row, Tables } from "@tulipa-ts/model";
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

test("coarsening keeps a level that must be reached in one hour", async () => {
  const level = Array.from({ length: 12 }, (_, hour) => (hour === 5 ? 0.9 : 0));
  const car = { ...store, capacity_storage_energy: 100, initial_storage_level: 0, min_storage_level_profile: "level" };
  const { tables } = coarsenCase(caseOf(town(Array(12).fill(0.6), [gas, peaker, car], { level })), {
    uniform: 4,
    methods,
  });
  expect(
    rows((await solve(tables)).tables, "var_storage_level_rep_period", { time_block_end: 6 })[0].solution,
  ).toBeGreaterThan(89.999);
});

describe("what speaks of the ends of the year, or of one moment", () => {
  const flat = Array(8).fill(0.8);
  const rising = [1, 1, 1, 1, 2, 2, 2, 2];
  const system = (asset: Row, more: Record<string, Row[]> = {}, profile: number[] = rising) =>
    caseOf({ ...town(flat, [gas, peaker, asset], { profile }), ...more });
  const emptied = { ...store, initial_storage_level: 100, storage_end: "free" };
  const plant = { asset: "plant", capacity: 10 };
  const delayed = (flow: Row) => {
    const { flows, ...rest } = town(flat, [gas, peaker, plant]);
    return caseOf({
      ...rest,
      flows: flows.map((row) => (row.from_asset === "plant" ? { ...row, delay: 1, ...flow } : row)),
    });
  };
  const cases: [string, Tables][] = [
    ["--seasonal", system(emptied)],
    ["--seasonal", system({ ...store, initial_storage_level: 0, final_storage_level: 40 })],
    ["some timesteps only", system({ ...store, fixed_storage_level_profile: "profile" }, {}, [20])],
    ["differ in weight", system(plant, { model_parameters: [{ weight_profile: "profile" }] })],
    ["lost at the end of every period", delayed({ delay_wraps: false })],
  ];

  test.each(cases)("is refused by clustering, with %s", (message, tables) => {
    expect(() => clusterCase(tables, { periods: 1, hours: 2, methods })).toThrow(message);
  });

  test.each(cases)("is kept by a rolling horizon: %#", async (_, tables) => {
    expect(await costOf(tables, { rolling: { move: 2, window: 3 } })).toBeCloseTo(await costOf(tables), 5);
  });

  test("is kept by a seasonal store", async () => {
    const { tables } = clusterCase(system(emptied), { periods: 1, hours: 2, seasonal: ["store"], methods });
    expect(await costOf(tables)).toBeCloseTo(480 * 50 + (160 - 100) * 200, 6);
  });

  test("timesteps of unequal length take no hours, but a budget of variables", async () => {
    const tables = system(plant, { model_parameters: [{ resolution_profile: "profile" }] });
    expect(() => clusterCase(tables, { periods: 1, hours: 2, methods })).toThrow("one length");
    expect(() => coarsenCase(tables, { uniform: 2, methods })).toThrow("one length");
    await expect(solve(tables, { rolling: { move: 2, window: 4 } })).rejects.toThrow("one length");
    expect(await costOf(coarsenCase(tables, { share: 0.3, methods }).tables)).toBeCloseTo(await costOf(tables), 6);
  });
});

describe("myopic years", () => {
  const years = (supply: Row[], more: Record<string, Row[]> = {}) =>
    caseOf({
      ...town([], supply),
      profiles: [2030, 2031].map((milestone_year) => ({ milestone_year, timestep: 1, demand: 0.5 })),
      ...more,
    });

  test("say that they do not share out a cap on the whole horizon", async () => {
    const tables = years([{ ...gas, emission_factor: 1 }, peaker], {
      emission_policies: [{ cap: 70, span: "horizon" }],
    });
    const { summary } = await solve(tables, { myopic: true });
    expect(summary.objective).toBeCloseTo(70 * 50 + 30 * 200, 6);
    expect(summary.warnings).toContainEqual(expect.stringContaining("spans several years"));
  });

  test("refuse a store that starts where the last year ends", async () => {
    const tables = years([gas, { ...store, storage_carry_over: true }]);
    await expect(solve(tables, { myopic: true })).rejects.toThrow("depends on 2031");
  });
});
