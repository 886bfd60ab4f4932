import { producer, store } from "../support/cases.ts";

const town = { type: "hub" };
const level = (block) => `storage_level_rep_period[tank,${block}]`;
const season = (year) => `storage_level_inter_period[tank,${year},1,1:1]`;
const gain = (year) => `accumulated_storage_level_intra_period[tank,${year},1:1]`;
const built = { investable: true, initial_units: 0, technical_lifetime: 20 };

export const levels = [
  {
    name: "a store that spills, with a set level and a fixed end",
    system: {
      assets: {
        tank: store({
          storage_inflows: 6,
          inflows_profile: "p",
          spill_cost: 2,
          spill_cost_profile: "p",
          storage_level_cost_profile: "p",
          storage_loss_from_stored_energy: 0.2,
          storage_loss_from_stored_energy_profile: "p",
          initial_storage_level: 5,
          initial_storage_level_profile: "p",
          final_storage_level: 7,
          storage_end: "equal",
          fixed_storage_level_profile: "set",
          max_storage_level: 0.5,
        }),
        town,
      },
      flows: { "tank>town": {} },
      profiles: { p: [2, 0.5], set: [9, null] },
      resolution: 2,
    },
    rows: {
      balance_storage_rep_period: [
        `[tank,1:1]: 2 flow[tank,town,1:1] + 2 spill[tank,1:1] + ${level("1:1")} == 22`,
        `[tank,2:2]: 2 flow[tank,town,2:2] + 2 spill[tank,2:2] - 0.81 ${level("1:1")} + ${level("2:2")} == 3`,
      ],
      max_spill: ["[tank,1:1]: spill[tank,1:1] <= 6", "[tank,2:2]: spill[tank,2:2] <= 1.5"],
      fixed_storage_level: [`[tank,1:1]: ${level("1:1")} == 9`],
      final_storage_level_rep_period: [`[tank,2:2]: ${level("2:2")} == 7`],
      max_storage_level_rep_period_limit: [`[tank,1:1]: ${level("1:1")} <= 20`, `[tank,2:2]: ${level("2:2")} <= 20`],
    },
  },
  {
    name: "a store without a power limit, whose level goes below zero",
    system: {
      assets: {
        tank: store({ capacity: "Inf", min_storage_level: -0.25, initial_storage_level: -3, storage_end: "free" }),
        town,
      },
      flows: { "tank>town": { is_reversible: true } },
      timesteps: 1,
    },
    rows: {
      balance_storage_rep_period: [`[tank,1:1]: flow[tank,town,1:1] + ${level("1:1")} == -3`],
      min_storage_level_rep_period_limit: [`[tank,1:1]: ${level("1:1")} >= -10`],
      final_storage_level_rep_period: [],
      max_output: [],
      min_output: [],
    },
  },
  {
    name: "a level that is carried round the milestone years",
    system: {
      assets: { tank: store({ storage_carry_over: true, storage_loss_from_stored_energy: 0.1 }), town },
      flows: { "tank>town": {} },
      years: [2030, 2040],
      timesteps: 1,
    },
    rows: {
      balance_storage_rep_period: [
        `[tank,2030,1:1]: flow[tank,town,2030,1:1] + ${level("2030,1:1")} - 0.9 ${level("2040,1:1")} == 0`,
        `[tank,2040,1:1]: flow[tank,town,2040,1:1] - 0.9 ${level("2030,1:1")} + ${level("2040,1:1")} == 0`,
      ],
    },
  },
  {
    name: "a seasonal level that is carried from a first level",
    system: {
      assets: { tank: store({ storage_carry_over: true, is_seasonal: true, initial_storage_level: 4 }), town },
      flows: { "tank>town": {} },
      years: [2030, 2040],
      timesteps: 1,
    },
    rows: {
      balance_storage_inter_period: [
        `[tank,2030,1,1:1]: -${gain(2030)} + ${season(2030)} == 4`,
        `[tank,2040,1,1:1]: -${gain(2040)} - ${season(2030)} + ${season(2040)} == 0`,
      ],
      final_storage_level_inter_period: [`[tank,2040,1,1:1]: ${season(2040)} >= 4`],
    },
  },
  {
    name: "bounds on capacity and duration",
    system: {
      assets: {
        plant: producer({ ...built, initial_units: 1, min_capacity: 15, max_capacity: 50 }),
        tank: store({
          ...built,
          initial_storage_units: 0,
          storage_method_energy: "optimize_storage_capacity",
          min_energy_capacity: 20,
          max_energy_capacity: 90,
          min_storage_duration: 2,
          max_storage_duration: 6,
        }),
        town,
      },
      flows: {
        "tank>town": {},
        "plant>town": { is_transport: true, investable: true, capacity: 5, min_capacity: 1, max_capacity: 8 },
      },
    },
    rows: {
      min_capacity: ["[plant]: 10 assets_investment[plant] >= 5"],
      max_capacity: ["[plant]: 10 assets_investment[plant] <= 40"],
      min_energy_capacity: ["[tank]: 40 assets_investment_energy[tank] >= 20"],
      max_energy_capacity: ["[tank]: 40 assets_investment_energy[tank] <= 90"],
      min_storage_duration: ["[tank]: -20 assets_investment[tank] + 40 assets_investment_energy[tank] >= 0"],
      max_storage_duration: ["[tank]: -60 assets_investment[tank] + 40 assets_investment_energy[tank] <= 0"],
      min_transport_capacity: ["[plant,town]: 5 flows_investment[plant,town] >= 1"],
      max_transport_capacity: ["[plant,town]: 5 flows_investment[plant,town] <= 8"],
    },
  },
];
