import type { Lp } from "@tulipa-ts/lp";
import { checkLimits } from "../limits.ts";
import { gather } from "../rows.ts";
import { fixAgreeingUnits, fixOutsideCore, withConflictsOpen } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";
import { withPricedRows } from "./restriction.ts";
import { runsOf } from "./rolling.ts";
import { BRANCHINGS, FEW_BRANCHINGS, type SearchState } from "./state.ts";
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
 * Makes the integers whole, window by window (Wolsey, 1998): a window's integers are searched, those in its margin stay
 * relaxed until their turn, and the rest keeps its values. Says if it succeeded.
 *
 * No whole schedule may fit the fractions beyond a window, and values that come in pieces do not even fit each other.
 * From then on, given the relaxation's duals, a row that reaches an open time beyond the window is only priced.
 */
export async function relaxAndFix(
  state: SearchState,
  point: Float64Array,
  seconds: number,
  { rowDuals, isInPieces = false }: Partial<Relaxation> = {},
): Promise<boolean> {
  const { lp, timeline, windowLength, workers, run, core, isShort } = state;
  const margin = windowLength / 2;
  const gap = Math.min(Math.max(GAP_SHARE * run.gap, FINEST_GAP), ROUGHEST_GAP);
  const branchings = core || !isShort ? FEW_BRANCHINGS : BRANCHINGS;
  const settled = new Uint8Array(timeline.length);
  const spans = spansOf(timeline, isShort ? Infinity : windowLength);
  // A priced window fits only what came before it, so each thread keeps to a run of its own.
  const runs = isInPieces ? runsOf(spans, workers.length) : [spans];
  let duals = isInPieces ? rowDuals : undefined;
  const pending: Task[] = runs
    .flatMap((own) => own.map((span, place) => ({ ...span, place, failures: 0 })))
    .sort((a, b) => a.place - b.place);

  const restricted = (columns: Int32Array): Lp => {
    const restriction = state.restrict(columns, point);
    if (!duals) return restriction.lp;
    const isKnown = settled.slice();
    for (const j of columns) isKnown[timeline.time[j]] = 1;
    const isOpen = (j: number): boolean => !isKnown[timeline.time[j]];
    return withPricedRows(restriction, duals, (i) =>
      lp.column.subarray(lp.rowStart[i], lp.rowStart[i + 1]).some(isOpen),
    );
  };

  const solve = async (task: Task, worker: number): Promise<() => boolean> => {
    const growth = task.failures < 2 ? 0 : margin * 2 ** (task.failures - 2);
    const { from, to, columns: all } = state.window({ from: task.from - growth, to: task.to + growth }, margin);
    const inSpan = (j: number): boolean => timeline.time[j] >= from && timeline.time[j] < to;
    const columns = all.filter((j) => !lp.integer[j] || inSpan(j) || !settled[timeline.time[j]]);
    const whole = restricted(columns);
    const values = gather(point, columns);
    const near = (guide: Float64Array): Lp =>
      core ? fixOutsideCore(whole, values, guide, gather(core, columns)) : fixAgreeingUnits(whole, values, guide);
    const part = task.failures === 0 ? near(withConflictsOpen(whole, values)) : whole;
    const integer = part.integer.map((flag, k) => (inSpan(columns[k]) ? flag : 0));
    const effort = { gap, seconds: seconds * 2 ** task.failures, branchings: task.failures < 2 ? branchings : 0 };
    const solution = await state.solveWindow(worker, { ...part, integer }, effort);
    return () => {
      if (!solution || !state.apply(point, columns, solution, () => restricted(columns))) return false;
      settled.fill(1, from, to);
      return true;
    };
  };

  while (pending.length > 0) {
    checkLimits(run.limits);
    // A window that failed goes alone, since it may grow into the others, or have failed for their sake.
    const batch = takeBatch(pending, pending[0].failures > 0 ? 1 : duals ? runs.length : workers.length, 3 * margin);
    const commits = await Promise.all(batch.map(solve));
    const failed = batch.filter((_, k) => !commits[k]());
    if (failed.length > 0 && !duals && rowDuals && !isShort) {
      duals = rowDuals;
      pending.unshift(...failed);
      continue;
    }
    for (const task of failed) {
      if (task.failures + 1 === MOST_FAILURES || (isShort && task.failures > 0)) return false;
      pending.unshift({ ...task, failures: task.failures + 1 });
    }
  }
  return true;
}
