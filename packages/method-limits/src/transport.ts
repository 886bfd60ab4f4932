import {
  atLeast,
  atMost,
  builtUnits,
  check,
  coreColumns,
  type Flow,
  power,
  profileType,
  provide,
  type Query,
  rows,
  type System,
  sum,
  type TransportRating,
  transportRating,
  transportUnits,
} from "@tulipa-ts/model";

export const lineAvailability = profileType(
  "flows_profiles",
  "availability",
  "The share of a transport flow's capacity that can be used. Without it: 1.",
  { isShare: true },
);

const TABLE = "transport_flow_limit_aggregated_vintage_method";

const transportFlows = (system: System): Flow[] => system.flows.filter((flow) => flow.isTransport);

function ratingOf(flow: Flow, q: Query): TransportRating {
  const units = q(transportUnits, flow);
  const profile = flow.profile(lineAvailability) ?? 1;
  const [forth, back] = [units.export, units.import].map((count) => count.times(flow.capacity).times(profile));
  return { export: forth, import: back, availability: sum(profile) };
}

export const rating = provide(transportRating, { over: transportFlows, value: ratingOf });

export const canCarry = check<Flow>({
  over: (system) => transportFlows(system).filter((flow) => flow === flow.history[0]),
  run: (flow, q) => {
    const { initial_export_units, initial_import_units } = coreColumns.flow_both;
    const hasUnits = (year: Flow): boolean =>
      year.isGiven(initial_export_units) || year.isGiven(initial_import_units) || !q(builtUnits, year).isKnown;
    if (!flow.isGiven(coreColumns.flow.capacity))
      flow.warn(coreColumns.flow.capacity, `Without a capacity, ${flow} carries nothing.`);
    else if (!flow.history.some(hasUnits))
      flow.warn(initial_export_units, `Without initial units or any that can be built, ${flow} carries nothing.`);
  },
});

export const maxExport = rows<Flow>("max_export", {
  about: "A transport flow stays within its export capacity.",
  math: String.raw`f \le \overline{F}\, U^{ex}\, \tilde{F}^{max}`,
  unit: "MW",
  wording: { binding: "is at its capacity" },
  over: transportFlows,
  state: (flow, q) => atMost(q(power, flow), ratingOf(flow, q).export),
  storedAs: () => ({ table: TABLE, dual: `max_${TABLE}` }),
});

export const maxImport = rows<Flow>("max_import", {
  about: "A transport flow that runs backwards stays within its import capacity.",
  math: String.raw`f \ge -\overline{F}\, U^{im}\, \tilde{F}^{max}`,
  unit: "MW",
  wording: { binding: "is at its capacity the other way" },
  over: transportFlows,
  state: (flow, q) => atLeast(q(power, flow), ratingOf(flow, q).import.times(-1)),
  storedAs: () => ({ table: TABLE, dual: `min_${TABLE}` }),
});
