import type { Row } from "@tulipa-ts/model";
import { caseOf } from "./cases.ts";

/** Cells to add to an asset, or to a flow under `from>to`; and further tables. */
export type Feature = Record<string, Row | Row[]>;

const line = (circuit: string, capacity: number, more: Row = {}) => ({
  from_asset: "city",
  to_asset: "town",
  circuit,
  is_transport: true,
  capacity,
  initial_export_units: 1,
  initial_import_units: 1,
  ...more,
});
const committed = { unit_commitment: "3var", unit_commitment_integer: true, min_operating_point: 0.6 };
const ramping = { ramping: true, ramp_method: "total", max_ramp_up: 0.1, max_ramp_down: 0.1 };
const built = { investable: true, investment_cost: 100, storage_method_energy: "use_fixed_energy_to_power_ratio" };

export const FEATURES: Record<string, Feature> = {
  circuit: { flows: [line("a", 5), line("b", 9, { max_flow: 8, max_flow_profile: "wave" })] },
  "circuit in a grid": {
    flows: [
      line("a", 5, { dc_opf: true, reactance: 0.1 }),
      line("b", 9, { dc_opf: true, reactance: 0.3, outage: true }),
    ],
  },
  "circuit to build": {
    flows: [
      line("a", 1, { investable: true, investment_cost: 90, investment_limit: 4 }),
      line("b", 2, { investable: true, investment_cost: 400 }),
    ],
  },
  transport_loss: { flows: [line("a", 9, { transport_loss: 0.1 })] },
  initial_storage_share: { store: { initial_storage_share: 0.9 } },
  "initial_storage_share of what is built": {
    store: { ...built, energy_to_power_ratio: 4, initial_storage_share: 0.8 },
  },
  "initial_storage_share, free to fall": { store: { initial_storage_share: 0.9, storage_end: "free" } },
  final_storage_level: { store: { initial_storage_level: 10, final_storage_level: 30, storage_end: "equal" } },
  storage_carry_over: { store: { initial_storage_level: 40, storage_carry_over: true, storage_end: "free" } },
  storage_level_cost: { store: { storage_level_cost: 2 } },
  stored_emission_factor: {
    store: { initial_storage_level: 40, storage_end: "free", stored_emission_factor: 1 },
    emission_policies: [{ cap: 15 }],
  },
  charging_availability: { store: { charging_availability: 0.2, charging_availability_profile: "wave" } },
  "an efficiency's profile": { store: { storage_charging_efficiency_profile: "wave" } },
  initial_units_on: { gas: { ...committed, initial_units_on: 0, start_up_cost: 500 } },
  initial_up_time: {
    peaker: { ...committed, min_operating_point: 0.1, initial_units_on: 1, initial_up_time: 2, min_up_time: 6 },
  },
  initial_down_time: { gas: { ...committed, initial_units_on: 0, initial_down_time: 2, min_down_time: 6 } },
  commitment_carry_over: {
    gas: { ...committed, commitment_carry_over: true, start_up_cost: 500, min_operating_point: 0.9 },
  },
  operation_clock: { gas: { ...ramping, operation_clock: "timesteps" } },
  max_up_time: { gas: { ...committed, max_up_time: 8 } },
  must_run: { peaker: { ...committed, min_operating_point: 0.1, must_run: true } },
  cyclic_operation: { gas: { ...ramping, max_ramp_up: 0.05, max_ramp_down: 0.05, cyclic_operation: true } },
  initial_output: { gas: { ...ramping, initial_output: 0 } },
  "start-up costs by time off": {
    gas: { ...committed, initial_units_on: 0, initial_down_time: 8 },
    assets_start_up_costs: [
      { asset: "gas", off_time: 2, cost: 100 },
      { asset: "gas", off_time: 6, cost: 700 },
    ],
  },
  "a cost curve": { assets_cost_curves: [0, 30, 60].map((output) => ({ asset: "gas", output, cost: output ** 2 })) },
  fixed_output: { gas: { fixed_output: 40, fixed_output_profile: "wave" } },
  min_flow: { "peaker>town": { min_flow: 10, min_flow_profile: "wave" } },
  delay: { "gas>town": { delay: 2, max_flow: 90, max_flow_profile: "wave" } },
  markets: {
    town: { import_price: 150, import_price_profile: "wave", import_limit: 10, export_price: 60, export_limit: 5 },
  },
  lost_load_price: { town: { lost_load_price: 150 } },
  "a limit on a group": {
    group_members: [{ group: "dirty", asset: "gas", profile_name: "wave" }],
    group_limits: [{ name: "dirty", measure: "output", value: 350 }],
  },
};

/** One day of six hours, whose values hold for two hours each. */
const DAY = { demand: [0.3, 1, 0.6], wave: [0.5, 1, 0.8] };

/** Three like days in each year, in timesteps of one or two hours. */
export function caseWith(feature: Feature, { resolution = 1, years = [2030] } = {}) {
  const { flows: lines = [], ...rest } = feature;
  const asset = (name: string, type: string, cells: Row) => ({ asset: name, type, ...cells, ...feature[name] });
  const flow = (from_asset: string, to_asset: string, operational_cost = 0) => ({
    from_asset,
    to_asset,
    operational_cost,
    ...feature[`${from_asset}>${to_asset}`],
  });
  const num_timesteps = 18 / resolution;
  return caseOf({
    assets: [
      asset("town", "consumer", { peak_demand: 100, demand_profile: "demand" }),
      asset("city", "consumer", { peak_demand: 5 }),
      asset("hydro", "producer", { capacity: 30, initial_units: 1 }),
      asset("gas", "producer", { capacity: 60, initial_units: 1 }),
      asset("peaker", "producer", { capacity: 200, initial_units: 1 }),
      asset("store", "storage", {
        capacity: 20,
        initial_units: 1,
        capacity_storage_energy: 40,
        initial_storage_units: 1,
      }),
    ] as Row[],
    flows: [
      flow("hydro", "city", 5),
      flow("gas", "town", 50),
      flow("peaker", "town", 200),
      flow("store", "town"),
      flow("town", "store"),
      ...(lines as Row[]),
    ] as Row[],
    rep_periods_data: years.map((milestone_year) => ({ milestone_year, rep_period: 1, num_timesteps, resolution })),
    profiles: Array.from({ length: num_timesteps }, (_, step) => {
      const block = Math.floor((step * resolution) / 2) % 3;
      return { timestep: step + 1, demand: DAY.demand[block], wave: DAY.wave[block] };
    }),
    ...Object.fromEntries(Object.entries(rest).filter((entry): entry is [string, Row[]] => Array.isArray(entry[1]))),
  });
}
