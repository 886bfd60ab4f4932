import {
  type Asset,
  atLeast,
  atMost,
  commodityUse,
  coreColumns,
  equal,
  type Flow,
  output,
  power,
  provide,
  type Query,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { assetInput } from "./inputs.ts";
import { assetStock } from "./power.ts";
import { type Holding, holdingsOf } from "./stock.ts";
import { usableCapacity } from "./vintages.ts";

const { vintage_method } = assetInput.columns;
const { capacity_coefficient, conversion_coefficient, producer_efficiency } = coreColumns.flow_commission;

/** The part of a flow that comes from one vintage. */
interface VintageFlow extends Subject {
  readonly flow: Flow;
  readonly vintage: number;
}

const splitAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => asset.get(vintage_method) === "compact_efficiencies");
const splitFlows = (system: System): Flow[] => splitAssets(system).flatMap((asset) => asset.outflows);
const splitHoldings = (system: System): Holding<Asset>[] =>
  splitAssets(system)
    .filter((asset) => asset.outflows.length > 0)
    .flatMap((asset) => holdingsOf(assetStock, asset));

const partOf = (flow: Flow, vintage: number): VintageFlow => ({
  key: { ...flow.key, commission_year: vintage },
  year: flow.year,
  flow,
  vintage,
});
const partsOf = (flow: Flow): VintageFlow[] =>
  holdingsOf(assetStock, flow.from).map(({ vintage }) => partOf(flow, vintage));

const vintageFlow = variables<VintageFlow>("vintage_flow", {
  about: "The part of a flow that comes from one vintage, under `compact_efficiencies`.",
  unit: "MW",
  over: (system) => splitFlows(system).flatMap(partsOf),
  define: ({ flow }) => ({ grid: flow.grid, lower: flow.isReversible ? Number.NEGATIVE_INFINITY : 0 }),
  details: ({ flow, vintage }) => ({
    capacity_coefficient: flow.get(capacity_coefficient, vintage),
    conversion_coefficient: flow.get(conversion_coefficient, vintage),
  }),
});

function vintageOutput({ owner, vintage }: Holding<Asset>, q: Query): Series {
  return sum(
    ...owner.outflows.map((flow) =>
      q(vintageFlow, partOf(flow, vintage)).times(flow.get(capacity_coefficient, vintage)),
    ),
  );
}

const totalOutput = provide(output, {
  over: splitAssets,
  value: (asset, q) => sum(...holdingsOf(assetStock, asset).map((holding) => vintageOutput(holding, q))),
});

const fuel = provide(commodityUse, {
  over: splitFlows,
  value: (flow, q) => {
    if (flow.follows(producer_efficiency))
      flow.refuse(
        producer_efficiency,
        `Each vintage of ${flow.from} has its own efficiency, so it cannot follow a profile.`,
      );
    return sum(
      ...partsOf(flow).map((part) => q(vintageFlow, part).times(1 / flow.divisor(producer_efficiency, part.vintage))),
    );
  },
});

const addsUp = rows<Flow>("vintage_flow_sum_compact_efficiencies_vintage_method", {
  about: "A flow is the sum of its vintages' parts.",
  math: String.raw`\sum_v f_v = f`,
  unit: "MW",
  over: splitFlows,
  state: (flow, q) => equal(sum(...partsOf(flow).map((part) => q(vintageFlow, part))), q(power, flow)),
});

const maxVintageOutput = rows<Holding<Asset>>("max_vintage_output", {
  about: "Each vintage puts out no more than its own units can.",
  math: String.raw`\sum \kappa_v f_v \le \overline{F}\, U_v\, \tilde{F}^{max}_v`,
  unit: "MW",
  wording: { binding: "is at its capacity" },
  over: splitHoldings,
  state: (holding, q) => atMost(vintageOutput(holding, q), usableCapacity(holding, q)),
  storedAs: () => ({
    table: "capacity_outgoing_compact_efficiencies_vintage_method",
    dual: "max_output_flows_limit_compact_efficiencies_vintage_method",
  }),
});

const minVintageOutput = rows<Holding<Asset>>("min_vintage_output", {
  about: "Transport flows may pass through a vintage, but may not run it backwards.",
  math: String.raw`\sum \kappa_v f_v \ge 0`,
  unit: "MW",
  over: (system) => splitHoldings(system).filter(({ owner }) => owner.outflows.some((flow) => flow.isReversible)),
  state: (holding, q) => atLeast(vintageOutput(holding, q), 0),
  storedAs: () => ({
    table: "min_outgoing_flow_for_transport_vintage_flows",
    dual: "min_output_flows_limit_for_transport_vintage_flows",
  }),
});

export const vintageFlows = [vintageFlow, totalOutput, fuel, addsUp, maxVintageOutput, minVintageOutput];
