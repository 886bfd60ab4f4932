import type { Lp } from "@tulipa-ts/lp";
import { checkLimits } from "../limits.ts";
import { gather } from "../rows.ts";
import { fixAgreeingUnits, fixOutsideCore } from "./neighbourhood.ts";
import { BRANCHINGS, CORE_BRANCHINGS, type SearchState } from "./state.ts";
import { type Span, spansOf, takeBatch } from "./windows.ts";

/** A window is solved to this share of the run's gap, within these limits. */
const GAP_SHARE = 0.9;
const [FINEST_GAP, ROUGHEST_GAP] = [2e-3, 1e-2];
/** After this many failures a window is given up. */
const MOST_FAILURES = 5;

interface Task extends Span {
  /** At 0 only the core and the units that are fractional may change; at 1 all; from 2 on the span grows into settled times. */
  readonly failures: number;
}

/**
 * Makes the integers whole, window by window (Wolsey, 1998). `point` meets all rows throughout: a window's integers
 * are searched, those in its margin stay relaxed until their turn, and the rest keeps its values. Says if it succeeded.
 */
export async function relaxAndFix(state: SearchState, point: Float64Array, seconds: number): Promise<boolean> {
  const { lp, timeline, windowLength, workers, run, core, isShort } = state;
  const margin = windowLength / 2;
  const gap = Math.min(Math.max(GAP_SHARE * run.gap, FINEST_GAP), ROUGHEST_GAP);
  const branchings = core ? CORE_BRANCHINGS : BRANCHINGS;
  const settled = new Uint8Array(timeline.length);
  const pending: Task[] = spansOf(timeline, isShort ? Infinity : windowLength).map((span) => ({
    ...span,
    failures: 0,
  }));

  const solve = async (task: Task, worker: number): Promise<() => boolean> => {
    const growth = task.failures < 2 ? 0 : margin * 2 ** (task.failures - 2);
    const { from, to, columns: all } = state.window({ from: task.from - growth, to: task.to + growth }, margin);
    const inSpan = (j: number): boolean => timeline.time[j] >= from && timeline.time[j] < to;
    const columns = all.filter((j) => !lp.integer[j] || inSpan(j) || !settled[timeline.time[j]]);
    const whole = state.restrict(columns, point).lp;
    const values = gather(point, columns);
    const near = (): Lp =>
      core ? fixOutsideCore(whole, values, gather(core, columns)) : fixAgreeingUnits(whole, values, values);
    const part = task.failures === 0 ? near() : whole;
    const integer = part.integer.map((flag, k) => (inSpan(columns[k]) ? flag : 0));
    const effort = { gap, seconds: seconds * 2 ** task.failures, branchings: task.failures === 0 ? branchings : 0 };
    const solution = await state.solveWindow(worker, { ...part, integer }, effort);
    return () => {
      if (!solution || !state.apply(point, columns, solution)) return false;
      settled.fill(1, from, to);
      return true;
    };
  };

  while (pending.length > 0) {
    checkLimits(run.limits);
    // A window that failed goes alone, since it may grow into the others, or have failed for their sake.
    const batch = takeBatch(pending, pending[0].failures > 0 ? 1 : workers.length, 3 * margin);
    const commits = await Promise.all(batch.map(solve));
    for (const [k, task] of batch.entries()) {
      if (commits[k]()) continue;
      if (task.failures + 1 === MOST_FAILURES || (isShort && task.failures > 0)) return false;
      pending.unshift({ ...task, failures: task.failures + 1 });
    }
  }
  return true;
}
