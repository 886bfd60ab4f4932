import { dualBound, findViolation, type Lp } from "@tulipa-ts/lp";
import { checkLimits } from "../limits.ts";
import { gather, RowWriter } from "../rows.ts";
import { relaxed } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";
import { columnsOf } from "./restriction.ts";
import type { SearchState } from "./state.ts";
import { type Span, spansOf, takeBatch } from "./windows.ts";

/** Each thread's first piece starts from any state for free, which lowers the bound. So it gets at least so many. */
const LEAST_PIECES = 30;
/** A row that holds more pieces, such as a budget for the year, cannot be priced from one of them. */
const MOST_PIECES_IN_ROW = 10;
/** The margin around a seam is doubled so often. */
const MOST_FAILURES = 4;

/**
 * Solves the relaxation of a long timeline in pieces, in time that grows only as its length. Each piece is a window, and
 * sees half of the next, which gives duals to the rows that cross its end. The next piece pays those prices in the place of the
 * rows, so all the duals together prove a bound for the whole. The values are then mended where two pieces meet.
 */
export async function relaxRolling(state: SearchState): Promise<Relaxation | undefined> {
  const { lp, timeline, windowLength, workers, run } = state;
  const pieces = spansOf(timeline, windowLength);
  if (pieces.length < 3 || hasLongRow(state)) return undefined;
  const costs = lp.cost.slice();
  const values = new Float64Array(costs.length);
  const rowDuals = new Float64Array(lp.rowLower.length);
  let core: Uint8Array | undefined = new Uint8Array(costs.length);

  const solve = async (worker: number, { from, to }: Span, end: number): Promise<boolean> => {
    checkLimits(run.limits);
    const { part, columns, rows } = within(state, { from, to: Math.min(to + windowLength / 2, end) });
    const time = columns.map((j) => timeline.time[j] - from);
    const found = await state.relaxOn(worker, { ...part, cost: gather(costs, columns) }, time);
    if (!found) return false;
    if (!found.core) core = undefined;
    for (let k = 0; k < columns.length; k++) {
      values[columns[k]] = found.values[k];
      if (core && found.core) core[columns[k]] = found.core[k];
    }
    for (const [r, i] of rows.entries()) {
      const dual = found.rowDuals[r];
      const [first, last] = [lp.rowStart[i], lp.rowStart[i + 1]];
      if (dual === 0 || lp.column.subarray(first, last).every((j) => timeline.time[j] >= to)) continue;
      rowDuals[i] = dual;
      for (let k = first; k < last; k++) costs[lp.column[k]] -= dual * lp.coefficient[k];
    }
    return true;
  };

  const threads = Math.max(1, Math.min(workers.length, Math.floor(pieces.length / LEAST_PIECES)));
  let isSolved = true;
  const roll = async (_: unknown, worker: number): Promise<void> => {
    const edge = (thread: number): number => Math.round((thread * pieces.length) / threads);
    const own = pieces.slice(edge(worker), edge(worker + 1));
    for (const piece of own) if (isSolved && !(await solve(worker, piece, own[own.length - 1].to))) isSolved = false;
  };
  await Promise.all(Array.from({ length: threads }, roll));
  if (!isSolved) return undefined;

  const whole = relaxed(lp);
  const bound = dualBound(whole, { values, rowDuals });
  state.bound = Math.max(state.bound, bound);
  state.report();
  const isMended = bound > -Infinity && (await mendSeams(state, values, pieces));
  return isMended && !findViolation(whole, values) ? { values, bound, rowDuals, core } : undefined;
}

function hasLongRow({ lp, timeline, windowLength }: SearchState): boolean {
  const pieceOf = (j: number): number => Math.floor(timeline.time[j] / windowLength);
  for (let i = 0; i < lp.rowLower.length; i++) {
    const [first, last] = [lp.rowStart[i], lp.rowStart[i + 1]];
    let changes = 0;
    for (let k = first + 1; k < last; k++) changes += +(pieceOf(lp.column[k]) !== pieceOf(lp.column[k - 1]));
    if (changes < MOST_PIECES_IN_ROW) continue;
    if (new Set(lp.column.subarray(first, last).map(pieceOf)).size > MOST_PIECES_IN_ROW) return true;
  }
  return false;
}

/** The columns of a span, and the rows that hold no others. */
function within(state: SearchState, { from, to }: Span): { part: Lp; columns: Int32Array; rows: Int32Array } {
  const { lp, timeline, incidence } = state;
  const { rowStart, column } = lp;
  const columns = timeline.columns.slice(timeline.start[from], timeline.start[to]).sort();
  const place = new Int32Array(lp.cost.length);
  const held = new Int32Array(lp.rowLower.length);
  const found: number[] = [];
  for (const [k, j] of columns.entries()) {
    place[j] = k;
    for (let e = incidence.start[j]; e < incidence.start[j + 1]; e++) {
      const i = incidence.index[e];
      if (++held[i] === rowStart[i + 1] - rowStart[i]) found.push(i);
    }
  }
  const rows = Int32Array.from(found).sort();
  const writer = new RowWriter(
    rows.length,
    found.reduce((sum, i) => sum + held[i], 0),
  );
  for (const i of rows) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) writer.add(place[column[k]], lp.coefficient[k]);
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  return { part: { ...columnsOf(lp, columns), ...writer.finish() }, columns, rows };
}

/** Solves the times around the start of each piece again, with the rest fixed. Says whether that met their rows. */
async function mendSeams(state: SearchState, point: Float64Array, pieces: readonly Span[]): Promise<boolean> {
  const { timeline, windowLength, workers, run } = state;
  const pending = pieces.map(({ from }) => ({ from, to: from + 1, failures: 0 }));
  const solve = async (seam: (typeof pending)[number], worker: number): Promise<() => boolean> => {
    const { columns } = state.window(seam, Math.ceil(windowLength / 4) * 2 ** seam.failures);
    const part = state.restrict(columns, point).lp;
    const isMet = !findViolation(relaxed(part), gather(point, columns));
    const found =
      !isMet &&
      (await state.relaxOn(
        worker,
        part,
        columns.map((j) => timeline.time[j]),
      ));
    return () => isMet || (!!found && state.apply(point, columns, found.values));
  };
  while (pending.length > 0) {
    checkLimits(run.limits);
    const batch = takeBatch(pending, workers.length, 3 * windowLength);
    const commits = await Promise.all(batch.map(solve));
    for (const [k, seam] of batch.entries()) {
      if (commits[k]()) continue;
      if (seam.failures === MOST_FAILURES) return false;
      pending.unshift({ ...seam, failures: seam.failures + 1 });
    }
  }
  return true;
}
