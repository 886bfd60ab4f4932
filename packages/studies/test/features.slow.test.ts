import { beforeAll, describe, expect, test } from "vitest";
import { clusterCase, coarsenCase } from "../src/index.ts";
import { costOf, methods, rows, solve } from "./cases.ts";
import { caseWith, FEATURES } from "./features.ts";

/** The features that a day cannot have as the year does, with the column that clustering then names. */
const REFUSED: Record<string, string> = {
  "initial_storage_share, free to fall": "storage_end",
  final_storage_level: "storage_end",
  storage_carry_over: "storage_carry_over",
  stored_emission_factor: "storage_end",
  initial_units_on: "initial_units_on",
  initial_up_time: "initial_units_on",
  initial_down_time: "initial_units_on",
  commitment_carry_over: "commitment_carry_over",
  initial_output: "initial_output",
  "start-up costs by time off": "initial_units_on",
};
const WARNED: Record<string, string> = {
  initial_storage_share: "initial_storage_share",
  "initial_storage_share of what is built": "initial_storage_share",
  max_up_time: "max_up_time",
};
/** Its ramp is for each timestep, and a day's first has none. */
const BY_TIMESTEP = "operation_clock";

let plain: number;
beforeAll(async () => {
  plain = await costOf(caseWith({}));
});

describe.each(Object.entries(FEATURES))("%s", (name, feature) => {
  const tables = caseWith(feature);

  test("is kept by a replay and a rolling horizon", async () => {
    const plan = await solve(tables);
    const optimum = Number(plan.summary.objective);
    expect(Math.abs(optimum - plain)).toBeGreaterThan(1);
    const rolled = (window: number) =>
      costOf(tables, { replay: { plan, lostLoadPrice: 3000 }, rolling: { move: 5, window } });
    // Whole units are sure of the optimum only in windows that see to the end. Short ones can only cost more.
    const isWhole = Object.values(feature).some((cells) => "unit_commitment_integer" in cells);
    expect(await rolled(isWhole ? 18 : 9)).toBeCloseTo(optimum, 3);
    if (isWhole) expect(await rolled(9)).toBeGreaterThan(optimum - 1e-3);
  });

  test("is kept by myopic years", async () => {
    const years = caseWith(feature, { years: [2030, 2031] });
    expect(await costOf(years, { myopic: true })).toBeCloseTo(await costOf(years), 3);
  });

  if (name === BY_TIMESTEP) return;

  test("means in blocks of two hours what it does in timesteps of two", async () => {
    const blocks = coarsenCase(tables, { uniform: 2, methods }).tables;
    expect(await costOf(blocks)).toBeCloseTo(await costOf(caseWith(feature, { resolution: 2 })), 3);
  });

  test("is kept by one day for three like ones, or else named", async () => {
    const day = () => clusterCase(tables, { periods: 1, hours: 6, methods });
    if (REFUSED[name]) expect(day).toThrow(REFUSED[name]);
    else if (WARNED[name]) expect(day().warnings).toContainEqual(expect.stringContaining(WARNED[name]));
    else expect(await costOf(day().tables)).toBeCloseTo(await costOf(tables), 3);
  });
});

test.each(["equal", "at_least"])("without a guide, the period ends %s to its final level", async (storage_end) => {
  const tables = caseWith({ store: { initial_storage_level: 10, final_storage_level: 30, storage_end } });
  const run = await solve(tables, { rolling: { move: 3, window: 7, guide: "none" } });
  expect(rows(run.tables, "var_storage_level_rep_period").at(-1)?.solution).toBeCloseTo(30, 6);
});
