import { dualBound, type Lp } from "@tulipa-ts/lp";
import { checkLimits } from "../limits.ts";
import { gather, RowWriter } from "../rows.ts";
import { relaxed } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";
import { columnsOf } from "./restriction.ts";
import type { SearchState } from "./state.ts";
import { type Span, spansOf } from "./windows.ts";

/** Each thread's first piece starts from any state for free, which lowers the bound. So it gets at least so many. */
const LEAST_PIECES = 30;
/** A row that holds more pieces, such as a budget for the year, cannot be priced from one of them. */
const MOST_PIECES_IN_ROW = 10;

/**
 * Solves the relaxation of a long timeline in pieces, in time that grows only as its length. Each piece is a window, and
 * sees half of the next, which gives duals to the rows that cross its end. The next piece pays those prices in the place of the
 * rows, so all the duals together prove a bound for the whole. The values may miss the rows in which two pieces meet.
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

  let isSolved = true;
  const roll = async (own: Span[], worker: number): Promise<void> => {
    for (const piece of own) if (isSolved && !(await solve(worker, piece, own[own.length - 1].to))) isSolved = false;
  };
  await Promise.all(runsOf(pieces, workers.length).map(roll));
  if (!isSolved) return undefined;

  const bound = dualBound(relaxed(lp), { values, rowDuals });
  return bound > -Infinity ? { values, bound, rowDuals, core, isInPieces: true } : undefined;
}

/** The spans in runs that follow each other, one for each thread that is worth a run of its own. */
export function runsOf<S>(spans: readonly S[], threads: number): S[][] {
  const count = Math.max(1, Math.min(threads, Math.floor(spans.length / LEAST_PIECES)));
  const edge = (run: number): number => Math.round((run * spans.length) / count);
  return Array.from({ length: count }, (_, run) => spans.slice(edge(run), edge(run + 1)));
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
