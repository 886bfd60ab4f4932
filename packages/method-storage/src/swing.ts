import {
  type Asset,
  atMost,
  block,
  check,
  energyCapacity,
  type Query,
  rows,
  type Season,
  type Series,
  type Subject,
  type System,
  variables,
} from "@tulipa-ts/model";
import { assetInput, milestoneInput } from "./inputs.ts";
import { lowestLevel } from "./level-limits.ts";
import { accumulated, gain, level, levelAtStart, seasonalStores, seasons } from "./seasonal.ts";

const { bound_within_periods } = assetInput.columns;

const { max_storage_level, min_storage_level } = milestoneInput.columns;

/** Whether its level runs from 0 to a finite capacity, as the swings take it to. */
export const hasEmptyAndFull = (asset: Asset): boolean => lowestLevel(asset) === 0 && !asset.isUnlimited("energy");

const DIRECTIONS = ["rise", "fall"] as const;
export type Direction = (typeof DIRECTIONS)[number];
export const SIGN: Readonly<Record<Direction, number>> = { rise: 1, fall: -1 };

type Swing = Subject & { readonly asset: Asset; readonly direction: Direction };
type Pass = Subject & { readonly season: Season; readonly direction: Direction; readonly pass: "first" | "last" };

function swingOf(asset: Asset, direction: Direction): Swing {
  return { key: { ...asset.key, direction }, year: asset.year, asset, direction };
}

function swings(system: System): Swing[] {
  const bounded = seasonalStores(system).filter((asset) => asset.get(bound_within_periods));
  return bounded.flatMap((asset) => DIRECTIONS.map((direction) => swingOf(asset, direction)));
}

export function passesOf(season: Season): Pass[] {
  return DIRECTIONS.flatMap((direction) =>
    (["first", "last"] as const).map((pass) => ({
      key: { ...season.key, direction, pass },
      year: season.year,
      season,
      direction,
      pass,
    })),
  );
}

/**
 * How far the level lies beyond full or empty in each period. A period may repeat its representative periods, and
 * the level drifts one way from pass to pass, so the extremes lie in the first pass or the last.
 */
export function excess({ season, direction, pass }: Pass, q: Query, ends: Ends, swing: Series): Series {
  const { asset, timeframe } = season;
  const start = pass === "first" ? ends.start : ends.end.minus(timeframe.onePass(gain(asset, q)));
  const reach = timeframe.onePass(swing.times(block.perHour));
  return direction === "rise" ? start.plus(reach).minus(q(energyCapacity, asset)) : reach.minus(start);
}

export interface Ends {
  readonly start: Series;
  readonly end: Series;
}

export function endsOf(season: Season, q: Query): Ends {
  return { start: levelAtStart(season, q), end: q(level, season) };
}

const swing = variables<Swing>("storage_swing", {
  about: "How far a seasonal store rises above, or falls below, its starting level within a representative period.",
  unit: "MWh",
  over: swings,
  define: ({ asset }) => ({ grid: asset.year.periods }),
});

/** The MWh of the capacity that a level profile closes off, at the top for a rise and at the bottom for a fall. */
function closedOff({ asset, direction }: Swing, q: Query): Series | number {
  const share = asset.varying(direction === "rise" ? max_storage_level : min_storage_level);
  if (share === (direction === "rise" ? 1 : 0)) return 0;
  const capacity = q(energyCapacity, asset);
  return direction === "rise" ? capacity.minus(capacity.times(share)) : capacity.times(share);
}

const largestSwing = rows<Swing>("storage_swing", {
  about: "The swing covers the gain, or the loss, in every block, and what a level profile closes off there.",
  math: String.raw`a_b + (1 - \tilde{S}^{max})\, \overline{S} \le w^+_k, \quad \tilde{S}^{min}\, \overline{S} - a_b \le w^-_k`,
  unit: "MWh",
  over: swings,
  state: (subject, q) => {
    const gained = q(accumulated, subject.asset);
    return atMost(gained.times(SIGN[subject.direction]).plus(closedOff(subject, q)), q(swing, subject)).on(gained.grid);
  },
});

const withinBounds = rows<Pass>("storage_level_within_period", {
  about:
    "With `bound_within_periods`, a seasonal store's swing fits between empty and full in the first and the last pass through each period.",
  math: String.raw`w^- \le S^{start} \le \overline{S} - w^+, \quad S^{start} \in \{ S_{p-1},\; S_p - a_{last} \}`,
  unit: "MWh",
  wording: { binding: "is full or empty within the period" },
  over: (system) =>
    seasons(system)
      .filter(({ asset }) => asset.get(bound_within_periods))
      .flatMap(passesOf),
  state: (pass, q) =>
    atMost(excess(pass, q, endsOf(pass.season, q), q(swing, swingOf(pass.season.asset, pass.direction))), 0),
});

const needsEveryLevel = check<Season>({
  over: seasons,
  run: ({ asset, grid, timeframe }) => {
    if (asset.get(bound_within_periods) && !hasEmptyAndFull(asset))
      asset.refuse(bound_within_periods, `This needs the level of ${asset} to lie between 0 and a finite capacity.`);
    if (!asset.get(bound_within_periods) || grid === timeframe.periods) return;
    asset.refuse(
      bound_within_periods,
      `This needs the level of ${asset} after every period. Remove its row of assets_timeframe_partitions.`,
    );
  },
});

export const swingBounds = [swing, largestSwing, withinBounds, needsEveryLevel];
