import type { Lp } from "@tulipa-ts/lp";

/** An LP that stands for another, with its structure hints, and the way back. */
export interface Reduction {
  readonly lp: Lp;
  /** The original objective is this times the reduced one, offset included. */
  readonly objectiveScale: number;
  /** A feasible point of the original LP at the same cost. */
  restoreValues(values: Float64Array): Float64Array;
  /** Row duals that prove the same bound for the original LP; or, for a Farkas `ray`, its infeasibility. */
  restoreDuals(rowDuals: Float64Array, ray?: boolean): Float64Array;
}

export function unchanged(lp: Lp): Reduction {
  return { lp, objectiveScale: 1, restoreValues: (values) => values, restoreDuals: (duals) => duals };
}

/** `first`, and then a reduction of its LP. */
export function chain(first: Reduction, next: (lp: Lp) => Reduction): Reduction {
  const { restoreValues, restoreDuals } = first;
  const { lp, objectiveScale, restoreValues: values, restoreDuals: duals } = next(first.lp);
  return {
    lp,
    objectiveScale: first.objectiveScale * objectiveScale,
    restoreValues: (reduced) => restoreValues(values(reduced)),
    restoreDuals: (reduced, ray) => restoreDuals(duals(reduced, ray), ray),
  };
}

/** `lp` with the costs that go with its duals: a ray prices no cost. */
export function priced(lp: Lp, ray = false): Lp {
  return ray ? { ...lp, cost: new Float64Array(lp.cost.length) } : lp;
}
