import type { Solved } from "../contract/declarations.ts";
import { openSum, type Query, quantity } from "../contract/quantity.ts";
import type { Sense } from "../series/constraint.ts";
import { type Operand, type Series, sum } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { Asset, Flow } from "../system/graph.ts";
import { assetMilestones, assetUnits, flowCommissions, flowUnits } from "../system/graph-tables.ts";
import type { Scenario } from "../system/year.ts";
import { profileType } from "../tables/schema.ts";
import { extraFuel } from "./operation.ts";
import { power } from "./power.ts";

const { initial_units, initial_storage_units } = assetUnits.columns;
const { capacity_coefficient, producer_efficiency } = flowCommissions.columns;

export const availabilityProfile = profileType(
  "assets_profiles",
  "availability",
  "The share of the capacity that can be used. Without it: 1.",
  { isShare: true },
);
export const demandProfile = profileType("assets_profiles", "demand", "Multiplies `peak_demand`. Without it: 1.");

function againstCapacity(flows: readonly Flow[], q: Query): Series {
  return sum(...flows.map((flow) => q(power, flow).times(flow.get(capacity_coefficient))));
}

export const output = quantity("output", {
  about: "An asset's outflows as they count against its capacity, in MW.",
  fallback: (asset: Asset, q) => againstCapacity(asset.outflows, q),
});

export const intake = quantity("intake", {
  about: "An asset's inflows as they count against its capacity, in MW.",
  fallback: (asset: Asset, q) => againstCapacity(asset.inflows, q),
});

export const availability = quantity("availability", {
  about:
    "The share of an asset's capacity that can be used. Fallback: its `availability` profile times `max_operating_point`.",
  fallback: (asset: Asset) =>
    sum(asset.profile(availabilityProfile) ?? 1).times(asset.varying(assetMilestones.columns.max_operating_point)),
});

export const chargingAvailability = quantity("charging_availability", {
  about:
    "The share of its capacity at which a store can charge. Fallback: `charging_availability`, or else its availability.",
  fallback: (asset: Asset, q) =>
    sum(asset.varying(assetMilestones.columns.charging_availability) ?? q(availability, asset)),
});

export const arrival = quantity("arrival", {
  about: "A flow as it enters the balance of the asset that it goes to, in MW. Fallback: the flow.",
  fallback: (flow: Flow, q) => q(power, flow),
});

/** How fast the output of an asset's running units can change, in MW an hour. `undefined`: at any rate. */
export interface RampRates {
  readonly up: Series | undefined;
  readonly down: Series | undefined;
  /** Its ramp rows hold its reserve as well as the change of its output. */
  readonly includesReserve?: boolean;
}

export const rampRates = quantity("ramp_rates", {
  about: "How fast an asset's output can rise and fall, in MW an hour. Fallback: at any rate.",
  fallback: (_asset: Asset): RampRates | undefined => undefined,
});

export const builtUnits = quantity("built_units", {
  about: "The units of an asset or a transport flow that are built in the year. Fallback: none.",
  fallback: (_element: Asset | Flow) => sum(),
});

export const availableUnits = quantity("available_units", {
  about: "The units of an asset that exist in the year. Fallback: `initial_units`.",
  fallback: (asset: Asset) => sum(asset.get(initial_units)),
});

export const mostUnits = quantity("most_units", {
  about: "A number that the available units cannot exceed, perhaps infinite. Fallback: `initial_units`.",
  fallback: (asset: Asset) => asset.get(initial_units),
});

export const hasVintages = quantity("has_vintages", {
  about: "Whether an asset's units are told apart by the year in which they were built. Fallback: no.",
  fallback: (_asset: Asset): boolean => false,
});

export const isCommitted = quantity("is_committed", {
  about: "Whether an asset's units are switched on and off. Fallback: no.",
  fallback: (_asset: Asset): boolean => false,
});

export const runningUnits = quantity("running_units", {
  about: "The units of an asset that are on. Fallback: the available units.",
  fallback: (asset: Asset, q) => q(availableUnits, asset),
});

export const runningCapacity = quantity("running_capacity", {
  about: "The most that an asset can put out, in MW. Fallback: capacity × running units × availability.",
  fallback: (asset: Asset, q) => q(runningUnits, asset).times(asset.capacity).times(q(availability, asset)),
});

export const energyCapacity = quantity("energy_capacity", {
  about: "The most that a store can hold, in MWh. Fallback: `capacity_storage_energy` × `initial_storage_units`.",
  fallback: (asset: Asset) => sum(asset.energyPerUnit * asset.get(initial_storage_units)),
});

export const builtEnergyCapacity = quantity("built_energy_capacity", {
  about: "The energy capacity of a store that is built in the year, in MWh. Fallback: none.",
  fallback: (_asset: Asset) => sum(),
});

export const transportUnits = quantity("transport_units", {
  about: "The units of a transport flow that exist in the year, each way. Fallback: the initial ones.",
  fallback: (flow: Flow) => ({
    export: sum(flow.get(flowUnits.columns.initial_export_units)),
    import: sum(flow.get(flowUnits.columns.initial_import_units)),
  }),
});

export const commodityUse = quantity("commodity_use", {
  about:
    "The commodity that is bought for a flow, in MW. Fallback: the flow over `producer_efficiency`, and a producer's extra fuel.",
  fallback: (flow: Flow, q) =>
    q(power, flow)
      .times(flow.inverse(producer_efficiency))
      .plus(flow.from.type === "producer" ? q(extraFuel, flow.from) : 0),
});

export const demand = quantity("demand", {
  about: "What a consumer asks for, in MW. Fallback: `peak_demand` times its `demand` profile.",
  fallback: (asset: Asset) =>
    sum(asset.profile(demandProfile) ?? 1).times(asset.get(assetMilestones.columns.peak_demand)),
});

export const supply = openSum<Asset>("supply", { about: "What enters an asset's balance beside its inflows, in MW." });
export const netImport = openSum<Asset>("net_import", {
  about: "What an asset buys from outside the system, less what it sells there, in MW. It enters its balance.",
});
export const headroom = openSum<Asset>("headroom", {
  about: "Capacity that an asset keeps free above its output, in MW.",
});
export const footroom = openSum<Asset>("footroom", { about: "Output that an asset keeps above its minimum, in MW." });

export const balanceGrid = quantity("balance_grid", {
  about: "The blocks over which an asset's balance holds. Fallback: it has no balance.",
  fallback: (_asset: Asset): Grid | undefined => undefined,
});

/** The two sides of an asset's balance, in MW: `entering {sense} leaving`. */
export interface Balance {
  readonly entering: Series;
  readonly leaving: Series;
  readonly sense: Sense;
  /** What a unit of an inflow counts for in `entering`. */
  weightOf(inflow: Flow): number;
  /** The same through the year, where it follows a profile. */
  varyingWeightOf?(inflow: Flow): Operand;
}

export const balance = quantity("balance", {
  about: "The two sides of an asset's balance, and its sense. Fallback: it has none.",
  fallback: (_asset: Asset): Balance | undefined => undefined,
});

export const deliveryPrice = quantity("delivery_price", {
  about:
    "What a flow is worth where it arrives, at a solution. Fallback: the price of the balance that it enters, times its weight there.",
  fallback:
    (flow: Flow, q) =>
    (solved: Solved): Series | undefined => {
      const sides = q(balance, flow.to);
      return solved.price("prices", flow.to)?.times(sides?.varyingWeightOf?.(flow) ?? sides?.weightOf(flow) ?? 1);
    },
});

export const hasOwnBalance = quantity("has_own_balance", {
  about: "Whether a method states an asset's balance in rows of its own, as storage does. Fallback: no.",
  fallback: (_asset: Asset): boolean => false,
});

/** What a store holds at the start and at the end of each block of its balance, in MWh. */
export interface StoredEnergy {
  readonly before: Series;
  readonly after: Series;
}

export const storedEnergy = quantity("stored_energy", {
  about: "What a store holds in each block of a representative period. Fallback: not known.",
  fallback: (_asset: Asset): StoredEnergy | undefined => undefined,
});

export const depletion = quantity("depletion", {
  about: "How far a store's level falls over the year in a scenario, in MWh. Fallback: not at all.",
  fallback:
    (_asset: Asset) =>
    (_scenario: Scenario): Series =>
      sum(),
});

export const emissionRate = openSum<Asset>("emission_rate", {
  about: "What an asset emits beside its flows' emission factors, in t an hour.",
});

export const operatingCost = quantity("operating_cost", {
  about: "Every cost per hour in one scenario, summed over the years and discounted. The core provides it.",
  fallback: (_scenario: Scenario) => sum(),
});

export const marginalWeight = quantity("marginal_weight", {
  about:
    "What a unit of cost in a scenario adds to the objective at a solution; prices are freed of it. Fallback: the probability.",
  fallback:
    (scenario: Scenario) =>
    (_solved: Solved): number =>
      scenario.probability,
});
