import {
  type Asset,
  block,
  check,
  depletion,
  equal,
  provide,
  type Query,
  rows,
  type Scenario,
  type Season,
  type Series,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { endsAsGiven, isCyclic, levelBefore } from "./ends.ts";
import { assetInput, commissionInput, maxSeasonProfile, milestoneInput, minSeasonProfile } from "./inputs.ts";
import { levelBalance } from "./level-balance.ts";
import { levelLimit, lowestLevel } from "./level-limits.ts";
import { isSeasonal, kept, levelGrid, stores } from "./store.ts";

const { max_storage_level, min_storage_level, fixed_storage_level, storage_level_cost } = milestoneInput.columns;
const { storage_loss_from_stored_energy: loss } = commissionInput.columns;

const TABLE = "balance_storage_inter_period";

export const seasonalStores = (system: System): Asset[] => stores(system).filter(isSeasonal);
export const seasons = (system: System): Season[] => stores(system).flatMap((asset) => asset.seasons);

export const accumulated = variables<Asset>("accumulated_storage_level_intra_period", {
  about: "What a seasonal store has gained since the start of the representative period. It may be negative.",
  unit: "MWh",
  over: seasonalStores,
  define: (asset, q) => ({ grid: levelGrid(asset, q), lower: Number.NEGATIVE_INFINITY }),
});

export const level = variables<Season>("storage_level_inter_period", {
  about: "What a seasonal store holds at the end of each block of periods.",
  unit: "MWh",
  over: seasons,
  define: (season) => ({ grid: season.grid, lower: lowestLevel(season.asset) }),
});

function seasonOf(asset: Asset, { id }: Scenario): Season | undefined {
  return asset.seasons.find(({ timeframe }) => timeframe.scenario.id === id);
}

/** The level before each block of periods. */
export function levelAtStart(season: Season, q: Query): Series {
  return levelBefore(season.asset, q, (year) => q(level, seasonOf(year, season.timeframe.scenario) ?? season));
}

/** What a store gains over each representative period, as a rate whose total is that gain. */
export function gain(asset: Asset, q: Query): Series {
  return q(accumulated, asset).times(block.isLast).times(block.perHour);
}

const accumulate = rows<Asset>("accumulated_storage_intra_period", {
  about: "A seasonal store's gain follows from the one before, starting from nothing in each representative period.",
  math: String.raw`a_b = (1 - \lambda)^h a_{b-1} + S^I + h \left( \eta^{ch} \sum f^{in} - \sum f^{out} / (\eta\, \eta^{dis}) \right)`,
  unit: "MWh",
  price: { table: "prices", sign: -1 },
  over: seasonalStores,
  state: (asset, q) =>
    levelBalance(asset, q, q(accumulated, asset), kept(asset, q(accumulated, asset).previous()).times(block.isLater)),
});

const carryOver = rows<Season>(TABLE, {
  about: "A seasonal store's level follows from the one before and from the gains of the periods in between.",
  math: String.raw`S_P = (1 - \lambda)^h S_{P-1} + \sum_{p \in P} \sum_k W_{pk}\, a_{k,last}`,
  unit: "MWh",
  over: seasons,
  state: (season, q) => {
    const before = kept(season.asset, levelAtStart(season, q));
    return equal(q(level, season), before.plus(season.total(gain(season.asset, q))));
  },
});

export function highestShare(season: Season): Series {
  return sum(season.profile(maxSeasonProfile) ?? 1).times(season.asset.get(max_storage_level));
}

export function lowestShare(season: Season): Series | number {
  const cell = season.asset.get(min_storage_level);
  return season.profile(minSeasonProfile)?.times(season.asset.isGiven(min_storage_level) ? cell : 1) ?? cell;
}

export const isBoundBetween = (asset: Asset): boolean =>
  asset.get(assetInput.columns.inter_period_storage_level_bounds) === "inter_period_only";
const boundBetween = (system: System): Season[] => seasons(system).filter(({ asset }) => isBoundBetween(asset));

const maxLevel = rows<Season>("max_storage_level_inter_period_limit", {
  about: "Between periods, a seasonal store holds no more than its energy capacity.",
  math: String.raw`S \le \tilde{S}^{max}\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "is full" },
  over: boundBetween,
  state: (season, q) => levelLimit(season.asset, q, q(level, season), "<=", highestShare(season)),
  storedAs: () => ({ table: TABLE, dual: "max_storage_level_inter_period_limit" }),
});

const minLevel = rows<Season>("min_storage_level_inter_period_limit", {
  about: "Between periods, a seasonal store stays above its lowest level.",
  math: String.raw`S \ge \tilde{S}^{min}\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "is at its lowest level" },
  over: boundBetween,
  state: (season, q) => levelLimit(season.asset, q, q(level, season), ">=", lowestShare(season)),
  storedAs: () => ({ table: TABLE, dual: "min_storage_level_inter_period_limit" }),
});

const finalLevel = rows<Season>("final_storage_level_inter_period", {
  about: "A seasonal store ends the year at or above its final level, which by default is its initial one.",
  math: String.raw`S_{last} \ge S^{end}`,
  unit: "MWh",
  wording: { binding: "must end the year at its initial level" },
  over: seasons,
  state: (season, q) => endsAsGiven(season.asset, q, q(level, season)),
});

const fall = provide(depletion, {
  over: (system) => seasonalStores(system).filter((asset) => !isCyclic(asset)),
  value: (asset, q) => (scenario: Scenario) => {
    const season = seasonOf(asset, scenario);
    if (!season) return sum();
    const start = levelAtStart(season, q).times(block.isFirst);
    return asset.year.totalOfBlocks(start.minus(q(level, season).times(block.isLast)));
  },
});

const needsNoHourlyLevel = check<Asset>({
  over: seasonalStores,
  run: (asset) => {
    const given = [fixed_storage_level, storage_level_cost].filter(
      (column) => asset.varying(column) !== column.default,
    );
    for (const column of given)
      asset.refuse(
        column,
        `This needs the level of ${asset} in each timestep, and a seasonal store has one between periods only.`,
      );
    if (asset.follows(loss))
      asset.refuse(loss, `${asset} is seasonal and loses energy over whole periods, so this cannot follow a profile.`);
  },
});

export const seasonal = [
  accumulated,
  level,
  accumulate,
  carryOver,
  maxLevel,
  minLevel,
  finalLevel,
  fall,
  needsNoHourlyLevel,
];
