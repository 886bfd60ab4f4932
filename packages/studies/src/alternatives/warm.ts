import { hasIntegers, type Lp, sizeOf } from "@tulipa-ts/lp";
import {
  type Answer,
  type Basis,
  type Solver,
  SolverError,
  type SolverOptions,
  solveLp,
  type WarmModel,
} from "@tulipa-ts/solver";

/** With more non-zeros, the pivots from the optimum to the budget's edge take longer than a fresh interior point. */
const MOST_NONZEROS = 10_000;

interface Warm {
  /** Solves an LP that differs from the first in its costs alone. Nothing if it had better be solved afresh. */
  solve(lp: Lp, options: SolverOptions): Promise<Answer | undefined>;
  dispose(): void;
}

/** Keeps a small LP loaded, and starts each search from the basis of its optimum, which is within any budget. */
export function warmSolver(solver: Solver, first: Lp): Warm | undefined {
  const { open } = solver;
  if (!open || hasIntegers(first) || sizeOf(first).nonzeros > MOST_NONZEROS) return undefined;
  const all = Int32Array.from(first.cost.keys());
  // New costs leave the basis feasible, which suits the primal simplex method. HiGHS must be told so.
  const primal = solver.name === "highs" ? { simplex_strategy: 4 } : undefined;
  let loaded: { model: WarmModel; basis?: Basis } | undefined;
  const solve: Solver["solve"] = async (lp, options) => {
    if (!loaded) {
      loaded = { model: await open.call(solver, { ...first, offset: 0 }) };
      await loaded.model.solve(options);
      loaded.basis = loaded.model.basis?.();
    } else if (loaded.basis) loaded.model.startFrom?.(loaded.basis);
    loaded.model.setCosts(all, lp.cost);
    const { solution, bound, ...answer } = await loaded.model.solve({
      ...options,
      raw: { ...primal, ...options?.raw },
    });
    return {
      ...answer,
      solution: solution && { ...solution, objective: solution.objective + lp.offset },
      bound: bound === undefined ? undefined : bound + lp.offset,
    };
  };
  return {
    async solve(lp, options) {
      try {
        const answer = await solveLp({ name: solver.name, abilities: solver.abilities, solve }, lp, options);
        return ["optimal", "time_limit", "interrupted"].includes(answer.status) ? answer : undefined;
      } catch (error) {
        if (error instanceof SolverError) return undefined;
        throw error;
      }
    },
    dispose: () => loaded?.model.dispose(),
  };
}
