import type { Optimum } from "../halt.ts";
import { gather, range, scatter } from "../rows.ts";
import type { BlockModel } from "../warm.ts";
import type { Form } from "./form.ts";

/** Bounds that cross by no more than this are taken to meet. */
const ROUNDING = 1e-7;

/** For each bounded column, the limit that gives its lower and its upper bound; -1 where its own bound is tighter. */
export interface Binding {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
}

interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly binding: Binding;
}

/** For each form, its limits that hold links, and the bounds that all the others give. */
const prepared = new WeakMap<Form, { readonly moving: Int32Array; readonly steady: Bounds }>();

/** Writes the links' values into the model's bounds. Returns nothing if they make a column's bounds cross. */
export function fixLinks(model: BlockModel, form: Form, links: Float64Array): Binding | undefined {
  const { bounded, shifted, origin, lp } = form;
  const { moving, steady } = prepared.get(form) ?? prepare(form);
  const [lower, upper] = [steady.lower.slice(), steady.upper.slice()];
  const binding = { lower: steady.binding.lower.slice(), upper: steady.binding.upper.slice() };
  tighten({ lower, upper, binding }, form, moving, links);
  if (!uncross(lower, upper)) return undefined;
  model.setColumnBounds(bounded, lower, upper);

  const [rowLower, rowUpper] = [gather(lp.rowLower, shifted), gather(lp.rowUpper, shifted)];
  for (let k = 0; k < shifted.length; k++) {
    const moved = shiftOf(form, origin[shifted[k]], links);
    rowLower[k] -= moved;
    rowUpper[k] -= moved;
  }
  model.setRowBounds(shifted, rowLower, rowUpper);
  return binding;
}

function prepare(form: Form): { moving: Int32Array; steady: Bounds } {
  const { lp, bounded, limits, linkTerms } = form;
  const none = (): Int32Array => new Int32Array(bounded.length).fill(-1);
  const [lower, upper] = [gather(lp.columnLower, bounded), gather(lp.columnUpper, bounded)];
  const steady = { lower, upper, binding: { lower: none(), upper: none() } };
  const moves = (k: number): boolean => linkTerms.rowStart[limits.row[k] + 1] > linkTerms.rowStart[limits.row[k]];
  const all = range(limits.row.length);
  const still = all.filter((k) => !moves(k));
  tighten(steady, form, still, new Float64Array());
  const parts = { moving: all.filter(moves), steady };
  prepared.set(form, parts);
  return parts;
}

function tighten({ lower, upper, binding }: Bounds, form: Form, which: Int32Array, links: Float64Array): void {
  const { limits, linkTerms } = form;
  for (let at = 0; at < which.length; at++) {
    const k = which[at];
    const row = limits.row[k];
    const place = limits.place[k];
    const moved = shiftOf(form, row, links);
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
}

/** Makes bounds meet that rounding has crossed. False if some cross by more. */
function uncross(lower: Float64Array, upper: Float64Array): boolean {
  for (let place = 0; place < lower.length; place++) {
    if (lower[place] > upper[place] + ROUNDING) return false;
    if (lower[place] > upper[place]) upper[place] = lower[place];
  }
  return true;
}

function shiftOf({ linkTerms: { rowStart, column, coefficient } }: Form, row: number, links: Float64Array): number {
  let sum = 0;
  for (let k = rowStart[row]; k < rowStart[row + 1]; k++) sum += coefficient[k] * links[column[k]];
  return sum;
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
