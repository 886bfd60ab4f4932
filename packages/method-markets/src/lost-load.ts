import {
  type Asset,
  atMost,
  column,
  columns,
  contribute,
  cost,
  demand,
  known,
  report,
  rows,
  type System,
  supply,
  variables,
} from "@tulipa-ts/model";
import { gridOf, pricedNodes } from "./nodes.ts";

export const lostLoadInput = columns("asset_milestone", {
  lost_load_price: column.number({
    min: 0,
    unit: "cost/MWh",
    varies: true,
    about: "The cost of demand that is not met. Blank: all of it must be.",
  }),
});
const { lost_load_price } = lostLoadInput.columns;

const over = (system: System): Asset[] => pricedNodes(system, lost_load_price);

const lost = variables<Asset>("lost_load", {
  about: "Demand that is not met, in each block of the balance.",
  unit: "MW",
  over,
  define: (node, q) => ({ grid: gridOf(node, q) }),
});

const relief = contribute(supply, { over, value: (node, q) => q(lost, node) });

const withinDemand = rows<Asset>("max_lost_load", {
  about: "The load that is lost, with what is given up on a demand curve, is no more than the demand.",
  math: String.raw`l + \sum g \le D`,
  unit: "MW",
  wording: { binding: "loses all its load" },
  over,
  state: (node, q) => {
    const [asked, grid] = [q(demand, node), gridOf(node, q)];
    // A negative demand is a supply, of which nothing can be lost.
    const most = asked.isKnown
      ? known(
          grid,
          asked.valuesOn(grid).map((value) => Math.max(0, value)),
        )
      : asked;
    return atMost(q(supply, node), most).on(grid);
  },
});

const penalty = cost<Asset>("lost_load", {
  about: "Going short has a price.",
  math: "C^{lost} l",
  per: "hour",
  over,
  amount: (node, q) => q(lost, node).times(node.varying(lost_load_price) ?? 0),
});

const yearlyLoss = report<Asset>("energy", {
  columns: { lost_load: "MWh a year of its demand that are not met, at `lost_load_price`." },
  over,
  row: (node, { q, yearly }) => ({ lost_load: yearly(q(lost, node), node.year) }),
});

export const goingShort = [lost, relief, withinDemand, penalty, yearlyLoss];
