import { type Asset, demand, type Flow, known, output, power, type Solved, supply } from "@tulipa-ts/model";
import { yearlyCosts } from "./yearly-costs.ts";
import { rowsAbout, sumOf, total } from "./yearly-tables.ts";

/** The figures that add up over assets. One that is absent does not apply. */
export interface Account {
  readonly capacity?: number;
  readonly built?: number;
  readonly energy_capacity?: number;
  readonly energy?: number;
  /** The energy that comes from the capacity above. */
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

function costsOf(owners: readonly (Asset | Flow)[], solved: Solved): Account {
  const costs = owners.map((owner) => yearlyCosts(owner, solved));
  return {
    capital_cost: sumOf(costs, ({ capital }) => capital),
    operating_cost: sumOf(costs, ({ operating }) => operating),
  };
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
  return { consumption, purchases: paid && yearly(q(demand, asset).minus(q(supply, asset)).times(paid), asset.year) };
}

function plantAccount(asset: Asset, solved: Solved): Account {
  const [energy] = rowsAbout("energy", asset, solved);
  const [trade] = rowsAbout("revenue", asset, solved);
  const capacity = capacityOf(asset, solved);
  const produced = solved.yearly(solved.q(output, asset), asset.year);
  const buys = asset.inflows.length > 0;
  return {
    ...capacity,
    energy: produced,
    ...(capacity.capacity !== undefined && { limited: produced }),
    ...(buys && { consumption: Number(energy.inflow) }),
    ...(typeof energy.curtailment === "number" && { curtailment: energy.curtailment }),
    ...(trade && {
      ...(buys && { purchases: total([trade], "purchases") }),
      sales: total([trade], "sales"),
      revenue: total([trade], "net") + total([trade], "purchases"),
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
  const { q, values, yearly, price } = solved;
  const energy = yearly(known(flow.grid, values(q(power, flow), flow.grid).map(Math.abs)), flow.year);
  const [from, to] = [price("prices", flow.from), price("prices", flow.to)];
  const rent = from && to && yearly(q(power, flow).times(to.minus(from)), flow.year);
  return {
    ...capacityOf(flow, solved),
    ...costsOf([flow], solved),
    energy,
    limited: energy,
    sales: rent,
    revenue: rent,
  };
}
