import type { Lp } from "@tulipa-ts/lp";
import { concat, gather, type Rows, RowWriter, range } from "../rows.ts";
import type { Block } from "../split/layout.ts";

/** A block as the backend sees it, with its links fixed and so moved into the bounds of rows and columns. */
export interface Form {
  /** The block's own columns, then a slack for each side of each row that may be missed. */
  readonly lp: Lp;
  readonly slacks: Int32Array;
  /** The block's row for each row of `lp`. */
  readonly origin: Int32Array;
  /** The rows of `lp` that hold links. */
  readonly shifted: Int32Array;
  /** The links' terms in each of the block's rows. */
  readonly linkTerms: Rows;
  /** The columns that rows of one column bound, in ascending order. */
  readonly bounded: Int32Array;
  /** The block's rows that became those bounds, each with its column's place in `bounded` and its coefficient. */
  readonly limits: { readonly row: Int32Array; readonly place: Int32Array; readonly coefficient: Float64Array };
}

/**
 * Which rows may be missed, from the fastest form to the one that has a solution wherever the links lie.
 * A row of one column and some links, such as a capacity, becomes a bound in all but the last.
 */
export type Elasticity = "links" | "balances" | "capacities";

export function formOf({ lp, links }: Block, elasticity: Elasticity): Form {
  const own = lp.cost.length - links.length;
  const rows = lp.rowLower.length;
  const entries = lp.rowStart[rows];
  const inner = new RowWriter(rows, entries + 2 * rows);
  const linkTerms = new RowWriter(rows, entries);
  const [origin, shifted, limitRows, limitEntries]: number[][] = [[], [], [], []];
  let columns = own;

  for (let i = 0; i < rows; i++) {
    const [start, end, lower, upper] = [lp.rowStart[i], lp.rowStart[i + 1], lp.rowLower[i], lp.rowUpper[i]];
    let linkCount = 0;
    let last = start;
    for (let k = start; k < end; k++) {
      if (lp.column[k] < own) last = k;
      else {
        linkTerms.add(lp.column[k] - own, lp.coefficient[k]);
        linkCount++;
      }
    }
    linkTerms.end(lower, upper);
    const rigid = linkCount === 0 || (elasticity !== "capacities" && lower < upper);
    if (rigid && end - start - linkCount === 1 && lp.coefficient[last] !== 0) {
      limitRows.push(i);
      limitEntries.push(last);
      continue;
    }
    for (let k = start; k < end; k++) if (lp.column[k] < own) inner.add(lp.column[k], lp.coefficient[k]);
    if (linkCount > 0) shifted.push(origin.length);
    // Such a slack is a producer of last resort.
    if (linkCount > 0 || (elasticity === "balances" && (lower === upper || lower > 0 || upper < 0))) {
      if (lower > -Infinity) inner.add(columns++, 1);
      if (upper < Infinity) inner.add(columns++, -1);
    }
    origin.push(i);
    inner.end(lower, upper);
  }

  const zeros = new Float64Array(columns - own);
  const places = new Int32Array(own);
  for (const k of limitEntries) places[lp.column[k]] = 1;
  const bounded = range(own).filter((j) => places[j] === 1);
  for (let place = 0; place < bounded.length; place++) places[bounded[place]] = place;
  return {
    lp: {
      cost: concat(lp.cost.subarray(0, own), zeros),
      offset: lp.offset,
      columnLower: concat(lp.columnLower.subarray(0, own), zeros),
      columnUpper: concat(lp.columnUpper.subarray(0, own), zeros),
      integer: new Uint8Array(columns),
      ...inner.finish(),
    },
    slacks: range(zeros.length, own),
    origin: Int32Array.from(origin),
    shifted: Int32Array.from(shifted),
    linkTerms: linkTerms.finish(),
    bounded,
    limits: {
      row: Int32Array.from(limitRows),
      place: new Int32Array(limitEntries).map((k) => places[lp.column[k]]),
      coefficient: gather(lp.coefficient, new Int32Array(limitEntries)),
    },
  };
}
