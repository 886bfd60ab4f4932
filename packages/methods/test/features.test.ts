import { checkCase } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods } from "../src/index.ts";
import { caseOf, consumer, producer, solve, store } from "./support/cases.ts";

const close = (values) => values.map((value) => expect.closeTo(value, 6));
const hub = { type: "hub" };

describe("timesteps of unequal length and weight", () => {
  const system = {
    assets: {
      gas: producer({ emission_factor: 1 }),
      oil: producer(),
      tank: store({ capacity_storage_energy: 8 }),
      town: consumer(5),
    },
    flows: {
      "gas>town": { operational_cost_profile: "price" },
      "oil>town": { operational_cost: 999 },
      "town>tank": {},
      "tank>town": {},
    },
    profiles: { price: [10, 50], length: [2, 4], weight: [3, 1], cost: [1, 5] },
    model_parameters: [{ resolution_profile: "length", weight_profile: "weight", cost_weight_profile: "cost" }],
  };

  test("storage goes by length, totals by weight, and costs and prices by cost weight", async () => {
    const { objective, column } = await solve(caseOf(system));
    // The tank fills at 4 MW for 2 h, and empties at 2 MW for 4 h.
    expect(objective).toBeCloseTo(9 * 2 * 10 + 3 * 20 * 50);
    expect(column("emissions", "emitted")).toEqual(close([9 * 6 + 3 * 4]));
    expect(column("prices", "price", { asset: "town" })).toEqual(close([10, 50]));
    expect(column("revenue", "sales", { asset: "gas" })).toEqual(close([objective]));
    expect(column("timesteps", "cost_hours")).toEqual([2, 20]);
  });

  test("a delay keeps the energy", async () => {
    const { column } = await solve(
      caseOf({
        assets: { river: producer({ fixed_output_profile: "sent" }), sea: { ...hub, export_price: 0 } },
        flows: { "river>sea": { delay: 1 } },
        profiles: { sent: [6, 0, 2], length: [1, 3, 2] },
        timesteps: 3,
        model_parameters: [{ resolution_profile: "length" }],
      }),
    );
    expect(column("var_export", "solution")).toEqual(close([2, 2, 1]));
  });
});

describe("emissions", () => {
  const plants = {
    assets: { coal: producer({ emission_factor: 1 }), wind: producer(), town: consumer(10) },
    flows: { "coal>town": { operational_cost: 20 }, "wind>town": { operational_cost: 50 } },
    timesteps: 1,
  };
  const twoYears = { ...plants, years: [2030, 2032], model_parameters: [{ discount_rate: 0.25 }] };

  test("a budget is spent early, where cost counts most, and its price is discounted", async () => {
    const { column } = await solve(caseOf({ ...twoYears, emission_policies: [{ cap: 24, span: "horizon" }] }));
    expect(column("emissions", "emitted")).toEqual(close([10, 4]));
    expect(column("emission_prices", "price")).toEqual(close([30 * 0.64]));
  });

  test("a price is paid by the emitter, and a year's row replaces the one for all", async () => {
    const policies = [{ price: 10 }, { milestone_year: 2032, price: 40 }];
    const { objective, column } = await solve(caseOf({ ...twoYears, emission_policies: policies }));
    expect(objective).toBeCloseTo(1.8 * 300 + 0.64 * 500);
    expect(column("costs", "cost", { kind: "emissions", asset: "coal" })).toEqual(close([180]));
  });

  test("each scenario's price is free of its probability", async () => {
    const { column } = await solve(
      caseOf({
        ...plants,
        rep_periods_data: [1, 2].map((rep_period) => ({ milestone_year: 2030, rep_period, num_timesteps: 1 })),
        rep_periods_mapping: [1, 2].map((id) => ({
          milestone_year: 2030,
          scenario: id,
          period: 1,
          rep_period: id,
          weight: id,
        })),
        stochastic_scenario: [
          { scenario: 1, probability: 0.25 },
          { scenario: 2, probability: 0.75 },
        ],
        emission_policies: [{ cap: 12 }],
      }),
    );
    expect(column("emission_prices", "price")).toEqual(close([0, 30]));
    expect(column("emissions", "emitted")).toEqual(close([0.25 * 10 + 0.75 * 12]));
  });

  test.each([false, true])("a stock of fuel pays for what it gives up (seasonal: %s)", async (is_seasonal) => {
    const stock = store({ is_seasonal, initial_storage_level: 6, storage_end: "free", stored_emission_factor: 2 });
    const { objective, column } = await solve(
      caseOf({
        assets: { stock, wind: producer(), town: consumer(10) },
        flows: { "stock>town": {}, "wind>town": { operational_cost: 50 } },
        timesteps: 1,
        emission_policies: [{ price: 5 }],
      }),
    );
    expect(objective).toBeCloseTo(6 * 2 * 5 + 4 * 50);
    expect(column("emissions", "emitted")).toEqual(close([12]));
  });
});

test("a firm margin builds capacity that never runs, and its price is that capacity's cost", async () => {
  const { rows } = await solve(
    caseOf({
      assets: {
        base: producer(),
        peaker: producer({ initial_units: 0, investable: true, fixed_cost: 40 }),
        town: consumer(10),
      },
      flows: { "base>town": {}, "peaker>town": { operational_cost: 1 } },
      group_members: [
        { group: "firm", asset: "base" },
        { group: "firm", asset: "peaker", coefficient: 0.8 },
      ],
      group_limits: [
        { name: "firm", measure: "capacity", sense: ">=", share: 1.2, share_of: "town", share_measure: "peak_demand" },
      ],
    }),
  );
  expect(rows("limits")).toEqual([{ name: "firm", milestone_year: 2030, amount: expect.closeTo(12), bound: 12 }]);
  expect(rows("limit_prices")[0].price).toBeCloseTo(50);
});

test("a store without a power limit builds energy alone, and carries it to a dearer year", async () => {
  const tank = {
    type: "storage",
    capacity: "Inf",
    capacity_storage_energy: 1,
    storage_method_energy: "optimize_storage_capacity",
    investable: true,
    technical_lifetime: 9,
    fixed_cost_storage_energy: 2,
    storage_carry_over: true,
  };
  const { objective, column } = await solve(
    caseOf({
      assets: { tank, town: consumer(10) },
      flows: { "tank>town": { is_reversible: true } },
      asset_milestone: [10, 90].map((import_price, index) => ({
        asset: "town",
        milestone_year: 2030 + index,
        import_price,
      })),
      years: [2030, 2031],
      timesteps: 1,
    }),
  );
  expect(objective).toBeCloseTo(20 * 10 + 2 * 10 * 2);
  expect(column("var_storage_level_rep_period", "solution")).toEqual(close([10, 0]));
});

describe("reserve", () => {
  const needed = (product) => ({
    reserve: [{ reserve: "r", shortfall_cost: 100, ...product }],
    reserve_milestone: [{ reserve: "r", milestone_year: 2030, requirement: 6 }],
  });
  const warningsOf = (tables) => checkCase(tables, standardMethods).map(({ column }) => column);

  const battery = (by_charging) =>
    caseOf({
      assets: {
        gas: producer({ capacity: 99 }),
        battery: store({ storage_charging_efficiency: 0.75 }),
        town: consumer(1),
      },
      flows: { "gas>town": { operational_cost: 10 }, "town>battery": {}, "battery>town": {} },
      ...needed({ direction: "down" }),
      assets_reserves: [{ asset: "battery", reserve: "r", by_charging }],
    });

  test("an idle battery offers to charge, where otherwise it burns energy", async () => {
    expect((await solve(battery(true))).objective).toBeCloseTo(20);
    expect((await solve(battery(false))).objective).toBeCloseTo(20 + 2 * 2 * 10);
    expect([undefined, false, true].map(battery).map(warningsOf)).toEqual([["by_charging"], [], []]);
  });

  const slow = (response_time) =>
    caseOf({
      assets: { coal: producer({ ramping: true, max_ramp_up: 0.2, max_ramp_down: 0.2 }), town: consumer(1) },
      flows: { "coal>town": {} },
      ...needed({ direction: "up", response_time }),
      assets_reserves: [{ asset: "coal", reserve: "r" }],
    });

  test("a slow plant offers what it can ramp to", async () => {
    expect((await solve(slow(0.5))).objective).toBeCloseTo(2 * 5 * 100);
    expect((await solve(slow(undefined))).objective).toBeCloseTo(0);
    expect([undefined, "Inf", 0.5].map(slow).map(warningsOf)).toEqual([["response_time"], [], []]);
  });
});

describe("mistakes", () => {
  const faultsOf = ({ asset = {}, flow = {}, town = {}, ...more }) =>
    checkCase(
      caseOf({
        assets: { plant: producer(asset), town: consumer(1, town) },
        flows: { "plant>town": flow },
        ...more,
      }),
      standardMethods,
    ).map(({ severity, message }) => `${severity}: ${message}`);
  const profiles = (...p) => ({ profiles: { p } });
  const seasonal = store({ is_seasonal: true });

  test.each([
    [
      /error.*-1 must be more than 0/,
      { asset: { balance_sense: "==" }, flow: { output_efficiency_profile: "p" }, ...profiles(1, -1) },
    ],
    [/error.*divides by this/, { flow: { commodity_price: 1, producer_efficiency_profile: "p" }, ...profiles(1, 0) }],
    [/error.*has no value.*timestep 2/, { flow: { operational_cost_profile: "p" }, ...profiles(1, null) }],
    [/warning.*Leave it blank/, { flow: { operational_cost: 0, operational_cost_profile: "p" }, ...profiles(1, 2) }],
    [/warning.*in percent/, { asset: { max_operating_point_profile: "p" }, ...profiles(90, 80) }],
    [/error.*timesteps 1 to 2.*one block/, { flow: { max_flow_profile: "p", partition: "2" }, ...profiles(1, null) }],
    [/error.*Set is_reversible/, { flow: { min_flow: -1 } }],
    [/error.*Set is_reversible/, { asset: { min_operating_point: -0.5 } }],
    [/error.*least output.*Inf/, { asset: { capacity: "Inf", min_operating_point: 0.5 } }],
    [/error.*ramping.*Inf/, { asset: { capacity: "Inf", ramping: true, max_ramp_up: 1, max_ramp_down: 1 } }],
    [/error.*less than the min_capacity/, { asset: { min_capacity: 5, max_capacity: 4 } }],
    [/error.*"sample"/, { flow: { delay_profile: "p" }, ...profiles(1, 2) }],
    [/error.*length must be more than 0/, { model_parameters: [{ resolution_profile: "p" }], ...profiles(1, 0) }],
    [/error.*for a consumer or a hub/, { asset: { import_price: 5 } }],
    [/warning.*buy only to sell/, { town: { import_price: 5, export_price_profile: "p" }, ...profiles(1, 9) }],
    [/warning.*has no effect/, { town: { export_limit: 5 } }],
    [
      /error.*loss into a gain/,
      { asset: store({ storage_discharging_efficiency: 0.9 }), flow: { is_reversible: true } },
    ],
    [/error.*negative min_storage_level/, { asset: store({ initial_storage_level: -1 }) }],
    [/error.*between periods only/, { asset: { ...seasonal, storage_level_cost: 1 } }],
    [/warning.*has an emission factor/, { emission_policies: [{ cap: 1 }] }],
    [/error.*Did you mean "green"/, { asset: { groups: "green" }, group_limits: [{ name: "gren" }] }],
    [/warning.*"town" has none/, { town: { emission_factor: 1 } }],
    [/error.*leave this blank/, { asset: { groups: "all" }, emission_policies: [{ group: "all", cap: 1 }] }],
    [/error.*no scenario 7/, { group_limits: [{ name: "plant", scenario: 7 }] }],
    [
      /error.*does not add up over the years/,
      { group_limits: [{ name: "plant", measure: "capacity", span: "horizon" }] },
    ],
    [/warning.*has any energy_capacity/, { group_limits: [{ name: "plant", measure: "energy_capacity" }] }],
    [/error.*no flow from "town" to "plant"/, { group_members: [{ group: "g", asset: "town", to_asset: "plant" }] }],
  ])("%s", (expected, system) => {
    expect(faultsOf(system)).toContainEqual(expect.stringMatching(expected));
  });
});
