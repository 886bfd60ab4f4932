import {
  type Asset,
  atLeast,
  atMost,
  availableUnits,
  chargingAvailability,
  intake,
  output,
  rows,
} from "@tulipa-ts/model";
import { idleWithout } from "./unlimited.ts";

export const maxIntake = rows<Asset>("max_intake", {
  about: "A store charges no faster than its capacity allows.",
  math: String.raw`\sum \kappa f^{in} \le \overline{F}\, U\, \tilde{F}^{max}`,
  unit: "MW",
  wording: { binding: "charges at its capacity" },
  over: (system) => system.assets.filter((asset) => asset.type === "storage" && asset.inflows.length > 0),
  state: (asset, q) => {
    const [taken, share] = [q(intake, asset), q(chargingAvailability, asset)];
    if (asset.isUnlimited("power")) return idleWithout(share, taken, taken.grid);
    return atMost(taken, q(availableUnits, asset).times(asset.capacity).times(share));
  },
  storedAs: () => ({
    table: "capacity_incoming_aggregated_vintage_method",
    dual: "max_input_flows_limit_aggregated_vintage_method",
  }),
});

export const minIntake = rows<Asset>("min_intake", {
  about: "Transport flows may pass through a store or a conversion asset, but may not run it backwards.",
  math: String.raw`\sum \kappa f^{in} \ge 0`,
  unit: "MW",
  wording: { binding: "cannot run backwards" },
  over: (system) =>
    system.assets.filter(
      ({ type, inflows }) => (type === "storage" || type === "conversion") && inflows.some((flow) => flow.isTransport),
    ),
  state: (asset, q) => atLeast(q(intake, asset), 0).on(q(asset.outflows.length > 0 ? output : intake, asset).grid),
  storedAs: () => ({
    table: "min_incoming_flow_for_transport_flows",
    dual: "min_input_flows_limit_for_transport_flows",
  }),
});
