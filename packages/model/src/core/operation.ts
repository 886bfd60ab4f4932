import { openSum, quantity } from "../contract/quantity.ts";
import { type Series, sum } from "../series/series.ts";
import type { Asset, Flow } from "../system/graph.ts";

/** What a transport flow can carry each way in each block, in MW, and the availability that is part of both. */
export interface TransportRating {
  readonly export: Series;
  readonly import: Series;
  readonly availability: Series;
}

export const transportRating = quantity("transport_rating", {
  about: "What a transport flow can carry each way, in MW. Fallback: there is no limit.",
  fallback: (_flow: Flow): TransportRating | undefined => undefined,
});

/** How the running units of a committed asset change, in units, on the asset's own blocks. */
export interface Switching {
  /** Those that run before each period's first block, if that is given. */
  readonly initial: Series | undefined;
  /** Those that start and stop at the beginning of a block, if they are counted. */
  readonly changes: { readonly started: Series; readonly stopped: Series } | undefined;
  /** The fewest blocks for which a unit that starts stays on. */
  readonly leastBlocksOn: number;
}

export const switching = quantity("switching", {
  about: "The units of an asset that run at first, start and stop. Fallback: it is not committed.",
  fallback: (_asset: Asset): Switching | undefined => undefined,
});

export const withheldCapacity = quantity("withheld_capacity", {
  about:
    "For a level of one unit's output, the MW below it that units cannot use because they start or stop. Fallback: none.",
  fallback:
    (_asset: Asset) =>
    (_level: number): Series =>
      sum(),
});

export const extraFuel = openSum<Asset>("extra_fuel", {
  about: "Fuel that a conversion asset or a producer uses beside what it turns into output, in MW.",
});
