import type { Solver } from "@tulipa-ts/solver";
import { threads } from "./pool/threads.ts";
import { type StagedSolver, type Strategy, type StrategyOptions, strategyOn } from "./strategy.ts";

export type { StagedSolver, Strategy, StrategyOptions };

/** A solver that runs `backend` by a strategy, on worker threads if the backend names its `source`. */
export function withStrategy(
  backend: Solver,
  strategy: Strategy,
  options: StrategyOptions & { interiorPoint: object },
): StagedSolver;
export function withStrategy(backend: Solver, strategy: Strategy, options?: StrategyOptions): Solver;
export function withStrategy(backend: Solver, strategy: Strategy, options: StrategyOptions = {}): Solver {
  return strategyOn(threads, backend, strategy, options);
}
