import type { Strategy } from "@tulipa-ts/decompose";
import { refuseWarnings } from "@tulipa-ts/engine";
import { standardMethods } from "@tulipa-ts/methods";
import { checkCase, type Method, type Run, type Tables } from "@tulipa-ts/model";
import type { Solver } from "@tulipa-ts/solver";
import { type StudyOptions, solveStudy } from "@tulipa-ts/studies";
import { type Case, tablesOf } from "./case.ts";
import { refuseUnknown } from "./known-options.ts";
import { stagedSolver } from "./staged-solver.ts";

export interface SolveOptions<Plugin extends Method = Method> extends Omit<StudyOptions, "methods" | "solver"> {
  /** Default: HiGHS or the interior point, whichever is predicted to be sooner. */
  readonly solver?: Solver;
  /** Default: `auto`. */
  readonly strategy?: Strategy;
  /** How many threads to use. Default: one for each core. */
  readonly threads?: number;
  /** Methods to add to the standard ones. */
  readonly plugins?: readonly Plugin[];
  /** Refuse a case whose tables draw a warning that may change the result. */
  readonly strict?: boolean;
}

const OPTIONS: Record<keyof SolveOptions, true> = {
  solver: true,
  strategy: true,
  threads: true,
  plugins: true,
  strict: true,
  gap: true,
  timeLimit: true,
  algorithm: true,
  raw: true,
  signal: true,
  onProgress: true,
  onStage: true,
  onStep: true,
  replay: true,
  rolling: true,
  myopic: true,
};

/**
 * Finds the least-cost plan. An infeasible or unbounded case is not an error: `summary.explanation` says why.
 *
 * @throws {InputError} for faults in the case.
 * @throws {SolverError} for a model beyond the solver.
 */
export async function solve<Plugin extends Method = never>(
  system: NoInfer<Case<Plugin>> | Tables,
  options: SolveOptions<Plugin> = {},
): Promise<Run> {
  refuseUnknown<SolveOptions<Plugin>>("solve", options, OPTIONS);
  const { solver, strategy = "auto", threads, plugins = [], strict, ...rest } = options;
  const given = tablesOf<Plugin>(system);
  const methods = [...standardMethods, ...plugins];
  if (strict) refuseWarnings(checkCase(given, methods));
  const { summary, tables } = await solveStudy(given, {
    ...rest,
    methods,
    solver: stagedSolver(solver, strategy, threads),
  });
  return { tables, summary: { ...summary, options: { ...summary.options, strategy, threads: threads ?? null } } };
}
