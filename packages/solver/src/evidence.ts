import { findViolation, hasIntegers, type Lp, provesInfeasible, provesNoLowerBound } from "@tulipa-ts/lp";
import { directionsOf, leastBreachOf, withCentredRows } from "./auxiliary.ts";
import { withWholeBounds } from "./edge-cases.ts";
import type { Answer, Solver, SolverOptions, Status } from "./solver.ts";
import { followUp } from "./unbounded.ts";
import { verify, warn, wrong } from "./verify.ts";

/** Any bound above zero on the least breach will do. */
const BREACH_GAP = 0.1;
/** The least breach in whole numbers may take for ever, so it gets this many times the solve's time, plus 10 s. */
const INTEGER_PATIENCE = 10;

/** An answer without an optimum, and what it answers. The time limit runs from `started`, a `performance.now()`. */
export interface Claim {
  readonly solver: Solver;
  readonly lp: Lp;
  readonly answer: Answer;
  readonly options: SolverOptions;
  readonly started: number;
}

type Feasibility = "feasible" | "infeasible" | Exclude<Status, "optimal" | "infeasible" | "unbounded">;

/** Keeps the status infeasible only with bounds that cross, a Farkas ray, or a least breach above zero. */
export async function confirmInfeasible(claim: Claim): Promise<Answer> {
  const { solver, lp, options, started } = claim;
  const { dualRay, ...answer } = claim.answer;
  if (dualRay && provesInfeasible(lp, dualRay)) return claim.answer;
  if (boundsCross(withWholeBounds(lp))) return answer;

  const patience = INTEGER_PATIENCE * (1 + (performance.now() - started) / 1000);
  const relaxed = { ...withWholeBounds(lp), integer: new Uint8Array(lp.cost.length) };
  let found = await feasibilityOf(solver, relaxed, followUp(options, started));
  if (found === "feasible" && hasIntegers(lp)) {
    const rest = followUp(options, started);
    found = await feasibilityOf(solver, lp, { ...rest, timeLimit: Math.min(rest.timeLimit ?? Infinity, patience) });
    if (found === "time_limit") {
      const doubt = `That no solution in whole numbers exists is the word of ${solver.name}, unconfirmed in the time.`;
      return warn(answer, `The model has a solution if its integers may be fractions. ${doubt}`);
    }
  }
  if (found === "feasible") throw wrong(solver.name, "the status infeasible for a model that has a solution");
  return found === "infeasible" ? answer : unconfirmed(claim, found);
}

/** Keeps the status unbounded only with a solution, and a ray along which the cost falls for ever. */
export async function confirmUnbounded(claim: Claim): Promise<Answer> {
  const { solver, lp, options, started } = claim;
  const { primalRay, solution, ...answer } = claim.answer;
  const hasRay = primalRay && provesNoLowerBound(lp, primalRay);
  if (!hasRay) {
    const direction = await solver.solve(directionsOf(lp), followUp(options, started));
    if (!direction.solution || !provesNoLowerBound(lp, direction.solution.values)) {
      if (direction.status !== "optimal") return unconfirmed(claim, whyStopped(direction.status));
      throw wrong(solver.name, "the status unbounded, but no direction in which the cost falls for ever");
    }
  }
  const hasPoint = solution?.values.length === lp.cost.length && !findViolation(lp, solution.values);
  const found = hasPoint ? "feasible" : await feasibilityOf(solver, lp, followUp(options, started));
  if (found === "feasible") return hasRay ? { ...answer, primalRay } : answer;
  return found === "infeasible" ? { ...answer, status: found } : unconfirmed(claim, found);
}

async function feasibilityOf(solver: Solver, lp: Lp, options: SolverOptions): Promise<Feasibility> {
  const centred = withCentredRows(lp);
  const breach = leastBreachOf(centred);
  // The point nearest to zero misses no row.
  if (breach.cost.length === lp.cost.length) return "feasible";
  const given = await solver.solve(breach, { ...options, gap: BREACH_GAP });
  if (given.solution?.rowDuals && provesInfeasible(centred, given.solution.rowDuals)) return "infeasible";
  const { status, solution, bound } = verify(solver.name, breach, given, BREACH_GAP);
  if (solution && !findViolation(lp, solution.values.subarray(0, lp.cost.length))) return "feasible";
  if (solution && status === "optimal" && (bound ?? solution.objective) > 0) return "infeasible";
  return whyStopped(status);
}

function whyStopped(status: Status): "time_limit" | "interrupted" | "stalled" {
  return status === "time_limit" || status === "interrupted" ? status : "stalled";
}

function unconfirmed({ solver, answer }: Claim, status: Status): Answer {
  const advice = status === "stalled" ? " Try another solver." : "";
  return warn(
    { status, strategy: answer.strategy, warnings: answer.warnings },
    `${solver.name} called the model ${answer.status}, but the search for a proof ended without one.${advice}`,
  );
}

function boundsCross({ columnLower, columnUpper, rowLower, rowUpper }: Lp): boolean {
  return columnLower.some((lower, j) => lower > columnUpper[j]) || rowLower.some((lower, i) => lower > rowUpper[i]);
}
