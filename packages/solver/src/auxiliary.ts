import { type Lp, type LpStructure, sizeOf } from "@tulipa-ts/lp";
import { withWholeBounds } from "./edge-cases.ts";

/** The power of two that centres these numbers on 1, so that a solver's absolute tolerances suit them. */
function centring(numbers: Float64Array): number {
  let [least, most] = [Infinity, 0];
  for (const number of numbers) {
    if (number === 0) continue;
    least = Math.min(least, Math.abs(number));
    most = Math.max(most, Math.abs(number));
  }
  return most === 0 ? 1 : 2 ** -Math.round(Math.log2(Math.max(least, most * 1e-8) * most) / 2);
}

/** The same LP with the coefficients of each row near 1. */
export function withCentredRows(lp: Lp): Lp {
  const coefficient = lp.coefficient.slice();
  const factor = lp.rowLower.map((_, i) => {
    const row = coefficient.subarray(lp.rowStart[i], lp.rowStart[i + 1]);
    const by = centring(row);
    for (let k = 0; k < row.length; k++) row[k] *= by;
    return by;
  });
  const [rowLower, rowUpper] = [lp.rowLower, lp.rowUpper].map((bounds) => bounds.map((b, i) => b * factor[i]));
  return { ...lp, coefficient, rowLower, rowUpper };
}

/** The directions in which no bound is ever met, within a unit box. */
export function directionsOf(lp: Lp): Lp {
  const open = (bounds: Float64Array, to: number): Float64Array => bounds.map((b) => (Number.isFinite(b) ? 0 : to));
  const [columnLower, columnUpper] = [open(lp.columnLower, -1), open(lp.columnUpper, 1)];
  const cost = lp.cost.map((c, j) => (columnLower[j] < columnUpper[j] ? c : 0));
  const factor = centring(cost);
  return {
    ...withCentredRows(lp),
    cost: cost.map((c) => c * factor),
    offset: 0,
    integer: new Uint8Array(lp.cost.length),
    columnLower,
    columnUpper,
    rowLower: open(lp.rowLower, -Infinity),
    rowUpper: open(lp.rowUpper, Infinity),
  };
}

/**
 * Phase one of the simplex method: each row that the point nearest to zero misses gets an artificial column, and
 * their sum is minimised. This always has an optimum, which is 0 exactly if the LP has a solution.
 */
export function leastBreachOf(given: Lp): Lp {
  const lp = withWholeBounds(given);
  const { rows, columns, nonzeros } = sizeOf(lp);
  const start = lp.columnLower.map((lower, j) => Math.max(lower, Math.min(0, lp.columnUpper[j])));
  const rowStart = new Int32Array(rows + 1);
  const column = new Int32Array(nonzeros + rows);
  const coefficient = new Float64Array(nonzeros + rows);
  const missed: number[] = [];
  let at = 0;
  for (let i = 0; i < rows; i++) {
    let activity = 0;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++, at++) {
      column[at] = lp.column[k];
      coefficient[at] = lp.coefficient[k];
      activity += lp.coefficient[k] * start[lp.column[k]];
    }
    if (activity < lp.rowLower[i] || activity > lp.rowUpper[i]) {
      column[at] = columns + missed.length;
      coefficient[at++] = activity < lp.rowLower[i] ? 1 : -1;
      missed.push(i);
    }
    rowStart[i + 1] = at;
  }
  const count = columns + missed.length;
  const padded = <T extends Float64Array | Uint8Array>(whole: T, head: T): T => {
    whole.set(head);
    return whole;
  };
  const { structure } = lp;
  return {
    cost: new Float64Array(count).fill(1, columns),
    offset: 0,
    columnLower: padded(new Float64Array(count), lp.columnLower),
    columnUpper: padded(new Float64Array(count).fill(Infinity), lp.columnUpper),
    integer: padded(new Uint8Array(count), lp.integer),
    rowLower: lp.rowLower,
    rowUpper: lp.rowUpper,
    rowStart,
    column: column.slice(0, at),
    coefficient: coefficient.slice(0, at),
    ...(structure && { structure: () => withArtificials(lp, structure(), missed) }),
  };
}

/** An artificial column lies where its row ends, or in no block if the row spans several. */
function withArtificials(lp: Lp, hints: LpStructure, rows: readonly number[]): LpStructure {
  const columns = lp.cost.length;
  const [block, step] = [new Int32Array(columns + rows.length).fill(-1), new Int32Array(columns + rows.length)];
  block.set(hints.block);
  step.set(hints.step);
  for (const [n, row] of rows.entries()) {
    const inBlocks = lp.column.subarray(lp.rowStart[row], lp.rowStart[row + 1]).filter((j) => block[j] >= 0);
    if (inBlocks.length === 0 || inBlocks.some((j) => block[j] !== block[inBlocks[0]])) continue;
    block[columns + n] = block[inBlocks[0]];
    step[columns + n] = inBlocks.reduce((last, j) => Math.max(last, step[j]), 0);
  }
  return { ...hints, block, step };
}
