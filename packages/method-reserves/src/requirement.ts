import {
  type Asset,
  atLeast,
  cost,
  type Entry,
  type Grid,
  type Operand,
  type Query,
  report,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  variables,
  type Year,
} from "@tulipa-ts/model";
import { partitions, products, providers, requirements } from "./inputs.ts";
import { type Offer, offered, offersOf } from "./offers.ts";

const PRICES = "reserve_prices";

/** One reserve in one year. */
interface Need extends Subject {
  readonly year: Year;
  readonly name: string;
  readonly product: Entry;
}

function needOf(product: Entry, year: Year): Need {
  const name = product.get(products.columns.reserve);
  return { key: { reserve: name, milestone_year: year.value }, year, name, product };
}

const needs = (system: System): Need[] =>
  system.entries(products).flatMap((product) => system.years.map((year) => needOf(product, year)));
const shortfallCost = (need: Need): number | undefined => need.product.get(products.columns.shortfall_cost);
const softNeeds = (system: System): Need[] => needs(system).filter((need) => shortfallCost(need) !== undefined);
const gridOf = ({ name, year }: Need, { system }: Query): Grid => system.grid(partitions, name, year);

function required({ name, year, product }: Need, { system }: Query): Operand {
  const [entry] = system.entries(requirements, name, year.value);
  if (entry)
    return sum(system.profile(entry, requirements.columns.profile_name, year) ?? 1).times(
      entry.get(requirements.columns.requirement),
    );
  product.warn(
    products.columns.reserve,
    `${requirements.table} has no row for "${name}" in ${year.value}, so none is required then.`,
  );
  return 0;
}

function held({ name, year }: Need, q: Query): Series {
  const assets = q.system.assets.filter((asset) => asset.year === year);
  const offers = assets.flatMap((asset) => offersOf(asset, q.system)).filter((offer) => offer.reserve === name);
  return sum(...offers.map((offer) => q(offered, offer)));
}

const shortfall = variables<Need>("reserve_shortfall", {
  about: "Reserve that is required and not held.",
  unit: "MW",
  over: softNeeds,
  define: (need, q) => ({ grid: gridOf(need, q) }),
});

const missing = (need: Need, q: Query): Operand => (shortfallCost(need) === undefined ? 0 : q(shortfall, need));

const requirement = rows<Need>("reserve_requirement", {
  about: "The offers and the shortfall cover the requirement (paper, eq. 4).",
  math: String.raw`\sum_a r + r^{short} \ge R`,
  unit: "MW",
  wording: { need: "reserve" },
  price: { table: PRICES, perHour: true },
  over: needs,
  state: (need, q) => atLeast(held(need, q).plus(missing(need, q)), required(need, q)).on(gridOf(need, q)),
});

const penalty = cost<Need>("reserve_shortfall", {
  about: "Holding too little reserve has a cost.",
  math: "C^{short} r^{short}",
  per: "hour",
  over: softNeeds,
  amount: (need, q) => q(shortfall, need).times(shortfallCost(need) ?? 0),
});

const coverage = report<Need>("reserves", {
  columns: { direction: "Up or down.", required: "MW.", held: "MW that the assets hold together.", shortfall: "MW." },
  over: needs,
  grid: gridOf,
  row: (need, { q }) => ({
    direction: need.product.get(products.columns.direction),
    required: sum(required(need, q)),
    held: held(need, q),
    shortfall: sum(missing(need, q)),
  }),
});

const earnings = report<Asset>("revenue", {
  columns: { reserves: "What its offers earn in a year at the reserve prices." },
  needsPrices: true,
  over: (system) => system.assets.filter((asset) => system.entries(providers, asset.name).length > 0),
  row: (asset, { q, price, yearly }) => {
    const earned = (offer: Offer): Series =>
      q(offered, offer).times(price(PRICES, needOf(offer.product, offer.year)) ?? 0);
    const reserves = yearly(sum(...offersOf(asset, q.system).map(earned)), asset.year, "costs");
    return { reserves, net: reserves };
  },
});

export const requiring = [shortfall, requirement, penalty, coverage, earnings];
