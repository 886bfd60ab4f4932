import type { Lp } from "@tulipa-ts/lp";
import type { Progress, Solver, SolverOptions } from "@tulipa-ts/solver";
import type { Limits } from "./limits.ts";
import type { Platform } from "./pool/pool.ts";

/** Below this many rows, columns and non-zeros, an LP is solved sooner than a thread starts. */
export const WORTH_A_THREAD = 30_000;

/** One call of `solve`. */
export interface Run {
  readonly backend: Solver;
  readonly platform: Platform;
  readonly threads: number;
  readonly limits: Limits;
  readonly gap: number;
  readonly algorithm: SolverOptions["algorithm"];
  /**
   * Solves the large LPs that a method needs whole: a coarse model, a relaxation.
   * Without one, the backend solves a relaxation, and Benders' method the coarse model.
   */
  readonly subsolver?: Solver;
  /** Finds a point well inside an LP's rows and bounds. Without it, Benders' method takes no level-set steps. */
  readonly centre?: (lp: Lp) => Promise<Float64Array | undefined>;
  /**
   * Sees each round of Benders' method, with the seconds since that began. If it returns true, the method ends as
   * `stalled`, with its best solution and bound.
   */
  readonly shouldStop?: (round: Progress) => boolean;
  /** Whether our own simplex method may solve blocks in the place of the backend. See {@link usesOwnSimplex}. */
  readonly ownSimplex?: boolean;
  /** Absent if nobody listens. */
  readonly report?: (objective: number | undefined, bound: number | undefined) => void;
}

/** By default only in the place of the included backend, and not once the user has set that one's options. */
export function usesOwnSimplex({ ownSimplex, backend, limits }: Run): boolean {
  return ownSimplex ?? (backend.name === "highs" && Object.keys(limits.raw ?? {}).length === 0);
}
