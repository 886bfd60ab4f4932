import { column, columns, keys, table } from "@tulipa-ts/model";

export const assetInput = columns("asset", {
  unit_commitment: column.choice(["none", "basic", "3var"], {
    default: "none",
    about: "`basic` switches units on and off; `3var` also counts their start-ups and shut-downs.",
  }),
  unit_commitment_integer: column.flag({ standby: true, about: "Units are switched whole." }),
  switched_as_one: column.flag({
    about:
      "All the available capacity, which may be of any size that is built, is on or off together. Units on, starts and their costs then count that one status.",
  }),
  match_starts: column.flag({
    standby: true,
    about:
      "For `assets_start_up_costs`, each start is matched to a stop even if the asset has one initial unit. That takes more variables, and is needed if more can be built.",
  }),
  min_up_time: column.number({
    default: 0,
    min: 0,
    unit: "h",
    about: "How long a unit stays on once started, under `3var`.",
  }),
  max_up_time: column.number({
    above: 0,
    unit: "h",
    about: "How long a unit may stay on, under `3var`. Blank: no limit.",
  }),
  min_down_time: column.number({
    default: 0,
    min: 0,
    unit: "h",
    about: "How long a unit stays off once stopped, under `3var`.",
  }),
});

export const milestoneInput = columns("asset_milestone", {
  units_on_cost: column.number({
    default: 0,
    min: 0,
    unit: "cost/unit/h",
    varies: true,
    about: "The no-load cost of a unit that is on.",
  }),
  start_up_cost: column.number({
    default: 0,
    min: 0,
    unit: "cost/unit",
    varies: true,
    about: "The cost of starting a unit, under `3var`.",
  }),
  shut_down_cost: column.number({
    default: 0,
    min: 0,
    unit: "cost/unit",
    varies: true,
    about: "The cost of stopping a unit, under `3var`.",
  }),
  start_up_fuel: column.number({
    default: 0,
    min: 0,
    unit: "MWh/unit",
    about:
      "The fuel that a start takes, under `3var`: from a conversion asset's inflows, or as the commodity of a producer's outflow.",
  }),
  must_run: column.flag({ about: "All the available units are on at all times." }),
  commitment_carry_over: column.flag({
    about:
      "Under `3var`, each period continues from the end of the same period in the milestone year before: in the units on, and in `min_up_time` and `min_down_time`. Ramps and costs by time off do not.",
  }),
  initial_units_on: column.number({
    min: 0,
    about: "The units that are on before each period's first block. Blank: as many as suit, at no cost.",
  }),
  initial_up_time: column.number({
    min: 0,
    unit: "h",
    about:
      "How long those have been on by then. Blank: neither `min_up_time` nor `max_up_time` counts any time before.",
  }),
  initial_down_time: column.number({
    min: 0,
    unit: "h",
    about: "How long the others have been off. Blank: longer than `min_down_time` and any `off_time`.",
  }),
});

export const startUpCosts = table("assets_start_up_costs", {
  about: "The cost of a start by the time that the unit has been off, under `3var`. It adds to `start_up_cost`.",
  key: {
    asset: keys.asset,
    off_time: column.number({
      required: true,
      min: 0,
      unit: "h",
      about: "The time off from which the cost applies. The first cost also applies to shorter times.",
    }),
  },
  columns: {
    cost: column.number({ required: true, min: 0, unit: "cost/unit", about: "It may not fall with the time off." }),
  },
});

export const costPoints = table("assets_cost_curves", {
  about:
    "The points of a convex curve of a running unit's cost, with or without unit commitment. It adds to the other costs, and runs straight on past its ends.",
  key: {
    asset: keys.asset,
    output: column.number({ required: true, unit: "MW", about: "The output of one unit." }),
  },
  columns: { cost: column.number({ required: true, unit: "cost/h", about: "What the unit costs at that output." }) },
});
