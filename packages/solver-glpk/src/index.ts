import { findViolation, hasIntegers, type Lp, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import {
  type Answer,
  answerTrivially,
  DEFAULT_GAP,
  type Solver,
  SolverError,
  type SolverOptions,
  unboundedOrInfeasible,
  withWholeBounds,
} from "@tulipa-ts/solver";
import { Log } from "./log.ts";
import { loadWithLog, run } from "./run.ts";

/** GLPK as WebAssembly. A solve holds its thread, and polls `signal.aborted` between iterations. */
export const glpk: Solver = {
  name: "glpk",
  abilities: { integers: true, duals: true, maxSize: 500_000 },
  source: { url: import.meta.url, name: "glpk" },
  solve,
  version: async () => (await loadWithLog()).version,
};

async function solve(given: Lp, options: SolverOptions = {}): Promise<Answer> {
  const started = performance.now();
  const { presol = true, ...unknown } = options.raw ?? {};
  for (const name of Object.keys(unknown)) refuse(`GLPK has no option ${name}; its only one is presol.`);
  if (typeof presol !== "boolean") refuse("GLPK's option presol must be true or false.");
  const lp = withWholeBounds(given);
  if (hasIntegers(lp) && !presol) refuse("glpk.js cannot solve a MILP with presol off.");

  const answer = answerTrivially(lp) ?? (await attempt(lp, options, started, presol));
  if (answer.status !== "optimal" || !answer.solution || !findViolation(lp, answer.solution.values)) return answer;
  // The presolver drops a row that tightens a bound by less than 1e-3, so its solution may miss that row.
  const exact = await attempt(withIntegersFixed(lp, answer.solution.values), options, started, false);
  if (!hasIntegers(lp)) return exact;
  return exact.solution
    ? { ...answer, solution: { values: exact.solution.values, objective: exact.solution.objective } }
    : answer;
}

async function attempt(lp: Lp, options: SolverOptions, started: number, presol: boolean): Promise<Answer> {
  const { signal, onProgress, timeLimit = Infinity, gap = DEFAULT_GAP } = options;
  const seconds = (): number => (performance.now() - started) / 1000;
  const log = new Log();
  const outcome = await run(lp, {
    presol,
    mipgap: gap,
    shouldStop: () => signal?.aborted || seconds() >= timeLimit,
    onLine: (line) =>
      log.read(line) && onProgress?.({ seconds: seconds(), objective: log.objective, bound: log.bound }),
  });

  const values = lp.cost.map((_, j) => outcome.vars[j]);
  const solution = outcome.status === "none" ? undefined : { values, objective: objectiveOf(lp, values) };
  if (solution && outcome.status === "optimal") {
    const rowDuals = outcome.dual && lp.rowLower.map((_, i) => outcome.dual?.[i] ?? Number.NaN);
    const duals = rowDuals && { rowDuals, columnDuals: reducedCosts(lp, rowDuals) };
    return { status: "optimal", solution: { ...solution, ...duals }, bound: solution.objective };
  }
  switch (log.ending) {
    case "gap":
      return { status: "optimal", solution, bound: log.bound };
    case "stopped":
      return { status: signal?.aborted ? "interrupted" : "time_limit", solution, bound: log.bound };
    case "infeasible":
    case "no_optimum":
      return unboundedOrInfeasible(solve, lp, options, started);
    default:
      throw new SolverError("failed", `GLPK gave up ("${log.lastLine}"). Use the solver highs.`);
  }
}

function withIntegersFixed(lp: Lp, values: Float64Array): Lp {
  const fix = (bounds: Float64Array): Float64Array => bounds.map((b, j) => (lp.integer[j] ? Math.round(values[j]) : b));
  const integer = new Uint8Array(values.length);
  return { ...lp, integer, columnLower: fix(lp.columnLower), columnUpper: fix(lp.columnUpper) };
}

function refuse(message: string): never {
  throw new SolverError("refused", message);
}
