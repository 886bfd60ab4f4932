import type { Lp } from "@tulipa-ts/lp";
import type { Model } from "@tulipa-ts/model";
import type { Slice } from "./slice.ts";

/** The time of a column that is fixed from the start. */
export const GIVEN = -1;

/** Decides the columns whose time is from `start` up to `end`, and keeps those up to `keep`. */
export interface Stage {
  /** Completes "In …". */
  readonly name: string;
  readonly start: number;
  readonly keep: number;
  readonly end: number;
  /** Called as the stage begins, with what has been decided. Returns the changes to its own LP. */
  adjust?(values: Float64Array): Adjustment;
  /** Called once it is solved. It may change `values` to another solution that is as good. */
  settle?(part: Part, values: Float64Array): Promise<void>;
}

export interface Adjustment {
  readonly aliases?: ReadonlyMap<number, number>;
  readonly bounds?: ReadonlyMap<number, readonly [lower: number, upper: number]>;
  readonly costs?: ReadonlyMap<number, number>;
}

/** The LP of a stage. It may have further columns after the model's. */
export interface Part {
  readonly lp: Lp;
  readonly columns: Int32Array;
  /** The model's row that takes the dual of each row; or -1. */
  readonly rows: Int32Array;
  readonly aliases?: Adjustment["aliases"];
}

/** A model with an order on its columns. A row belongs to the time of its latest column. */
export interface Staging {
  readonly model: Model;
  /** The same model with every row kept, to explain a failure. */
  withAllRows(): Model;
  readonly times: Int32Array;
  /** Columns that do not delay a row which has others: the last level of a store, from which its first follows. */
  readonly wrapping?: ReadonlySet<number>;
  readonly stages: readonly Stage[];
  /** With a guide, what comes after a stage is only estimated, so a stage that begins at the start is a relaxation. */
  readonly guide?: {
    readonly values: Float64Array;
    partOf(stage: Stage, values: Float64Array): Part;
  };
}

/**
 * Finds the slice of each stage. A row that lies in no block of time, such as "no more units retire than were built",
 * also binds the stages before its last, or they could leave it beyond repair.
 */
export function slicer({ lp, rowGroups }: Model, staging: Staging): (stage: Stage) => Slice {
  const { times } = staging;
  const ofRows = rowTimes(lp, staging);
  const [columnsIn, rowsIn] = [finder(times), finder(ofRows)];
  const timeless = rowGroups.flatMap((group) =>
    group.length === 1 && !group.block(0) && group.row(0) >= 0 ? group.row(0) : [],
  );
  return ({ start, end }) => {
    const isInStage = (column: number): boolean => times[column] >= start && times[column] < end;
    const begun = timeless.filter(
      (row) => ofRows[row] >= end && lp.column.subarray(lp.rowStart[row], lp.rowStart[row + 1]).some(isInStage),
    );
    const rows = Int32Array.from([...rowsIn(start, end), ...begun]);
    return { columns: columnsIn(start, end), rows, isOpen: (column) => times[column] >= end };
  };
}

function rowTimes(lp: Lp, { times, wrapping, stages }: Staging): Int32Array {
  return Int32Array.from(lp.rowLower, (_, row) => {
    let [latest, latestOfAll] = [GIVEN, stages[0].start];
    for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
      latestOfAll = Math.max(latestOfAll, times[lp.column[k]]);
      if (!wrapping?.has(lp.column[k])) latest = Math.max(latest, times[lp.column[k]]);
    }
    return latest === GIVEN ? latestOfAll : latest;
  });
}

/** Finds the indices whose time is from `start` up to `end`, in order, without a pass over all of them. */
export function finder(times: Int32Array): (start: number, end: number) => Int32Array {
  const before = new Int32Array(times.reduce((a, b) => Math.max(a, b), 0) + 2);
  for (const time of times) if (time !== GIVEN) before[time + 1]++;
  for (let time = 1; time < before.length; time++) before[time] += before[time - 1];
  const next = before.slice();
  const order = new Int32Array(times.length);
  for (let index = 0; index < times.length; index++) if (times[index] !== GIVEN) order[next[times[index]]++] = index;
  const countBefore = (time: number): number => before[Math.min(time, before.length - 1)];
  return (start, end) => order.slice(countBefore(start), countBefore(end)).sort();
}
