import {
  type Asset,
  block,
  energyCapacity,
  known,
  review,
  type Season,
  type Series,
  type Solved,
} from "@tulipa-ts/model";
import { assetInput } from "./inputs.ts";
import { accumulated, gain, isBoundBetween, seasonalStores } from "./seasonal.ts";
import { type Direction, type Ends, endsOf, excess, hasEmptyAndFull, passesOf, SIGN } from "./swing.ts";

const { bound_within_periods } = assetInput.columns;

/** Of the energy capacity; a smaller excess is the solver's tolerance. */
const NOTICEABLE = 1e-4;

/** The largest swing of a solution in each representative period. */
function solvedSwing(asset: Asset, direction: Direction, { q, values }: Solved): Series {
  const gains = q(accumulated, asset);
  const starts = values(block.isFirst, gains.grid);
  const largest = new Float64Array(asset.year.periods.length);
  let period = -1;
  for (const [index, value] of values(gains, gains.grid).entries()) {
    period += starts[index];
    largest[period] = Math.max(largest[period], SIGN[direction] * value);
  }
  return known(asset.year.periods, largest);
}

/** The level before and after every period, also inside blocks of several. There, losses are left out. */
function solvedEnds(season: Season, { q, values }: Solved): Ends {
  const { periods } = season.timeframe;
  const { start, end } = endsOf(season, q);
  const gains = values(season.timeframe.total(gain(season.asset, q), periods), periods);
  const [blockStarts, blockEnds, lengths] = [start, end, block.timesteps].map((series) => values(series, season.grid));
  const [starts, ends] = [new Float64Array(periods.length), new Float64Array(periods.length)];
  let period = 0;
  for (const [index, length] of lengths.entries()) {
    for (let step = 0; step < length; step++, period++) {
      starts[period] = step === 0 ? blockStarts[index] : ends[period - 1];
      ends[period] = step === length - 1 ? blockEnds[index] : starts[period] + gains[period];
    }
  }
  return { start: known(periods, starts), end: known(periods, ends) };
}

/** Each time that a store's level lies noticeably beyond full or empty. */
function excursions(season: Season, solved: Solved): { by: number; where: string }[] {
  const { asset, timeframe, year } = season;
  const ends = solvedEnds(season, solved);
  const noticeable = NOTICEABLE * Math.max(1, solved.value(solved.q(energyCapacity, asset)));
  const when = `of ${year.value}${year.timeframes.length > 1 ? `, scenario ${timeframe.scenario.id}` : ""}`;
  return passesOf(season).flatMap((pass) => {
    const beyond = excess(pass, solved.q, ends, solvedSwing(asset, pass.direction, solved));
    const side = pass.direction === "rise" ? "above full" : "below empty";
    return [...solved.values(beyond, timeframe.periods)].flatMap((by, period) =>
      by > noticeable ? { by, where: `${side} within period ${period + 1} ${when}` } : [],
    );
  });
}

export const staysWithinBounds = review<Asset>({
  over: (system) =>
    seasonalStores(system).filter(
      (asset) =>
        asset === asset.history[0] &&
        !asset.get(bound_within_periods) &&
        isBoundBetween(asset) &&
        hasEmptyAndFull(asset),
    ),
  run: (asset, solved) => {
    const all = asset.history.flatMap((year) => year.seasons).flatMap((season) => excursions(season, solved));
    const [worst] = all.sort((a, b) => b.by - a.by);
    return (
      worst &&
      `The seasonal store ${asset} goes up to ${Number(worst.by.toPrecision(3))} MWh ${worst.where}. Set bound_within_periods to prevent that.`
    );
  },
});
