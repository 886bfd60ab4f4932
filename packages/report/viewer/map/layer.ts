import type { ComponentChildren } from "preact";
import { groupBy } from "../../src/groups.ts";
import type { Geography, Period, Place, Quantity } from "../../src/page-data.ts";
import type { Figures } from "../charts/data-table.tsx";
import type { View } from "../network/focus.ts";
import type { SeriesStore } from "../operation/series-store.ts";
import type { Scales } from "./canvas.tsx";

export interface MapView extends View {
  readonly geography: Geography;
  readonly store: SeriesStore;
  readonly onAsset: (asset: string) => void;
  /** The nodes whose prices are shown, since a place may have nodes of several carriers. */
  readonly network?: readonly string[];
  /** Without it, the whole year. */
  readonly instant?: { readonly period: Period; readonly hour: number };
}

/** One thing that the map can show. */
export interface Layer {
  readonly note: string;
  readonly legend: ComponentChildren;
  figures(): Figures;
  draw(scales: Scales): ComponentChildren;
}

/** The transport flows between two places. */
export interface Corridor {
  readonly from: Place;
  readonly to: Place;
  readonly flows: readonly (readonly [from: string, to: string])[];
}

export function corridorsOf({ data, geography, technologies }: MapView): Corridor[] {
  const indices = new Map(geography.places.flatMap(({ assets }, index) => assets.map((asset) => [asset, index])));
  const lines = data.flows.flatMap(({ from_asset, to_asset }) => {
    const ends = [indices.get(from_asset) ?? -1, indices.get(to_asset) ?? -1].sort((a, b) => a - b);
    const isLine = technologies.isTransport(from_asset, to_asset) && ends[0] >= 0 && ends[0] !== ends[1];
    return isLine ? { ends, flow: [from_asset, to_asset] as const } : [];
  });
  return [...groupBy(lines, ({ ends }) => ends.join()).values()].map((parallel) => {
    const [from, to] = parallel[0].ends.map((index) => geography.places[index]);
    return { from, to, flows: parallel.map(({ flow }) => flow) };
  });
}

export const pathOf = ({ from, to }: Corridor): string => `M${from.x} ${from.y}L${to.x} ${to.y}`;

/** The node that a place is named after. */
export const nodeOf = ({ assets }: Place, { technologies }: View): string =>
  assets.find((asset) => technologies.typeOf(asset) === "hub") ??
  assets.find((asset) => technologies.isNode(asset)) ??
  assets[0];

export function valueAt({ store, instant }: MapView, quantity: Quantity, key: readonly string[]): number | undefined {
  const steps = instant && store.inPeriod(quantity, key, instant.period);
  const value = steps?.values[steps.edges.findLastIndex((edge) => edge <= (instant?.hour ?? 0))];
  return Number.isNaN(value) ? undefined : value;
}
