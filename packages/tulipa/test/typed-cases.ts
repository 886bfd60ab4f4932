import { type Case, column, columns, cost, type Flow, type Method, method, power, solve } from "../src/index.ts";

export const system: Case = {
  assets: [
    { asset: "town", type: "consumer", peak_demand: 100, demand_profile: "load" },
    { asset: "wind", type: "producer", capacity: 50, initial_units: 1, availability_profile: "wind" },
    { asset: "gas", type: "producer", capacity: 120, initial_units: 1 },
  ],
  flows: [
    { from_asset: "wind", to_asset: "town", partition: 1 },
    { from_asset: "gas", to_asset: "town", operational_cost: 70 },
  ],
  profiles: { load: [0.4, 0.4, 1], wind: Float64Array.of(1, 0.2, 0) },
  rep_periods_data: { milestone_year: [2030], rep_period: [1], num_timesteps: [3] },
};

const input = columns("flow_milestone", { levy: column.number({ default: 0, about: "Per MWh." }) });

export const levy = method("levy", {
  about: "A levy on flows.",
  inputs: [input],
  declarations: [
    cost<Flow>("levy", {
      about: "",
      math: "",
      per: "hour",
      over: ({ flows }) => flows,
      amount: (flow, q) => q(power, flow).times(flow.get(input.columns.levy)),
    }),
  ],
});

export const levied: Case<typeof levy> = {
  ...system,
  flow_milestone: [{ from_asset: "gas", to_asset: "town", milestone_year: 2030, levy: 3 }],
};

/** As a program may say it since the first release. */
export const withLevels: Case = {
  ...system,
  assets: [{ asset: "lake", max_storage_level_profile: "top", min_storage_level_profile: "floor" }],
  assets_profiles: [{ asset: "lake", profile_type: "max_storage_level", profile_name: "top" }],
};

/** For the type checker only. */
export function mistakes(untyped: Method): void {
  solve({ ...system, flows: [{ levy: 3 }] }, { plugins: [levy] });
  solve({ ...system, assets: [{ technical_lifetime: 20, investment_cost: 1, unit_commitment: "3var" }], reserve: [] });
  solve({ ...system, flows: [{ unknown: 3 }], own_table: [] }, { plugins: [untyped] });
  // @ts-expect-error a plugin's column, without the plugin
  solve({ ...system, flows: [{ levy: 3 }] });
  // @ts-expect-error a misspelt column
  solve({ ...system, assets: [{ asset: "a", capacty: 1 }] });
  // @ts-expect-error a misspelt column, beside a plugin
  solve({ ...system, flows: [{ from_asset: "a", levi: 1 }] }, { plugins: [levy] });
  // @ts-expect-error a misspelt table
  solve({ ...system, asset_milestones: [] });
  // @ts-expect-error a misspelt choice
  solve({ ...system, assets: [{ asset: "a", type: "produser" }] });
  // @ts-expect-error text for a number
  solve({ ...system, assets: [{ asset: "a", capacity: "large" }] });
  // @ts-expect-error a column of another table
  solve({ ...system, assets: [{ asset: "a", is_transport: true }] });
}
