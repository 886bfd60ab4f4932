import { consumer, producer, store } from "../support/cases.ts";

const hub = { type: "hub" };

export const profiles = [
  {
    name: "efficiencies that follow profiles, averaged over each flow's own blocks",
    system: {
      assets: {
        grid: hub,
        pump: producer({ type: "conversion", conversion_efficiency: 2, conversion_efficiency_profile: "cop" }),
        heat: hub,
      },
      flows: { "grid>pump": {}, "pump>heat": { partition: "2", output_efficiency_profile: "pipe" } },
      profiles: { cop: [1, 2], pipe: [1, 0.5] },
    },
    rows: {
      balance_conversion: ["[pump,1:2]: 2 flow[grid,pump,1:1] + 4 flow[grid,pump,2:2] - 3 flow[pump,heat,1:2] == 0"],
    },
  },
  {
    name: "limits in some timesteps",
    system: {
      assets: {
        gas: producer({ fixed_output_profile: "some", max_operating_point: 0.8, max_operating_point_profile: "all" }),
        town: hub,
      },
      flows: {
        "gas>town": {
          max_flow: 2,
          max_flow_profile: "some",
          min_flow_profile: "all",
          operational_cost_profile: "all",
          commodity_price: 1,
          producer_efficiency_profile: "all",
        },
      },
      profiles: { some: [null, 3], all: [1, 0.5] },
    },
    rows: {
      max_flow: ["[gas,town,2:2]: flow[gas,town,2:2] <= 6"],
      min_flow: ["[gas,town,1:1]: flow[gas,town,1:1] >= 1", "[gas,town,2:2]: flow[gas,town,2:2] >= 0.5"],
      fixed_output: ["[gas,2:2]: flow[gas,town,2:2] == 3"],
      max_output: ["[gas,1:1]: flow[gas,town,1:1] <= 8", "[gas,2:2]: flow[gas,town,2:2] <= 4"],
    },
  },
  {
    name: "a capacity without limit, and an output below zero",
    system: {
      assets: {
        abroad: { type: "producer", capacity: "Inf", availability_profile: "open" },
        pump: producer({ min_operating_point: -0.5, operational_cost_profile: "open" }),
        town: hub,
      },
      flows: { "abroad>town": {}, "pump>town": { is_reversible: true, partition: "2" } },
      profiles: { open: [1, 0] },
    },
    rows: {
      max_output: ["[abroad,2:2]: flow[abroad,town,2:2] <= 0", "[pump,1:2]: flow[pump,town,1:2] <= 10"],
      min_output: ["[pump,1:2]: flow[pump,town,1:2] >= -5"],
    },
  },
  {
    name: "timesteps of unequal length",
    system: {
      assets: {
        tank: store({ charging_availability: 0.5, storage_charging_efficiency_profile: "d" }),
        town: consumer(8, { demand_profile: "d" }),
      },
      flows: { "town>tank": { partition: "2", operational_cost: 1 }, "tank>town": { partition: "2" } },
      profiles: { d: [1, 0.5], length: [1, 3], weight: [2, 1], cost: [0, 5] },
      model_parameters: [{ resolution_profile: "length", weight_profile: "weight", cost_weight_profile: "cost" }],
    },
    rows: {
      balance_consumer: ["[town,1:2]: flow[tank,town,1:2] - flow[town,tank,1:2] == 5"],
      balance_storage_rep_period: ["[tank,1:2]: 4 flow[tank,town,1:2] - 2.5 flow[town,tank,1:2] == 0"],
      max_intake: ["[tank,1:2]: flow[town,tank,1:2] <= 5"],
    },
  },
  {
    name: "delays",
    system: {
      assets: { a: hub, b: hub, c: hub, river: producer() },
      flows: {
        "river>a": { delay: 1.25 },
        "river>b": { delay: 1, delay_wraps: false },
        "river>c": { delay_profile: "late", delay_method: "sample" },
      },
      profiles: { late: [0.5, 0, 2] },
      timesteps: 3,
    },
    rows: {
      balance_hub: [
        "[a,1:1]: 0.25 flow[river,a,2:2] + 0.75 flow[river,a,3:3] == 0",
        "[a,2:2]: 0.75 flow[river,a,1:1] + 0.25 flow[river,a,3:3] == 0",
        "[a,3:3]: 0.25 flow[river,a,1:1] + 0.75 flow[river,a,2:2] == 0",
        "[b,2:2]: flow[river,b,1:1] == 0",
        "[b,3:3]: flow[river,b,2:2] == 0",
        "[c,1:1]: flow[river,c,3:3] == 0",
        "[c,2:2]: flow[river,c,2:2] == 0",
        "[c,3:3]: flow[river,c,1:1] == 0",
      ],
    },
  },
];
