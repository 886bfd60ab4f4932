// biome-ignore-all lint/style/useImportType: AssemblyScript has no type imports.
import { nonzero, SparseVector } from "./sparse";
import { AT_LOWER, BASIC, FIXED, FREE, PRIMAL_TOLERANCE, Tableau } from "./tableau";

const PIVOT_TOLERANCE = 1e-9;
/** Among ties, a pivot is at least this share of the largest. */
const STABLE_SHARE = 0.1;

/** The bound-flipping ratio test with Harris's tolerance, as in Koberstein (2005), "The dual simplex method". */
export class RatioTest {
  /** The pivot row's entry for the variable that was chosen. */
  pivot: f64 = 0;
  /** How many variables go to their other bound: see {@link flipped}. */
  flips: i32 = 0;
  /** All zero between calls. */
  private readonly sums: StaticArray<f64>;
  /** The pivot row, packed: the variables that can move, their entries, and the ratios of those that could enter. */
  private readonly variables: StaticArray<i32>;
  private readonly alpha: StaticArray<f64>;
  private readonly ratios: StaticArray<f64>;
  private length: i32 = 0;
  /** Places in the packed row. */
  private readonly candidates: StaticArray<i32>;

  /** Serves any tableau of at most `size` variables. */
  constructor(readonly size: i32) {
    this.sums = new StaticArray<f64>(size);
    this.variables = new StaticArray<i32>(size);
    this.alpha = new StaticArray<f64>(size);
    this.ratios = new StaticArray<f64>(size);
    this.candidates = new StaticArray<i32>(size);
  }

  /** The variable that enters for one whose row of B⁻¹ is `rho`, and that lies `excess` above its bounds. -1 if none. */
  choose(tableau: Tableau, rho: SparseVector, excess: f64): i32 {
    this.computeRow(tableau, rho);
    const status = tableau.status;
    const reducedCosts = tableau.reducedCosts;
    const values = tableau.values;
    const lower = tableau.lower;
    const upper = tableau.upper;
    const dualTolerance = tableau.dualTolerance;
    const variables = this.variables;
    const alpha = this.alpha;
    const ratios = this.ratios;
    const candidates = this.candidates;
    const sign = excess > 0 ? 1.0 : -1.0;
    let slope = sign * excess;
    let count = 0;
    // No step passes a variable that can take the whole infeasibility alone.
    let limit = Infinity;
    for (let k = 0, length = this.length; k < length; k++) {
      const j = variables[k];
      const direction = status[j] === FREE ? sign * Math.sign(alpha[k]) : f64(status[j]);
      const size = sign * direction * alpha[k];
      const slack = direction * reducedCosts[j];
      if (size <= PIVOT_TOLERANCE || slack > limit * size) continue;
      ratios[k] = slack > 0 ? slack / size : 0;
      candidates[count++] = k;
      if (size * (direction > 0 ? upper[j] - values[j] : values[j] - lower[j]) >= slope)
        limit = min(limit, ratios[k] + (0.5 * dualTolerance) / size);
    }

    for (let first = 0; first < count; ) {
      let longest = limit;
      let kept = first;
      for (let c = first; c < count; c++) {
        const k = candidates[c];
        if (ratios[k] > limit) continue;
        candidates[kept++] = k;
        if (ratios[k] < longest) longest = min(longest, ratios[k] + (0.5 * dualTolerance) / abs(alpha[k]));
      }
      count = kept;
      let end = first;
      let relief = 0.0;
      for (let c = first; c < count; c++) {
        const k = candidates[c];
        if (ratios[k] > longest) continue;
        candidates[c] = candidates[end];
        candidates[end++] = k;
        const j = variables[k];
        relief += abs(alpha[k]) * (status[j] === AT_LOWER ? upper[j] - values[j] : values[j] - lower[j]);
      }
      if (!(relief < slope - PRIMAL_TOLERANCE)) {
        const best = this.bestOf(tableau, first, end, slope);
        this.flips = first;
        this.pivot = alpha[best];
        return variables[best];
      }
      slope -= relief;
      first = end;
    }
    return -1;
  }

  flipped(k: i32): i32 {
    return this.variables[this.candidates[k]];
  }

  /** Takes `step` times the pivot row from the reduced costs. */
  updateDuals(reducedCosts: StaticArray<f64>, step: f64): void {
    const variables = this.variables;
    const alpha = this.alpha;
    for (let k = 0, length = this.length; k < length; k++) reducedCosts[variables[k]] -= step * alpha[k];
  }

  private computeRow(tableau: Tableau, rho: SparseVector): void {
    const status = tableau.status;
    const factor = tableau.factor;
    const rows = tableau.rows;
    const start = rows.start;
    const index = rows.index;
    const value = rows.value;
    const sums = this.sums;
    const variables = this.variables;
    let length = 0;
    for (let k = 0; k < rho.count; k++) {
      const i = factor.rowOfStep[rho.indices[k]];
      const weight = rho.values[rho.indices[k]];
      for (let e = start[i], end = start[i + 1]; e < end; e++) {
        const j = index[e];
        if (status[j] === BASIC || status[j] === FIXED) continue;
        if (sums[j] === 0) variables[length++] = j;
        sums[j] = nonzero(sums[j] + weight * value[e]);
      }
    }
    const alpha = this.alpha;
    for (let k = 0; k < length; k++) {
      alpha[k] = sums[variables[k]];
      sums[variables[k]] = 0;
    }
    this.length = length;
  }

  /** Of tied candidates with a stable pivot, the one that can take most of the infeasibility within its own bounds. */
  private bestOf(tableau: Tableau, first: i32, end: i32, slope: f64): i32 {
    const lower = tableau.lower;
    const upper = tableau.upper;
    const candidates = this.candidates;
    let largest = 0.0;
    for (let c = first; c < end; c++) largest = max(largest, abs(this.alpha[candidates[c]]));
    let best = candidates[first];
    let bestScore = -1.0;
    for (let c = first; c < end; c++) {
      const j = this.variables[candidates[c]];
      const size = abs(this.alpha[candidates[c]]);
      const score = size * min(slope, size * (upper[j] - lower[j]));
      if (size < STABLE_SHARE * largest || score <= bestScore) continue;
      best = candidates[c];
      bestScore = score;
    }
    return best;
  }
}
