import type { Lp } from "@tulipa-ts/lp";
import { allowance } from "../gap.ts";
import { checkLimits } from "../limits.ts";
import { plainData, type Worker } from "../pool/pool.ts";
import { dot, gather } from "../rows.ts";
import { fixAgreeingOutsideCore, fixAgreeingUnits } from "./neighbourhood.ts";
import { type Effort, orStalled, type SearchState } from "./state.ts";
import { type Span, spansOf, takeBatch } from "./windows.ts";

/** A window is solved to this share of the gap that is still open. */
const GAP_SHARE = 0.2;

export interface Sweep extends Omit<Effort, "gap"> {
  /** Of each span. */
  readonly length: number;
  readonly shifted: boolean;
  /** The integers that may change: all, those of units that differ from the relaxation, or the core and those that differ. */
  readonly among: "all" | "units" | "core";
}

/**
 * Searches each window of the best solution again, with all other integers fixed: fix-and-optimise (Helber and
 * Sahling, 2010). The windows that cost most above the relaxation go first.
 */
export async function improve(state: SearchState, relaxation: Float64Array, sweep: Sweep): Promise<void> {
  const { lp, timeline, workers, core, best: first } = state;
  if (!first) return;
  const point = first.values.slice();
  const margin = Math.ceil(sweep.length / 4);
  const excess = ({ from, to }: Span): number =>
    timeline.columns
      .subarray(timeline.start[from], timeline.start[to])
      .reduce((sum, j) => sum + lp.cost[j] * (point[j] - relaxation[j]), 0);
  const pending = spansOf(timeline, sweep.length, sweep.shifted)
    .map((span) => ({ ...span, excess: excess(span) }))
    .sort((a, b) => b.excess - a.excess);
  const open = (first.objective - state.bound) / Math.abs(first.objective);
  const gap = GAP_SHARE * Math.min(open, 0.01);

  const near = (whole: Lp, start: Float64Array, columns: Int32Array): Lp => {
    if (sweep.among === "all") return whole;
    const guide = gather(relaxation, columns);
    if (sweep.among === "units" || !core) return fixAgreeingUnits(whole, start, guide);
    return fixAgreeingOutsideCore(whole, start, guide, gather(core, columns));
  };

  const solve = async ({ from, to }: Span, worker: number): Promise<() => void> => {
    const inSpan = (j: number): boolean => timeline.time[j] >= from && timeline.time[j] < to;
    const columns = state.window({ from, to }, margin).columns.filter((j) => !lp.integer[j] || inSpan(j));
    const whole = state.restrict(columns, point).lp;
    if (!whole.integer.includes(1)) return () => {};
    const start = gather(point, columns);
    const part = near(whole, start, columns);
    const solution = await state.solveWindow(worker, part, { ...sweep, gap }, start);
    return () => {
      if (solution && dot(part.cost, solution) < dot(part.cost, gather(point, columns))) {
        state.apply(point, columns, solution);
      }
    };
  };

  while (pending.length > 0 && !state.closed) {
    checkLimits(state.run.limits);
    for (const commit of await Promise.all(takeBatch(pending, workers.length, 2 * margin).map(solve))) commit();
    state.offer(point);
  }
}

/**
 * Gives the backend the integers of the core, and those in which any solution so far differs from the relaxation. Its
 * cuts find what our own tree does not. It stops at a solution that is within the gap of the search's bound.
 */
export async function searchCore(
  state: SearchState,
  worker: Worker,
  relaxation: Float64Array,
  seconds: number,
): Promise<void> {
  const { lp, core, best, bound, run } = state;
  if (!core || state.closed) return;
  const start = best?.values;
  const part = fixAgreeingOutsideCore(lp, start ?? relaxation, relaxation, core);
  const options = { gap: GAP_SHARE * run.gap, start, timeLimit: seconds };
  const { solution } = await orStalled(worker.solveUntil(plainData(part), options, bound + allowance(run.gap, bound)));
  if (solution) state.offer(solution.values);
}
