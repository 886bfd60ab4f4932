import { consumer, producer, store } from "../support/cases.ts";

const built = { investable: true, technical_lifetime: 20 };
const scenarios = {
  rep_periods_data: [1, 2].map((rep_period) => ({ milestone_year: 2030, rep_period, num_timesteps: 1 })),
  rep_periods_mapping: [1, 2].map((id) => ({
    milestone_year: 2030,
    scenario: id,
    period: 1,
    rep_period: id,
    weight: 10 * id,
  })),
};

export const policy = [
  {
    name: "a node that trades and goes short",
    system: {
      assets: {
        solar: producer(),
        town: consumer(4, {
          demand_profile: "p",
          import_price: 90,
          import_price_profile: "q",
          import_limit: 3,
          import_limit_profile: "q",
          import_emission_factor_profile: "q",
          export_price_profile: "q",
          export_limit_profile: "some",
          lost_load_price: 900,
          lost_load_price_profile: "q",
        }),
      },
      flows: { "solar>town": {} },
      profiles: { p: [1, -1], q: [1, 2], some: [7, null] },
      emission_policies: [{ cap: 5 }],
    },
    rows: {
      balance_consumer: [
        "[town,1:1]: flow[solar,town,1:1] + import[town,1:1] - export[town,1:1] + lost_load[town,1:1] == 4",
        "[town,2:2]: flow[solar,town,2:2] + import[town,2:2] - export[town,2:2] + lost_load[town,2:2] == -4",
      ],
      import_limit: ["[town,1:1]: import[town,1:1] <= 3", "[town,2:2]: import[town,2:2] <= 6"],
      export_limit: ["[town,1:1]: export[town,1:1] <= 7"],
      max_lost_load: ["[town,1:1]: lost_load[town,1:1] <= 4", "[town,2:2]: lost_load[town,2:2] <= 0"],
      emission_cap: ["[all]: import[town,1:1] + 2 import[town,2:2] <= 5"],
    },
  },
  {
    name: "emission caps by year, by group and over the horizon",
    system: {
      assets: {
        coal: producer({ emission_factor: 1, emission_factor_profile: "p", groups: "old; dirty" }),
        gas: producer(),
        town: consumer(1),
      },
      flows: {
        "coal>town": { groups: "dirty", emission_factor: 0.5, emission_factor_profile: "p" },
        "gas>town": {
          commodity_emission_factor: 0.2,
          commodity_emission_factor_profile: "p",
          producer_efficiency: 0.5,
        },
      },
      profiles: { p: [2] },
      timesteps: 1,
      years: [2030, 2040],
      milestone_weights: [{ milestone_year: 2040, weight: 3, years: 5 }],
      emission_policies: [
        { span: "horizon", cap: 99 },
        { group: "dirty", cap: 9, price: 7 },
        { group: "dirty", milestone_year: 2040, cap: 1 },
      ],
    },
    rows: {
      emission_cap: [
        "[all]: 30 flow[coal,town,2030,1:1] + 15 flow[coal,town,2040,1:1] + 8 flow[gas,town,2030,1:1] + 4 flow[gas,town,2040,1:1] <= 99",
        "[dirty,2030]: 3 flow[coal,town,2030,1:1] <= 9",
        "[dirty,2040]: 3 flow[coal,town,2040,1:1] <= 1",
      ],
    },
  },
  {
    name: "a stock of fuel under limits in each scenario",
    system: {
      assets: {
        tank: store({ initial_storage_level: 30, storage_end: "free", stored_emission_factor: 0.5 }),
        town: consumer(1),
      },
      flows: { "tank>town": {} },
      ...scenarios,
      emission_policies: [{ cap: 200 }, { scenario: 2, cap: 100 }],
      group_limits: [{ name: "tank", measure: "depletion", value: 400, scenario: 1 }],
    },
    rows: {
      emission_cap: [
        "[all,1]: -5 storage_level_rep_period[tank,1,1:1] <= 50",
        "[all,2]: -10 storage_level_rep_period[tank,2,1:1] <= -200",
      ],
      group_limit: ["[tank,1]: -10 storage_level_rep_period[tank,1,1:1] <= 100"],
    },
  },
  {
    name: "a quota, a firm margin, a line volume and a limit on growth",
    system: {
      assets: { wind: producer({ ...built, groups: "green" }), town: consumer(8, { demand_profile: "p" }) },
      flows: { "wind>town": { ...built, is_transport: true, capacity: 5, partition: "2" } },
      profiles: { p: [0.5, 1], flat: [1, 1] },
      years: [2030, 2040],
      group_members: [
        { group: "firm", asset: "wind", coefficient: 0.1 },
        { group: "firm", asset: "wind", coefficient: 0.2, milestone_year: 2040 },
        { group: "volume", asset: "wind", to_asset: "town", coefficient: 30, measure: "built_capacity" },
        { group: "weighted", asset: "wind", profile_name: "p" },
        { group: "weighted", asset: "wind", profile_name: "flat", milestone_year: 2030 },
      ],
      group_limits: [
        { name: "firm", measure: "capacity", sense: ">=", share: 1.25, share_of: "town", share_measure: "peak_demand" },
        { name: "growth", group: "green", measure: "built_capacity", value: 4, share: 2, share_year: "previous" },
        {
          name: "quota",
          milestone_year: 2030,
          group: "green",
          sense: ">=",
          share: 0.5,
          share_of: "town",
          share_measure: "demand",
        },
        { name: "volume", span: "horizon", value: 600 },
        { name: "weighted", milestone_year: 2040, sense: "==", value: 3 },
      ],
    },
    rows: {
      group_limit: [
        "[firm,2030]: assets_investment[wind,2030] >= 9",
        "[firm,2040]: 2 assets_investment[wind,2030] + 2 assets_investment[wind,2040] >= 8",
        "[growth,2030]: 10 assets_investment[wind,2030] <= 4",
        "[growth,2040]: -20 assets_investment[wind,2030] + 10 assets_investment[wind,2040] <= 4",
        "[quota,2030]: 2 flow[wind,town,2030,1:2] >= 6",
        "[volume]: 150 flows_investment[wind,town,2030] + 150 flows_investment[wind,town,2040] <= 600",
        "[weighted,2040]: 1.5 flow[wind,town,2040,1:2] == 3",
      ],
    },
  },
];
