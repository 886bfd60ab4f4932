import { type Asset, block, coreColumns, known, type Series } from "@tulipa-ts/model";

const { operation_clock, cyclic_operation } = coreColumns.asset;

/** Sums of decimal timesteps, such as ten of 0.1 h, miss their mark by rounding. */
const TOLERANCE = 1e-9;

export const isCyclic = (asset: Asset): boolean => asset.get(cyclic_operation);
const countsTimesteps = (asset: Asset): boolean => asset.get(operation_clock) === "timesteps";

export const isShorter = (time: number, than: number): boolean => time < than - TOLERANCE;

/** The length of each of an asset's blocks, by its clock. */
export function lengthsOf(asset: Asset): Float64Array {
  return countsTimesteps(asset) ? block.timesteps.valuesOn(asset.grid) : asset.grid.clockHours;
}

/** The time from the start of its period to the start of each block. */
export function elapsedOf(asset: Asset): Float64Array {
  const lengths = lengthsOf(asset);
  const elapsed = block.isLater.valuesOn(asset.grid);
  for (let index = 1; index < elapsed.length; index++) elapsed[index] *= elapsed[index - 1] + lengths[index - 1];
  return elapsed;
}

/** 1 in the blocks that begin within `time` of their period's start, and 0 in the others. */
export function during(asset: Asset, time: number): Series {
  return known(
    asset.grid,
    elapsedOf(asset).map((elapsed) => Number(isShorter(elapsed, time))),
  );
}

/** The events of each block and of those that began less than `time` before it. */
export function recent(events: Series, asset: Asset, time: number): Series {
  return events.sumOverLast(time, { wraps: isCyclic(asset), inTimesteps: countsTimesteps(asset) });
}
