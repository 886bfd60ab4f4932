import { producer, store } from "../support/cases.ts";

const town = { type: "hub" };
const level = (block) => `storage_level_rep_period[tank,${block}]`;
const gain = (block) => `accumulated_storage_level_intra_period[tank,${block}]`;
const season = (block) => `storage_level_inter_period[tank,1,${block}]`;
const [increase, decrease] = ["increase", "decrease"].map((way) => `max_storage_level_${way}_intra_rep_period`);
const year = { milestone_year: 2030 };
const model_parameters = [{ tulipa_version: "0.22" }];

/** What came with TulipaEnergyModel.jl v0.23, in our terms. */
export const newerFormat = [
  {
    name: "limits on the units that exist",
    system: {
      assets: { wind: producer({ investable: true, min_available_units: 3, max_available_units: 5 }), town },
      flows: { "wind>town": {} },
      investment_group_asset: [
        { name: "g", ...year, invest_method: true, units: "available", constraint_sense: "<=", rhs: 45 },
      ],
      investment_group_asset_membership: [{ group_name: "g", ...year, asset: "wind", coefficient: 10 }],
      model_parameters,
    },
    rows: {
      min_available_asset_units: ["[wind]: assets_investment[wind] >= 2"],
      max_available_asset_units: ["[wind]: assets_investment[wind] <= 4"],
      investment_group: ["[g,<=,45]: 10 assets_investment[wind] <= 35"],
    },
  },
  {
    name: "a store that starts a quarter full of what is built, and has a by-product",
    system: {
      assets: {
        tank: store({
          investable: true,
          storage_method_energy: "optimize_storage_capacity",
          initial_storage_share: 0.25,
        }),
        town,
        air: town,
      },
      flows: { "town>tank": { storage_coefficient: 0.5 }, "tank>air": { storage_coefficient: 0, partition: 2 } },
      model_parameters,
    },
    rows: {
      balance_storage_rep_period: [
        `[tank,1:1]: -0.5 flow[town,tank,1:1] - 10 assets_investment_energy[tank] + ${level("1:1")} == 10`,
        `[tank,2:2]: -0.5 flow[town,tank,2:2] - ${level("1:1")} + ${level("2:2")} == 0`,
      ],
      final_storage_level_rep_period: [`[tank,2:2]: -10 assets_investment_energy[tank] + ${level("2:2")} >= 10`],
    },
  },
  {
    name: "a seasonal store with cautious bounds",
    system: {
      assets: {
        tank: store({
          is_seasonal: true,
          inter_period_storage_level_bounds: "inter_and_intra_rep_period",
          storage_loss_from_stored_energy: 0.5,
        }),
        town,
      },
      flows: { "town>tank": {} },
      timesteps: 1,
      rep_periods_mapping: [1, 2, 3, 4].map((period) => ({ ...year, period, rep_period: 1, weight: 1 })),
      assets_timeframe_partitions: [{ asset: "tank", ...year, partition: 2 }],
      assets_timeframe_profiles: ["max", "min"].map((side) => ({
        asset: "tank",
        ...year,
        profile_type: `${side}_storage_level`,
        profile_name: side,
      })),
      profiles_timeframe: Object.entries({ max: [0.9, 0.8, 0.6, 0.7], min: [0.1, 0.2, 0.4, 0.3] }).flatMap(
        ([profile_name, values]) => values.map((value, at) => ({ profile_name, ...year, period: at + 1, value })),
      ),
      model_parameters,
    },
    rows: {
      [`${increase}_limit`]: [`[tank,1:1]: ${gain("1:1")} - ${increase}[tank,1:1] <= 0`],
      [`${decrease}_limit`]: [`[tank,1:1]: -${gain("1:1")} - ${decrease}[tank,1:1] <= 0`],
      max_storage_level_inter_and_intra_rep_period: [
        `[tank,1,1:2]: 0.5 ${season("3:4")} + 2 ${increase}[tank,1:1] <= 32`,
        `[tank,1,3:4]: 0.5 ${season("1:2")} + 2 ${increase}[tank,1:1] <= 24`,
      ],
      min_storage_level_inter_and_intra_rep_period: [
        `[tank,1,1:2]: 0.25 ${season("3:4")} - 2 ${decrease}[tank,1:1] >= 8`,
        `[tank,1,3:4]: 0.25 ${season("1:2")} - 2 ${decrease}[tank,1:1] >= 16`,
      ],
      max_storage_level_inter_period_limit: [],
      min_storage_level_inter_period_limit: [],
    },
  },
];
