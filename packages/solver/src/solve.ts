import { hasIntegers, type Lp } from "@tulipa-ts/lp";
import { admit } from "./admit.ts";
import { confirmInfeasible, confirmUnbounded } from "./evidence.ts";
import { type Answer, DEFAULT_GAP, type Solver, type SolverOptions } from "./solver.ts";
import { boundedness } from "./unbounded.ts";
import { verify } from "./verify.ts";

/**
 * Solves an LP and checks the answer against it: any solution is feasible and costs what it says, and one that
 * is called optimal without the duals or the bound to show it comes back as `stalled`. `infeasible` and `unbounded`
 * need a proof, which takes a further solve unless the backend gives a ray.
 *
 * @throws {SolverError} for a model beyond the solver, and for a wrong answer.
 */
export async function solveLp(solver: Solver, lp: Lp, options: SolverOptions = {}): Promise<Answer> {
  admit(solver, lp, options);
  if (options.signal?.aborted) return { status: "interrupted" };
  const started = performance.now();
  const given = await solver.solve(lp, options);
  if (given.status === "unbounded") return confirmUnbounded({ solver, lp, answer: given, options, started });
  const answer = verify(solver.name, lp, given, options.gap ?? DEFAULT_GAP);
  if (answer.status === "infeasible") return confirmInfeasible({ solver, lp, answer, options, started });
  if (answer.status !== "optimal" || !hasIntegers(lp) || answer.strategy === "decompose") return answer;

  // No duals vouch for a MILP's bound, and HiGHS's presolve finds an optimum for some that are unbounded.
  const status = await boundedness(solver.solve.bind(solver), lp, options, started);
  return status === "unbounded" ? { status, strategy: answer.strategy } : { ...answer, status };
}
