import { consumer, producer, store } from "../support/cases.ts";
import { carriedCommitment } from "./carry-over.ts";
import { ratios } from "./process.ts";

const converter = (more = {}) => ({ type: "conversion", capacity: 10, initial_units: 1, ...more });
const hub = { type: "hub" };
const line = { is_transport: true, capacity: 10, initial_export_units: 2, initial_import_units: 1 };

export const operation = [
  ...ratios,
  ...carriedCommitment,
  {
    name: "a chain of balances",
    system: {
      assets: {
        well: { type: "producer", balance_sense: ">=", peak_production: 8, production_profile: "p", partition: 2 },
        plant: converter({ conversion_efficiency: 0.5 }),
        bus: hub,
        cable: { type: "transport", capacity: 10, initial_units: 3, availability_profile: "p" },
        town: consumer(4, { demand_profile: "p", consumer_balance_sense: ">=" }),
        air: hub,
      },
      flows: {
        "well>plant": { partition: 2 },
        "plant>bus": { output_efficiency: 0.8 },
        "plant>air": { conversion_coefficient: 0, capacity_coefficient: 0, partition: 2 },
        "bus>cable": { partition: 2 },
        "cable>town": { partition: 2 },
      },
      profiles: { p: [1, 0.5] },
      resolution: 3,
    },
    rows: {
      balance_producer: ["[well,1:2]: -flow[well,plant,1:2] >= -6"],
      balance_conversion: [
        "[plant,1:2]: -3.75 flow[plant,bus,1:1] - 3.75 flow[plant,bus,2:2] + 3 flow[well,plant,1:2] == 0",
      ],
      balance_hub: [
        "[air,1:2]: flow[plant,air,1:2] == 0",
        "[bus,1:1]: -flow[bus,cable,1:2] + flow[plant,bus,1:1] == 0",
        "[bus,2:2]: -flow[bus,cable,1:2] + flow[plant,bus,2:2] == 0",
      ],
      balance_transport: ["[cable,1:2]: flow[bus,cable,1:2] - flow[cable,town,1:2] == 0"],
      balance_consumer: ["[town,1:2]: flow[cable,town,1:2] >= 3"],
      max_output: [
        "[cable,1:2]: flow[cable,town,1:2] <= 22.5",
        "[plant,1:1]: flow[plant,bus,1:1] <= 10",
        "[plant,2:2]: flow[plant,bus,2:2] <= 10",
      ],
      min_output: ["[cable,1:2]: flow[cable,town,1:2] >= -22.5"],
    },
  },
  {
    name: "minimum outputs",
    system: {
      assets: {
        atom: producer({ min_operating_point: 0.8, availability_profile: "p" }),
        river: producer({ min_output_profile: "p" }),
        gas: producer({
          min_operating_point: 0.4,
          availability_profile: "p",
          unit_commitment: "basic",
          initial_units: 3,
        }),
        town: hub,
      },
      flows: { "atom>town": {}, "river>town": {}, "gas>town": {} },
      profiles: { p: [0.9] },
      timesteps: 1,
    },
    rows: {
      min_output: [
        "[atom,1:1]: flow[atom,town,1:1] >= 8",
        "[gas,1:1]: flow[gas,town,1:1] - 3.6 units_on[gas,1:1] >= 0",
        "[river,1:1]: flow[river,town,1:1] >= 9",
      ],
      limit_units_on: ["[gas,1:1]: units_on[gas,1:1] <= 3"],
    },
  },
  {
    name: "transport flows",
    system: {
      assets: { north: { ...hub, partition: 2 }, south: hub, plant: converter() },
      flows: {
        "north>south": { ...line, partition: 2, availability_profile: "p", dc_opf: true, reactance: 0.2 },
        "south>plant": { ...line, partition: 2 },
      },
      profiles: { p: [1, 0.5] },
      model_parameters: [{ power_system_base: 50 }],
    },
    rows: {
      max_export: ["[north,south,1:2]: flow[north,south,1:2] <= 15", "[south,plant,1:2]: flow[south,plant,1:2] <= 20"],
      max_import: [
        "[north,south,1:2]: flow[north,south,1:2] >= -7.5",
        "[south,plant,1:2]: flow[south,plant,1:2] >= -10",
      ],
      min_intake: ["[plant,1:2]: flow[south,plant,1:2] >= 0"],
      dc_power_flow: [
        "[north,south,1:1]: 0.2 flow[north,south,1:2] - 50 electricity_angle[north,1:2] + 50 electricity_angle[south,1:1] == 0",
        "[north,south,2:2]: 0.2 flow[north,south,1:2] - 50 electricity_angle[north,1:2] + 50 electricity_angle[south,2:2] == 0",
      ],
      reference_angle: ["[north,1:2]: electricity_angle[north,1:2] == 0"],
    },
  },
  {
    name: "two islands, one with blocks that seldom begin together",
    system: {
      assets: { a: { ...hub, partition: 3 }, b: { ...hub, partition: 2 }, c: { ...hub, partition: 6 }, d: hub },
      flows: { "a>b": { ...line, dc_opf: true }, "b>c": line, "d>c": { ...line, dc_opf: true } },
      model_parameters: [{ power_flow_formulation: "angles" }],
      timesteps: 6,
    },
    rows: {
      reference_angle: ["[a,1:3]: electricity_angle[a,1:3] == 0", "[c,1:6]: electricity_angle[c,1:6] == 0"],
    },
  },
  {
    name: "reserves",
    system: {
      assets: { gas: producer({ initial_units: 2 }), town: hub },
      flows: { "gas>town": { partition: 2 } },
      profiles: { p: [1, 0.5] },
      reserve: [
        { reserve: "up", direction: "up", shortfall_cost: 9 },
        { reserve: "down", direction: "down" },
      ],
      reserve_milestone: [
        { reserve: "up", milestone_year: 2030, requirement: 4, profile_name: "p" },
        { reserve: "down", milestone_year: 2030, requirement: 1 },
      ],
      reserves_rep_periods_partitions: [{ reserve: "up", milestone_year: 2030, rep_period: 1, partition: 2 }],
      assets_reserves: [
        { asset: "gas", reserve: "up", max_share: 0.25 },
        { asset: "gas", reserve: "down" },
      ],
    },
    rows: {
      max_output: [
        "[gas,1:1]: flow[gas,town,1:2] + reserve[gas,up,1:1] <= 20",
        "[gas,2:2]: flow[gas,town,1:2] + reserve[gas,up,2:2] <= 20",
      ],
      min_output: [
        "[gas,1:1]: flow[gas,town,1:2] - reserve[gas,down,1:1] >= 0",
        "[gas,2:2]: flow[gas,town,1:2] - reserve[gas,down,2:2] >= 0",
      ],
      max_reserve_share: ["[gas,up,1:1]: reserve[gas,up,1:1] <= 5", "[gas,up,2:2]: reserve[gas,up,2:2] <= 5"],
      reserve_requirement: [
        "[down,1:1]: reserve[gas,down,1:1] >= 1",
        "[down,2:2]: reserve[gas,down,2:2] >= 1",
        "[up,1:2]: 0.5 reserve[gas,up,1:1] + 0.5 reserve[gas,up,2:2] + reserve_shortfall[up,1:2] >= 3",
      ],
    },
  },
  {
    name: "reserves that a store sustains",
    system: {
      assets: {
        tank: store({
          initial_storage_level: 6,
          storage_charging_efficiency: 0.9,
          storage_discharging_efficiency: 0.8,
        }),
        town: hub,
      },
      flows: { "tank>town": {} },
      timesteps: 1,
      reserve: ["up", "down"].map((way) => ({ reserve: way, direction: way, sustain_hours: 2 })),
      assets_reserves: ["up", "down"].map((reserve) => ({ asset: "tank", reserve })),
    },
    rows: {
      sustain_reserve: [
        "[tank,up,before,1:1]: 2.5 reserve[tank,up,1:1] <= 6",
        "[tank,up,after,1:1]: 2.5 reserve[tank,up,1:1] - storage_level_rep_period[tank,1:1] <= 0",
        "[tank,down,before,1:1]: 1.8 reserve[tank,down,1:1] <= 34",
        "[tank,down,after,1:1]: 1.8 reserve[tank,down,1:1] + storage_level_rep_period[tank,1:1] <= 40",
      ],
    },
  },
  {
    name: "start-ups",
    system: {
      assets: {
        gas: producer({
          initial_units: 2,
          unit_commitment: "3var",
          min_up_time: 1.5,
          min_down_time: 1,
          specification: "explicit",
          partition: "2;1;1",
        }),
        town: hub,
      },
      flows: { "gas>town": {} },
      timesteps: 4,
      resolution: 0.5,
    },
    rows: {
      unit_commitment_logic: [
        "[gas,3:3]: -units_on[gas,1:2] + units_on[gas,3:3] - start_up[gas,3:3] + shut_down[gas,3:3] == 0",
        "[gas,4:4]: -units_on[gas,3:3] + units_on[gas,4:4] - start_up[gas,4:4] + shut_down[gas,4:4] == 0",
      ],
      min_up_time: [
        "[gas,1:2]: -units_on[gas,1:2] + start_up[gas,1:2] <= 0",
        "[gas,3:3]: -units_on[gas,3:3] + start_up[gas,1:2] + start_up[gas,3:3] <= 0",
        "[gas,4:4]: -units_on[gas,4:4] + start_up[gas,3:3] + start_up[gas,4:4] <= 0",
      ],
      min_down_time: [
        "[gas,1:2]: units_on[gas,1:2] + shut_down[gas,1:2] <= 2",
        "[gas,3:3]: units_on[gas,3:3] + shut_down[gas,3:3] <= 2",
        "[gas,4:4]: units_on[gas,4:4] + shut_down[gas,3:3] + shut_down[gas,4:4] <= 2",
      ],
    },
  },
  {
    name: "a bid",
    system: {
      assets: {
        bid: consumer(1, {
          capacity: 1,
          initial_units: 1,
          unit_commitment: "basic",
          min_operating_point: 0.5,
          demand_profile: "p",
        }),
        market: hub,
      },
      flows: { "bid>bid": {}, "market>bid": {} },
      profiles: { p: [8] },
      timesteps: 1,
    },
    rows: {
      balance_consumer: ["[bid,1:1]: -flow[bid,bid,1:1] + flow[market,bid,1:1] == 0"],
      max_output: ["[bid,1:1]: flow[bid,bid,1:1] - 8 units_on[bid,1:1] <= 0"],
      min_output: ["[bid,1:1]: flow[bid,bid,1:1] - 4 units_on[bid,1:1] >= 0"],
    },
  },
  {
    name: "ramps",
    system: {
      assets: {
        coal: producer({ ramping: true, max_ramp_up: 0.1, max_ramp_down: 0.2 }),
        gas: producer({
          ramping: true,
          max_ramp_up: 0.1,
          max_ramp_down: 0.2,
          unit_commitment: "basic",
          min_operating_point: 0.5,
        }),
        town: hub,
      },
      flows: { "coal>town": {}, "gas>town": {} },
      resolution: 2,
    },
    rows: {
      max_ramp_up: [
        "[coal,2:2]: -flow[coal,town,1:1] + flow[coal,town,2:2] <= 2",
        "[gas,2:2]: -flow[gas,town,1:1] + flow[gas,town,2:2] + 5 units_on[gas,1:1] - 7 units_on[gas,2:2] <= 0",
      ],
      max_ramp_down: [
        "[coal,2:2]: -flow[coal,town,1:1] + flow[coal,town,2:2] >= -4",
        "[gas,2:2]: -flow[gas,town,1:1] + flow[gas,town,2:2] + 9 units_on[gas,1:1] - 5 units_on[gas,2:2] >= 0",
      ],
    },
  },
  {
    name: "curves and relationships",
    system: {
      assets: { gas: hub, plant: converter({ unit_commitment: "basic" }), town: consumer(10, { demand_profile: "p" }) },
      flows: { "gas>plant": { partition: 2 }, "plant>town": { partition: 2 } },
      profiles: { p: [1, 0.5] },
      assets_efficiency_curves: [
        [0, 0.2],
        [0.5, 1],
        [1, 2.5],
      ].map(([output_share, input_share]) => ({ asset: "plant", output_share, input_share })),
      assets_demand_curves: [{ asset: "town", milestone_year: 2030, share: 0.2, price: 50 }],
      flows_relationships: [
        {
          flow_1_from_asset: "plant",
          flow_1_to_asset: "town",
          flow_2_from_asset: "gas",
          flow_2_to_asset: "plant",
          milestone_year: 2030,
          sense: "<=",
          constant: 3,
          ratio: 0.4,
        },
      ],
    },
    rows: {
      balance_conversion: [],
      efficiency_curve: [
        "[plant,1,1:2]: flow[gas,plant,1:2] - 1.6 flow[plant,town,1:2] - units_on[plant,1:1] - units_on[plant,2:2] >= 0",
        "[plant,2,1:2]: flow[gas,plant,1:2] - 3 flow[plant,town,1:2] + 2.5 units_on[plant,1:1] + 2.5 units_on[plant,2:2] >= 0",
      ],
      balance_consumer: ["[town,1:2]: flow[plant,town,1:2] + demand_given_up[town,1,1:2] == 7.5"],
      demand_step: ["[town,1,1:2]: demand_given_up[town,1,1:2] <= 1.5"],
      flows_relationships: [
        "[plant,town,gas,plant,<=,3,0.4,1:2]: -0.8 flow[gas,plant,1:2] + 2 flow[plant,town,1:2] <= 3",
      ],
    },
  },
  {
    name: "risk",
    system: {
      assets: { gas: producer(), town: hub },
      flows: { "gas>town": { operational_cost: 5, partition: 2 } },
      rep_periods_mapping: [
        [1, 3],
        [2, 4],
      ].map(([scenario, weight]) => ({ milestone_year: 2030, period: 1, rep_period: 1, scenario, weight })),
      milestone_weights: [{ milestone_year: 2030, weight: 10 }],
      model_parameters: [{ risk_aversion_weight_lambda: 0.5 }],
    },
    rows: {
      scenario_tail_excess: [
        "[1]: -300 flow[gas,town,1:2] + value_at_risk_threshold_mu + tail_excess_slack_xi[1] >= 0",
        "[2]: -400 flow[gas,town,1:2] + value_at_risk_threshold_mu + tail_excess_slack_xi[2] >= 0",
      ],
    },
  },
];
