import {
  type Asset,
  atMost,
  block,
  check,
  known,
  type Query,
  rows,
  type Season,
  type Series,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { assetInput, commissionInput } from "./inputs.ts";
import { levelLimit } from "./level-limits.ts";
import { accumulated, highestShare, levelAtStart, lowestShare, seasonalStores, seasons } from "./seasonal.ts";
import { kept } from "./store.ts";

const { inter_period_storage_level_bounds: bounds } = assetInput.columns;

const isCautious = (asset: Asset): boolean => asset.get(bounds) === "inter_and_intra_rep_period";
const cautiousStores = (system: System): Asset[] => seasonalStores(system).filter(isCautious);
const cautiousSeasons = (system: System): Season[] => seasons(system).filter(({ asset }) => isCautious(asset));

/** The largest gain, or loss, within each representative period, and its sum over each block of periods. */
function extreme(name: "increase" | "decrease", sign: 1 | -1) {
  const largest = variables<Asset>(`max_storage_level_${name}_intra_rep_period`, {
    about: `The largest ${name} of a seasonal store's level since the start of a representative period.`,
    unit: "MWh",
    over: cautiousStores,
    define: (asset) => ({ grid: asset.year.periods }),
  });
  const covers = rows<Asset>(`max_storage_level_${name}_intra_rep_period_limit`, {
    about: `The largest ${name} covers that of every block.`,
    math: sign > 0 ? String.raw`a_b \le \Delta^+_k` : String.raw`-a_b \le \Delta^-_k`,
    unit: "MWh",
    over: cautiousStores,
    state: (asset, q) => atMost(q(accumulated, asset).times(sign), q(largest, asset)).on(q(accumulated, asset).grid),
  });
  const inBlock = (season: Season, q: Query): Series => season.total(q(largest, season.asset).times(block.perHour));
  return { declarations: [largest, covers], inBlock };
}

const increase = extreme("increase", 1);
const decrease = extreme("decrease", -1);

/** In each block of periods, the tightest of its periods' shares. */
function tightest(season: Season, share: Series | number, pick: (a: number, b: number) => number): Series {
  const shares = sum(share).valuesOn(season.timeframe.periods);
  let end = 0;
  const picked = block.timesteps.valuesOn(season.grid).map((periods) => {
    end += periods;
    return shares.subarray(end - periods, end).reduce((a, b) => pick(a, b));
  });
  return known(season.grid, picked);
}

const peak = rows<Season>("max_storage_level_inter_and_intra_rep_period", {
  about: "Under `inter_and_intra_rep_period`, the level before a block of periods leaves room for all their increases.",
  math: String.raw`(1 - \lambda) S_{P-1} + \sum_{p \in P} \sum_k W_{pk}\, \Delta^+_k \le \min_{p \in P} \tilde{S}^{max}_p\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "may be full within the period" },
  over: cautiousSeasons,
  state: (season, q) => {
    const { asset } = season;
    const firstStep = asset.year.timesteps.hours.reduce((a, b) => Math.min(a, b));
    const remains = (1 - asset.get(commissionInput.columns.storage_loss_from_stored_energy)) ** firstStep;
    const highest = levelAtStart(season, q).times(remains).plus(increase.inBlock(season, q));
    return levelLimit(asset, q, highest, "<=", tightest(season, highestShare(season), Math.min));
  },
});

const trough = rows<Season>("min_storage_level_inter_and_intra_rep_period", {
  about: "Likewise, what is left of that level after the block's losses covers all their decreases.",
  math: String.raw`(1 - \lambda)^h S_{P-1} - \sum_{p \in P} \sum_k W_{pk}\, \Delta^-_k \ge \max_{p \in P} \tilde{S}^{min}_p\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "may be at its lowest level within the period" },
  over: cautiousSeasons,
  state: (season, q) => {
    const lowest = kept(season.asset, levelAtStart(season, q)).minus(decrease.inBlock(season, q));
    return levelLimit(season.asset, q, lowest, ">=", tightest(season, lowestShare(season), Math.max));
  },
});

const oneWay = check<Asset>({
  over: (system) => seasonalStores(system).filter((asset) => asset.get(bounds) !== bounds.default),
  run: (asset) => {
    if (asset.get(assetInput.columns.bound_within_periods))
      asset.refuse(bounds, `${asset} has bound_within_periods, which bounds its level in another way. Give only one.`);
  },
});

export const cautiousBounds = [...increase.declarations, ...decrease.declarations, peak, trough, oneWay];
