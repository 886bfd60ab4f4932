import type { Lp, LpSolution } from "@tulipa-ts/lp";

/** Why a solver stopped. Whether it has a solution is a separate matter: see {@link Answer.solution}. */
export type Status = "optimal" | "infeasible" | "unbounded" | "time_limit" | "interrupted" | "stalled";

export interface Progress {
  readonly seconds: number;
  /** The cost of the best solution so far. */
  readonly objective?: number;
  readonly bound?: number;
}

export interface SolverOptions {
  /** The relative gap between objective and bound at which a solution counts as optimal. Default 1e-4. */
  readonly gap?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** How to solve an LP: a hint, which a backend with one algorithm may pass over. */
  readonly algorithm?: "simplex" | "interior-point";
  /** A value for each column, as a first solution of a MILP: a hint, which a backend may pass over. */
  readonly start?: Float64Array;
  /** How many threads a backend may use: a hint. */
  readonly threads?: number;
  /** The backend's own options, under its own names. One that it does not know is an error. */
  readonly raw?: Readonly<Record<string, string | number | boolean>>;
}

export interface Answer {
  readonly status: Status;
  /** A feasible point. An optimal answer has one; one that stopped early may. */
  readonly solution?: LpSolution & { readonly objective: number };
  /** A proven lower bound on the optimum. */
  readonly bound?: number;
  /** With `infeasible`: a Farkas ray, by row and signed as row duals are. It saves the solve that seeks a proof. */
  readonly dualRay?: Float64Array;
  /** With `unbounded`: a direction, by column, in which the cost falls for ever. It saves a solve likewise. */
  readonly primalRay?: Float64Array;
  /** Set by a solver that is made of solvers. Otherwise the solve was direct. */
  readonly strategy?: "direct" | "decompose";
  /** Likewise: the algorithms that ran, in order, and the backend that gave the answer if it was not its own. */
  readonly algorithms?: readonly string[];
  readonly solver?: string;
  readonly warnings?: readonly string[];
}

export interface Abilities {
  readonly integers: boolean;
  readonly duals: boolean;
  /** A model whose rows, columns and non-zeros add up to more than this is refused at once. */
  readonly maxSize: number;
  /** Its interior-point method is too slow to be chosen for it. It is still used when asked for. */
  readonly prefersSimplex?: boolean;
}

/** A status for each column and row, in the backend's own codes. */
export interface Basis {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

/** An LP that stays loaded in a backend, so that each solve starts from the last one's basis. */
export interface WarmModel {
  setColumnBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void;
  setRowBounds(rows: Int32Array, lower: Float64Array, upper: Float64Array): void;
  setCosts(columns: Int32Array, costs: Float64Array): void;
  addRows(rows: Pick<Lp, "rowLower" | "rowUpper" | "rowStart" | "column" | "coefficient">): void;
  /** Later rows move up. */
  deleteRows?(rows: Int32Array): void;
  /** Where the last solve ended, if it ended at a basis. */
  basis?(): Basis | undefined;
  /** Starts the next solve from the basis of a model with as many rows and columns. */
  startFrom?(basis: Basis): void;
  solve(options?: SolverOptions): Promise<Answer>;
  dispose(): void;
}

/** Rows and column bounds that cannot all hold, though any fewer of them can. */
export interface Conflict {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

export interface Solver {
  readonly name: string;
  readonly abilities: Abilities;
  /** Where a worker thread finds this solver: the URL of a module, and the name that it is exported under. */
  readonly source?: { readonly url: string; readonly name: string };
  solve(lp: Lp, options?: SolverOptions): Promise<Answer>;
  /** The version of the solver behind this backend. Throws a `SolverError` with the remedy if it cannot be used here. */
  version?(): Promise<string>;
  /** Present on a backend that re-solves warm. */
  open?(lp: Lp): Promise<WarmModel>;
  /** Present on a backend that finds an irreducible infeasible subsystem. */
  findConflict?(lp: Lp, options?: SolverOptions): Promise<Conflict | undefined>;
}

export const DEFAULT_GAP = 1e-4;
