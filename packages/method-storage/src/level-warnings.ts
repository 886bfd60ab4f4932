import { type Asset, check, energyCapacity, type Season, sum } from "@tulipa-ts/model";
import { assetInput, inflowsProfile, milestoneInput } from "./inputs.ts";
import { lowestLevel } from "./level-limits.ts";
import { highestShare, isBoundBetween, lowestShare, seasons } from "./seasonal.ts";
import { isSeasonal, levelGrid, stores } from "./store.ts";

const { max_storage_level, min_storage_level, initial_storage_level } = milestoneInput.columns;

const ROUNDING = 1e-6;

const largest = (values: Float64Array, sign = 1): number =>
  sign * values.reduce((most, value) => Math.max(most, sign * value), Number.NEGATIVE_INFINITY);
const shown = (value: number): number => Number(value.toPrecision(4));

/** A level is known at the end of each block only, and there it meets the mean of the block's profile. */
function warnOfClipping(asset: Asset, side: "min" | "max", steps: Float64Array, blocks: Float64Array): void {
  const [column, sign] = side === "min" ? [min_storage_level, 1] : [max_storage_level, -1];
  const [asked, held] = [largest(steps, sign), largest(blocks, sign)];
  if (Math.abs(asked - held) <= ROUNDING) return;
  asset.warn(
    column,
    `This profile of ${asset} is clipped: it reaches ${shown(asked)}, but is averaged over the blocks of the store's level, and so reaches only ${shown(held)}. Give the store and its flows finer partitions.`,
  );
}

const profilesHold = check<Asset>({
  over: (system) => stores(system).filter((asset) => !isSeasonal(asset)),
  run: (asset, q) => {
    for (const side of ["min", "max"] as const) {
      const share = asset.varying(side === "min" ? min_storage_level : max_storage_level);
      if (typeof share !== "number")
        warnOfClipping(asset, side, share.valuesOn(asset.year.timesteps), share.valuesOn(levelGrid(asset, q)));
    }
  },
});

const seasonProfilesHold = check<Season>({
  over: (system) =>
    seasons(system).filter(({ asset }) => asset.get(assetInput.columns.inter_period_storage_level_bounds) !== "none"),
  run: (season) => {
    const { asset, grid, timeframe } = season;
    for (const side of ["min", "max"] as const) {
      const share = sum(side === "min" ? lowestShare(season) : highestShare(season));
      if (!share.variesInTime) continue;
      const shares = share.valuesOn(timeframe.periods);
      if (isBoundBetween(asset)) warnOfClipping(asset, side, shares, share.valuesOn(grid));
      const stray = shares.find((value) => value > 1 + ROUNDING || value < lowestLevel(asset) - ROUNDING);
      if (stray === undefined) continue;
      asset.warn(
        side === "min" ? min_storage_level : max_storage_level,
        `This profile of ${asset} over the timeframe is a share of its energy capacity, from 0 to 1, but has the value ${shown(stray)}${stray < 0 ? ", which is clipped to 0" : ""}.`,
      );
    }
  },
});

const startsWithinCapacity = check<Asset>({
  over: (system) =>
    stores(system).filter((asset) => asset.isGiven(initial_storage_level) && !asset.isUnlimited("energy")),
  run: (asset, q) => {
    const capacity = q(energyCapacity, asset);
    if (!capacity.isKnown || asset.follows(initial_storage_level)) return;
    const [holds] = capacity.valuesOn(asset.year.periods);
    if ((asset.get(initial_storage_level) ?? 0) > holds * (1 + ROUNDING))
      asset.warn(initial_storage_level, `This is more than the ${shown(holds)} MWh that ${asset} holds.`);
  },
});

const inflowsHaveSize = check<Asset>({
  over: stores,
  run: (asset) => {
    const { storage_inflows } = milestoneInput.columns;
    if (!asset.isGiven(storage_inflows) && asset.profile(inflowsProfile))
      asset.warn(
        storage_inflows,
        `This is blank in ${asset.year.value}, so ${asset} has no inflows, whatever its profile.`,
      );
  },
});

export const levelWarnings = [inflowsHaveSize, profilesHold, seasonProfilesHold, startsWithinCapacity];
