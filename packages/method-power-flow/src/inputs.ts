import { column, columns } from "@tulipa-ts/model";

const degrees = (about: string) => column.number({ unit: "°", about });

export const flowInput = columns("flow_milestone", {
  dc_opf: column.flag({ about: "The flow is a line or a transformer: it follows the voltage angles at its ends." }),
  reactance: column.number({
    default: 0.3,
    unit: "p.u.",
    standby: true,
    about: "The line's reactance. It is negative for a series capacitor, and 0 makes the angles at the ends equal.",
  }),
  tap_ratio: column.number({ default: 1, above: 0, about: "A transformer's tap. It multiplies the reactance." }),
  phase_shift: column.number({
    default: 0,
    unit: "°",
    varies: true,
    about: "Taken off the difference of the angles, so a positive shift lowers the flow.",
  }),
  min_phase_shift: degrees("With `max_phase_shift`, the range in which the shift is chosen in each block."),
  max_phase_shift: degrees("The other end of that range."),
  min_angle_difference: degrees("The least angle at `from_asset` less that at `to_asset`. Blank: no limit."),
  max_angle_difference: degrees("Likewise, the most."),
  transport_loss: column.number({
    default: 0,
    min: 0,
    max: 1,
    about: "The share of what a transport flow sends, either way, that does not arrive.",
  }),
  resistance: column.number({
    default: 0,
    min: 0,
    unit: "p.u.",
    standby: true,
    about: "Gives a line a loss that grows with the square of its flow, if `loss_segments` is set.",
  }),
  loss_range: column.number({
    above: 0,
    unit: "MW",
    standby: true,
    about: "The flow, times the availability, up to which that loss is drawn. Blank: the line's capacity.",
  }),
  outage: column.flag({ about: "The other lines must stay within their ratings if this one fails (N-1)." }),
  emergency_rating: column.number({
    default: 1,
    above: 0,
    standby: true,
    about: "Multiplies the line's capacity after the outage of another.",
  }),
});

export const parameterInput = columns("model_parameters", {
  power_system_base: column.number({
    default: 100,
    above: 0,
    unit: "MVA",
    standby: true,
    about: "The base power of the reactances and resistances.",
  }),
  power_flow_formulation: column.choice(["cycles", "angles"], {
    default: "cycles",
    standby: true,
    about: "A row for each cycle of the grid, or a variable for each angle. The optimum is the same.",
  }),
  loss_segments: column.integer({
    default: 0,
    min: 0,
    max: 100,
    about: "The tangents, each way, that stand for the loss of a line with a `resistance`. 0: no such losses.",
  }),
  outages: column.choice(["listed", "all"], {
    default: "listed",
    about: "The outages to withstand: of the lines marked `outage`, or of all whose loss does not split the grid.",
  }),
});
