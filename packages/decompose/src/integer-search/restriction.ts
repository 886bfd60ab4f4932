import type { Lp } from "@tulipa-ts/lp";
import { gather, type Rows, RowWriter } from "../rows.ts";
import type { Incidence } from "./timeline.ts";

/** A row that holds fixed columns may be missed by this share of its largest term, if it was so before. */
const ROUNDING = 1e-6;

/** An LP over some `columns` of another, whose other columns keep their values. */
export interface Restriction {
  readonly lp: Lp;
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

/** `columns` are in ascending order. The objective leaves out what the others cost. */
export function restrict(lp: Lp, { start, index }: Incidence, columns: Int32Array, values: Float64Array): Restriction {
  const { rowStart, column, coefficient } = lp;
  const place = new Int32Array(values.length);
  const held = new Uint8Array(lp.rowLower.length);
  let [rows, entries] = [0, 0];
  for (let k = 0; k < columns.length; k++) {
    place[columns[k]] = k + 1;
    for (let e = start[columns[k]]; e < start[columns[k] + 1]; e++, entries++) {
      rows += 1 - held[index[e]];
      held[index[e]] = 1;
    }
  }

  const writer = new RowWriter(rows, entries);
  const kept = new Int32Array(rows);
  for (let i = held.indexOf(1); i >= 0; i = held.indexOf(1, i + 1)) {
    let [fixed, free, largest] = [0, 0, 0];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const term = coefficient[k] * values[column[k]];
      largest = Math.max(largest, Math.abs(term));
      if (place[column[k]] === 0) fixed += term;
      else {
        free += term;
        writer.add(place[column[k]] - 1, coefficient[k]);
      }
    }
    // Else what a solver's tolerance left in the fixed values could make the restriction infeasible.
    const [lower, upper] = [lp.rowLower[i] - fixed, lp.rowUpper[i] - fixed];
    const missed = Math.max(lower - free, free - upper);
    const forgiven = fixed !== 0 && missed > 1e-9 && missed <= ROUNDING * Math.max(1, largest);
    kept[writer.end(forgiven ? Math.min(lower, free) : lower, forgiven ? Math.max(upper, free) : upper)] = i;
  }
  return { columns, rows: kept, lp: { ...columnsOf(lp, columns), ...writer.finish() } };
}

/** The restriction's LP, in which some rows are paid for at their duals and need not be met. */
export function withPricedRows({ lp, rows }: Restriction, duals: Float64Array, isPriced: (row: number) => boolean): Lp {
  const [cost, rowLower, rowUpper] = [lp.cost.slice(), lp.rowLower.slice(), lp.rowUpper.slice()];
  for (const [r, i] of rows.entries()) {
    if (!isPriced(i)) continue;
    [rowLower[r], rowUpper[r]] = [-Infinity, Infinity];
    for (let k = lp.rowStart[r]; k < lp.rowStart[r + 1]; k++) cost[lp.column[k]] -= duals[i] * lp.coefficient[k];
  }
  return { ...lp, cost, rowLower, rowUpper };
}

/** An LP of these columns, but for its rows. */
export function columnsOf(lp: Lp, columns: Int32Array): Omit<Lp, keyof Rows> {
  return {
    offset: 0,
    cost: gather(lp.cost, columns),
    columnLower: gather(lp.columnLower, columns),
    columnUpper: gather(lp.columnUpper, columns),
    integer: new Uint8Array(gather(lp.integer, columns)),
  };
}
