import { check } from "../contract/declarations.ts";
import type { Query } from "../contract/quantity.ts";
import type { Asset } from "../system/graph.ts";
import { assetMilestones, flowMilestones } from "../system/graph-tables.ts";
import { mapping, repPeriods } from "../system/time-tables.ts";
import type { Year } from "../system/year.ts";
import { balance, demand, demandProfile, supply } from "./quantities.ts";

const YEAR = 8760;
/** No leap day or rounded weight makes a year this long. */
const TOO_LONG = 1.5 * YEAR;

const yearIsOneYear = check<Year>({
  over: (system) => system.years.filter(({ hours }) => hours >= TOO_LONG),
  run: ({ hours, value }, { system }) => {
    const [first] = system.entries(repPeriods, value);
    const times = Number((hours / YEAR).toPrecision(2));
    first.warn(
      repPeriods.columns.resolution,
      `${value} holds ${Math.round(hours)} hours, ${times} times the ${YEAR} of a year, so its operation counts that often against each investment and yearly limit. If the timesteps are shorter than an hour, say so here; or else see the weights in ${mapping.table}.`,
    );
  },
});

function takesNothing(asset: Asset, q: Query): boolean {
  const sides = q(balance, asset);
  const hasNoWayOut = asset.outflows.length === 0 && !asset.inflows.some((flow) => flow.isReversible);
  if (!sides || sides.sense === ">=" || !hasNoWayOut || !q(supply, asset).isEmpty) return false;
  const wanted = q(demand, asset);
  return wanted.isKnown && wanted.valuesOn(asset.year.timesteps).every((megawatts) => megawatts === 0);
}

const marketsCanBuy = check<Asset>({
  over: (system) => system.assets.filter((asset) => asset.type === "consumer" && asset === asset.history[0]),
  run: (asset, q) => {
    const { peak_demand } = assetMilestones.columns;
    // A blank peak beside a profile has a warning of its own.
    if (asset.inflows.length === 0 || (!asset.isGiven(peak_demand) && asset.profile(demandProfile))) return;
    const pays = asset.inflows.some((flow) => {
      const price = flow.varying(flowMilestones.columns.operational_cost);
      return typeof price === "number" ? price < 0 : price.valuesOn(flow.grid).some((cost) => cost < 0);
    });
    // A zero that is written out switches a demand off on purpose, but nobody names a price that is never paid.
    const isDeliberate = !pays && asset.history.some((year) => year.isGiven(peak_demand));
    if (isDeliberate || !asset.history.every((year) => takesNothing(year, q))) return;
    asset.warn(
      peak_demand,
      `${asset} has no demand and must meet it exactly, so it can take nothing. For a market or a sink, set consumer_balance_sense to >=, or to <= with the most that it takes as its peak_demand.`,
    );
  },
});

export const traps = [yearIsOneYear, marketsCanBuy];
