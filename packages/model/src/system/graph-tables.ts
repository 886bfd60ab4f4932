import { column, keys, table } from "../tables/schema.ts";
import { scenarioKey } from "./time-tables.ts";

const { asset, from_asset, to_asset, circuit, milestone_year, commission_year, rep_period } = keys;
const ends = { from_asset, to_asset, circuit };
const profile_type = column.text({ required: true, about: "What the profile scales." });
const link = { profile_name: column.text({ required: true, about: "The profile." }) };

/** The columns of a table of partitions. */
export const partitionColumns = {
  specification: column.choice(["uniform", "explicit", "math"], {
    default: "uniform",
    standby: true,
    about: "How `partition` is written.",
  }),
  partition: column.text({
    default: "1",
    about: "The lengths of the blocks: `3` (uniform), `3;3;4;2` (explicit) or `2x3+1x4+1x2` (math).",
  }),
};

export const assets = table("asset", {
  about: "The nodes of the graph.",
  key: { asset },
  columns: {
    type: column.choice(["producer", "consumer", "storage", "conversion", "hub", "transport"], {
      required: true,
      about: "A hub has a balance and no limits; a transport asset is a line or pipe that works both ways.",
    }),
    capacity: column.number({
      default: 0,
      min: 0,
      unlimited: true,
      unit: "MW",
      about: "The capacity of one unit. `Inf`: no limit, wherever the availability is above 0.",
    }),
    capacity_storage_energy: column.number({
      default: 0,
      min: 0,
      unlimited: true,
      unit: "MWh",
      about: "The energy that one storage unit holds. `Inf`: no limit.",
    }),
    min_operating_point: column.number({
      default: 0,
      max: 1,
      about:
        "The least output, as a share of the capacity that is running. A negative one needs an outflow that `is_reversible`.",
    }),
    cyclic_operation: column.flag({
      about: "Ramps and unit commitment wrap round: before a period's first block comes its last.",
    }),
    operation_clock: column.choice(["hours", "timesteps"], {
      default: "hours",
      about: "What ramp rates and the times of unit commitment are counted in.",
    }),
    is_seasonal: column.flag({
      about:
        "The asset is followed through the timeframe: a store carries its level from period to period, and energy limits apply.",
    }),
  },
});

export const assetMilestones = table("asset_milestone", {
  about: "What holds for an asset in a milestone year.",
  key: { asset, milestone_year },
  columns: {
    peak_demand: column.number({
      default: 0,
      min: 0,
      unit: "MW",
      about: "A consumer's demand, times its `demand` profile.",
    }),
    operational_cost: column.number({
      default: 0,
      unit: "cost/MWh",
      varies: true,
      about: "Added to the cost of every outflow.",
    }),
    max_operating_point: column.number({
      default: 1,
      usualMax: 1,
      varies: true,
      about: "The most output, as a share of the capacity. It multiplies the availability.",
    }),
    charging_availability: column.number({
      min: 0,
      usualMax: 10,
      varies: true,
      about: "The share of its capacity at which a store can charge. Blank: its availability.",
    }),
  },
});

export const assetCommissions = table("asset_commission", {
  about: "What holds for the units of an asset that are built in one year.",
  key: { asset, commission_year },
  columns: {
    storage_charging_efficiency: column.number({
      default: 1,
      min: 0,
      usualMax: 1,
      varies: true,
      about: "Multiplies a store's inflow.",
    }),
    storage_discharging_efficiency: column.number({
      default: 1,
      min: 0,
      usualMax: 1,
      varies: true,
      about: "Divides a store's outflow.",
    }),
  },
});

export const assetUnits = table("asset_both", {
  about:
    "The units of an asset in a milestone year. `commission_year` equals it, unless the vintage method is compact.",
  key: { asset, milestone_year, commission_year },
  columns: {
    initial_units: column.number({
      default: 0,
      min: 0,
      about: "The units that exist in that year without any investment.",
    }),
    initial_storage_units: column.number({
      default: 0,
      min: 0,
      about: "Likewise, the units of `capacity_storage_energy`.",
    }),
  },
});

export const flows = table("flow", {
  about: "The edges of the graph.",
  key: ends,
  refers: [
    { table: "asset", by: ["from_asset"] },
    { table: "asset", by: ["to_asset"] },
  ],
  columns: {
    carrier: column.text({ descriptive: true, about: "What flows, such as electricity or heat." }),
    is_transport: column.flag({ about: "The flow may run both ways, within a capacity of its own." }),
    is_reversible: column.flag({
      about: "The flow may be negative, and has no capacity of its own. Its cost and emissions then are negative too.",
    }),
    capacity: column.number({ default: 0, min: 0, unit: "MW", about: "The capacity of one unit of a transport flow." }),
  },
});

export const flowMilestones = table("flow_milestone", {
  about: "What holds for a flow in a milestone year.",
  key: { ...ends, milestone_year },
  columns: {
    operational_cost: column.number({
      default: 0,
      unit: "cost/MWh",
      varies: true,
      about: "The cost of what flows. A negative one is a revenue.",
    }),
  },
});

export const flowCommissions = table("flow_commission", {
  about: "What holds for a flow of the units built in one year.",
  key: { ...ends, commission_year },
  columns: {
    capacity_coefficient: column.number({
      default: 1,
      min: 0,
      about: "Weights the flow in capacity limits: 0 for a by-product such as CO2.",
    }),
    conversion_coefficient: column.number({
      default: 1,
      min: 0,
      about: "Weights the flow in a conversion asset's balance: 0 leaves it out.",
    }),
    producer_efficiency: column.number({
      default: 1,
      min: 0,
      standby: true,
      varies: true,
      about: "The flow per unit of the commodity bought for it.",
    }),
  },
});

export const flowUnits = table("flow_both", {
  about: "The units of a transport flow in a milestone year. `commission_year` equals it.",
  key: { ...ends, milestone_year, commission_year },
  columns: {
    initial_export_units: column.number({
      default: 0,
      min: 0,
      about: "The units that carry from `from_asset` to `to_asset` without any investment.",
    }),
    initial_import_units: column.number({ default: 0, min: 0, about: "Likewise, the other way." }),
  },
});

export const assetPartitions = table("assets_rep_periods_partitions", {
  about: "An asset's own blocks of time. Without a row: one for each timestep.",
  key: { asset, milestone_year, rep_period },
  columns: partitionColumns,
});

export const flowPartitions = table("flows_rep_periods_partitions", {
  about: "A flow's blocks of time. Without a row: one for each timestep.",
  key: { ...ends, milestone_year, rep_period },
  columns: partitionColumns,
});

export const timeframePartitions = table("assets_timeframe_partitions", {
  about: "A seasonal asset's blocks of periods. Without a row: one for each period.",
  key: { asset, milestone_year },
  columns: partitionColumns,
});

export const assetProfiles = table("assets_profiles", {
  about:
    "Which profiles an asset follows. `commission_year` is the milestone year, unless the vintage method is compact.",
  key: { asset, commission_year, profile_type },
  columns: link,
});

export const flowProfiles = table("flows_profiles", {
  about: "Which profiles a flow follows.",
  key: { ...ends, milestone_year, profile_type },
  columns: link,
});

export const assetTimeframeProfiles = table("assets_timeframe_profiles", {
  about: "Which profiles over the timeframe a seasonal asset follows.",
  key: { asset, milestone_year, profile_type, scenario: scenarioKey },
  columns: link,
});
