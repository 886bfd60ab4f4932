import type { SolverOptions } from "@tulipa-ts/solver";
import type { Residuals } from "./kkt/system.ts";
import { FEASIBLE, type Halt } from "./method/central-path.ts";

/** How long the method may hold its thread before timers and signals get their turn. */
const YIELD_MS = 50;

/** Checks the limits, and reports an iterate's objectives as far as they are feasible. `started` is a `performance.now()`. */
export function monitorFor(
  { signal, timeLimit = Infinity, onProgress }: SolverOptions,
  started: number,
  objectiveScale: number,
): (now?: Residuals) => Promise<Halt | undefined> {
  let yielded = started;
  return async (now) => {
    if (performance.now() - yielded > YIELD_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      yielded = performance.now();
    }
    const seconds = (performance.now() - started) / 1000;
    if (now) {
      const objective = now.primalError <= FEASIBLE ? objectiveScale * now.primalObjective : undefined;
      const bound = now.dualError <= FEASIBLE ? objectiveScale * now.dualObjective : undefined;
      onProgress?.({ seconds, objective, bound });
    }
    return signal?.aborted ? "interrupted" : seconds >= timeLimit ? "time_limit" : undefined;
  };
}
