import { Factor } from "./factor";
import { SparseMatrix, SparseVector } from "./sparse";

/** Where a variable is. For one at a bound, this is also the direction in which it can move. */
export const BASIC: i8 = 0;
export const AT_LOWER: i8 = 1;
export const AT_UPPER: i8 = -1;
export const FREE: i8 = 2;
export const FIXED: i8 = 3;

export const PRIMAL_TOLERANCE = 1e-8;
/** As a share of the typical cost, and of the largest. */
const DUAL_TOLERANCE = 1e-9;
const DUAL_ROUNDING = 1e-14;
/** In tolerances. It breaks ties towards small values, which also keeps the rows of B⁻¹ sparse. */
const PERTURBATION = 1e3;

/** An LP as `A x − s = 0` with bounds on x and s, and a basis of it. The variables are x, then s. */
export class Tableau {
  readonly rows: SparseMatrix;
  readonly columns: SparseMatrix;
  readonly cost: StaticArray<f64>;
  readonly perturbedCost: StaticArray<f64>;
  readonly lower: StaticArray<f64>;
  readonly upper: StaticArray<f64>;
  readonly status: StaticArray<i8>;
  readonly values: StaticArray<f64>;
  readonly reducedCosts: StaticArray<f64>;
  /** The variable at each position of the basis. */
  readonly basic: StaticArray<i32>;
  readonly factor: Factor;
  dualTolerance: f64 = 0;
  private readonly work: SparseVector;

  /** The caller fills in `rows`, the costs and the bounds. */
  constructor(m: i32, n: i32, entries: i32) {
    this.rows = new SparseMatrix(m, entries);
    this.columns = new SparseMatrix(n + m, entries);
    this.cost = new StaticArray<f64>(n + m);
    this.perturbedCost = new StaticArray<f64>(n + m);
    this.lower = new StaticArray<f64>(n + m);
    this.upper = new StaticArray<f64>(n + m);
    this.status = new StaticArray<i8>(n + m).fill(AT_LOWER, 0, n);
    this.values = new StaticArray<f64>(n + m);
    this.reducedCosts = new StaticArray<f64>(n + m);
    this.basic = new StaticArray<i32>(m);
    this.factor = new Factor(m);
    this.work = new SparseVector(m);
    this.rows.lines = m;
    this.rows.entries = entries;
  }

  /** Takes the basis that `status` describes; or if that is none, the basis of all s. */
  loadBasis(): void {
    const status = this.status;
    const basic = this.basic;
    if (this.columns.lines === 0) this.columns.transpose(this.rows);
    let count = 0;
    for (let j = 0; j < status.length; j++) if (status[j] === BASIC && count++ < basic.length) basic[count - 1] = j;
    if (count === basic.length && this.factorise()) return;
    status.fill(AT_LOWER).fill(BASIC, status.length - basic.length);
    this.loadBasis();
  }

  factorise(): bool {
    return this.factor.factorise(this.columns, this.basic);
  }

  /** Derives the tolerance and the perturbed costs, when the costs have changed. */
  loadCosts(): void {
    const cost = this.cost;
    const perturbedCost = this.perturbedCost;
    const lower = this.lower;
    const upper = this.upper;
    let logs = 0.0;
    let count = 0;
    let largest = 0.0;
    for (let j = 0; j < cost.length; j++) {
      if (cost[j] === 0) continue;
      logs += Math.log(abs(cost[j]));
      largest = max(largest, abs(cost[j]));
      count++;
    }
    this.dualTolerance = DUAL_TOLERANCE * Math.exp(logs / f64(max(count, 1))) + DUAL_ROUNDING * largest;
    let random: u32 = 1;
    for (let j = 0; j < cost.length - this.basic.length; j++) {
      random = random * 1664525 + 1013904223;
      const side = lower[j] > -Infinity ? 1.0 : upper[j] < Infinity ? -1.0 : 0.0;
      perturbedCost[j] = cost[j] + side * PERTURBATION * this.dualTolerance * (1 + f64(random) / f64(u32.MAX_VALUE));
    }
  }

  /** Adds `factor` times variable j's column to a right-hand side of the basis. */
  addColumn(target: SparseVector, j: i32, factor: f64): void {
    const start = this.columns.start;
    const index = this.columns.index;
    const value = this.columns.value;
    const stepOfRow = this.factor.stepOfRow;
    for (let k = start[j]; k < start[j + 1]; k++) target.add(stepOfRow[index[k]], factor * value[k]);
  }

  /** `d = c − Aᵀ B⁻ᵀ c_B`. False if that leaves a basic variable a reduced cost, as an inaccurate factor does. */
  computeDuals(cost: StaticArray<f64>): bool {
    const basic = this.basic;
    const reducedCosts = this.reducedCosts;
    const start = this.rows.start;
    const index = this.rows.index;
    const value = this.rows.value;
    const y = this.work;
    for (let k = 0; k < basic.length; k++) if (cost[basic[k]] !== 0) y.add(k, cost[basic[k]]);
    this.factor.solveTransposed(y);
    memory.copy(changetype<usize>(reducedCosts), changetype<usize>(cost), cost.length << 3);
    for (let k = 0; k < y.count; k++) {
      const i = this.factor.rowOfStep[y.indices[k]];
      const dual = y.values[y.indices[k]];
      for (let e = start[i]; e < start[i + 1]; e++) reducedCosts[index[e]] -= dual * value[e];
    }
    y.clear();
    let residual = 0.0;
    for (let k = 0; k < basic.length; k++) {
      residual = max(residual, abs(reducedCosts[basic[k]]));
      reducedCosts[basic[k]] = 0;
    }
    return residual <= 100 * this.dualTolerance;
  }

  /** Moves the basic variables so that `A x = s`. Returns the largest residual before that, less its rounding. */
  computePrimals(): f64 {
    const values = this.values;
    const basic = this.basic;
    const start = this.rows.start;
    const index = this.rows.index;
    const value = this.rows.value;
    const stepOfRow = this.factor.stepOfRow;
    const x = this.work;
    let worst = 0.0;
    for (let i = 0; i < basic.length; i++) {
      let residual = 0.0;
      let size = 0.0;
      for (let k = start[i], end = start[i + 1]; k < end; k++) {
        const term = value[k] * values[index[k]];
        residual += term;
        size += abs(term);
      }
      const excess = abs(residual) - 1e-15 * size;
      if (excess <= 0) continue;
      worst = max(worst, excess);
      x.add(stepOfRow[i], residual);
    }
    this.factor.solve(x);
    for (let k = 0; k < x.count; k++) values[basic[x.indices[k]]] -= x.values[x.indices[k]];
    x.clear();
    return worst;
  }

  /**
   * Puts each non-basic variable at the bound that makes the basis dual feasible. Where that bound is infinite, an
   * artificial one at the distance `far` stands in. Returns how many do.
   */
  placeNonbasic(far: f64): i32 {
    const status = this.status;
    const values = this.values;
    const lower = this.lower;
    const upper = this.upper;
    const reducedCosts = this.reducedCosts;
    const dualTolerance = this.dualTolerance;
    let artificial = 0;
    for (let j = 0; j < status.length; j++) {
      if (status[j] === BASIC) continue;
      if (lower[j] === upper[j]) {
        status[j] = FIXED;
        values[j] = lower[j];
        continue;
      }
      const d = reducedCosts[j];
      const indifferent = abs(d) <= dualTolerance;
      const up = indifferent ? upper[j] < Infinity && (status[j] === AT_UPPER || lower[j] === -Infinity) : d < 0;
      status[j] = up ? AT_UPPER : AT_LOWER;
      values[j] = up ? upper[j] : lower[j];
      if (abs(values[j]) < Infinity) continue;
      if (indifferent) {
        status[j] = FREE;
        values[j] = 0;
      } else {
        values[j] = up ? max(lower[j], 0) + far : min(upper[j], 0) - far;
        artificial++;
      }
    }
    return artificial;
  }
}
