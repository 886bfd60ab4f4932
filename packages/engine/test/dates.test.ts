import { rowsOf, unroll } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { consumer, flow, producer, profiles, type Rows, solve } from "./cases.ts";

const autumn = (load = [1, 2, 3, 4], start = "2024-10-27 01:00"): Rows => ({
  assets: [consumer("town", 10, { demand_profile: "load" }), producer("gas", 50)],
  flows: [flow("gas", "town", { operational_cost: 1 })],
  profiles: profiles({ load }),
  model_parameters: [{ time_zone: "Europe/Berlin" }],
  rep_periods_data: [{ milestone_year: 2030, rep_period: 1, num_timesteps: 4, start }],
});

const STAMPS = ["01:00:00+02:00", "02:00:00+02:00", "02:00:00+01:00", "03:00:00+01:00"].map((at) => `2024-10-27T${at}`);

test("results carry the date of each block, across a change of the clock", async () => {
  const { tables } = await solve(autumn());
  expect(tables.var_flow.columns.time).toEqual(STAMPS);
  expect(tables.dates.columns.time).toEqual(STAMPS);
  expect(tables.periods.columns.start).toEqual([STAMPS[0]]);
});

test("an unrolled block has the date of each timestep, or none", async () => {
  const { tables } = await solve({ ...autumn(), flows: [flow("gas", "town", { partition: "2" })] });
  expect(tables.var_flow.columns.time).toEqual([STAMPS[0], STAMPS[2]]);
  expect(unroll(tables.var_flow, tables.dates).columns.time).toEqual(STAMPS);
  expect(unroll(tables.var_flow).columns).not.toHaveProperty("time");
});

test("the periods of a timeframe are laid on the calendar", async () => {
  const periods = [1, 2].map((period) => ({ milestone_year: 2030, period }));
  const { tables } = await solve({
    ...autumn(),
    rep_periods_mapping: periods.map((key) => ({ ...key, rep_period: 1 })),
    timeframe_data: periods.map((key) => ({ ...key, num_timesteps: 4, start: `2024-01-0${key.period}` })),
  });
  expect(rowsOf(tables.timeframe_dates)).toMatchObject([
    { period: 1, time: "2024-01-01T00:00:00+01:00", hours: 4, rep_period: 1, weight: 1 },
    { period: 2, time: "2024-01-02T00:00:00+01:00" },
  ]);
});

test("a shortage is explained by its dates", async () => {
  const { summary } = await solve(autumn([1, 1, 9, 9]));
  expect(summary.explanation[0].message).toContain("hours 3 to 4 (2024-10-27 02:00+01:00 to 2024-10-27 03:00+01:00)");
});

test.each([
  ["2024-03-31 02:30", /column start: The clock skips/],
  ["05/06/2024", /column start: "05\/06\/2024" is not a clear date/],
])("the start %s is refused", async (start, message) => {
  await expect(solve(autumn(undefined, start))).rejects.toThrow(message);
});
