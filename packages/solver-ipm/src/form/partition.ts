import type { Lp } from "@tulipa-ts/lp";
import type { Columns } from "./problem.ts";

/** The owner of a column or row that all parts share. */
export const LINKING = -1;

/** The part that owns each column and row. */
export interface Partition {
  readonly count: number;
  readonly ofColumn: Int32Array;
  readonly ofRow: Int32Array;
}

/** The linking rows and columns form a dense matrix, whose factorisation one thread does alone. */
const MOST_DENSE = 3000;
const UNSEEN = -2;

/**
 * Cuts an LP into `count` parts along time: by its hints, or else by the levels of a breadth-first search.
 * Dense columns, such as investments, dense rows, such as yearly limits, and the rows across a cut link the parts.
 */
export function partition(lp: Lp, columns: Columns, count: number): Partition {
  const rows = lp.rowLower.length;
  const denseColumn = denseFrom(columns.start, 32, 8);
  const denseRow = denseFrom(lp.rowStart, 200, 0.25);
  const ofColumn = new Int32Array(lp.cost.length);
  const ofRow = new Int32Array(rows);
  for (let j = 0; j < ofColumn.length; j++) {
    if (columns.start[j + 1] - columns.start[j] >= denseColumn) ofColumn[j] = LINKING;
  }
  for (let i = 0; i < rows; i++) if (lp.rowStart[i + 1] - lp.rowStart[i] >= denseRow) ofRow[i] = LINKING;
  const whole = { count: 1, ofColumn, ofRow };
  if (count === 1) return whole;

  const time = timeByHints(lp, columns, whole) ?? timeBySearch(lp, columns, whole);
  cut(time, count, ofColumn);
  for (let i = 0; i < rows; i++) {
    let owner = UNSEEN;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1] && ofRow[i] !== LINKING; k++) {
      const part = ofColumn[lp.column[k]];
      if (part === LINKING) continue;
      if (owner !== UNSEEN && owner !== part) ofRow[i] = LINKING;
      owner = part;
    }
    if (ofRow[i] !== LINKING) ofRow[i] = Math.max(owner, 0);
  }
  return { count, ofColumn, ofRow };
}

/** The length from which a line is dense: at least `shortest`, and such that few are, `perEntry` for each entry. */
function denseFrom(start: Int32Array, shortest: number, perEntry: number): number {
  const lengths: number[] = [];
  for (let k = 1; k < start.length; k++) if (start[k] - start[k - 1] >= shortest) lengths.push(start[k] - start[k - 1]);
  lengths.sort((a, b) => b - a);
  let threshold = Infinity;
  for (const [k, length] of lengths.entries()) {
    if (lengths[k + 1] !== length && k < Math.min(MOST_DENSE, perEntry * length)) threshold = length;
  }
  return threshold;
}

interface Time {
  /** A whole number from 0 for each column, which grows along time. */
  readonly of: Int32Array;
  /** The times at which a cut crosses few rows. */
  readonly breaks?: Int32Array;
}

function timeByHints(lp: Lp, columns: Columns, { ofColumn, ofRow }: Partition): Time | undefined {
  const hints = lp.structure?.();
  if (!hints) return undefined;
  const { block, step } = hints;
  let blocks = 0;
  for (let j = 0; j < block.length; j++) blocks = Math.max(blocks, block[j] + 1);
  if (blocks === 0) return undefined;
  const breaks = new Int32Array(blocks + 1);
  for (let j = 0; j < block.length; j++)
    if (step[j] >= breaks[block[j] + 1] && block[j] >= 0) breaks[block[j] + 1] = step[j] + 1;
  for (let b = 0; b < blocks; b++) breaks[b + 1] += breaks[b];
  const of = new Int32Array(block.length);
  for (let j = 0; j < block.length; j++) if (block[j] >= 0) of[j] = breaks[block[j]] + step[j];
  // A sparse column of no block, such as a level between periods, goes with a neighbour.
  for (let j = 0; j < block.length; j++) {
    if (block[j] >= 0 || ofColumn[j] === LINKING) continue;
    for (let e = columns.start[j]; e < columns.start[j + 1] && of[j] === 0; e++) {
      const i = columns.index[e];
      if (ofRow[i] === LINKING) continue;
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1] && of[j] === 0; k++) of[j] = of[lp.column[k]];
    }
  }
  return { of, breaks };
}

function timeBySearch(lp: Lp, columns: Columns, { ofColumn, ofRow }: Partition): Time {
  const of = new Int32Array(ofColumn.length).fill(UNSEEN);
  const seen = new Uint8Array(ofRow.length);
  const queue = new Int32Array(of.length);
  let end = 0;
  let level = 0;
  for (let seed = 0, next = 0; seed < of.length; seed++) {
    if (of[seed] !== UNSEEN || ofColumn[seed] === LINKING) continue;
    of[seed] = level++;
    for (queue[end++] = seed; next < end; next++) {
      const j = queue[next];
      level = of[j] + 1;
      for (let e = columns.start[j]; e < columns.start[j + 1]; e++) {
        const i = columns.index[e];
        if (seen[i] || ofRow[i] === LINKING) continue;
        seen[i] = 1;
        for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
          const other = lp.column[k];
          if (of[other] !== UNSEEN || ofColumn[other] === LINKING) continue;
          of[other] = level;
          queue[end++] = other;
        }
      }
    }
  }
  return { of };
}

/** A cut moves to a break that is within this share of a part. */
const UNEVENNESS = 0.1;

function cut({ of, breaks }: Time, count: number, ofColumn: Int32Array): void {
  let last = 0;
  for (let j = 0; j < of.length; j++) last = Math.max(last, of[j]);
  const before = new Int32Array(last + 2);
  for (let j = 0; j < of.length; j++) if (ofColumn[j] !== LINKING) before[of[j] + 1]++;
  for (let t = 0; t <= last; t++) before[t + 1] += before[t];
  const share = before[last + 1] / count;
  const partAt = new Int32Array(last + 1);
  for (let part = 1; part < count; part++) {
    const miss = (t: number): number => Math.abs(before[t] - part * share);
    const near = breaks?.filter((t) => miss(t) <= UNEVENNESS * share).sort((a, b) => miss(a) - miss(b));
    partAt.fill(part, near?.[0] ?? before.findIndex((columns) => columns >= part * share));
  }
  for (let j = 0; j < of.length; j++) if (ofColumn[j] !== LINKING) ofColumn[j] = partAt[of[j]];
}
