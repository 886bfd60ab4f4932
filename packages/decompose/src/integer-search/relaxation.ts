/** What is known of a MILP without its integrality. */
export interface Relaxation {
  readonly values: Float64Array;
  /** If so, the values may miss the rows in which two pieces meet. */
  readonly isInPieces?: boolean;
  readonly bound: number;
  /** They prove the bound. */
  readonly rowDuals: Float64Array;
  /** If the method tells: 1 for the columns that would change at somewhat other prices. */
  readonly core?: Uint8Array;
}
