import { type Outcome, runOf, type SolveOptions, solveWithDuals } from "@tulipa-ts/engine";
import { dualBound, hasIntegers, type Lp, type LpSolution, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import type { Model, Run, Tables } from "@tulipa-ts/model";
import { type Answer, DEFAULT_GAP, SolverError, solveLp } from "@tulipa-ts/solver";
import { withRow } from "../case/extend-lp.ts";
import { sum } from "../case/records.ts";
import { withStudy } from "../staged/run.ts";
import type { Direction } from "./directions.ts";
import { warmSolver } from "./warm.ts";

export interface Budget {
  /** The optimal cost, and the share by which a plan may cost more. */
  readonly optimum: number;
  readonly slack: number;
}

export interface Searcher {
  /** The cheapest of the plans that go furthest in a direction, within the budget. */
  find(direction: Direction): Promise<Run>;
  dispose(): void;
}

/** By how much the cheapest plan may fall short of the furthest, so that rounding does not make it infeasible. */
const LEEWAY = 1e-7;

export function searcher(tables: Tables, model: Model, { optimum, slack }: Budget, options: SolveOptions): Searcher {
  const { lp } = model;
  const { gap, timeLimit, signal, algorithm, raw, onProgress } = options;
  const columns = Int32Array.from(lp.cost.keys()).filter((column) => lp.cost[column] !== 0);
  // The row is in units of a typical cost, and the objective in those of the slack, so that both are of usual size.
  const unit = Float64Array.from(columns, (column) => Math.abs(lp.cost[column])).sort()[columns.length >> 1] ?? 1;
  const money = Math.max(slack, 0.01) * (Math.abs(optimum) || 1);
  const budgeted = withRow(lp, {
    columns,
    coefficients: Float64Array.from(columns, (column) => lp.cost[column] / unit),
    lower: -Infinity,
    upper: (optimum + slack * Math.abs(optimum) - lp.offset) / unit,
  });
  const warm = warmSolver(options.solver, budgeted);

  const furthest = async ({ columns, weights }: Direction): Promise<Answer> => {
    const cost = new Float64Array(lp.cost.length);
    for (const [index, column] of columns.entries()) cost[column] = money * weights[index];
    // The offset keeps the objective from 0, where a relative gap has no meaning.
    const aimed = { ...budgeted, cost, offset: weights.every((weight) => weight <= 0) ? -money : money };
    const limits = { gap, timeLimit, signal, algorithm, raw, onProgress };
    return (await warm?.solve(aimed, limits)) ?? solveLp(options.solver, aimed, limits);
  };

  /** Where the budget binds, the duals of the search show that no plan goes as far for less, and give its prices. */
  const priced = (held: Lp, { values, rowDuals }: LpSolution): LpSolution | undefined => {
    const rows = lp.rowLower.length;
    if (hasIntegers(lp) || !rowDuals || !(rowDuals[rows] < 0)) return undefined;
    const factor = -unit / rowDuals[rows];
    const duals = rowDuals.map((dual, row) => (row < rows ? dual : -money) * factor);
    const cost = objectiveOf(lp, values);
    const isProven = cost - dualBound(held, { values, rowDuals: duals }) <= (gap ?? DEFAULT_GAP) * Math.abs(cost);
    return isProven ? { values, rowDuals: duals, columnDuals: reducedCosts(held, duals) } : undefined;
  };

  const cheapest = async (
    direction: Direction,
    found: LpSolution,
    left?: number,
  ): Promise<Omit<Outcome, "seconds">> => {
    const held = heldAt(lp, direction, found.values, gap ?? DEFAULT_GAP);
    const proven = priced(held, found);
    const objective = objectiveOf(lp, found.values);
    if (proven) return { answer: { status: "optimal", solution: { ...proven, objective } }, prices: "duals" };
    const again = await solveWithDuals(held, { ...options, timeLimit: left, onStage: undefined }).catch((error) => {
      if (error instanceof SolverError) return undefined;
      throw error;
    });
    // Within its gap, a solver may stop at a plan that is dearer than the one in hand, and so over the budget.
    const most = Math.max(objective, optimum + slack * Math.abs(optimum));
    if (again?.answer.solution && again.answer.solution.objective <= most) return again;
    const warnings = ["This plan is within the budget, but one that goes as far may cost less. It has no prices."];
    const status = signal?.aborted ? "interrupted" : "optimal";
    return { answer: { status, solution: { values: found.values, objective }, warnings }, prices: "none" };
  };

  return {
    async find(direction) {
      const started = performance.now();
      const seconds = (): number => (performance.now() - started) / 1000;
      const search = await furthest(direction);
      const { answer, prices } = search.solution
        ? await cheapest(direction, search.solution, timeLimit && Math.max(0, timeLimit - seconds()))
        : { answer: search, prices: "none" as const };
      const solution = answer.solution && {
        ...answer.solution,
        rowDuals: answer.solution.rowDuals?.subarray(0, lp.rowLower.length),
      };
      const status = search.status === "optimal" ? answer.status : search.status;
      const outcome = { answer: { ...search, ...answer, status, solution, bound: undefined }, prices };
      const run = runOf({ tables, model, outcome: { ...outcome, seconds: seconds() }, buildSeconds: 0 }, options);
      return withStudy(run, { study: { alternative: direction.name, slack, optimal_objective: optimum } });
    },
    dispose: () => warm?.dispose(),
  };
}

/** The LP of the plans that go as far as `values`. Within the gap of the columns' own bounds, that is all the way. */
function heldAt(lp: Lp, { columns, weights }: Direction, values: Float64Array, gap: number): Lp {
  const ends = columns.map((column, index) => (weights[index] > 0 ? lp.columnLower : lp.columnUpper)[column]);
  const reach = sum(columns.keys(), (index) => weights[index] * values[columns[index]]);
  const limit = sum(columns.keys(), (index) => weights[index] * ends[index]);
  const row = { columns, coefficients: weights, lower: -Infinity };
  if (!(reach - limit <= gap)) return withRow(lp, { ...row, upper: reach + LEEWAY });
  const [columnLower, columnUpper] = [lp.columnLower.slice(), lp.columnUpper.slice()];
  for (const [index, column] of columns.entries())
    [columnLower[column], columnUpper[column]] = [ends[index], ends[index]];
  return withRow({ ...lp, columnLower, columnUpper }, { ...row, upper: reach + gap });
}
