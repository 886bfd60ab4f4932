import { hasIntegers } from "@tulipa-ts/lp";
import type { Model } from "@tulipa-ts/model";
import { type LpOptions, stopwatch } from "./options.ts";
import { type Outcome, solveWithDuals } from "./outcome.ts";

/**
 * Solves a model, adds the rows that it left out and that the solution breaks, and solves again until it breaks none.
 * With integers, the relaxation finds most of those rows first. `whole` is the model with every row.
 */
export async function solveWithLazyRows(
  first: Model,
  whole: () => Model,
  options: LpOptions,
): Promise<{ model: Model; outcome: Outcome }> {
  const elapsed = stopwatch();
  const { timeLimit, signal } = options;
  let model = first;
  let isRelaxed = model.lazy !== undefined && hasIntegers(model.lp);
  for (let left = timeLimit; ; ) {
    const lp = isRelaxed ? { ...model.lp, integer: new Uint8Array(model.lp.integer.length) } : model.lp;
    const outcome = await solveWithDuals(lp, { ...options, timeLimit: left });
    const { solution, status, ...rest } = outcome.answer;
    const next = status === "unbounded" && model.lazy ? whole() : solution && model.lazy?.tightened(solution);
    if (!next && !isRelaxed) return { model, outcome };

    left = timeLimit === undefined ? undefined : timeLimit - elapsed();
    if (signal?.aborted || (left !== undefined && left <= 0)) {
      // The bound holds for the whole model too. The solution does not.
      const stopped = signal?.aborted ? "interrupted" : "time_limit";
      return { model, outcome: { ...outcome, prices: "none", answer: { ...rest, status: stopped } } };
    }
    if (next) model = next;
    else isRelaxed = false;
  }
}
