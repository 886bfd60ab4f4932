import type { Solver } from "@tulipa-ts/solver";
import { type StagedSolver, type Strategy, type StrategyOptions, strategyOn } from "./strategy.ts";

export type { StagedSolver, Strategy, StrategyOptions };

/** A solver that runs `backend` by a strategy. In a browser, all of it runs in the calling thread. */
export function withStrategy(
  backend: Solver,
  strategy: Strategy,
  options: StrategyOptions & { interiorPoint: object },
): StagedSolver;
export function withStrategy(backend: Solver, strategy: Strategy, options?: StrategyOptions): Solver;
export function withStrategy(backend: Solver, strategy: Strategy, options: StrategyOptions = {}): Solver {
  return strategyOn({ cores: 1 }, backend, strategy, options);
}
