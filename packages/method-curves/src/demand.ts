import {
  type Asset,
  atMost,
  balanceGrid,
  check,
  column,
  contribute,
  cost,
  demand,
  type Entry,
  keys,
  method,
  type Query,
  report,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  supply,
  table,
  variables,
} from "@tulipa-ts/model";

const input = table("assets_demand_curves", {
  about: "The steps in which a consumer gives up demand. Their shares add up to 1 at most.",
  key: {
    asset: keys.asset,
    milestone_year: keys.milestone_year,
    price: column.number({
      required: true,
      unit: "cost/MWh",
      about: "What the consumer loses by giving this step up.",
    }),
    share: column.number({ required: true, min: 0, max: 1, about: "The size of the step, as a share of the demand." }),
  },
  columns: {},
});
const { price, share } = input.columns;

/** Shares such as 0.1, 0.2 and 0.7 add up to a little more than 1. */
const ROUNDING = 1e-9;

type Step = Subject & { readonly asset: Asset; readonly entry: Entry };

function stepsOf(asset: Asset, system: System): Step[] {
  return system
    .entries(input, asset.name, asset.year.value)
    .map((entry, index) => ({ key: { ...asset.key, step: index + 1 }, year: asset.year, asset, entry }));
}

const elasticAssets = (system: System): Asset[] => system.assets.filter((asset) => stepsOf(asset, system).length > 0);
const steps = (system: System): Step[] => system.assets.flatMap((asset) => stepsOf(asset, system));
const sizeOf = ({ asset, entry }: Step, q: Query): Series => q(demand, asset).times(entry.get(share));

const givenUp = variables<Step>("demand_given_up", {
  about:
    "The demand that a consumer gives up on a step, in each block of its balance. Steps count from the lowest price.",
  unit: "MW",
  over: steps,
  define: ({ asset }, q) => ({ grid: q(balanceGrid, asset) ?? asset.grid }),
  details: ({ entry }) => ({ share: entry.get(share), price: entry.get(price) }),
});

const relief = contribute(supply, {
  over: elasticAssets,
  value: (asset, q) => sum(...stepsOf(asset, q.system).map((step) => q(givenUp, step))),
});

const withinStep = rows<Step>("demand_step", {
  about: "A consumer gives up no more than the step's share of its demand.",
  math: String.raw`g \le \sigma D`,
  unit: "MW",
  wording: { binding: "gives up all the demand that it may" },
  over: steps,
  state: (step, q) => atMost(q(givenUp, step), sizeOf(step, q)).on(q(givenUp, step).grid),
});

const loss = cost<Step>("lost_demand", {
  about: "Demand that is given up is a loss of welfare, so the least cost is the most welfare.",
  math: String.raw`\pi\, g`,
  per: "hour",
  over: steps,
  amount: (step, q) => q(givenUp, step).times(step.entry.get(price)),
});

const sharesFit = check<Asset>({
  over: elasticAssets,
  run: (asset, q) => {
    const entries = stepsOf(asset, q.system).map((step) => step.entry);
    const total = entries.reduce((shares, entry) => shares + entry.get(share), 0);
    if (asset.type !== "consumer")
      entries[0].refuse(
        input.columns.asset,
        `Only a consumer has a demand curve, and ${asset} is a ${asset.type} asset.`,
      );
    if (total > 1 + ROUNDING)
      entries[0].refuse(
        share,
        `The shares of ${asset} in ${asset.year.value} add up to ${Number(total.toPrecision(6))}, which is more than 1.`,
      );
  },
});

const surplus = report<Asset>("consumer_surplus", {
  columns: {
    surplus:
      "What the demand that is served on the steps is worth in a year, less what it costs at the price. Not discounted.",
  },
  needsPrices: true,
  over: elasticAssets,
  row: (asset, solved) => {
    const { q } = solved;
    const margin = ({ entry }: Step): Series => sum(entry.get(price)).minus(solved.price("prices", asset) ?? 0);
    const gains = stepsOf(asset, q.system).map((step) => sizeOf(step, q).minus(q(givenUp, step)).times(margin(step)));
    return { surplus: solved.yearly(sum(...gains), asset.year, "costs") };
  },
});

export const demandCurves = method("demand-curves", {
  about: "Demand that responds to the price, and social welfare.",
  inputs: [input],
  declarations: [givenUp, relief, withinStep, loss, sharesFit, surplus],
});
