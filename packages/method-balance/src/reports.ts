import {
  type Asset,
  arrival,
  balanceGrid,
  deliveryPrice,
  demand,
  type Flow,
  power,
  report,
  type Solved,
  type System,
} from "@tulipa-ts/model";
import { hasDemand } from "./sides.ts";

const consumers = (system: System): Asset[] => system.assets.filter(hasDemand);

const demandByBlock = report<Asset>("demand", {
  columns: { demand: "MW asked for, before any is given up." },
  over: consumers,
  grid: (asset, q) => q(balanceGrid, asset) ?? asset.grid,
  row: (asset, { q }) => ({ demand: q(demand, asset) }),
});

const yearlyDemand = report<Asset>("energy", {
  columns: { demand: "MWh a year asked for." },
  over: consumers,
  row: (asset, { q, yearly }) => ({ demand: yearly(q(demand, asset), asset.year) }),
});

/** A flow out of a consumer or hub is bought at that node's price. Any other trades at what it is worth on arrival. */
function turnover(flows: readonly Flow[], solved: Solved): number {
  const amounts = flows.map((flow) => {
    const price = hasDemand(flow.from) ? solved.price("prices", flow.from) : solved.q(deliveryPrice, flow)(solved);
    const traded = hasDemand(flow.from) ? solved.q(power, flow) : solved.q(arrival, flow);
    return price ? solved.yearly(traded.times(price), flow.year, "costs") : 0;
  });
  return amounts.reduce((total, amount) => total + amount, 0);
}

const revenue = report<Asset>("revenue", {
  columns: {
    sales: "What its outflows earn in a year at the prices, not discounted.",
    purchases: "What its inflows cost in a year at the prices.",
    net: "Sales and reserves less purchases, before the asset's own costs.",
  },
  needsPrices: true,
  over: (system) => system.assets.filter((asset) => !hasDemand(asset)),
  row: (asset, solved) => {
    const [sales, purchases] = [turnover(asset.outflows, solved), turnover(asset.inflows, solved)];
    return { sales, purchases, net: sales - purchases };
  },
});

export const reports = [demandByBlock, yearlyDemand, revenue];
