import {
  type Asset,
  block,
  type Constraint,
  check,
  energyCapacity,
  known,
  type Operand,
  type Query,
  relate,
  type Series,
  type Year,
} from "@tulipa-ts/model";
import { milestoneInput } from "./inputs.ts";
import { isSeasonal, stores } from "./store.ts";

const {
  initial_storage_level,
  initial_storage_share,
  final_storage_level,
  storage_end,
  storage_carry_over,
  min_storage_level,
} = milestoneInput.columns;

/** A store's level in a given year, within its periods or through one scenario's timeframe. */
export type Levels = (asset: Asset) => Series;

/** The years through which a store's level runs on. */
function runOf(asset: Asset): readonly Asset[] {
  return asset.get(storage_carry_over) ? asset.history.filter((year) => year.get(storage_carry_over)) : [asset];
}

/** The level at which a run of years starts, if it is given, on the periods of the year `into`. */
function initialLevel(asset: Asset, q: Query, into = asset.year): Operand | undefined {
  if (runOf(asset)[0] !== asset) return undefined;
  const share = asset.get(initial_storage_share);
  if (share !== undefined) return share && q(energyCapacity, asset).times(share);
  const level = asset.varying(initial_storage_level);
  return level === undefined ? undefined : atStart(level, asset.year, into);
}

/** Whether each period, or the timeframe, starts where it ends. */
export function isCyclic(asset: Asset): boolean {
  const initial = asset.get(initial_storage_share) ?? asset.varying(initial_storage_level);
  return runOf(asset).length === 1 && initial === undefined;
}

/**
 * The level before each block. `kept` takes the block's losses off what the store held; it is not applied to a given
 * initial level.
 */
export function levelBefore(asset: Asset, q: Query, levels: Levels, kept = (level: Series): Series => level): Series {
  const level = levels(asset);
  if (isCyclic(asset)) return kept(level.previous());
  const later = kept(level.previous()).times(block.isLater);
  const initial = initialLevel(asset, q);
  if (initial !== undefined) return later.plus(block.isFirst.times(initial));
  const run = runOf(asset);
  const earlier = run[(run.indexOf(asset) + run.length - 1) % run.length];
  return later.plus(kept(levels(earlier).carriedInto(level.grid)));
}

/** A profile of the initial level counts in each period's first timestep. */
function atStart(initial: Operand, year: Year, into: Year): Operand {
  if (typeof initial === "number") return initial;
  const isFirst = block.isFirst.valuesOn(year.timesteps);
  return known(
    into.periods,
    initial.valuesOn(year.timesteps).filter((_, step) => isFirst[step]),
  );
}

/** By default the last level is at least the initial one, so that a store is not a free source. */
export function endsAsGiven(asset: Asset, q: Query, level: Series): Constraint | undefined {
  const run = runOf(asset);
  if (asset !== run.at(-1)) return undefined;
  const initial = initialLevel(run[0], q, asset.year);
  if (initial === undefined && !asset.isGiven(final_storage_level)) return undefined;
  const end = asset.get(storage_end);
  if (end === "free") return undefined;
  const target = asset.get(final_storage_level) ?? initial ?? 0;
  if (target === 0 && end === "at_least" && asset.get(min_storage_level) >= 0) return undefined;
  return relate(level, end === "equal" ? "==" : ">=", target)
    .on(level.grid)
    .where(block.isLast);
}

export const endsFit = check<Asset>({
  over: stores,
  run: (asset) => {
    const run = runOf(asset);
    const [first] = run;
    if (
      asset !== first &&
      asset.varying(initial_storage_level) !== undefined &&
      asset.get(initial_storage_level) !== first.get(initial_storage_level)
    )
      asset.warn(
        initial_storage_level,
        `${asset} starts ${asset.year.value} where it ended the year before, so this is not read.`,
      );
    if (asset.isGiven(initial_storage_share) && asset.varying(initial_storage_level) !== undefined)
      asset.refuse(initial_storage_share, `${asset} has an initial_storage_level too. Give only one of the two.`);
    if (asset.isUnlimited("energy") && asset.get(initial_storage_share))
      asset.refuse(initial_storage_share, `This is a share of the energy capacity of ${asset}, which is Inf.`);
    if (isSeasonal(asset) && asset.follows(initial_storage_level))
      asset.refuse(
        initial_storage_level,
        `${asset} is seasonal and starts once a year, so this cannot follow a profile.`,
      );
    if (run.length === 1 || isSeasonal(asset)) return;
    if (periodsOf(asset) !== periodsOf(first))
      asset.refuse(
        storage_carry_over,
        `${asset} cannot carry its level from ${first.year.value} to ${asset.year.value}, whose representative periods are numbered differently.`,
      );
    if (asset.year.periods.length > asset.year.timeframes.length)
      asset.refuse(
        storage_carry_over,
        `${asset.year.value} has several representative periods, so ${asset} needs is_seasonal to carry its level through the year.`,
      );
  },
});

function periodsOf({ year: { periods } }: Asset): string {
  return String(Array.from(periods.hours, (_, index) => Object.values(periods.key(index))[0]));
}
