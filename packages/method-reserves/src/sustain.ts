import {
  type Asset,
  atMost,
  coreColumns,
  energyCapacity,
  rows,
  type Subject,
  type System,
  storedEnergy,
  sum,
} from "@tulipa-ts/model";
import { products, providers } from "./inputs.ts";
import { type Direction, type Offer, offered, offersOf } from "./offers.ts";

const { storage_charging_efficiency, storage_discharging_efficiency } = coreColumns.asset_commission;

/** A store's offers in one direction, at the start or the end of each block. */
interface Backing extends Subject {
  readonly asset: Asset;
  readonly direction: Direction;
  readonly moment: "before" | "after";
  readonly offers: readonly Offer[];
}

const sustainHours = (offer: Offer): number => offer.product.get(products.columns.sustain_hours);

function backings(system: System): Backing[] {
  const stores = system.assets.filter((asset) => asset.type === "storage");
  return stores.flatMap((asset) =>
    (["up", "down"] as const).flatMap((direction) => {
      const offers = offersOf(asset, system).filter(
        (offer) => offer.direction === direction && sustainHours(offer) > 0,
      );
      const moments = offers.length > 0 ? (["before", "after"] as const) : [];
      return moments.map((moment) => ({
        key: { ...asset.key, direction, moment },
        year: asset.year,
        asset,
        direction,
        moment,
        offers,
      }));
    }),
  );
}

/** A level moves in a straight line through a block, so holding at both ends is holding throughout. */
const backed = rows<Backing>("sustain_reserve", {
  about:
    "At the start and the end of each block, a store holds the energy, or the room, to deliver its offers for `sustain_hours`.",
  math: String.raw`\sum T r^+ / \eta^{dis} \le s, \quad \eta^{ch} \sum T r^- \le \overline{S} - s`,
  unit: "MWh",
  wording: { binding: "has no more energy or room to back its reserve" },
  over: backings,
  state: ({ asset, direction, moment, offers }, q) => {
    const level = q(storedEnergy, asset)?.[moment];
    const delivered = sum(...offers.map((offer) => q(offered, offer).times(sustainHours(offer))));
    if (!level) {
      offers[0].terms.refuse(
        providers.columns.asset,
        `"${offers[0].reserve}" has sustain_hours, and the level of ${asset} is not known within a period, as with any seasonal store.`,
      );
      return undefined;
    }
    if (direction === "down" && asset.isUnlimited("energy")) return undefined;
    return direction === "up"
      ? atMost(delivered.times(asset.inverse(storage_discharging_efficiency)), level)
      : atMost(delivered.times(asset.varying(storage_charging_efficiency)), q(energyCapacity, asset).minus(level));
  },
});

export const sustaining = [backed];
