import {
  type Asset,
  coreColumns,
  deliveryPrice,
  demand,
  type Flow,
  known,
  output,
  power,
  type Series,
  type Solved,
  sum,
  supply,
} from "@tulipa-ts/model";
import { carriesCo2 } from "./co2.ts";
import { yearlyCostOf, yearlyCosts } from "./yearly-costs.ts";
import { rowsAbout, sumOf, total } from "./yearly-tables.ts";

const { capacity_coefficient } = coreColumns.flow_commission;

/** The figures that add up over assets. One that is absent does not apply. */
export interface Account {
  readonly capacity?: number;
  readonly built?: number;
  readonly energy_capacity?: number;
  readonly energy?: number;
  /** The energy that counts against the capacity. */
  readonly limited?: number;
  readonly consumption?: number;
  readonly curtailment?: number;
  readonly capital_cost?: number;
  readonly operating_cost?: number;
  readonly purchases?: number;
  readonly revenue?: number;
  /** What the energy alone earns. */
  readonly sales?: number;
}

export const isNode = ({ type }: Asset): boolean => type === "hub" || type === "consumer";

/** A flow counts with the plant that it leaves. One that leaves a node counts with where it goes, unless that is a hub. */
const ownerOf = ({ from, to }: Flow): Asset => (isNode(from) && to.type !== "hub" ? to : from);

function capacityOf(owner: Asset | Flow, solved: Solved): Account {
  const [inMw, inMwh] = ["MW", "MWh"].map((unit) =>
    rowsAbout("capacity", owner, solved).filter((row) => row.unit === unit),
  );
  return {
    ...(inMw.length > 0 && { capacity: total(inMw, "available"), built: total(inMw, "built") }),
    ...(inMwh.length > 0 && { energy_capacity: total(inMwh, "available") }),
  };
}

/** What enters or leaves a node beside its flows. Each is a technology of its own, and a kind of cost. */
export const MARKETS = [
  { technology: "imports", kind: "import", column: "imported" },
  { technology: "exports", kind: "export", column: "exported" },
  { technology: "lost load", kind: "lost_load", column: "lost_load" },
] as const;

export function marketAccount(node: Asset, { kind, column }: (typeof MARKETS)[number], solved: Solved): Account {
  const amount = total(rowsAbout("energy", node, solved), column);
  if (amount === 0) return {};
  return { [kind === "export" ? "consumption" : "energy"]: amount, operating_cost: yearlyCostOf(node, kind, solved) };
}

function costsOf(owners: readonly (Asset | Flow)[], solved: Solved): Account {
  const costs = owners.map((owner) => yearlyCosts(owner, solved));
  const ofMarkets = sumOf(MARKETS, ({ kind }) => yearlyCostOf(owners[0], kind, solved));
  return {
    capital_cost: sumOf(costs, ({ capital }) => capital),
    operating_cost: sumOf(costs, ({ operating }) => operating) - ofMarkets,
  };
}

/** What a flow carries against its direction, in MW. */
function backward(flow: Flow, { q, values }: Solved): Series {
  if (!flow.isReversible) return sum();
  return known(
    flow.grid,
    values(q(power, flow), flow.grid).map((carried) => Math.max(0, -carried)),
  );
}

/** MWh a year of the demand that is not given up. */
export function demandMet(asset: Asset, { q, yearly }: Solved): number {
  return isNode(asset) ? yearly(q(demand, asset).minus(q(supply, asset)), asset.year) : 0;
}

function consumerAccount(asset: Asset, solved: Solved): Account {
  const { q, yearly, price } = solved;
  const consumption = demandMet(asset, solved);
  if (consumption === 0) return {};
  const paid = price("prices", asset);
  return {
    consumption,
    purchases: paid && yearly(q(demand, asset).minus(q(supply, asset)).times(paid), asset.year, "costs"),
  };
}

/** In MWh a year. An asset that can run backwards uses its capacity either way. */
function usedCapacity(asset: Asset, { q, values, yearly }: Solved): number {
  const used = q(output, asset);
  const { timesteps } = asset.year;
  const canTurn = asset.outflows.some((flow) => flow.isReversible);
  return yearly(canTurn ? known(timesteps, values(used, timesteps).map(Math.abs)) : used, asset.year);
}

/** The tables of energy and revenue are net, but a flow that runs both ways is an outflow at times and an inflow at others. */
function plantAccount(asset: Asset, solved: Solved): Account {
  const { q, yearly, price } = solved;
  const { year } = asset;
  const [energy] = rowsAbout("energy", asset, solved);
  const trade = rowsAbout("revenue", asset, solved);
  const capacity = capacityOf(asset, solved);
  const flows = [...asset.inflows, ...asset.outflows];
  const turned = flows.filter((flow) => flow.isReversible).map((flow) => ({ flow, carried: backward(flow, solved) }));
  const turnedEnergy = sumOf(turned, ({ carried }) => yearly(carried, year));
  const turnedValue = sumOf(turned, ({ flow, carried }) => {
    const other = flow.from === asset ? flow.to : flow.from;
    return yearly(carried.times((isNode(other) && price("prices", other)) || 0), year, "costs");
  });
  const netOf = (some: readonly Flow[]): number => {
    const ofEnergy = some.filter((flow) => !carriesCo2(flow, q.system));
    return sumOf(ofEnergy.length > 0 ? ofEnergy : some, (flow) =>
      total(rowsAbout("flow_energy", flow, solved), "energy"),
    );
  };
  const produced = netOf(asset.outflows.filter((flow) => flow.get(capacity_coefficient) > 0));
  // Between two plants that have no balance, nothing sets a price.
  const hasPrice = (flow: Flow): boolean => isNode(flow.from) || q(deliveryPrice, flow)(solved) !== undefined;
  const buys = asset.inflows.length > 0 || turnedEnergy > 0;
  const purchases = total(trade, "purchases") + turnedValue;
  return {
    ...capacity,
    energy: produced + turnedEnergy,
    ...(capacity.capacity !== undefined && { limited: usedCapacity(asset, solved) }),
    ...(buys && { consumption: netOf(asset.inflows) + turnedEnergy }),
    ...(typeof energy.curtailment === "number" && { curtailment: energy.curtailment }),
    ...(trade.length > 0 && {
      ...(buys && asset.inflows.every(hasPrice) && { purchases }),
      ...(asset.outflows.every(hasPrice) && {
        sales: total(trade, "sales") + turnedValue,
        revenue: total(trade, "net") + purchases,
      }),
    }),
  };
}

export function assetAccount(asset: Asset, solved: Solved): Account {
  const flows = [...asset.inflows, ...asset.outflows].filter((flow) => !flow.isTransport && ownerOf(flow) === asset);
  return {
    ...(isNode(asset) ? consumerAccount : plantAccount)(asset, solved),
    ...costsOf([asset, ...new Set(flows)], solved),
  };
}

/** A line's energy is what it carries either way, and its revenue the difference in price between its ends. */
export function lineAccount(flow: Flow, solved: Solved): Account {
  const energy = solved.yearly(solved.q(power, flow).plus(backward(flow, solved).times(2)), flow.year);
  const earned = rowsAbout("lines", flow, solved)[0]?.congestion_rent;
  const rent = typeof earned === "number" ? earned : undefined;
  return {
    ...capacityOf(flow, solved),
    ...costsOf([flow], solved),
    energy,
    limited: energy,
    sales: rent,
    revenue: rent,
  };
}
