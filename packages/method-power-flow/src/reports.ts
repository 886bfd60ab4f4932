import {
  balanceGrid,
  type Flow,
  known,
  power,
  report,
  type Series,
  type Solved,
  type System,
  sum,
  transportRating,
} from "@tulipa-ts/model";
import { type Bus, busesOf, isLine, islands, lines } from "./islands.ts";
import { isLossy, lossAt, lossOf, ohmicLoss } from "./losses.ts";

/** A line within this share of its capacity is at it. */
const TOLERANCE = 1e-6;

const carriers = (system: System): Flow[] => system.flows.filter((flow) => flow.isTransport || isLine(flow));

/** Blank where the flow has no limit, or no capacity. */
function loadingOf(flow: Flow, { q, values }: Solved): Float64Array {
  const { grid } = flow;
  const rating = q(transportRating, flow);
  if (!rating) return new Float64Array(grid.length).fill(Number.NaN);
  const [forth, back, loss] = [rating.export, rating.import, ohmicLoss(flow, q)].map((series) => values(series, grid));
  return values(q(power, flow), grid).map((carried, block) => {
    const most = carried < 0 || forth[block] === 0 ? back[block] : forth[block];
    return most > 0 ? (Math.abs(carried) + loss[block]) / most : Number.NaN;
  });
}

/** What the flow sells for where it arrives, less what it costs where it is sent, in each hour. */
function rentOf(flow: Flow, { q, price }: Solved): Series | undefined {
  const [from, to] = [price("prices", flow.from), price("prices", flow.to)];
  if (!from || !to) return undefined;
  const losses = isLossy(flow, q.system)
    ? sum(lossAt(flow.from, flow, q).times(from), lossAt(flow.to, flow, q).times(to))
    : 0;
  return q(power, flow).times(to.minus(from)).minus(losses);
}

const byBlock = report<Flow>("line_loading", {
  columns: {
    loading: "A line's flow, with its loss, as a share of what it can carry that way.",
    congestion_rent: "What it earns in each hour from the prices at its ends.",
  },
  over: lines,
  grid: ({ grid }) => grid,
  row: (line, solved) => ({
    loading: known(line.grid, loadingOf(line, solved)),
    congestion_rent: rentOf(line, solved) ?? null,
  }),
});

const byYear = report<Flow>("lines", {
  columns: {
    mean_loading: "The mean loading of a line or any other transport flow, over the hours in which it has capacity.",
    max_loading: "Its highest loading.",
    congested_hours: "The hours of a year in which it is at its capacity.",
    loss: "MWh a year that it loses.",
    congestion_rent: "What it earns in a year from the prices at its ends. Not discounted.",
  },
  over: carriers,
  row: (flow, solved) => {
    const { q, yearly } = solved;
    const loading = loadingOf(flow, solved);
    const peak = loading.reduce((most, share) => Math.max(most, share || 0), 0);
    const [hours, total, congested_hours] = [
      loading.map((share) => Number(share >= 0)),
      loading.map((share) => share || 0),
      loading.map((share) => Number(share >= 1 - TOLERANCE)),
    ].map((rate) => yearly(known(flow.grid, rate), flow.year));
    const rent = rentOf(flow, solved);
    return {
      mean_loading: hours > 0 ? total / hours : null,
      max_loading: hours > 0 ? peak : null,
      congested_hours,
      loss: isLossy(flow, q.system) ? yearly(lossOf(flow, q), flow.year) : 0,
      congestion_rent: rent ? yearly(rent, flow.year, "costs") : null,
    };
  },
});

const nodalPrices = report<Bus>("nodal_prices", {
  columns: {
    island: "The reference bus of the asset's island.",
    price: "The price at the bus, as in `prices`.",
    spread: "That less the price at the reference bus: the part that congestion and losses cause.",
  },
  needsPrices: true,
  over: (system) => islands(system).flatMap(busesOf),
  grid: ({ asset }, q) => q(balanceGrid, asset) ?? asset.grid,
  row: ({ asset, island }, { price }) => {
    const [here, reference] = [price("prices", asset), price("prices", island.buses[0])];
    return {
      island: island.buses[0].name,
      price: here ?? null,
      spread: here && reference ? here.minus(reference) : null,
    };
  },
});

export const reports = [byBlock, byYear, nodalPrices];
