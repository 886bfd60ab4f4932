import { blockStart, type Mapping } from "@tulipa-ts/time";
import { SparseRows } from "./sparse.ts";
import type { Grid } from "./timeline.ts";

/** Sums of decimal timesteps, such as ten of 0.1 h, miss their mark by rounding. */
const HOUR_TOLERANCE = 1e-9;

export function isFirstBlock(grid: Grid, block: number): boolean {
  return block === 0 || grid.period[block - 1] !== grid.period[block];
}

export function isLastBlock(grid: Grid, block: number): boolean {
  return block === grid.length - 1 || grid.period[block + 1] !== grid.period[block];
}

export function timestepsOf(grid: Grid, block: number): number {
  return grid.ends[block] - blockStart(grid.ends, block);
}

/** Takes each block to the one before it, and a period's first block to its last. */
export function shiftOperator(grid: Grid): Mapping {
  return grid.derive(shiftOperator, () => {
    const rows = new SparseRows(grid.length, grid.length);
    for (let block = 0; block < grid.length; block++) {
      let previous = block - 1;
      if (isFirstBlock(grid, block)) for (previous = block; !isLastBlock(grid, previous); ) previous++;
      rows.add(previous, 1);
      rows.endRow();
    }
    return rows.finish();
  });
}

/** Adds to each block those of its period that began less than `hours` before it began. */
export function windowOperator(grid: Grid, hours: number): Mapping {
  return grid.derive(`window ${hours}`, () => {
    const rows = new SparseRows(grid.length, grid.length);
    for (let block = 0; block < grid.length; block++) {
      let first = block;
      for (let since = 0; !isFirstBlock(grid, first); first--) {
        since += grid.hours[first - 1];
        if (since >= hours - HOUR_TOLERANCE) break;
      }
      for (let earlier = first; earlier <= block; earlier++) rows.add(earlier, 1);
      rows.endRow();
    }
    return rows.finish();
  });
}

/** Takes the first block of each period of `target` to the last block of the period of `source` with the same id. */
export function carryOperator(source: Grid, target: Grid): Mapping {
  const lasts = new Map(Array.from(source.period, (period, block) => [source.timeline.periods[period].id, block]));
  const rows = new SparseRows(target.length, source.length);
  for (let block = 0; block < target.length; block++) {
    const { id } = target.timeline.periods[target.period[block]];
    const last = lasts.get(id);
    if (last === undefined) throw new RangeError(`${source.timeline.name} has no period ${id} to carry a value from.`);
    if (isFirstBlock(target, block)) rows.add(last, 1);
    rows.endRow();
  }
  return rows.finish();
}

/** For each row, the sum over the blocks of hours times the row's weight for the block's period. */
export function totalOperator(grid: Grid, periodWeights: readonly ArrayLike<number>[], hours = grid.hours): Mapping {
  const rows = new SparseRows(periodWeights.length, grid.length);
  for (const weights of periodWeights) {
    for (let block = 0; block < grid.length; block++) rows.add(block, weights[grid.period[block]] * hours[block]);
    rows.endRow();
  }
  return rows.finish();
}
