import {
  dualBound,
  findViolation,
  hasIntegers,
  type Lp,
  objectiveOf,
  objectiveScale,
  reducedCosts,
} from "@tulipa-ts/lp";
import { SolverError } from "./error.ts";
import type { Answer } from "./solver.ts";

type Solved = Answer & Required<Pick<Answer, "solution">>;

/** Objectives and bounds are trusted to this share of their size: the solvers' own tolerances allow no better. */
const PRECISION = 1e-6;

/** The backend's answer, as far as the LP itself bears it out. */
export function verify(name: string, lp: Lp, answer: Answer, gap: number): Answer {
  const { solution, ...rest } = answer;
  if (answer.status === "infeasible" && solution) throw wrong(name, "a solution to a model that it calls infeasible");
  if (answer.status === "unbounded") return rest;
  if (!solution) {
    if (answer.status === "optimal") throw wrong(name, "the status optimal without a solution");
    return answer;
  }
  if (solution.values.length !== lp.cost.length) {
    throw wrong(name, `${solution.values.length} values for ${lp.cost.length} columns`);
  }
  if (solution.rowDuals && solution.rowDuals.length !== lp.rowLower.length) {
    throw wrong(name, `${solution.rowDuals.length} duals for ${lp.rowLower.length} rows`);
  }

  const violation = findViolation(lp, solution.values);
  if (violation && answer.status === "optimal") throw wrong(name, `a solution in which ${violation.message}`);
  if (violation) return warn(rest, `The point at which ${name} stopped is not reported: ${violation.message}.`);

  const objective = objectiveOf(lp, solution.values);
  const slack = PRECISION * objectiveScale(lp, solution.values);
  if (!(Math.abs(objective - solution.objective) <= slack)) {
    throw wrong(name, `the objective ${solution.objective} for a solution that costs ${objective}`);
  }
  if (answer.bound !== undefined && !(answer.bound <= objective + slack)) {
    throw wrong(name, `the lower bound ${answer.bound} beside a solution that costs ${objective}`);
  }
  // Prices need the duals of bounds too, which a backend may leave out since they follow from those of the rows.
  const { rowDuals, columnDuals = rowDuals && reducedCosts(lp, rowDuals) } = solution;
  if (columnDuals && columnDuals.length !== lp.cost.length) {
    throw wrong(name, `${columnDuals.length} duals for ${lp.cost.length} columns`);
  }
  const solved: Solved = { ...answer, solution: { ...solution, ...(columnDuals && { columnDuals }), objective } };
  const checked = answer.bound === undefined ? solved : { ...solved, bound: Math.min(answer.bound, objective) };
  return answer.status === "optimal" ? certify(name, lp, checked, gap * Math.abs(objective) + slack) : checked;
}

/** Keeps the status optimal only if the duals, or failing those the bound, come within `allowed` of the objective. */
function certify(name: string, lp: Lp, answer: Solved, allowed: number): Answer {
  const { values, rowDuals, objective } = answer.solution;
  // The duals of a MILP hold only for fixed integers.
  if (rowDuals && !hasIntegers(lp)) {
    if (objective - dualBound(lp, { values, rowDuals }) <= allowed) return { bound: objective, ...answer };
    const { bound: _, ...unproven } = answer;
    return warn(
      { ...unproven, status: "stalled", solution: { values, objective } },
      `${name} called its solution optimal, but its duals do not bear that out. Try another solver.`,
    );
  }
  if (answer.bound === undefined) {
    return warn(answer, `${name} gave neither duals nor a bound, so only the feasibility of its solution was checked.`);
  }
  if (objective - answer.bound <= allowed) return answer;
  return warn({ ...answer, status: "stalled" }, `${name} called its solution optimal before it reached the gap.`);
}

export function warn(answer: Answer, warning: string): Answer {
  return { ...answer, warnings: [...(answer.warnings ?? []), warning] };
}

export function wrong(name: string, what: string): SolverError {
  return new SolverError("wrong_answer", `${name} returned ${what}. Its answer is not reported; try another solver.`);
}
