import { type Lp, provesNoLowerBound } from "@tulipa-ts/lp";
import { directionsOf } from "./auxiliary.ts";
import { SolverError } from "./error.ts";
import type { Answer, Solver, SolverOptions, Status } from "./solver.ts";

/**
 * Settles a solver's "unbounded or infeasible" with two solves that cannot be unbounded: one for any solution, and
 * one for a direction in which the cost falls for ever. The time limit runs from `started`, a `performance.now()`.
 */
export async function unboundedOrInfeasible(
  solve: Solver["solve"],
  lp: Lp,
  options: SolverOptions,
  started: number,
): Promise<Answer> {
  if (lp.cost.every((cost) => cost === 0)) return { status: "infeasible" };
  const feasible = await solve({ ...lp, cost: new Float64Array(lp.cost.length) }, followUp(options, started));
  if (!feasible.solution) return { status: feasible.status };
  const status = await boundedness(solve, lp, options, started);
  if (status !== "optimal") return { status };
  throw new SolverError("wrong_answer", "The solver found no optimum for a model that has one. Try another solver.");
}

/** For an LP that has a solution: `unbounded`, `optimal` if it has an optimum, or why the search stopped. */
export async function boundedness(
  solve: Solver["solve"],
  lp: Lp,
  options: SolverOptions,
  started: number,
): Promise<Status> {
  if (!canRunAway(lp)) return "optimal";
  // The optimum is nearly always 0, which decomposition cannot reach to a relative gap.
  const { status, solution } = await solve(directionsOf({ ...lp, structure: undefined }), followUp(options, started));
  if (solution && provesNoLowerBound(lp, solution.values)) return "unbounded";
  // Standing still is a direction, and the box bounds the rest.
  return status === "infeasible" || status === "unbounded" ? "stalled" : status;
}

/** The options of a further solve, which has the time that is left. */
export function followUp(options: SolverOptions, started: number): SolverOptions {
  const timeLimit = Math.max(0, (options.timeLimit ?? Infinity) - (performance.now() - started) / 1000);
  return { ...options, timeLimit, onProgress: undefined };
}

function canRunAway({ cost, columnLower, columnUpper }: Lp): boolean {
  return cost.some((c, j) => (c > 0 && columnLower[j] === -Infinity) || (c < 0 && columnUpper[j] === Infinity));
}
