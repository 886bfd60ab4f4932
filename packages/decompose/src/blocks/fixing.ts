import type { Optimum } from "../halt.ts";
import { gather, scatter } from "../rows.ts";
import type { BlockModel } from "../warm.ts";
import type { Form } from "./form.ts";

/** Bounds that cross by no more than this are taken to meet. */
const ROUNDING = 1e-7;

/** For each bounded column, the limit that gives its lower and its upper bound; -1 where its own bound is tighter. */
export interface Binding {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
}

/** Writes the links' values into the model's bounds. Returns nothing if they make a column's bounds cross. */
export function fixLinks(model: BlockModel, form: Form, links: Float64Array): Binding | undefined {
  const { linkTerms, limits, bounded, shifted, origin } = form;
  const shift = (row: number): number => {
    let sum = 0;
    for (let k = linkTerms.rowStart[row]; k < linkTerms.rowStart[row + 1]; k++) {
      sum += linkTerms.coefficient[k] * links[linkTerms.column[k]];
    }
    return sum;
  };

  const lower = gather(form.lp.columnLower, bounded);
  const upper = gather(form.lp.columnUpper, bounded);
  const binding = { lower: new Int32Array(bounded.length).fill(-1), upper: new Int32Array(bounded.length).fill(-1) };
  for (let k = 0; k < limits.row.length; k++) {
    const row = limits.row[k];
    const place = limits.place[k];
    const moved = shift(row);
    const a = (linkTerms.rowLower[row] - moved) / limits.coefficient[k];
    const b = (linkTerms.rowUpper[row] - moved) / limits.coefficient[k];
    if (Math.min(a, b) > lower[place]) {
      lower[place] = Math.min(a, b);
      binding.lower[place] = k;
    }
    if (Math.max(a, b) < upper[place]) {
      upper[place] = Math.max(a, b);
      binding.upper[place] = k;
    }
  }
  for (let place = 0; place < bounded.length; place++) {
    if (lower[place] > upper[place] + ROUNDING) return undefined;
    if (lower[place] > upper[place]) upper[place] = lower[place];
  }
  model.setColumnBounds(bounded, lower, upper);

  const shifts = Float64Array.from(shifted, (i) => shift(origin[i]));
  const less = (bounds: Float64Array): Float64Array => shifts.map((moved, k) => bounds[shifted[k]] - moved);
  model.setRowBounds(shifted, less(form.lp.rowLower), less(form.lp.rowUpper));
  return binding;
}

/** The duals of all the block's rows. A row that became a bound takes its column's reduced cost where it binds. */
export function blockDuals(form: Form, binding: Binding, { rowDuals, columnDuals }: Optimum): Float64Array {
  const { bounded, limits } = form;
  const duals = new Float64Array(form.linkTerms.rowLower.length);
  scatter(duals, form.origin, rowDuals);
  for (let place = 0; place < bounded.length; place++) {
    const reduced = columnDuals[bounded[place]];
    const k = reduced > 0 ? binding.lower[place] : binding.upper[place];
    if (k >= 0) duals[limits.row[k]] = reduced / limits.coefficient[k];
  }
  return duals;
}

/** How the block's cost changes with each link: `−Bᵀ duals`, where B holds the links' terms. */
export function slopeOf({ linkTerms }: Form, duals: Float64Array, links: number): Float64Array {
  const slope = new Float64Array(links);
  for (let i = 0; i < duals.length; i++) {
    for (let k = linkTerms.rowStart[i]; k < linkTerms.rowStart[i + 1]; k++) {
      slope[linkTerms.column[k]] -= duals[i] * linkTerms.coefficient[k];
    }
  }
  return slope;
}
