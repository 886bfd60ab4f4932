import { type Outcome, runOf, type SolveOptions, solveWithDuals } from "@tulipa-ts/engine";
import { dualBound, hasIntegers, type Lp, type LpSolution, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import type { Model, Run, Tables } from "@tulipa-ts/model";
import { type Answer, DEFAULT_GAP, SolverError, solveLp } from "@tulipa-ts/solver";
import { withRow } from "../case/extend-lp.ts";
import { sum } from "../case/records.ts";
import { isDecision } from "../staged/replay/plan.ts";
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

type Found = Omit<Outcome, "seconds">;

/** By how much the cheapest plan may fall short of the furthest, so that rounding does not make it infeasible. */
const LEEWAY = 1e-7;

export function searcher(tables: Tables, model: Model, { optimum, slack }: Budget, options: SolveOptions): Searcher {
  const { lp } = model;
  const { gap, timeLimit, signal, algorithm, raw, onProgress } = options;
  const columns = Int32Array.from(lp.cost.keys()).filter((column) => lp.cost[column] !== 0);
  // The row is in units of a typical cost, and the objective in those of the slack, so that both are of usual size.
  const unit = Float64Array.from(columns, (column) => Math.abs(lp.cost[column])).sort()[columns.length >> 1] ?? 1;
  const money = Math.max(slack, 0.01) * (Math.abs(optimum) || 1);
  const budget = optimum + slack * Math.abs(optimum);
  const budgeted = withRow(lp, {
    columns,
    coefficients: Float64Array.from(columns, (column) => lp.cost[column] / unit),
    lower: -Infinity,
    upper: (budget - lp.offset) / unit,
  });
  const warm = warmSolver(options.solver, budgeted);

  const furthest = async ({ columns, weights }: Direction, left?: number): Promise<Answer> => {
    const cost = new Float64Array(lp.cost.length);
    for (const [index, column] of columns.entries()) cost[column] = money * weights[index];
    // The offset keeps the objective from 0, where a relative gap has no meaning.
    const aimed = { ...budgeted, cost, offset: weights.every((weight) => weight <= 0) ? -money : money };
    const limits = { gap, timeLimit: left, signal, algorithm, raw, onProgress };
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

  const solveHeld = (held: Lp, left?: number): Promise<Found | undefined> =>
    solveWithDuals(held, { ...options, timeLimit: left, onStage: undefined }).catch((error) => {
      if (error instanceof SolverError) return undefined;
      throw error;
    });

  const cheapest = async (direction: Direction, found: LpSolution, left?: number): Promise<Found> => {
    const held = heldAt(lp, direction, found.values, gap ?? DEFAULT_GAP);
    const proven = priced(held, found);
    const objective = objectiveOf(lp, found.values);
    if (proven) return { answer: { status: "optimal", solution: { ...proven, objective } }, prices: "duals" };
    const again = await solveHeld(held, left);
    // Within its gap, a solver may stop at a plan that is dearer than the one in hand, and so over the budget.
    const most = Math.max(objective, budget);
    if (again?.answer.solution && again.answer.solution.objective <= most) return again;
    const warnings = ["This plan is within the budget, but one that goes as far may cost less. It has no prices."];
    const status = signal?.aborted ? "interrupted" : "optimal";
    return { answer: { status, solution: { values: found.values, objective }, warnings }, prices: "none" };
  };

  /** The investments of each plan so far. */
  const decisions = model.columnGroups.filter(isDecision).map(({ first }) => first);
  const seen: Map<number, number>[] = [];

  /** If an earlier plan went all the way, as by building none of something, only the cheapest such plan is left to find. */
  const atKnownEnd = async (direction: Direction): Promise<Found | undefined> => {
    const ends = boundsOf(lp, direction);
    if (!seen.some((plan) => direction.columns.every((column, index) => plan.get(column) === ends[index])))
      return undefined;
    const found = await solveHeld(fixedAt(lp, direction.columns, ends), timeLimit);
    return found?.answer.status === "optimal" && Number(found.answer.solution?.objective) <= budget ? found : undefined;
  };

  const searched = async (direction: Direction, left: () => number | undefined): Promise<Found> => {
    const search = await furthest(direction, left());
    if (!search.solution) return { answer: search, prices: "none" };
    const { answer, prices } = await cheapest(direction, search.solution, left());
    const status = search.status === "optimal" ? answer.status : search.status;
    return { answer: { ...search, ...answer, status }, prices };
  };

  return {
    async find(direction) {
      const started = performance.now();
      const seconds = (): number => (performance.now() - started) / 1000;
      const left = (): number | undefined => timeLimit && Math.max(0, timeLimit - seconds());
      const { answer, prices } = (await atKnownEnd(direction)) ?? (await searched(direction, left));
      const solution = answer.solution && {
        ...answer.solution,
        rowDuals: answer.solution.rowDuals?.subarray(0, lp.rowLower.length),
      };
      if (solution) seen.push(new Map(decisions.map((column) => [column, solution.values[column]])));
      const outcome = { answer: { ...answer, solution, bound: undefined }, prices };
      const run = runOf({ tables, model, outcome: { ...outcome, seconds: seconds() }, buildSeconds: 0 }, options);
      return withStudy(run, { study: { alternative: direction.name, slack, optimal_objective: optimum } });
    },
    dispose: () => warm?.dispose(),
  };
}

/** The LP of the plans that go as far as `values`. Within the gap of the columns' own bounds, that is all the way. */
function heldAt(lp: Lp, direction: Direction, values: Float64Array, gap: number): Lp {
  const { columns, weights } = direction;
  const ends = boundsOf(lp, direction);
  const reach = sum(columns.keys(), (index) => weights[index] * values[columns[index]]);
  const limit = sum(columns.keys(), (index) => weights[index] * ends[index]);
  const row = { columns, coefficients: weights, lower: -Infinity };
  if (!(reach - limit <= gap)) return withRow(lp, { ...row, upper: reach + LEEWAY });
  return withRow(fixedAt(lp, columns, ends), { ...row, upper: reach + gap });
}

/** The bound that each of its columns heads for. */
function boundsOf(lp: Lp, { columns, weights }: Direction): number[] {
  return columns.map((column, index) => (weights[index] > 0 ? lp.columnLower : lp.columnUpper)[column]);
}

function fixedAt(lp: Lp, columns: readonly number[], ends: readonly number[]): Lp {
  const [columnLower, columnUpper] = [lp.columnLower.slice(), lp.columnUpper.slice()];
  for (const [index, column] of columns.entries())
    [columnLower[column], columnUpper[column]] = [ends[index], ends[index]];
  return { ...lp, columnLower, columnUpper };
}
