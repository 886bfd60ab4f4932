import { buildModel, checkCase, formatFault, InputError, longForm, rowsOf, tableOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { caseOf, consumer, edited, producer, solve, store } from "./support/cases.ts";
import { randomCase, randomness } from "./support/random-case.ts";

const system = {
  assets: { wind: producer({ availability_profile: "breeze" }), tank: store(), town: consumer(5) },
  flows: { "wind>town": {}, "tank>town": {}, "town>tank": {} },
  profiles: { breeze: [1, 0.5] },
};
const sound = caseOf(system);
const long = longForm(sound, methods);
const faults = (tables, severity) =>
  checkCase(tables, methods)
    .filter((fault) => fault.severity === severity)
    .map(formatFault);
const withAsset = (name, cells, more = {}) =>
  caseOf({ ...system, assets: { ...system.assets, [name]: { ...system.assets[name], ...cells } }, ...more });
const withFlow = (ends, cells) => caseOf({ ...system, flows: { ...system.flows, [ends]: cells } });
const withTables = (more) => caseOf({ ...system, ...more });
const renamed = (tables, name, from, to) =>
  edited(tables, name, ({ [from]: cell, ...row }) => ({ ...row, [to]: cell }));
const curve = (...points) => ({
  assets_efficiency_curves: points.map(([output_share, input_share]) => ({ asset: "wind", output_share, input_share })),
});
const year = { milestone_year: 2030 };

test("a sound case has no faults, in short form or long", () => {
  expect([...checkCase(sound, methods), ...checkCase(long, methods)]).toEqual([]);
});

describe("is refused, once and with its place:", () => {
  test.each([
    [
      "a misspelt type",
      withAsset("wind", { type: "prodcer" }),
      /^asset, row 2, column type: "prodcer" is not one of .* Did you mean "producer"\?$/,
    ],
    [
      "text for a number",
      withAsset("town", { peak_demand: "5 MW" }),
      /^asset, row 4, column peak_demand: "5 MW" is not a number/,
    ],
    [
      "a number out of range",
      withAsset("wind", { min_operating_point: 80 }),
      /row 2, column min_operating_point: 80 is more than 1/,
    ],
    ["a negative capacity", withAsset("wind", { capacity: -1 }), /row 2, column capacity: -1 is less than 0/],
    [
      "an infinite cost",
      withFlow("wind>town", { operational_cost: "Inf" }),
      /^flow, row 2, column operational_cost: Infinity is not a finite/,
    ],
    [
      "a fraction for a year",
      withTables({ model_parameters: [{ discount_year: 2030.5 }] }),
      /column discount_year: 2030.5 is not a whole number/,
    ],
    [
      "neither true nor false",
      withAsset("wind", { investable: "maybe" }),
      /row 2, column investable: "maybe" is neither true nor false/,
    ],
    [
      "a blank name",
      edited(sound, "flow", (row, index) => (index === 1 ? { ...row, to_asset: " " } : row)),
      /^flow, row 3, column to_asset: A value is needed/,
    ],
    [
      "an unknown asset",
      withFlow("wnd>tank", {}),
      /^flow, row 5, column from_asset: There is no asset "wnd" in asset. Did you mean "wind"\?$/,
    ],
    [
      "an unknown flow",
      withTables({ flow_milestone: [{ from_asset: "wind", to_asset: "tank", ...year }] }),
      /^flow_milestone, row 2, column to_asset: There is no flow "wind" to "tank"/,
    ],
    [
      "an unknown year",
      withTables({ asset_milestone: [{ asset: "wind", milestone_year: 2031 }] }),
      /^asset_milestone, row 2, column milestone_year: There is no milestone_year "2031"/,
    ],
    [
      "an unknown reserve",
      withTables({
        reserve: [{ reserve: "fast", direction: "up" }],
        assets_reserves: [{ asset: "wind", reserve: "fats" }],
      }),
      /^assets_reserves, row 2, column reserve: There is no reserve "fats" .* Did you mean "fast"/,
    ],
    [
      "a duplicate",
      edited(sound, "asset", (row) => (row.asset === "tank" ? [row, row] : row)),
      /^asset, row 4, column asset: Row 3 already has asset "tank"/,
    ],
    [
      "two rows of parameters",
      withTables({ model_parameters: [{ discount_rate: 0 }, { discount_rate: 1 }] }),
      /^model_parameters, row 3: This table has one row at most/,
    ],
    ["a missing table", { ...sound, flow: tableOf([]) }, /^flow: This table is missing or empty/],
    [
      "a missing column",
      renamed(sound, "asset", "type", "typ"),
      /^asset, column type: This column is missing; is "typ" meant to be it\?/,
    ],
    ["a table given twice", { ...sound, assets: sound.asset }, /^assets: This table is also given as asset/],
    [
      "columns of unequal length",
      { ...sound, model_parameters: { columns: { discount_rate: [0], discount_year: [] } } },
      /column discount_year: It has 0 cells/,
    ],
    [
      "a profile that is missing",
      withAsset("wind", { availability_profile: "breze" }),
      /^asset, row 2, column availability_profile: There is no profile "breze" .* Did you mean "breeze"\?$/,
    ],
    [
      "a gap in a wide profile",
      withTables({ profiles: { breeze: [1, null] } }),
      /"breeze" has no value in profiles for timestep 2 of period 1 in 2030/,
    ],
    [
      "a gap in a long profile",
      edited(long, "profiles_rep_periods", (row) => (row.timestep === 1 ? [] : row)),
      /^assets_profiles, row 2, column profile_name: .* for timestep 1 of period 1 in 2030/,
    ],
    [
      "text in a profile",
      withTables({ profiles: { breeze: [1, "n/a"] } }),
      /^profiles, row 3, column breeze: "n\/a" is not a number/,
    ],
    [
      "a timestep with two values",
      edited(long, "profiles_rep_periods", (row) => (row.timestep === 2 ? [row, { ...row, value: 0 }] : row)),
      /row 4, column timestep: .* with another value/,
    ],
    [
      "an unknown type of profile",
      edited(long, "assets_profiles", (row) => ({ ...row, profile_type: "availabilty" })),
      /Did you mean "availability"/,
    ],
    [
      "a partition that does not add up",
      withFlow("wind>town", { specification: "explicit", partition: "1;2" }),
      /^flow, row 2, column partition: The blocks of "1;2" add up to 3, not 2/,
    ],
    [
      "probabilities that do not add up",
      withTables({ stochastic_scenario: [{ scenario: 1, probability: 0.9 }] }),
      /row 2, column probability: The probabilities add up to 0.9/,
    ],
    [
      "a scenario that skips a year",
      withTables({
        years: [2030, 2040],
        rep_periods_mapping: [
          [2030, 1],
          [2030, 2],
          [2040, 1],
        ].map(([milestone_year, scenario]) => ({ milestone_year, scenario, period: 1, rep_period: 1 })),
      }),
      /column scenario: Scenario 2 has no rows for 2040/,
    ],
    [
      "too many timesteps",
      withTables({ timesteps: 1e9 }),
      /^rep_periods_data, row 2, column num_timesteps: This case has 1,000,000,000 timesteps or more/,
    ],
    [
      "an efficiency of zero that divides",
      withAsset("tank", { storage_discharging_efficiency: 0 }),
      /row 3, column storage_discharging_efficiency: .* cannot be 0/,
    ],
    [
      "building a flow that is no line",
      withFlow("wind>town", { investable: true }),
      /^flow, row 2, column investable: Only transport flows can be built/,
    ],
    [
      "a vintage of an aggregated asset",
      withTables({ asset_both: [{ asset: "wind", ...year, commission_year: 2020 }] }),
      /^asset_both, row 2, column commission_year: This must equal milestone_year/,
    ],
    [
      "a store with vintages",
      withAsset("tank", { vintage_method: "compact_profiles" }),
      /row 3, column vintage_method: This is for a producer or conversion asset/,
    ],
    [
      "binary charging without a limit",
      withAsset("tank", { use_binary_storage_method: "binary", investable: true }),
      /row 3, column use_binary_storage_method: .* investment_limit/,
    ],
    [
      "a committed consumer that is no bid",
      withAsset("town", { unit_commitment: "basic" }),
      /row 4, column unit_commitment: A committed consumer is a bid/,
    ],
    ["a flow to itself", withFlow("wind>wind", {}), /^flow, row 5, column to_asset: Only a bid has a flow to itself/],
    [
      "power flow off a line",
      withFlow("wind>town", { dc_opf: true }),
      /row 2, column dc_opf: This is for transport flows/,
    ],
    [
      "a price profile without a price",
      withFlow("wind>town", { commodity_price_profile: "breeze" }),
      /row 2, column commodity_price: This is 0/,
    ],
    [
      "reserve from a consumer",
      withTables({ reserve: [{ reserve: "r", direction: "up" }], assets_reserves: [{ asset: "town", reserve: "r" }] }),
      /^assets_reserves, row 2, column asset: "town" has no capacity/,
    ],
    [
      "sustained reserve from a seasonal store",
      withAsset(
        "tank",
        { is_seasonal: true },
        {
          reserve: [{ reserve: "r", direction: "up", sustain_hours: 1 }],
          assets_reserves: [{ asset: "tank", reserve: "r" }],
        },
      ),
      /is not known within a period/,
    ],
    [
      "a curve that is not convex",
      withAsset("wind", { type: "conversion" }, curve([0, 0], [0.5, 1], [1, 1.5])),
      /row 4, column input_share: .* not convex: its slope falls from 2 to 1/,
    ],
    [
      "a curve off the origin",
      withAsset("wind", { type: "conversion" }, curve([0, 0.1], [1, 2])),
      /row 2, column input_share: .* must start at \(0, 0\)/,
    ],
    [
      "shares over 1",
      withTables({ assets_demand_curves: [1, 2].map((price) => ({ asset: "town", ...year, price, share: 0.6 })) }),
      /row 2, column share: .* add up to 1.2/,
    ],
    [
      "a group member that cannot be built",
      withTables({
        investment_group_asset: [{ name: "g", ...year, invest_method: true, constraint_sense: "<=", rhs: 1 }],
        investment_group_asset_membership: [{ group_name: "g", ...year, asset: "wind" }],
      }),
      /membership, row 2, column asset: .* not investable/,
    ],
  ])("%s", (_, tables, message) => {
    expect(faults(tables, "error")).toEqual([expect.stringMatching(message)]);
    expect(() => buildModel(tables, { methods })).toThrow(InputError);
  });

  test("a model over the limit on variables", () => {
    const wide = caseOf({
      timesteps: 4e6,
      assets: { town: consumer(1), ...Object.fromEntries(Array.from({ length: 26 }, (_, i) => [`p${i}`, producer()])) },
      flows: Object.fromEntries(Array.from({ length: 26 }, (_, i) => [`p${i}>town`, {}])),
    });
    expect(faults(wide, "error")).toEqual([
      expect.stringContaining("104,000,000 variables, and the limit is 100,000,000"),
    ]);
  });
});

describe("an older format is refused with what changed:", () => {
  test.each([
    [
      "year for milestone_year",
      renamed(long, "rep_periods_data", "milestone_year", "year"),
      /column year: .* since v0.21, it is milestone_year/,
    ],
    [
      "investment_method",
      withAsset("wind", { investment_method: "simple" }),
      /column investment_method: .* since v0.22, vintage_method is aggregated/,
    ],
    [
      "variable_cost",
      edited(long, "flow_milestone", (row) => ({ ...row, variable_cost: 1 })),
      /since v0.18, it is operational_cost/,
    ],
    ["assets_data", { assets_data: sound.asset }, /^assets_data: This is an older format .* since v0.11/],
  ])("%s", (_, tables, message) => expect(faults(tables, "error")).toEqual([expect.stringMatching(message)]));
});

describe("draws a warning:", () => {
  test.each([
    [
      "an unknown column",
      withAsset("wind", { fixd_cost: 3 }),
      /^asset, column fixd_cost: No loaded method reads this column here. Did you mean "fixed_cost"\?$/,
    ],
    [
      "a column in the wrong table",
      withTables({ model_parameters: [{ peak_demand: 3 }] }),
      /It is a column of asset_milestone/,
    ],
    [
      "an unknown table",
      withTables({ milestone_weight: [{ ...year, weight: 3 }] }),
      /^milestone_weight: No loaded method reads this table. Did you mean "milestone_weights"\?$/,
    ],
    [
      "a value without effect",
      withAsset("wind", { peak_demand: 3 }),
      /^asset, row 2, column peak_demand: "3" has no effect/,
    ],
    [
      "inflows without a profile",
      withAsset("tank", { storage_inflows: 3 }),
      /row 3, column storage_inflows: "3" has no effect/,
    ],
    [
      "a profile that nothing follows",
      withTables({ profiles: { breeze: [1, 1], sun: [0, 1] } }),
      /Nothing follows these profiles: "sun"/,
    ],
    [
      "profiles longer than their period",
      withTables({ timesteps: 1 }),
      /^profiles, row 3, column timestep: This row lies outside/,
    ],
    [
      "a lost row",
      edited(long, "asset_milestone", (row) => (row.asset === "town" ? [] : row)),
      /^asset_milestone: There is no row for "town" in 2030/,
    ],
    [
      "no units",
      withAsset("wind", { initial_units: undefined }),
      /row 2, column initial_units: "wind" has no initial units/,
    ],
    [
      "a percentage for an efficiency",
      withAsset("tank", { storage_charging_efficiency: 90 }),
      /row 3, column storage_charging_efficiency: 90 means 9000%. If 90% is meant, write 0.9/,
    ],
    [
      "a percentage for a rate",
      withTables({ model_parameters: [{ discount_rate: 5 }] }),
      /column discount_rate: 5 means 500%/,
    ],
    [
      "an availability in per cent",
      withTables({ profiles: { breeze: [1, 80] } }),
      /"breeze" is used as a share, from 0 to 1, but has the value 80/,
    ],
    [
      "a store without storage units",
      withAsset("tank", { initial_storage_units: undefined }),
      /row 3, column initial_storage_units: .* can hold no energy/,
    ],
    [
      "a line without units",
      withFlow("wind>town", { is_transport: true, capacity: 5 }),
      /row 2, column initial_export_units: .* carries nothing/,
    ],
    [
      "a demand profile without a peak",
      withAsset("town", { peak_demand: undefined, demand_profile: "breeze" }),
      /row 4, column peak_demand: This is blank/,
    ],
    ["a flow into a producer", withFlow("town>wind", {}), /row 5, column to_asset: .* the wrong way round/],
    [
      "investments against a short year",
      withAsset("wind", { investable: true }),
      /weighed against 2 hours of operation in 2030/,
    ],
    [
      "no lifetime over several years",
      withAsset("wind", { investable: true }, { years: [2030, 2040], weight: 4380 }),
      /column technical_lifetime: .* lasts one year/,
    ],
    [
      "a mistyped commission year",
      withTables({
        flow_commission: [2030, 2003].map((commission_year) => ({
          from_asset: "wind",
          to_asset: "town",
          commission_year,
        })),
        flows: { ...system.flows, "wind>town": { operational_cost: 0 } },
      }),
      /row 3, column commission_year: 2003 is neither/,
    ],
    [
      "a ramp without a rate",
      withAsset("wind", { ramping: true, max_ramp_up: 0.5 }),
      /row 2, column max_ramp_down: This is blank/,
    ],
    [
      "probabilities that nearly add up",
      withTables({ stochastic_scenario: [{ scenario: 1, probability: 0.999 }] }),
      /add up to 0.999, and are used as they are/,
    ],
    [
      "a timeframe profile that nothing follows",
      withTables({ profiles_timeframe: [{ profile_name: "melt", ...year, period: 1, value: 1 }] }),
      /^profiles_timeframe: Nothing follows these profiles: "melt"/,
    ],
    [
      "an asset without flows",
      withAsset("idle", { type: "hub" }),
      /row 5, column asset: No flow enters or leaves "idle"/,
    ],
    [
      "an energy limit that does not apply",
      withAsset("wind", { max_energy_timeframe_partition: 5 }),
      /is_seasonal is false for "wind"/,
    ],
  ])("%s", (_, tables, message) =>
    expect(checkCase(tables, methods).map(formatFault)).toEqual([expect.stringMatching(message)]),
  );
});

test("all faults are reported at once, with file, row, column and value", () => {
  const tables = caseOf({
    assets: {
      wind: producer({ capacity: "ten", availability_profile: "gale" }),
      town: consumer(-5),
      dam: { type: "dam" },
    },
    flows: { "wind>town": { partition: 3 }, "wind>twon": {} },
  });
  const found = checkCase(
    { ...tables, asset: { ...tables.asset, file: "Assets.csv", lines: Int32Array.of(4, 5, 9) } },
    methods,
  );
  expect(
    found
      .filter(({ severity }) => severity === "error")
      .map(({ file, table, row, column, value }) => [file ?? table, row, column, value])
      .sort(),
  ).toEqual([
    ["Assets.csv", 4, "availability_profile", "gale"],
    ["Assets.csv", 4, "capacity", "ten"],
    ["Assets.csv", 5, "peak_demand", -5],
    ["Assets.csv", 9, "type", "dam"],
    ["flow", 2, "partition", 3],
    ["flow", 3, "to_asset", "twon"],
  ]);
});

test("cells may be written as people write them", async () => {
  const typed = withAsset("wind", {
    type: " Producer ",
    capacity: "1e1",
    initial_units: "0.0",
    investable: "Yes",
    investment_cost: "2.",
    technical_lifetime: "20.0",
    investment_integer: "1",
    investment_limit: "Inf",
  });
  expect((await solve(typed)).objective).toBeCloseTo(20);
});

test("three tables make a case, and what was assumed is said", async () => {
  const three = {
    assets: withAsset("wind", { operational_cost: 2 }).asset,
    flows: sound.flow,
    profiles: sound.profiles,
  };
  expect((await solve(three)).objective).toBeCloseTo(20);
  expect(faults(three, "warning")).toEqual([
    "Without rep_periods_data, the case has one period of 2 hours in 2030. Without rep_periods_mapping, each period counts once a year.",
  ]);
});

test("a cell for one year overrides the one given for all", async () => {
  const tables = withAsset(
    "wind",
    { operational_cost: 2 },
    {
      years: [2030, 2031],
      asset_milestone: [
        { asset: "wind", ...year },
        { asset: "wind", milestone_year: 2031, operational_cost: 7 },
      ],
    },
  );
  expect((await solve(tables)).column("costs", "cost")).toEqual([expect.closeTo(20), expect.closeTo(70)]);
});

test("any cell anywhere gives a model or an error that names a place", () => {
  const tables = longForm(randomCase(fc.sample(randomness, 1)[0]), methods);
  const cell = fc.oneof(
    fc.constantFrom(null, 0, -1, 1, 2, 2040, 1e15, 1e308, 1e-320, true, "town", "wind", "storage", "__proto__"),
    fc.string(),
    fc.double(),
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(tables)), fc.nat(), fc.nat(), cell, (name, row, column, value) => {
      const rows = rowsOf(tables[name]);
      const headers = Object.keys(rows[0]);
      rows[row % rows.length][headers[column % headers.length]] = value;
      try {
        const { lp } = buildModel({ ...tables, [name]: tableOf(rows) }, { methods });
        expect([...lp.cost, ...lp.coefficient, lp.offset].every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/column \w+|for asset|for from_asset|for scenario|for reserve|the whole study/);
      }
    }),
    { numRuns: 400 },
  );
});
