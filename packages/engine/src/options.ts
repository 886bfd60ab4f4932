import type { Method } from "@tulipa-ts/model";
import type { Solver, SolverOptions } from "@tulipa-ts/solver";

export type Stage = "build" | "solve" | "prices" | "explain";

export interface LpOptions extends Omit<SolverOptions, "start"> {
  readonly solver: Solver;
  /** Called as each stage begins. `onProgress` reports on the stage `solve` only. */
  readonly onStage?: (stage: Stage) => void;
}

export interface SolveOptions extends LpOptions {
  readonly methods: readonly Method[];
}

/** Only the options that a backend knows, so that they can cross to its threads. */
export function solverOptions({ gap, timeLimit, signal, onProgress, algorithm, raw }: SolverOptions): SolverOptions {
  return { gap, timeLimit, signal, onProgress, algorithm, raw };
}

export function stopwatch(): () => number {
  const started = performance.now();
  return () => (performance.now() - started) / 1000;
}

/**
 * The options for work that follows a solve, such as its prices. It has the time that is left, and at least a
 * tenth of the limit or a second: a MILP that used all of its time still gets prices.
 */
export function afterwards<Options extends SolverOptions>(options: Options, secondsUsed: number): Options {
  const limit = options.timeLimit;
  const timeLimit = limit === undefined ? undefined : Math.max(limit - secondsUsed, limit / 10, 1);
  return { ...options, timeLimit, onProgress: undefined };
}
