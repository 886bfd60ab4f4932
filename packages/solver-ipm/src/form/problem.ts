/** A matrix by columns: column j has the entries from `start[j]` up to `start[j + 1]`. */
export interface Columns {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** Variables in standard form: first the free ones, then those with x ≥ 0, last those with 0 ≤ x ≤ upper. Each count is even. */
export interface VariableSet {
  readonly free: number;
  readonly cost: Float64Array;
  /** For the last variables. */
  readonly upper: Float64Array;
  /** A size that the rows suggest for each variable, or 0. */
  readonly size: Float64Array;
  /** 1 for a variable that measures a use of something, of which less is preferred where it costs the same. */
  readonly isUse: Uint8Array;
}

/**
 * One span of time: A x + B u = b, where x are its own variables and u the linking ones that all parts share.
 * Its own rows come first, and then the linking rows, to which every part adds.
 */
export interface PartProblem {
  readonly variables: VariableSet;
  readonly rows: number;
  readonly linkingRows: number;
  readonly own: Columns;
  readonly linking: Columns;
  readonly rhs: Float64Array;
}
