import type { Lp } from "@tulipa-ts/lp";
import { withWholeBounds } from "@tulipa-ts/solver";
import { RowWriter } from "../rows.ts";
import { components } from "../split/components.ts";
import { LINK } from "../split/layout.ts";
import { UNIT_ROW, unitsOf } from "./units.ts";

/** An interior point leaves values this far from the whole numbers that they stand for. */
const NEAR = 1e-3;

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

/** Fixes each integer outside the `core` for which `values` are whole and agree with the `guide`. */
export function fixAgreeingOutsideCore(lp: Lp, values: Float64Array, guide: Float64Array, core: ArrayLike<number>): Lp {
  return withFixed(lp, (j) => {
    const whole = Math.round(values[j]);
    return lp.integer[j] && !core[j] && Math.abs(guide[j] - whole) <= NEAR ? whole : undefined;
  });
}

/** Fixes each column at its value that is neither in the `core` nor of a unit with a fraction in the `guide`. */
export function fixOutsideCore(lp: Lp, values: Float64Array, guide: Float64Array, core: ArrayLike<number>): Lp {
  const { owner, count } = unitsOf(lp);
  const isFractional = new Uint8Array(count);
  for (let j = 0; j < owner.length; j++) if (lp.integer[j] && !isWhole(guide[j])) isFractional[owner[j]] = 1;
  return withFixed(lp, (j) => {
    if (core[j] || owner[j] === LINK || isFractional[owner[j]]) return undefined;
    return lp.integer[j] ? Math.round(values[j]) : values[j];
  });
}

/** `values`, but with a fraction for each integer of a row that they miss. */
export function withConflictsOpen(lp: Lp, values: Float64Array): Float64Array {
  const { rowStart, column, coefficient } = lp;
  const guide = values.slice();
  for (let i = 0; i < lp.rowLower.length; i++) {
    let activity = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) activity += coefficient[k] * values[column[k]];
    if (activity >= lp.rowLower[i] - NEAR && activity <= lp.rowUpper[i] + NEAR) continue;
    for (const j of column.subarray(rowStart[i], rowStart[i + 1]))
      if (lp.integer[j]) guide[j] = Math.floor(values[j]) + 0.5;
  }
  return guide;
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
