import { type Lp, reducedCosts } from "@tulipa-ts/lp";
import { priced, type Reduction, unchanged } from "./reduction.ts";
import { Selection, scatter } from "./select.ts";

/** What rounding may leave of a sum, as a share of its terms. */
const ROUNDING = 1e-13;
const MOST_SWEEPS = 6;
/** The row holds only at its least activity, or only at its most. */
const FORCED_LEAST = -1;
const FORCED_MOST = -2;

/**
 * Removes what bounds alone decide: rows that cannot bind, that hold one column or that force all theirs to a bound,
 * and columns that are fixed or gain nothing from leaving a bound (Andersen and Andersen, 1995).
 * A row that cannot hold is kept, so that the backend finds the model infeasible and can prove it.
 */
export function removeByBounds(lp: Lp): Reduction {
  const state = new BoundState(lp);
  let sweeps = 0;
  while (state.sweepRows() + state.sweepColumns() > 0 && ++sweeps < MOST_SWEEPS);
  return state.reduction();
}

class BoundState {
  readonly #lp: Lp;
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  readonly #rowGone: Uint8Array;
  /** Bit 1 if a remaining row keeps the column from falling, and bit 2 from rising. */
  readonly #locks: Uint8Array;
  /** The row that gave each bound, or -1. */
  readonly #lowerSource: Int32Array;
  readonly #upperSource: Int32Array;
  /** Rows that became bounds, in order, each with the entry that it bounds, or a `FORCED_` mark. */
  readonly #absorbed: number[] = [];
  /** The entries whose columns each forcing row fixed. */
  readonly #forced = new Map<number, number[]>();

  constructor(lp: Lp) {
    const columns = lp.cost.length;
    this.#lp = lp;
    this.#lower = lp.columnLower.slice();
    this.#upper = lp.columnUpper.slice();
    this.#rowGone = new Uint8Array(lp.rowLower.length);
    this.#locks = new Uint8Array(columns);
    this.#lowerSource = new Int32Array(columns).fill(-1);
    this.#upperSource = new Int32Array(columns).fill(-1);
  }

  /** Returns how many rows changed a bound. */
  sweepRows(): number {
    const { rowStart, column, coefficient, rowLower, rowUpper } = this.#lp;
    const [lower, upper, gone, locks] = [this.#lower, this.#upper, this.#rowGone, this.#locks.fill(0)];
    const before = this.#absorbed.length;
    for (let i = 0; i < gone.length; i++) {
      if (gone[i]) continue;
      const end = rowStart[i + 1];
      let fixed = 0;
      let least = 0;
      let most = 0;
      let size = 0;
      let open = 0;
      let last = 0;
      for (let k = rowStart[i]; k < end; k++) {
        const a = coefficient[k];
        const low = lower[column[k]];
        const high = upper[column[k]];
        if (a === 0) continue;
        if (low === high) {
          fixed += a * low;
          size += Math.abs(a * low);
        } else {
          least += a * (a > 0 ? low : high);
          most += a * (a > 0 ? high : low);
          open++;
          last = k;
        }
      }
      const low = difference(rowLower[i], fixed, size);
      const high = difference(rowUpper[i], fixed, size);
      const slack = ROUNDING * size;
      const bindsBelow = least < low - slack;
      const bindsAbove = most > high + slack;
      if (!bindsBelow && !bindsAbove) gone[i] = 1;
      else if (open === 1) this.#absorbSingleton(i, last, low, high, slack);
      else if (open > 1 && Math.abs(least - high) <= slack && low <= high) this.#force(i, FORCED_LEAST);
      else if (open > 1 && Math.abs(most - low) <= slack && low <= high) this.#force(i, FORCED_MOST);
      if (gone[i]) continue;
      // A side that cannot bind still locks: the backend may give it a dual.
      const positive = (low > -Infinity ? 1 : 0) | (high < Infinity ? 2 : 0);
      const negative = (positive >> 1) | ((positive & 1) << 1);
      for (let k = rowStart[i]; k < end; k++) locks[column[k]] |= coefficient[k] > 0 ? positive : negative;
    }
    return this.#absorbed.length - before;
  }

  /** Returns how many columns were fixed. */
  sweepColumns(): number {
    const { cost, integer } = this.#lp;
    const [lower, upper, locks] = [this.#lower, this.#upper, this.#locks];
    let count = 0;
    for (let j = 0; j < cost.length; j++) {
      if (locks[j] === 3 || !(lower[j] < upper[j])) continue;
      let value = Number.NaN;
      if (locks[j] === 0 && cost[j] === 0) value = Math.min(Math.max(0, lower[j]), upper[j]);
      else if (cost[j] >= 0 && !(locks[j] & 1)) value = lower[j];
      // Rising for free is left to `removeCostless`, which goes no further than it must.
      else if (cost[j] < 0 && !(locks[j] & 2)) value = upper[j];
      if (!Number.isFinite(value) || (integer[j] && !Number.isInteger(value))) continue;
      lower[j] = upper[j] = value;
      count++;
    }
    return count;
  }

  #absorbSingleton(i: number, k: number, low: number, high: number, slack: number): void {
    const j = this.#lp.column[k];
    const a = this.#lp.coefficient[k];
    const [lower, upper] = [this.#lower, this.#upper];
    let from = (a > 0 ? low : high) / a + 0;
    let to = (a > 0 ? high : low) / a + 0;
    if (this.#lp.integer[j]) [from, to] = [Math.ceil(from - 1e-6) + 0, Math.floor(to + 1e-6)];
    const least = Math.max(from, lower[j]);
    const most = Math.min(to, upper[j]);
    if (least - most > slack / Math.abs(a) + ROUNDING * Math.abs(most)) return;
    if (from > lower[j]) [lower[j], this.#lowerSource[j]] = [Math.min(from, upper[j]), i];
    if (to < upper[j]) [upper[j], this.#upperSource[j]] = [Math.max(to, lower[j]), i];
    this.#rowGone[i] = 1;
    this.#absorbed.push(i, k);
  }

  #force(i: number, side: number): void {
    const { rowStart, column, coefficient, integer } = this.#lp;
    const [lower, upper] = [this.#lower, this.#upper];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (integer[column[k]]) return;
    const entries: number[] = [];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = column[k];
      if (coefficient[k] === 0 || lower[j] === upper[j]) continue;
      if (coefficient[k] > 0 === (side === FORCED_LEAST)) upper[j] = lower[j];
      else lower[j] = upper[j];
      entries.push(k);
    }
    this.#forced.set(i, entries);
    this.#rowGone[i] = 1;
    this.#absorbed.push(i, side);
  }

  reduction(): Reduction {
    const lp = this.#lp;
    const [lower, upper] = [this.#lower, this.#upper];
    const isFixed = new Uint8Array(lower.length);
    const fixedValues = new Float64Array(lower.length);
    let offset = lp.offset;
    for (let j = 0; j < lower.length; j++) {
      if (lower[j] !== upper[j] || (lp.integer[j] && !Number.isInteger(lower[j]))) continue;
      isFixed[j] = 1;
      fixedValues[j] = lower[j];
      offset += lp.cost[j] * lower[j];
    }
    if (!isFixed.includes(1) && !this.#rowGone.includes(1)) return unchanged(lp);
    const kept = new Selection(this.#rowGone, isFixed);
    const reduced = kept.of({ ...lp, offset, columnLower: lower, columnUpper: upper });
    moveToBounds(lp, fixedValues, kept.rows, reduced);
    return {
      lp: reduced,
      objectiveScale: 1,
      restoreValues: (values) => scatter(values, kept.columns, fixedValues.slice()),
      restoreDuals: (duals, ray) =>
        this.#priceAbsorbed(priced(lp, ray), scatter(duals, kept.rows, new Float64Array(lp.rowLower.length))),
    };
  }

  /** Hands each column's reduced cost back to the row that gave the bound at which it is priced. */
  #priceAbsorbed(lp: Lp, duals: Float64Array): Float64Array {
    const { rowStart, column, coefficient } = lp;
    const reduced = reducedCosts(lp, duals);
    const absorbed = this.#absorbed;
    for (let at = absorbed.length - 2; at >= 0; at -= 2) {
      const [i, entry] = [absorbed[at], absorbed[at + 1]];
      let dual = 0;
      if (entry >= 0) {
        const d = reduced[column[entry]];
        if ((d > 0 ? this.#lowerSource : this.#upperSource)[column[entry]] === i) dual = d / coefficient[entry];
      } else {
        const extreme = entry === FORCED_LEAST ? Math.min : Math.max;
        for (const k of this.#forced.get(i) ?? []) dual = extreme(dual, reduced[column[k]] / coefficient[k]);
      }
      if (dual === 0) continue;
      duals[i] = dual;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) reduced[column[k]] -= coefficient[k] * dual;
    }
    return duals;
  }
}

function moveToBounds(lp: Lp, fixedValues: Float64Array, rows: Int32Array, reduced: Lp): void {
  const { rowStart, column, coefficient } = lp;
  for (let r = 0; r < rows.length; r++) {
    let sum = 0;
    let size = 0;
    for (let k = rowStart[rows[r]], end = rowStart[rows[r] + 1]; k < end; k++) {
      const term = coefficient[k] * fixedValues[column[k]];
      sum += term;
      size += Math.abs(term);
    }
    if (size === 0) continue;
    reduced.rowLower[r] = difference(reduced.rowLower[r], sum, size);
    reduced.rowUpper[r] = difference(reduced.rowUpper[r], sum, size);
  }
}

/** `a - b`, but zero where only rounding of terms of this `size` tells them apart. */
export function difference(a: number, b: number, size: number): number {
  return Math.abs(a - b) <= ROUNDING * size ? 0 : a - b;
}
