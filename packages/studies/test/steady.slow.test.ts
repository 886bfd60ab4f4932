import type { Row } from "@tulipa-ts/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterCase, coarsenCase } from "../src/index.ts";
import { caseOf, costOf, methods } from "./cases.ts";

/** A system with something of every method, in which nothing varies in time. `draws` are dealt out in turn. */
function steadyCase(draws: number[], resolution: number) {
  let drawn = 0;
  const draw = (scale = 1) => (scale * draws[drawn++ % draws.length]) / 10;
  const plant = (asset: string, more: Row = {}) => ({
    asset,
    type: "producer",
    capacity: 10,
    initial_units: 1,
    ...more,
  });
  const store = (asset: string, more: Row) =>
    plant(asset, { type: "storage", capacity_storage_energy: 90, initial_storage_units: 1, ...more });
  const flow = (from_asset: string, to_asset: string, more: Row = {}) => ({ from_asset, to_asset, ...more });
  const commitment = {
    unit_commitment: "3var",
    min_operating_point: draw(0.4),
    min_up_time: draw(5),
    units_on_cost: draw(90),
    start_up_cost: draw(50),
  };
  const ramps = { ramping: true, max_ramp_up: draw(0.3), max_ramp_down: draw(0.3) };
  const milestone_year = 2030;
  const profiles = { demand: draw(), wind: draw(), price: draw(2), top: 0.5 + draw(0.5), bottom: draw(0.4) };
  const levels = { max_storage_level_profile: "top", min_storage_level_profile: "bottom" };
  return caseOf({
    assets: [
      { asset: "town", type: "consumer", peak_demand: 60 + draw(90), demand_profile: "demand", lost_load_price: 900 },
      { asset: "city", type: "consumer", peak_demand: draw(20), import_price: 200 + draw(99), import_limit: 50 },
      { asset: "heat", type: "consumer", peak_demand: draw(9), consumer_balance_sense: ">=", lost_load_price: 500 },
      { asset: "gas", type: "producer", balance_sense: ">=", peak_production: 80 },
      plant("wind", { investable: true, investment_cost: draw(900), max_potential: 20, availability_profile: "wind" }),
      plant("coal", {
        ...ramps,
        is_seasonal: true,
        max_energy_timeframe_partition: draw(90),
        operational_cost: draw(30),
      }),
      plant("oil", { emission_factor: 0.7, operational_cost: 60, operational_cost_profile: "price" }),
      plant("turbine", { type: "conversion", ...commitment, ...ramps }),
      plant("chp", { type: "conversion", conversion_efficiency: 0.8 }),
      plant("pump", { type: "conversion" }),
      store("battery", { storage_charging_efficiency: 0.9, use_binary_storage_method: "relaxed_binary", ...levels }),
      store("lake", {
        is_seasonal: true,
        bound_within_periods: true,
        storage_inflows: draw(4),
        inflows_profile: "wind",
        spill_cost: 1,
      }),
    ],
    flows: [
      ...["wind", "coal", "turbine", "chp", "battery", "lake"].map((asset) => flow(asset, "town")),
      flow("oil", "town", { delay: resolution }),
      flow("gas", "turbine", { commodity_price: draw(20), commodity_price_profile: "price" }),
      flow("gas", "chp", { operational_cost: draw(20) }),
      flow("chp", "heat"),
      flow("town", "pump", { input_ratio: 1 }),
      flow("pump", "heat", { output_ratio: 1 + draw(3) }),
      flow("town", "battery"),
      flow("town", "city", {
        is_transport: true,
        capacity: draw(10),
        initial_export_units: 1,
        initial_import_units: 1,
        dc_opf: true,
      }),
    ],
    rep_periods_data: [{ milestone_year, rep_period: 1, num_timesteps: 12, resolution }],
    profiles: Array.from({ length: 12 }, (_, step) => ({ timestep: step + 1, ...profiles })),
    reserve: [{ reserve: "up", direction: "up", shortfall_cost: draw(30) }],
    reserve_milestone: [{ reserve: "up", milestone_year, requirement: draw(20), profile_name: "demand" }],
    assets_reserves: ["turbine", "wind"].map((asset) => ({
      asset,
      reserve: "up",
      cost: draw(3),
      max_share: draw(0.5),
    })),
    assets_efficiency_curves: [0, 0.5, 1].map((share) => ({
      asset: "turbine",
      output_share: share,
      input_share: 0.2 + share + share ** 2,
    })),
    assets_demand_curves: [{ asset: "town", milestone_year, share: draw(0.3), price: 120 }],
    flows_relationships: [
      {
        flow_1_from_asset: "chp",
        flow_1_to_asset: "town",
        flow_2_from_asset: "chp",
        flow_2_to_asset: "heat",
        milestone_year,
        sense: "<=",
        ratio: draw(0.5),
        constant: draw(3),
      },
    ],
    emission_policies: [{ cap: draw(40), price: draw(20) }],
    group_limits: [{ name: "turbine", measure: "output", value: 20 + draw(60) }],
  });
}

test("where nothing varies in time, clustering and coarsening leave the optimum unchanged", async () => {
  const draws = fc.array(fc.integer({ min: 1, max: 10 }), { minLength: 41, maxLength: 41 });
  await fc.assert(
    fc.asyncProperty(
      draws,
      fc.constantFrom(0.5, 1, 3),
      fc.integer({ min: 2, max: 5 }),
      async (own, resolution, steps) => {
        const tables = steadyCase(own, resolution);
        const hours = steps * resolution;
        const optimum = await costOf(tables);
        const costs = [
          await costOf(
            clusterCase(tables, { periods: 2, hours, seasonal: steps === 3 ? ["battery"] : [], methods }).tables,
          ),
          await costOf(coarsenCase(tables, { uniform: hours, methods }).tables),
          await costOf(coarsenCase(tables, { share: 0.4, methods }).tables),
        ];
        expect(costs.map((cost) => cost / optimum)).toEqual(costs.map(() => expect.closeTo(1, 7)));
      },
    ),
    { numRuns: 8, endOnFailure: true },
  );
});
