import { dualBound, findViolation, type Lp, objectiveOf, objectiveScale } from "@tulipa-ts/lp";
import { chain, equilibrate, presolve, type Reduction } from "@tulipa-ts/reduce";
import type { Answer } from "@tulipa-ts/solver";

export type Solution = NonNullable<Answer["solution"]>;

/** No gap is asked of the method beyond this share of the objective's scale. */
const PRECISION = 1e-7;

/** The LP as it was given, by which every point of the reduced and scaled one is judged. */
export class Original {
  readonly lp: Lp;
  readonly reduction: Reduction;

  constructor(lp: Lp) {
    this.lp = lp;
    this.reduction = chain(presolve(lp), equilibrate);
  }

  values(reduced: Float64Array): Float64Array {
    return this.reduction.restoreValues(reduced);
  }

  duals(reduced: Float64Array, ray = false): Float64Array {
    // Without costs zero is optimal, and there is no scale beside which the method's noise would be small.
    const isZero = !ray && this.reduction.lp.cost.every((cost) => cost === 0);
    return this.reduction.restoreDuals(isZero ? reduced.map(() => 0) : reduced, ray);
  }

  /** Nothing unless the point is feasible. */
  solution(reduced: Float64Array): Solution | undefined {
    const values = this.values(reduced);
    return findViolation(this.lp, values) ? undefined : { values, objective: objectiveOf(this.lp, values) };
  }

  /** The solution as an optimum, if these duals prove it within the gap. */
  optimum(solution: Solution | undefined, rowDuals: Float64Array, gap: number): Answer | undefined {
    if (!solution) return undefined;
    const { values, objective } = solution;
    const bound = Math.min(objective, dualBound(this.lp, { values, rowDuals }));
    const excess = objective - bound - gap * Math.abs(objective);
    if (!(excess <= 0 || excess <= PRECISION * objectiveScale(this.lp, values))) return undefined;
    return { status: "optimal", solution: { ...solution, rowDuals }, bound };
  }
}
