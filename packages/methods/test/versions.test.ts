import { buildModel, checkCase, formatFault, longForm, tableOf } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { bytesOf, caseOf, consumer, producer, solve, store } from "./support/cases.ts";

const year = { milestone_year: 2030 };
const faultsOf = (tables) => checkCase(tables, methods).filter(({ note }) => !note);
const messages = (tables) => faultsOf(tables).map((fault) => `${fault.severity}: ${formatFault(fault)}`);
const stating = (tulipa_version) => ({ model_parameters: [{ tulipa_version }] });

/** A town of 20 MW for 8760 hours, gas at 1 a MWh, and wind in units of 4 MW at `price` a MW. */
const windAt = (price, cells, more = {}) =>
  caseOf({
    assets: {
      wind: producer({ capacity: 4, investable: true, investment_cost: price, ...cells }),
      gas: producer({ capacity: 100 }),
      town: consumer(20),
    },
    flows: { "wind>town": {}, "gas>town": { operational_cost: 1 } },
    weight: 4380,
    ...more,
  });
const group = (invest_method) => ({
  investment_group_asset: [{ name: "g", ...year, invest_method, constraint_sense: "<=", rhs: 2 }],
  investment_group_asset_membership: [{ group_name: "g", ...year, asset: "wind" }],
});
/** A store of 40 MWh can meet the first hour's 30 MW only with what it starts with. */
const storeWith = (cells, more = {}) =>
  caseOf({
    assets: {
      tank: store({ capacity: 40, ...cells }),
      sun: producer({ capacity: 40, availability_profile: "late" }),
      gas: producer({ capacity: 100 }),
      town: consumer(30, { demand_profile: "early" }),
    },
    flows: { "sun>tank": {}, "tank>town": {}, "gas>town": { operational_cost: 1 } },
    profiles: { early: [1, 0], late: [0, 1] },
    ...more,
  });
const seasonal = (inter_period_storage_level_bounds) =>
  storeWith({ use_inter_period_constraints: true, initial_storage_level: 0.25, inter_period_storage_level_bounds });
const committed = (cells, profile) =>
  caseOf({
    assets: {
      coal: producer({ unit_commitment: "3var", unit_commitment_integer: true, min_operating_point: 0.5, ...cells }),
      gas: producer(),
      town: consumer(10, { demand_profile: "p" }),
    },
    flows: { "coal>town": {}, "gas>town": { operational_cost: 1 } },
    profiles: { p: profile },
    timesteps: profile.length,
  });

describe.each([
  ["investment_max_limit", windAt(100, { investment_max_limit: 6 }), 600 + 10 * 8760],
  ["investment_min_limit", windAt(1e4, { investment_min_limit: 6 }), 6e4 + 10 * 8760],
  ["the same in whole units", windAt(1e4, { investment_min_limit: 6, investment_integer: true }), 8e4 + 8 * 8760],
  ["max_available_units", windAt(100, { max_available_units: 3 }), 800 + 8 * 8760],
  ["min_available_units", windAt(1e4, { min_available_units: 3 }), 8e4 + 8 * 8760],
  ["use_only_investment_units", windAt(100, {}, group("use_only_investment_units")), 800 + 8 * 8760],
  ["use_available_units", windAt(100, {}, group("use_available_units")), 400 + 12 * 8760],
  ["a group that is off", windAt(100, {}, group("none")), 1600],
  ["the annuity", windAt(100, { investment_min_limit: 0, economic_lifetime: 2, discount_rate: 0.5 }), 1600 * 0.9],
  ["the initial level", storeWith({ initial_storage_level: 0.5 }, stating("v0.23.2")), 10],
  ["bounds between periods", seasonal("inter_period_only"), 0],
  ["bounds within periods", seasonal("inter_and_intra_rep_period"), 20],
  ["minimum_up_time", committed({ minimum_up_time: 2 }, [0, 1, 0]), 10],
  ["minimum_down_time", committed({ minimum_down_time: 2 }, [1, 0, 1]), 10],
  ["maximum_up_time", committed({ maximum_up_time: 2, start_up_cost: 1 }, [1, 1, 1, 1, 1]), 11],
])("v0.23, %s", (_, tables, optimum) => {
  test("has its optimum, without a warning", async () => {
    expect(messages(tables)).toEqual([]);
    expect((await solve(tables)).objective).toBeCloseTo(optimum, 5);
  });

  test("is the same model when it is written out", () => {
    const [given, written] = [tables, longForm(tables, methods)].map((one) => bytesOf(buildModel(one, { methods }).lp));
    expect(written).toBe(given);
  });
});

test("without level bounds a seasonal store holds any amount", async () => {
  const filled = (inter_period_storage_level_bounds) =>
    caseOf({
      assets: {
        gas: producer({ capacity: 100 }),
        tank: store({
          capacity: 100,
          use_inter_period_constraints: true,
          initial_storage_level: 0,
          inter_period_storage_level_bounds,
        }),
      },
      flows: { "gas>tank": { operational_cost: -1 } },
    });
  expect((await solve(filled("inter_period_only"))).objective).toBeCloseTo(-40);
  expect((await solve(filled("none"))).objective).toBeCloseTo(-200);
});

test("a level that either version could mean is in MWh, and draws a warning unless something tells", async () => {
  const open = storeWith({ initial_storage_level: 0.5 });
  expect(messages(open)).toEqual([expect.stringMatching(/^warning: .*initial_storage_level: .*as MWh.*v0\.23/)]);
  expect((await solve(open)).objective).toBeCloseTo(29.5);
  expect(messages(storeWith({ initial_storage_level: 0.5, is_seasonal: false }))).toEqual([]);
  expect(messages(storeWith({ initial_storage_level: 0.5 }, stating(0.22)))).toEqual([]);
  expect(messages(storeWith({ initial_storage_level: 5 }))).toEqual([]);
});

test("so does the annuity, in the full tables", () => {
  const { model_parameters: _, ...full } = longForm(windAt(100, { economic_lifetime: 2, discount_rate: 0.5 }), methods);
  expect(messages(full)).toEqual([expect.stringMatching(/discount_rate: The annuity is paid at the start/)]);
});

test("a case that states v0.22 may use the columns that v0.23 added", async () => {
  const cells = { investment_min_limit: 6, investment_limit: 9 };
  expect(messages(windAt(1e4, cells))).toEqual([expect.stringMatching(/^error: .* set tulipa_version .* to 0\.22\.$/)]);
  expect((await solve(windAt(1e4, cells, stating("0.22")))).objective).toBeCloseTo(6e4 + 10 * 8760);
});

test.each([
  [
    "two versions' names",
    windAt(1, { is_seasonal: false, investment_max_limit: 1 }),
    /is_seasonal: .*v0\.22, but asset, column investment_max_limit is of v0\.23/,
  ],
  ["a flag for a method", windAt(1, { investment_max_limit: 1 }, group(true)), /row 2, column invest_method: .*v0\.22/],
  [
    "names against the version stated",
    windAt(1, { investment_limit: 1 }, stating("0.23")),
    /tulipa_version .* is of v0\.23/,
  ],
  ["both names of one thing", committed({ minimum_up_time: 2, min_up_time: 2 }, [1]), /Give only one/],
  ["a misspelt method", windAt(1, {}, group("use_availble_units")), /Did you mean "use_available_units"/],
  ["another version", windAt(1, {}, stating("0.24")), /Only the formats 0\.22 and 0\.23/],
  [
    "MWh for a share",
    storeWith({ initial_storage_level: 20 }, stating("0.23")),
    /row 2, column initial_storage_level: .*a share/,
  ],
  [
    "a bad value, by the name given",
    windAt(1, { investment_max_limit: -1 }),
    /column investment_max_limit: -1 is less/,
  ],
  [
    "limits that cross",
    windAt(1, { investment_min_limit: 5, investment_max_limit: 7, investment_integer: true }),
    /In whole units of 4 MW/,
  ],
  ["v0.9 by its periods", { rep_periods_data: tableOf([{ rep_period: 1 }]) }, /v0\.9 or earlier/],
  ["v0.9", { assets_data: tableOf([{ name: "wind" }]) }, /older format .* v0\.9 or earlier/],
  [
    "v0.10",
    { assets_data: tableOf([{ name: "wind" }]), graph_assets_data: tableOf([{ name: "wind" }]) },
    /that of v0\.10/,
  ],
])("refuses %s", (_, tables, message) => {
  expect(messages(tables).filter((text) => text.startsWith("error"))).toEqual([expect.stringMatching(message)]);
});
