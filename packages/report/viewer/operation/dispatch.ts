import { groupBy, largest, sum } from "../../src/groups.ts";
import type { Quantity } from "../../src/page-data.ts";
import type { LegendItem } from "../charts/legend.tsx";
import type { Trace } from "../charts/step-figure.tsx";
import { added, isIdle, mapped, type Steps } from "../charts/steps.ts";
import { ALERT, INK, NEUTRALS } from "../system/palette.ts";
import { TRANSPORT } from "../system/technologies.ts";
import type { Moment } from "./moment.ts";

type Place = Omit<Moment, "time">;

export interface Exchange {
  /** The asset at the other end. */
  readonly other: string;
  readonly transport: boolean;
  /** Positive towards the site. */
  readonly steps: Steps;
}

const negated = (steps: Steps): Steps => mapped(steps, (value) => -value);

export function exchangesOf({ data, store, site, period, technologies }: Place): Exchange[] {
  const own = new Set(site.assets);
  return data.flows.flatMap(({ from_asset: from, to_asset: to }) => {
    const steps = own.has(from) !== own.has(to) && store.inPeriod("flow", [from, to], period);
    if (!steps) return [];
    const transport = technologies.isTransport(from, to) && technologies.typeOf(site.name) !== "transport";
    return own.has(to) ? { other: from, transport, steps } : { other: to, transport, steps: negated(steps) };
  });
}

/** What enters or leaves a balance beside the flows. */
const TRADES: readonly (LegendItem & { readonly quantity: Quantity })[] = [
  { quantity: "import", name: "Imports", paint: { colour: NEUTRALS.slate, hatch: 1 } },
  { quantity: "export", name: "Exports", paint: { colour: NEUTRALS.slate, hatch: -1 } },
  { quantity: "given_up", name: "Demand given up", paint: { colour: ALERT, hatch: -1 } },
  { quantity: "lost_load", name: "Lost load", paint: { colour: ALERT, hatch: 1 } },
];

/** Of the largest layer. A smaller one is what an interior point leaves of a plant that is not built. */
const INVISIBLE = 1e-5;

/** The layers of the stack, and last the line of demand. */
export function dispatchOf(exchanges: readonly Exchange[], place: Place): Trace[] {
  const { data, site, technologies, store, period } = place;
  const atSite = (quantity: Quantity): Steps =>
    added(site.assets.flatMap((asset) => store.inPeriod(quantity, [asset], period) ?? []));
  // What a node sends to a consumer that passes nothing on is that node's demand.
  const senders = new Set(data.flows.map((flow) => flow.from_asset));
  const sinks = new Set(data.demand.map(({ asset }) => asset).filter((asset) => !senders.has(asset)));
  const isDelivery = ({ other, transport }: Exchange): boolean =>
    site.assets.some((asset) => technologies.isNode(asset)) && !transport && sinks.has(other);
  const deliveries = exchanges.filter(isDelivery).map(({ steps }) => negated(steps));
  const demand = added([atSite("demand"), ...deliveries]);

  const all = [
    ...layersOf(
      exchanges.filter((exchange) => !isDelivery(exchange)),
      place,
    ),
    ...TRADES.map(({ quantity, ...item }) => ({
      ...item,
      steps: quantity === "export" ? negated(atSite(quantity)) : atSite(quantity),
    })),
  ];
  const peakOf = ({ steps }: Trace): number => largest(steps.values, (value) => value || 0);
  const least = INVISIBLE * largest(all, peakOf);
  const layers = all.filter((layer) => !isIdle(layer.steps) && peakOf(layer) > least);
  if (technologies.typeOf(site.name) === "producer")
    return layers.map((layer) => ({ ...layer, steps: negated(layer.steps) }));
  const line = {
    name: deliveries.length > 0 ? "Demand served" : "Demand",
    paint: { colour: INK },
    line: true,
    steps: demand,
  };
  return isIdle(demand) ? layers : [...layers, line];
}

/** A layer for each technology and direction: the steadiest at the bottom, storage and transport on top. */
function layersOf(exchanges: readonly Exchange[], { technologies }: Place): Trace[] {
  const plants = exchanges.filter(({ transport }) => !transport);
  const lines = exchanges.filter(({ transport }) => transport);
  const groups = [...groupBy(plants, ({ other }) => technologies.of(other))].map(([technology, group]) => {
    const { other } = group[0];
    const name = group.every((exchange) => exchange.other === other) ? other : technology;
    const order = technologies.typeOf(other) === "storage" ? 2 : swing(added(group.map(({ steps }) => steps)));
    return { name, paint: technologies.paintOf(other), group, order };
  });
  const transport = { name: TRANSPORT, paint: technologies.paint(TRANSPORT), group: lines, order: 3 };
  return [...groups.sort((a, b) => a.order - b.order), transport].flatMap(({ name, paint, group }) =>
    [Math.max, Math.min].map((side) => {
      const parts = group.map(({ steps }) => mapped(steps, (value) => side(0, value)));
      return { name, paint, steps: added(parts) };
    }),
  );
}

/** 0 for a constant series, and near 1 for one that is mostly idle. */
function swing({ values }: Steps): number {
  return 1 - sum(values, Math.abs) / values.length / (largest(values, Number) || 1);
}
