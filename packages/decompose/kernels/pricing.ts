// biome-ignore-all lint/style/useImportType: AssemblyScript has no type imports.
import { SparseVector } from "./sparse";
import { PRIMAL_TOLERANCE, Tableau } from "./tableau";

const LEAST_WEIGHT = 1e-4;

/** Chooses the variable that leaves the basis, by dual steepest edge (Forrest and Goldfarb, 1992). */
export class Pricing {
  private readonly tableau: Tableau;
  /** For each basic variable, the squared norm of its row of B⁻¹, or a guess at it. */
  private readonly weights: StaticArray<f64>;
  /** For each position of the basis, its squared infeasibility over its weight. */
  private readonly merits: StaticArray<f64>;
  /** Holds each position that has a merit. */
  private readonly list: StaticArray<i32>;
  private readonly listed: StaticArray<i8>;
  private count: i32 = 0;

  constructor(tableau: Tableau) {
    this.tableau = tableau;
    this.weights = new StaticArray<f64>(tableau.status.length).fill(1);
    this.merits = new StaticArray<f64>(tableau.basic.length);
    this.list = new StaticArray<i32>(tableau.basic.length);
    this.listed = new StaticArray<i8>(tableau.basic.length);
  }

  /** How far variable j lies above its bounds, or if negative, below. */
  @inline
  excess(j: i32): f64 {
    const values = this.tableau.values;
    const lower = this.tableau.lower;
    const upper = this.tableau.upper;
    const x = values[j];
    const tolerance = PRIMAL_TOLERANCE + 1e-13 * abs(x);
    if (x > upper[j] + tolerance) return x - upper[j];
    return x < lower[j] - tolerance ? x - lower[j] : 0;
  }

  reviewAll(): void {
    for (let position = 0; position < this.merits.length; position++) this.review(position);
  }

  @inline
  review(position: i32): void {
    const j = this.tableau.basic[position];
    const excess = this.excess(j);
    this.merits[position] = excess === 0 ? 0 : (excess * excess) / this.weights[j];
    if (excess === 0 || this.listed[position]) return;
    this.listed[position] = 1;
    this.list[this.count++] = position;
  }

  /** A position of the basis, or -1 if all are feasible. */
  choose(): i32 {
    const list = this.list;
    const merits = this.merits;
    let best = -1;
    let most = 0.0;
    for (let k = this.count - 1; k >= 0; k--) {
      const merit = merits[list[k]];
      if (merit > most) {
        most = merit;
        best = list[k];
      } else if (merit === 0) {
        this.listed[list[k]] = 0;
        list[k] = list[--this.count];
      }
    }
    return best;
  }

  /** Before a pivot at `position`, whose row of B⁻¹ is `rho`, on the entering `column` as solved with B. */
  update(position: i32, entering: i32, rho: SparseVector, column: SparseVector, work: SparseVector): void {
    const basic = this.tableau.basic;
    const factor = this.tableau.factor;
    const weights = this.weights;
    let norm = 0.0;
    for (let k = 0; k < rho.count; k++) {
      const value = rho.values[rho.indices[k]];
      norm += value * value;
      work.add(rho.indices[k], value);
    }
    factor.solve(work);
    const pivot = column.values[position];
    for (let k = 0; k < column.count; k++) {
      const i = column.indices[k];
      const ratio = column.values[i] / pivot;
      weights[basic[i]] = max(LEAST_WEIGHT, weights[basic[i]] + ratio * (ratio * norm - 2 * work.values[i]));
    }
    weights[entering] = norm / (pivot * pivot);
    work.clear();
  }
}
