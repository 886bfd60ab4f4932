import { shouldStop } from "./host";
import { Pricing } from "./pricing";
import { RatioTest } from "./ratio-test";
import { SparseVector } from "./sparse";
import { AT_LOWER, AT_UPPER, BASIC, FIXED, PRIMAL_TOLERANCE, Tableau } from "./tableau";

const OPTIMAL = 0;
const INFEASIBLE = 1;
const STALLED = 2;
const STOPPED = 3;

/** The first distance of an artificial bound, and what that is multiplied by while one binds. */
const FAR = 1e4;
const FARTHER = 100.0;
const MOST_PASSES = 12;
/** A solve is cycling after this many pivots for each variable. */
const MOST_PIVOTS = 5;
/** A solve from a basis that was said to be near the optimum gets perturbed costs after this many pivots. */
const NEAR_PIVOTS = 1000;
/** The pivot is computed from its row and from its column, and the two must agree this closely. */
const AGREEMENT = 1e-7;

/** All models take turns with one. */
let ratioTest = new RatioTest(0);

export class DualSimplex {
  readonly tableau: Tableau;
  pivots: i32 = 0;
  private mostPivots: i32 = 0;
  private readonly pricing: Pricing;
  private readonly rho: SparseVector;
  private readonly column: SparseVector;
  private readonly work: SparseVector;

  constructor(rows: i32, columns: i32, entries: i32) {
    const tableau = new Tableau(rows, columns, entries);
    this.tableau = tableau;
    this.pricing = new Pricing(tableau);
    this.rho = new SparseVector(rows);
    this.column = new SparseVector(rows);
    this.work = new SparseVector(rows);
    if (ratioTest.size < rows + columns) ratioTest = new RatioTest(2 * (rows + columns));
  }

  /**
   * Near an optimum with many ties, perturbed costs lead away from it and the true costs back. So if the basis `isNear`,
   * the true costs get a short trial first.
   */
  solve(isNear: bool): i32 {
    const variables = this.tableau.status.length;
    this.pivots = 0;
    if (isNear) {
      this.mostPivots = min(NEAR_PIVOTS, variables);
      const outcome = this.solveFrom(this.tableau.cost);
      if (outcome !== STALLED || !this.tableau.factorise()) return outcome;
    }
    this.mostPivots = this.pivots + MOST_PIVOTS * variables;
    return this.solveFrom(this.tableau.perturbedCost);
  }

  /**
   * The first pass has `firstCost`. Each starts from values that are computed afresh, so one with the true costs that
   * finds nothing to do proves the optimum.
   */
  private solveFrom(firstCost: StaticArray<f64>): i32 {
    const tableau = this.tableau;
    const lower = tableau.lower;
    const upper = tableau.upper;
    for (let j = 0; j < lower.length; j++) if (lower[j] > upper[j]) return INFEASIBLE;
    let far = FAR;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const cost = pass === 0 ? firstCost : tableau.cost;
      if (!tableau.computeDuals(cost) && !(tableau.factorise() && tableau.computeDuals(cost))) break;
      const artificial = tableau.placeNonbasic(far);
      const residual = tableau.computePrimals();
      this.pricing.reviewAll();
      if (this.pricing.choose() >= 0) {
        const outcome = this.iterate(cost);
        if (outcome === INFEASIBLE && artificial > 0) far *= FARTHER;
        else if (outcome !== OPTIMAL) return outcome;
      } else if (artificial > 0) far *= FARTHER;
      else if (cost === tableau.cost && residual <= PRIMAL_TOLERANCE) return OPTIMAL;
    }
    return STALLED;
  }

  /** Pivots until the basis is primal feasible. */
  private iterate(cost: StaticArray<f64>): i32 {
    const tableau = this.tableau;
    for (let position = this.pricing.choose(); position >= 0; position = this.pricing.choose()) {
      if (this.pivots++ === this.mostPivots) return STALLED;
      const outcome = this.pivot(position);
      if (outcome !== OPTIMAL && tableau.factor.isFresh) return outcome;
      if (outcome === OPTIMAL && !tableau.factor.isStale) continue;
      if (!tableau.factorise()) return STALLED;
      if (shouldStop()) return STOPPED;
      if (outcome !== OPTIMAL) {
        tableau.computeDuals(cost);
        tableau.computePrimals();
      }
      this.pricing.reviewAll();
    }
    return OPTIMAL;
  }

  private pivot(position: i32): i32 {
    const tableau = this.tableau;
    const factor = tableau.factor;
    const basic = tableau.basic;
    const status = tableau.status;
    const values = tableau.values;
    const reducedCosts = tableau.reducedCosts;
    const rho = this.rho;
    const column = this.column;
    rho.clear();
    rho.add(position, 1);
    factor.solveTransposed(rho);

    const leaving = basic[position];
    const excess = this.pricing.excess(leaving);
    const entering = ratioTest.choose(tableau, rho, excess);
    if (entering < 0) return INFEASIBLE;
    column.clear();
    tableau.addColumn(column, entering, 1);
    factor.solve(column);
    const pivot = column.values[position];
    if (!(abs(pivot - ratioTest.pivot) <= AGREEMENT * abs(pivot))) return STALLED;

    // A reduced cost that is within the tolerance on the wrong side counts as zero.
    const dualStep = reducedCosts[entering] / pivot;
    reducedCosts[leaving] = dualStep * excess > 0 ? -dualStep : 0;
    if (reducedCosts[leaving] !== 0) ratioTest.updateDuals(reducedCosts, dualStep);
    reducedCosts[entering] = 0;

    this.pricing.update(position, entering, rho, column, this.work);
    if (ratioTest.flips > 0) this.flip();
    const bound = excess > 0 ? tableau.upper[leaving] : tableau.lower[leaving];
    const primalStep = (values[leaving] - bound) / pivot;
    this.moveBasics(column, primalStep);
    values[leaving] = bound;
    values[entering] += primalStep;
    status[leaving] = tableau.lower[leaving] === tableau.upper[leaving] ? FIXED : excess > 0 ? AT_UPPER : AT_LOWER;
    status[entering] = BASIC;
    basic[position] = entering;
    factor.update(position, column);
    this.pricing.review(position);
    return OPTIMAL;
  }

  private flip(): void {
    const status = this.tableau.status;
    const values = this.tableau.values;
    const lower = this.tableau.lower;
    const upper = this.tableau.upper;
    const factor = this.tableau.factor;
    for (let k = 0; k < ratioTest.flips; k++) {
      const j = ratioTest.flipped(k);
      const bound = status[j] === AT_LOWER ? upper[j] : lower[j];
      this.tableau.addColumn(this.work, j, bound - values[j]);
      values[j] = bound;
      status[j] = -status[j];
    }
    factor.solve(this.work);
    this.moveBasics(this.work, 1);
    this.work.clear();
  }

  private moveBasics(direction: SparseVector, step: f64): void {
    const values = this.tableau.values;
    const basic = this.tableau.basic;
    for (let k = 0; k < direction.count; k++) {
      const position = direction.indices[k];
      values[basic[position]] -= step * direction.values[position];
      this.pricing.review(position);
    }
  }
}
