import { coreColumns, labelsOf, report, type Solved, type Subject, type System, type Year } from "@tulipa-ts/model";
import { type Account, assetAccount, isNode, lineAccount, MARKETS, marketAccount } from "./accounts.ts";
import { systemCost } from "./yearly-costs.ts";
import { ratio, sumOf } from "./yearly-tables.ts";

/** The assets or lines of one technology, type and region, in one year. */
interface Group extends Subject {
  readonly year: Year;
  readonly members: ((solved: Solved) => Account)[];
}

function groupsOf(system: System): Group[] {
  const groups = new Map<string, Group>();
  const add = (technology: string, type: string, region: string, year: Year, account: Group["members"][0]): void => {
    const key = { technology, type, region, milestone_year: year.value };
    const id = JSON.stringify([year.value, technology, type, region]);
    if (!groups.get(id)?.members.push(account)) groups.set(id, { key, year, members: [account] });
  };
  for (const asset of system.assets) {
    const { technology, region = "" } = labelsOf(asset, system);
    add(technology, asset.type, region, asset.year, (solved) => assetAccount(asset, solved));
    for (const market of isNode(asset) ? MARKETS : [])
      add(market.technology, "market", region, asset.year, (solved) => marketAccount(asset, market, solved));
  }
  for (const line of system.flows.filter((flow) => flow.isTransport)) {
    const [from = "", to] = [line.from, line.to].map((end) => labelsOf(end, system).region);
    const technology = `${line.get(coreColumns.flow.carrier) ?? ""} transport`.trim();
    add(technology, "line", from === to ? from : "", line.year, (solved) => lineAccount(line, solved));
  }
  for (const year of system.years)
    add("system-wide", "system", "", year, (solved) => ({ operating_cost: systemCost(year, solved) }));
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/** Less energy than this, in full-load hours, is the solver's tolerance, and no base for a figure per MWh. */
const IDLE_HOURS = 1e-3;

/** A plant is listed even if it is idle, but a market or a hub only if something happens there. */
const isWorthARow = (account: Account): boolean => "energy" in account || Object.values(account).some(Boolean);

export const byTechnology = report<Group>("statistics", {
  columns: {
    capacity: "MW available.",
    built: "MW built in the year.",
    energy_capacity: "MWh that stores can hold.",
    energy:
      "MWh a year put out, without CO2 and by-products whose `capacity_coefficient` is 0. For lines, what they carry either way.",
    consumption: "MWh a year taken in. For consumers, the demand that is met.",
    capacity_factor: "The share of the capacity that is used, over the hours of the year.",
    curtailment: "MWh a year that were available and not put out.",
    capital_cost: "Investments as equal yearly payments while they stand, and fixed costs.",
    operating_cost: "Every other cost of the year, with those of its flows.",
    purchases: "What its inflows cost at the prices.",
    revenue: "What it earns at the prices, with reserves. For lines, the congestion rent.",
    profit: "Revenue less purchases, capital cost and operating cost.",
    market_value: "What its outflows earn per MWh. For consumers, the mean price that they pay.",
    levelised_cost: "Capital cost, operating cost and purchases per MWh.",
  },
  over: groupsOf,
  keeps: ({ members }, solved) => members.some((account) => isWorthARow(account(solved))),
  row: ({ key, year, members }, solved) => {
    const accounts = members.map((account) => account(solved));
    const all = (name: keyof Account): number | null =>
      accounts.some((account) => account[name] !== undefined) ? sumOf(accounts, (account) => account[name] ?? 0) : null;
    const [capacity, consumption, purchases, revenue] = [
      all("capacity"),
      all("consumption"),
      all("purchases"),
      all("revenue"),
    ];
    const energy = all("energy");
    const sold = (energy ?? 0) > IDLE_HOURS * Math.max(capacity ?? 0, IDLE_HOURS) ? (energy ?? 0) : 0;
    const outlay = (all("capital_cost") ?? 0) + (all("operating_cost") ?? 0) + (purchases ?? 0);
    // Without its price, what an inflow costs is not known.
    const isUnpriced = accounts.some((account) => account.consumption && account.purchases === undefined);
    const isConsumer = key.type === "consumer" || key.type === "hub";
    return {
      capacity,
      built: all("built"),
      energy_capacity: all("energy_capacity"),
      energy,
      consumption,
      capacity_factor: ratio(all("limited"), (capacity ?? 0) * year.hours),
      curtailment: all("curtailment"),
      capital_cost: all("capital_cost") ?? 0,
      operating_cost: all("operating_cost"),
      purchases,
      revenue,
      profit: revenue === null || isUnpriced ? null : revenue - outlay,
      market_value: isConsumer ? ratio(purchases, consumption ?? 0) : ratio(all("sales"), sold),
      levelised_cost: isUnpriced ? null : ratio(outlay, sold),
    };
  },
});
