import {
  type Asset,
  atMost,
  check,
  cost,
  type Entry,
  rows,
  runningUnits,
  type Subject,
  type System,
  variables,
  type Year,
} from "@tulipa-ts/model";
import { products, providers } from "./inputs.ts";

export type Direction = "up" | "down";

/** One asset's offer of one reserve in one year. */
export interface Offer extends Subject {
  readonly year: Year;
  readonly asset: Asset;
  readonly reserve: string;
  readonly direction: Direction;
  readonly terms: Entry;
  readonly product: Entry;
}

export function offersOf(asset: Asset, system: System): Offer[] {
  return system.entries(providers, asset.name).map((terms) => {
    const reserve = terms.get(providers.columns.reserve);
    const [product] = system.entries(products, reserve);
    return {
      key: { ...asset.key, reserve },
      year: asset.year,
      asset,
      reserve,
      direction: product.get(products.columns.direction),
      terms,
      product,
    };
  });
}

export function offers(system: System): Offer[] {
  return system.assets.flatMap((asset) => offersOf(asset, system));
}

export const offered = variables<Offer>("reserve", {
  about: "The reserve that an asset holds, in each of its own blocks.",
  unit: "MW",
  over: offers,
  define: ({ asset }) => ({ grid: asset.grid, ...(asset.capacity === 0 && { upper: 0 }) }),
});

const maxShare = rows<Offer>("max_reserve_share", {
  about: "An offer is at most a share of the capacity of the units that are on.",
  math: String.raw`r \le \sigma\, \overline{F}\, u`,
  unit: "MW",
  wording: { binding: "offers all the reserve that it may" },
  over: offers,
  state: (offer, q) => {
    const share = offer.terms.get(providers.columns.max_share);
    return share === undefined
      ? undefined
      : atMost(q(offered, offer), q(runningUnits, offer.asset).times(share * offer.asset.capacity));
  },
});

const holdingCost = cost<Offer>("reserve", {
  about: "Holding reserve has a cost.",
  math: "C^r r",
  per: "hour",
  over: offers,
  amount: (offer, q) => q(offered, offer).times(offer.terms.get(providers.columns.cost)),
});

const hasCapacity = check<Offer>({
  over: offers,
  run: ({ asset, terms }) => {
    const { asset: column } = providers.columns;
    if (asset.type === "consumer" || asset.type === "hub")
      terms.refuse(column, `${asset} has no capacity to hold reserve in, since it is a ${asset.type}.`);
    else if (asset.isUnlimited("power"))
      terms.refuse(column, `Reserve is held within a capacity, and that of ${asset} is Inf.`);
    else if (asset.capacity === 0) terms.warn(column, `${asset} has no capacity, so it holds no reserve.`);
  },
});

export const offering = [offered, maxShare, holdingCost, hasCapacity];
