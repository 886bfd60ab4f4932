import {
  type Asset,
  atMost,
  check,
  column,
  columns,
  contribute,
  cost,
  type Declaration,
  emissionRate,
  netImport,
  report,
  rows,
  type System,
  sum,
  type Variables,
  variables,
} from "@tulipa-ts/model";
import { gridOf, pricedNodes } from "./nodes.ts";

const price = { unit: "cost/MWh", varies: true } as const;
const limit = { min: 0, unlimited: true, unit: "MW", varies: "partly" } as const;

export const tradeInput = columns("asset_milestone", {
  import_price: column.number({
    ...price,
    about: "What a consumer or hub pays to buy from outside. Blank: it cannot.",
  }),
  import_limit: column.number({ ...limit, about: "The most that it buys." }),
  import_emission_factor: column.number({ default: 0, unit: "t/MWh", varies: true, about: "What its purchases emit." }),
  export_price: column.number({ ...price, about: "What it earns by selling there. Blank: it cannot." }),
  export_limit: column.number({ ...limit, about: "The most that it sells." }),
});
const { import_price, export_price, import_emission_factor } = tradeInput.columns;

const WAYS = {
  import: { sign: 1, verb: "buys from", symbol: "m" },
  export: { sign: -1, verb: "sells to", symbol: "x" },
} as const;

function trade(way: keyof typeof WAYS): { traded: Variables<Asset>; declarations: Declaration[] } {
  const { sign, verb, symbol } = WAYS[way];
  const [price, limit] = [tradeInput.columns[`${way}_price`], tradeInput.columns[`${way}_limit`]];
  const over = (system: System): Asset[] => pricedNodes(system, price);

  const traded = variables<Asset>(way, {
    about: `What a consumer or hub ${verb} outside the system, in each block of its balance.`,
    unit: "MW",
    over,
    define: (node, q) => ({ grid: gridOf(node, q) }),
  });

  const withinLimit = rows<Asset>(`${way}_limit`, {
    about: `A node ${verb} outside no more than its limit.`,
    math: String.raw`${symbol} \le ${symbol}^{max}`,
    unit: "MW",
    wording: { binding: `is at its ${way}_limit` },
    over,
    state: (node, q) => {
      const given = node.partial(limit, gridOf(node, q));
      return given && atMost(q(traded, node), given.value).on(gridOf(node, q)).where(given.mask);
    },
  });

  const payment = cost<Asset>(way, {
    about: sign > 0 ? "Imports are bought at their price." : "Exports earn their price.",
    math: `${sign > 0 ? "" : "-"}C^{${way}} ${symbol}`,
    per: "hour",
    over,
    amount: (node, q) =>
      q(traded, node)
        .times(node.varying(price) ?? 0)
        .times(sign),
  });

  const yearlyTrade = report<Asset>("energy", {
    columns: { [`${way}ed`]: `MWh a year that it ${verb} outside the system.` },
    over,
    row: (node, { q, yearly }) => ({ [`${way}ed`]: yearly(q(traded, node), node.year) }),
  });

  const inBalance = contribute(netImport, { over, value: (node, q) => q(traded, node).times(sign) });
  return { traded, declarations: [traded, inBalance, withinLimit, payment, yearlyTrade] };
}

const [buying, selling] = [trade("import"), trade("export")];

const emitted = contribute(emissionRate, {
  over: (system) => pricedNodes(system, import_price).filter((node) => node.varying(import_emission_factor) !== 0),
  value: (node, q) => q(buying.traded, node).times(node.varying(import_emission_factor)),
});

const noFreeProfit = check<Asset>({
  over: (system) => pricedNodes(system, export_price),
  run: (node, q) => {
    const paid = node.varying(import_price);
    if (paid === undefined) return;
    const grid = gridOf(node, q);
    const block = sum(node.varying(export_price) ?? 0)
      .minus(paid)
      .valuesOn(grid)
      .findIndex((margin) => margin > 0);
    if (block < 0) return;
    const [period, timestep] = Object.values(grid.key(block));
    node.warn(
      export_price,
      `In timestep ${timestep} of period ${period} in ${node.year.value} this is above the import_price, so ${node} will buy only to sell again.`,
    );
  },
});

export const trading = [...buying.declarations, ...selling.declarations, emitted, noFreeProfit];
