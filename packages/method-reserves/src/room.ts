import {
  type Asset,
  atMost,
  availableUnits,
  type Contribution,
  chargingAvailability,
  check,
  contribute,
  footroom,
  headroom,
  intake,
  type OpenSum,
  type Query,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { providers } from "./inputs.ts";
import { type Direction, type Offer, offered, offers, offersOf } from "./offers.ts";

const { by_charging } = providers.columns;

/** An asset's offers in one direction. */
export interface Stack extends Subject {
  readonly asset: Asset;
  readonly direction: Direction;
  readonly offers: readonly Offer[];
}

function stackOf(asset: Asset, direction: Direction, system: System): Stack {
  const inDirection = offersOf(asset, system).filter((offer) => offer.direction === direction);
  return { key: { ...asset.key, direction }, year: asset.year, asset, direction, offers: inDirection };
}

export function stacks(system: System): Stack[] {
  return system.assets
    .filter((asset) => asset.capacity > 0)
    .flatMap((asset) => [stackOf(asset, "up", system), stackOf(asset, "down", system)])
    .filter((stack) => stack.offers.length > 0);
}

export const total = (some: readonly Offer[], q: Query): Series => sum(...some.map((offer) => q(offered, offer)));

const charges = ({ type, inflows }: Asset): boolean => type === "storage" && inflows.length > 0;
const chargingOffers = ({ asset, offers }: Stack): Offer[] =>
  charges(asset) ? offers.filter(({ terms }) => terms.get(by_charging)) : [];
const chargingStacks = (system: System): Stack[] => stacks(system).filter((stack) => chargingOffers(stack).length > 0);

const byCharging = variables<Stack>("reserve_by_charging", {
  about: "The part of a store's offers in one direction that it would deliver by changing its charge.",
  unit: "MW",
  over: chargingStacks,
  define: ({ asset }) => ({ grid: asset.grid }),
});

function room(kept: OpenSum<Asset>, way: Direction): Contribution<Asset> {
  return contribute(kept, {
    over: (system) => stacks(system).flatMap(({ asset, direction }) => (direction === way ? asset : [])),
    value: (asset, q) => {
      const stack = stackOf(asset, way, q.system);
      return total(stack.offers, q).minus(chargingOffers(stack).length > 0 ? q(byCharging, stack) : 0);
    },
  });
}

const partOfOffers = rows<Stack>("reserve_charging_part", {
  about: "What charging delivers is part of the offers with `by_charging`. It is taken off what the output must hold.",
  math: String.raw`c^{\pm} \le \sum r^{\pm}`,
  unit: "MW",
  over: chargingStacks,
  state: (stack, q) => atMost(q(byCharging, stack), total(chargingOffers(stack), q)),
});

const withinCharging = rows<Stack>("reserve_charging_room", {
  about: "A store can give up the charge that it takes, and add what its capacity leaves.",
  math: String.raw`c^+ \le \sum \kappa f^{in}, \quad \sum \kappa f^{in} + c^- \le \overline{F}\, U\, \tilde{F}^{max}`,
  unit: "MW",
  wording: { binding: "cannot change its charge any further" },
  over: chargingStacks,
  state: (stack, q) => {
    const { asset, direction } = stack;
    if (direction === "up") return atMost(q(byCharging, stack), q(intake, asset));
    const most = q(availableUnits, asset).times(asset.capacity).times(q(chargingAvailability, asset));
    return atMost(q(intake, asset).plus(q(byCharging, stack)), most);
  },
});

const choseCharging = check<Offer>({
  over: (system) => offers(system).filter(({ asset, direction }) => direction === "down" && charges(asset)),
  run: ({ asset, reserve, terms }) => {
    if (terms.isGiven(by_charging)) return;
    terms.warn(
      by_charging,
      `${asset} can hold "${reserve}" only while it discharges, so it may burn energy to offer it. Set this to true to let it offer to charge, or to false to keep it so.`,
    );
  },
});

export const keepingRoom = [
  byCharging,
  room(headroom, "up"),
  room(footroom, "down"),
  partOfOffers,
  withinCharging,
  choseCharging,
];
