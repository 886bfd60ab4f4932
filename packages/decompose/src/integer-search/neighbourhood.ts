import type { Lp } from "@tulipa-ts/lp";
import { withWholeBounds } from "@tulipa-ts/solver";
import { RowWriter } from "../rows.ts";
import { components } from "../split/components.ts";

/** An interior point leaves values this far from the whole numbers that they stand for. */
const NEAR = 1e-3;
/** A row of at most this many entries, such as a ramp or a start-up, is about one unit. */
const UNIT_ROW = 4;

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= NEAR;
}

/**
 * Fixes the integers of each unit for which `values` are whole and agree with the `guide`. That is RENS (Berthold, 2014)
 * or RINS (Danna, Rothberg and Le Pape, 2005), but by units: a column alone cannot change without its neighbours in time.
 * A unit is the integers that short rows, or rows of integers alone, join.
 */
export function fixAgreeingUnits(lp: Lp, values: Float64Array, guide: Float64Array): Lp {
  const rows = lp.rowLower.length;
  const joins = new RowWriter(rows, lp.rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const row = lp.column.subarray(lp.rowStart[i], lp.rowStart[i + 1]);
    if (row.length > UNIT_ROW && !row.every((j) => lp.integer[j])) continue;
    for (const j of row) if (lp.integer[j]) joins.add(j, 1);
    joins.end(0, 0);
  }
  const { owner, count } = components({ ...lp, ...joins.finish() }, 1);
  const open = new Uint8Array(count);
  for (let j = 0; j < owner.length; j++) {
    if (lp.integer[j] && Math.abs(guide[j] - Math.round(values[j])) > NEAR) open[owner[j]] = 1;
  }
  return withFixed(lp, (j) => (lp.integer[j] && !open[owner[j]] ? Math.round(values[j]) : undefined));
}

/** The LP with each column fixed for which `valueAt` gives a value. */
export function withFixed(lp: Lp, valueAt: (column: number) => number | undefined): Lp {
  const [columnLower, columnUpper] = [lp.columnLower.slice(), lp.columnUpper.slice()];
  for (let j = 0; j < columnLower.length; j++) {
    const value = valueAt(j);
    if (value !== undefined) columnLower[j] = columnUpper[j] = value;
  }
  return { ...lp, columnLower, columnUpper };
}

export function relaxed(lp: Lp): Lp {
  return { ...withWholeBounds(lp), integer: new Uint8Array(lp.integer.length) };
}
