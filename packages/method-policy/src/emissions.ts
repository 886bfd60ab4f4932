import {
  type Asset,
  check,
  column,
  columns,
  commodityUse,
  depletion,
  emissionRate,
  type Flow,
  type Operand,
  output,
  power,
  type Query,
  report,
  type Scenario,
  type Series,
  type System,
  sum,
} from "@tulipa-ts/model";
import { isFlow } from "./groups.ts";

const factor = { default: 0, unit: "t/MWh", varies: true } as const;

export const assetFactors = columns("asset_milestone", {
  emission_factor: column.number({ ...factor, about: "What the asset emits for each MWh of its output." }),
  stored_emission_factor: column.number({
    default: 0,
    unit: "t/MWh",
    about: "What a store emits for each MWh by which its level falls over the year, as a stock of fuel does.",
  }),
});

export const flowFactors = columns("flow_milestone", {
  emission_factor: column.number({
    ...factor,
    about:
      "What the flow emits. It counts for the asset that it leaves; if that is a hub or consumer, for the one that it enters.",
  }),
  commodity_emission_factor: column.number({
    ...factor,
    about: "Likewise, for each MWh of the fuel behind it, which is the flow over `producer_efficiency`.",
  }),
});

const { stored_emission_factor } = assetFactors.columns;

const isNode = ({ type }: Asset): boolean => type === "hub" || type === "consumer";
export const emitterOf = ({ from, to }: Flow): Asset => (isNode(from) ? to : from);

function times(amount: () => Series, factor: Operand): Operand {
  return factor === 0 ? 0 : amount().times(factor);
}

/** In t an hour. An asset's includes that of the flows that count for it. */
export function rateOf(element: Asset | Flow, q: Query): Series {
  if (isFlow(element)) {
    const { emission_factor, commodity_emission_factor } = flowFactors.columns;
    return sum(
      times(() => q(power, element), element.varying(emission_factor)),
      times(() => q(commodityUse, element), element.varying(commodity_emission_factor)),
    );
  }
  const flows = [...new Set([...element.inflows, ...element.outflows])].filter((flow) => emitterOf(flow) === element);
  return sum(
    times(() => q(output, element), element.varying(assetFactors.columns.emission_factor)),
    q(emissionRate, element),
    ...flows.map((flow) => rateOf(flow, q)),
  );
}

export function storedFactor(element: Asset | Flow): number {
  return !isFlow(element) && element.type === "storage" ? element.get(stored_emission_factor) : 0;
}

/** In t a year. */
export function released(element: Asset | Flow, scenario: Scenario, q: Query): Series {
  return sum(times(() => q(depletion, element as Asset)(scenario), storedFactor(element)));
}

export const emits = (element: Asset | Flow, q: Query): boolean =>
  !rateOf(element, q).isEmpty || storedFactor(element) !== 0;

const emitsOneWay = check<Flow>({
  over: (system) => system.flows.filter((flow) => flow.isTransport),
  run: (flow) => {
    for (const given of Object.values(flowFactors.columns).filter((one) => flow.varying(one) !== 0))
      flow.refuse(given, `Running ${flow} backwards would undo emissions. Use a flow in each direction.`);
  },
});

const hasOutput = check<Asset>({
  over: (system) => system.assets.filter((asset) => asset.varying(assetFactors.columns.emission_factor) !== 0),
  run: (asset, q) => {
    if (q(output, asset).isEmpty)
      asset.warn(
        assetFactors.columns.emission_factor,
        `This is for each MWh of output, and ${asset} has none. Give it to the flow that enters.`,
      );
  },
});

/** Other methods add to an asset's rate, so which assets emit is known only once the model is being stated. */
const emitters = new WeakMap<System, Asset[]>();
const findEmitters = check<System>({
  over: (system) => [system],
  run: (system, q) =>
    void emitters.set(
      system,
      system.assets.filter((asset) => emits(asset, q)),
    ),
});

const yearlyEmissions = report<Asset>("emissions", {
  columns: { emitted: "Tonnes a year, on average over the scenarios." },
  over: (system) => emitters.get(system) ?? [],
  row: (asset, { q, yearly, value }) => {
    const fromStock = sum(
      ...q.system.scenarios.map((scenario) => released(asset, scenario, q).times(scenario.probability)),
    );
    return { emitted: yearly(rateOf(asset, q), asset.year) + value(fromStock) };
  },
});

const storesCanRelease = check<Asset>({
  over: (system) => system.assets.filter((asset) => storedFactor(asset) !== 0),
  run: (asset, q) => {
    if (q.system.scenarios.every((scenario) => released(asset, scenario, q).isKnown))
      asset.warn(
        stored_emission_factor,
        `This has no effect, since ${asset} ends each year at the level it began with.`,
      );
  },
});

export const emitting = [storesCanRelease, emitsOneWay, hasOutput, findEmitters, yearlyEmissions];
