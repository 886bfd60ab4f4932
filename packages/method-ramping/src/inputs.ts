import { column, columns } from "@tulipa-ts/model";

export const assetInput = columns("asset", {
  ramping: column.flag({ about: "The asset's output changes at a limited rate." }),
  ramp_method: column.choice(["above_minimum", "total", "net_change"], {
    default: "above_minimum",
    about:
      "What ramps. `above_minimum`: the output above the running units' minimum, at a rate times the availability; without unit commitment as fast as one unit. `total`: all output, as fast as all running units, built ones too. `net_change`: likewise, with starts and stops counted by the net change of the units on.",
  }),
  max_ramp_up: column.number({
    default: 0,
    min: 0,
    unit: "1/h",
    varies: true,
    about: "The fastest rise, as a share of the capacity. With `total` and `net_change`, a blank is no limit.",
  }),
  max_ramp_down: column.number({
    default: 0,
    min: 0,
    unit: "1/h",
    varies: true,
    about: "Likewise, the fastest fall.",
  }),
  ramp_includes_reserve: column.flag({
    about: "The change of output and the reserve held in that direction fit within the ramp together.",
  }),
  start_up_ramp: column.number({
    min: 0,
    about: "The most that a unit puts out in the block in which it starts, as a share of its capacity.",
  }),
  shut_down_ramp: column.number({ min: 0, about: "Likewise, in the block before it stops." }),
});

export const milestoneInput = columns("asset_milestone", {
  initial_output: column.number({
    unit: "MW",
    about: "The output before each period's first block. Blank: whatever suits, or 0 if `initial_units_on` is 0.",
  }),
});
