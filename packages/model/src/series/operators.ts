import { blockStart, type Mapping } from "@tulipa-ts/time";
import { SparseRows } from "./sparse.ts";
import { byTheClock, type Grid } from "./timeline.ts";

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

/** The first block and the number of blocks of each period. */
function* periodsOf(grid: Grid): Generator<{ first: number; count: number }> {
  for (let first = 0, block = 0; block < grid.length; block++) {
    if (!isLastBlock(grid, block)) continue;
    yield { first, count: block + 1 - first };
    first = block + 1;
  }
}

/** Takes each block to the one `by` blocks before it, going round its period. */
export function rotationOperator(grid: Grid, by: number): Mapping {
  return grid.derive(`rotation ${by}`, () => {
    const rows = new SparseRows(grid.length, grid.length);
    for (const { first, count } of periodsOf(grid)) {
      for (let place = 0; place < count; place++) {
        rows.add(first + ((((place - by) % count) + count) % count), 1);
        rows.endRow();
      }
    }
    return rows.finish();
  });
}

export interface Window {
  /** Before a period's first block comes its last. */
  readonly wraps?: boolean;
  /** The span is a number of timesteps, not of hours. */
  readonly inTimesteps?: boolean;
}

/** Adds to each block those of its period that began less than `span` before it began. */
export function windowOperator(
  grid: Grid,
  given: number,
  { wraps = false, inTimesteps = false }: Window = {},
): Mapping {
  const span = inTimesteps ? given : byTheClock(given);
  return grid.derive(`window ${span} ${wraps} ${inTimesteps}`, () => {
    const lengths = inTimesteps ? grid.hours.map((_, block) => timestepsOf(grid, block)) : grid.clockHours;
    const rows = new SparseRows(grid.length, grid.length);
    for (const { first, count } of periodsOf(grid)) {
      // A window that is longer than its period holds each block once for every time that it goes round.
      const total = lengths.subarray(first, first + count).reduce((all, length) => all + length, 0);
      const laps = wraps ? Math.max(0, Math.ceil((span - HOUR_TOLERANCE) / total) - 1) : 0;
      const blockAt = (place: number): number => first + ((place + count) % count);
      for (let place = 0; place < count; place++) {
        let start = place;
        for (let since = laps * total; start > (wraps ? place + 1 - count : 0); start--) {
          since += lengths[blockAt(start - 1)];
          if (since >= span - HOUR_TOLERANCE) break;
        }
        for (let any = 0; laps > 0 && any < count; any++) rows.add(first + any, laps);
        for (let earlier = start; earlier <= place; earlier++) rows.add(blockAt(earlier), 1);
        rows.endRow();
      }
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
