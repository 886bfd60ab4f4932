import type { Lp } from "@tulipa-ts/lp";
import type { Model, RowGroup } from "@tulipa-ts/model";
import { spanOf } from "../../case/groups.ts";

/** What is left of terms that cancel, such as a level that ends one block and begins the next. */
const ROUNDING = 1e-12;

export interface Bounded {
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  /** 1 for each row that the bounds now stand for. */
  readonly isBound: Uint8Array;
}

/** Reads each row with one column that is not fixed as a bound, as a capacity limit is once the plan is fixed. */
export function impliedBounds(lp: Lp): Bounded {
  const [columnLower, columnUpper] = [lp.columnLower.slice(), lp.columnUpper.slice()];
  const isBound = new Uint8Array(lp.rowLower.length);
  for (let row = 0; row < isBound.length; row++) {
    let [entry, count, constant] = [-1, 0, 0];
    for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
      const column = lp.column[k];
      if (lp.columnLower[column] === lp.columnUpper[column]) constant += lp.coefficient[k] * lp.columnLower[column];
      else if (lp.coefficient[k] !== 0) [entry, count] = [k, count + 1];
    }
    if (count !== 1) continue;
    const column = lp.column[entry];
    const ends = [lp.rowLower[row], lp.rowUpper[row]].map((side) => (side - constant) / lp.coefficient[entry]);
    const lower = Math.max(columnLower[column], Math.min(...ends));
    const upper = Math.min(columnUpper[column], Math.max(...ends));
    if (lower <= upper) [columnLower[column], columnUpper[column], isBound[row]] = [lower, upper, 1];
  }
  return { columnLower, columnUpper, isBound };
}

export interface Aggregate {
  readonly lp: Lp;
  /** Duals of the model's own rows that prove the same bound. */
  spread(duals: Float64Array): Float64Array;
}

/**
 * Adds up each family's rows within each stretch of time. A sum of rows holds wherever they all do, so the result is
 * a relaxation, and its optimum a true bound (Zipkin, "Bounds for row-aggregation in linear programming", 1980).
 */
export function aggregateRows(
  { lp, rowGroups }: Model,
  { isBound, ...bounds }: Bounded,
  stretchOf: (period: string, timestep: number) => number,
): Aggregate {
  const sums = rowGroups.flatMap((group) => sumsOf(group, isBound, stretchOf));
  const [rowLower, rowUpper] = [new Float64Array(sums.length), new Float64Array(sums.length)];
  const rowStart = new Int32Array(sums.length + 1);
  const [column, coefficient] = [new Int32Array(lp.column.length), new Float64Array(lp.column.length)];
  const [total, size] = [new Float64Array(lp.cost.length), new Float64Array(lp.cost.length)];
  let entries = 0;
  for (const [index, members] of sums.entries()) {
    const touched: number[] = [];
    for (const { row, weight } of members) {
      rowLower[index] += weight * lp.rowLower[row];
      rowUpper[index] += weight * lp.rowUpper[row];
      for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
        const [own, term] = [lp.column[k], weight * lp.coefficient[k]];
        if (size[own] === 0 && term !== 0) touched.push(own);
        total[own] += term;
        size[own] += Math.abs(term);
      }
    }
    for (const own of touched) {
      if (Math.abs(total[own]) > ROUNDING * size[own]) [column[entries], coefficient[entries++]] = [own, total[own]];
      [total[own], size[own]] = [0, 0];
    }
    rowStart[index + 1] = entries;
  }
  const matrix = { rowStart, column: column.slice(0, entries), coefficient: coefficient.slice(0, entries) };
  return {
    lp: { ...lp, ...bounds, ...matrix, rowLower, rowUpper, names: undefined },
    spread(duals) {
      const own = new Float64Array(lp.rowLower.length);
      for (const [index, members] of sums.entries())
        for (const { row, weight } of members) own[row] = weight * duals[index];
      return own;
    },
  };
}

interface Member {
  readonly row: number;
  readonly weight: number;
}

function sumsOf(
  group: RowGroup,
  isBound: Uint8Array,
  stretchOf: (period: string, timestep: number) => number,
): Member[][] {
  const sums: Member[][] = [];
  let present = Number.NaN;
  for (let index = 0; index < group.length; index++) {
    const row = group.row(index);
    if (row < 0 || isBound[row]) continue;
    const span = spanOf(group, index);
    const stretch = span ? stretchOf(span.period, span.start) : Number.NaN;
    if (stretch !== present) sums.push([]);
    present = stretch;
    // Weighted by their lengths, balances of power add up to one of energy.
    sums[sums.length - 1].push({ row, weight: span && group.unit === "MW" ? span.end - span.start : 1 });
  }
  return sums;
}
