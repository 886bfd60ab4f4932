import type { Lp } from "@tulipa-ts/lp";
import { difference } from "./bounds.ts";

/** A pivot may be no smaller than this share of its row's largest entry, so that errors do not grow. */
const PIVOT_THRESHOLD = 1e-3;

/** Equations to solve for one column each. None holds another's column, so all are substituted at once. */
export interface Pivots {
  readonly rows: number[];
  readonly entries: number[];
  /** The pivot that removes each column, or -1. */
  readonly pivotOf: Int32Array;
  /** The columns' bounds with those taken over, and the pivot that gave each, or -1. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly lowerSource: Int32Array;
  readonly upperSource: Int32Array;
}

export function choosePivots(lp: Lp): Pivots {
  const { rowStart, column, coefficient, rowLower, rowUpper, columnLower, columnUpper, integer } = lp;
  const columns = lp.cost.length;
  const none = (): Int32Array => new Int32Array(columns).fill(-1);
  const pivots: Pivots = {
    rows: [],
    entries: [],
    pivotOf: none(),
    lower: columnLower.slice(),
    upper: columnUpper.slice(),
    lowerSource: none(),
    upperSource: none(),
  };
  const counts = new Int32Array(columns);
  for (let k = 0; k < rowStart[rowLower.length]; k++) counts[column[k]]++;
  const block = lp.structure?.().block;
  const needed = new Uint8Array(columns);

  for (let i = 0; i < rowLower.length; i++) {
    const first = rowStart[i];
    const end = rowStart[i + 1];
    const length = end - first;
    if (rowLower[i] !== rowUpper[i] || length < 2) continue;
    let largest = 0;
    let blocked = false;
    // An equation between blocks is left as the link that it is.
    let home = -1;
    for (let k = first; k < end && !blocked; k++) {
      const own = block ? block[column[k]] : -1;
      blocked = pivots.pivotOf[column[k]] >= 0 || coefficient[k] === 0 || (own >= 0 && home >= 0 && own !== home);
      home = Math.max(home, own);
      largest = Math.max(largest, Math.abs(coefficient[k]));
    }
    if (blocked) continue;

    let best = -1;
    for (let k = first; k < end; k++) {
      const j = column[k];
      if (needed[j] || integer[j] || (block && block[j] !== home)) continue;
      if (Math.abs(coefficient[k]) < PIVOT_THRESHOLD * largest) continue;
      if (length > 2 && (columnLower[j] > -Infinity || columnUpper[j] < Infinity)) continue;
      // Markowitz's count: the matrix must not grow.
      if ((counts[j] - 1) * (length - 1) > counts[j] + length - 1) continue;
      if (best < 0 || counts[j] < counts[column[best]]) best = k;
    }
    if (best < 0 || (length === 2 && !passBounds(lp, i, best, pivots))) continue;
    for (let k = first; k < end; k++) needed[column[k]] = 1;
    pivots.pivotOf[column[best]] = pivots.rows.length;
    pivots.rows.push(i);
    pivots.entries.push(best);
  }
  return pivots;
}

/** Bounds the other column of a x + a' x' = b by those of x, unless they would cross or it is an integer. */
function passBounds(lp: Lp, row: number, entry: number, pivots: Pivots): boolean {
  const other = 2 * lp.rowStart[row] + 1 - entry;
  const j = lp.column[entry];
  const kept = lp.column[other];
  const b = lp.rowLower[row];
  const atLower = difference(b, lp.coefficient[entry] * lp.columnLower[j], Math.abs(b)) / lp.coefficient[other] + 0;
  const atUpper = difference(b, lp.coefficient[entry] * lp.columnUpper[j], Math.abs(b)) / lp.coefficient[other] + 0;
  const from = Math.min(atLower, atUpper);
  const to = Math.max(atLower, atUpper);
  const { lower, upper } = pivots;
  if (lp.integer[kept] || lp.columnLower[j] > lp.columnUpper[j] || from > upper[kept] || to < lower[kept]) return false;
  if (from > lower[kept]) [lower[kept], pivots.lowerSource[kept]] = [from, pivots.rows.length];
  if (to < upper[kept]) [upper[kept], pivots.upperSource[kept]] = [to, pivots.rows.length];
  return true;
}
