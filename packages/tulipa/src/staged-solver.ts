import { type StagedSolver, type Strategy, withStrategy } from "@tulipa-ts/decompose";
import type { Solver } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";

/** A backend that is named is the one that runs. Without one, HiGHS and the interior point share the work. */
export function stagedSolver(named: Solver | undefined, strategy: Strategy = "auto", threads?: number): Solver {
  return named ? withStrategy(named, strategy, { threads, centre: ipm.centre }) : defaultSolver(strategy, threads);
}

export const defaultSolver = (strategy: Strategy = "auto", threads?: number): StagedSolver =>
  withStrategy(highs, strategy, { threads, interiorPoint: ipm });
