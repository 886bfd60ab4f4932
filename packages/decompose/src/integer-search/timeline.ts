import { type Lp, type LpStructure, transpose } from "@tulipa-ts/lp";
import { LINK } from "../split/layout.ts";

/** Without hints, a row or column with this many times the mean number of entries is taken to span time. */
const DENSE = 10;

/** The rows that hold each column. */
export type Incidence = Pick<ReturnType<typeof transpose>, "start" | "index">;

/** The columns of an LP along one axis of time. */
export interface Timeline {
  /** Each column's place in time, or {@link LINK}. */
  readonly time: Int32Array;
  /** The columns at time t are those of `columns` from `start[t]` up to `start[t + 1]`. */
  readonly start: Int32Array;
  readonly columns: Int32Array;
  readonly length: number;
}

export function incidenceOf(lp: Lp): Incidence {
  const { start, index } = transpose({ start: lp.rowStart, index: lp.column, value: lp.coefficient }, lp.cost.length);
  return { start, index };
}

/** By the hints, with the blocks end to end; or without any, by distance in the matrix. */
export function timelineOf(lp: Lp, incidence: Incidence): Timeline {
  const hints = lp.structure?.();
  const usable = hints?.block.length === lp.cost.length && hints.step.length === lp.cost.length;
  const time = (usable && hintedTimes(hints)) || levels(lp, incidence);
  const length = time.reduce((last, t) => Math.max(last, t), 0) + 1;
  const start = new Int32Array(length + 1);
  for (const t of time) if (t !== LINK) start[t + 1]++;
  for (let t = 0; t < length; t++) start[t + 1] += start[t];
  const next = start.slice();
  const columns = new Int32Array(start[length]);
  for (let j = 0; j < time.length; j++) if (time[j] !== LINK) columns[next[time[j]]++] = j;
  return { time, start, columns, length };
}

/** Nothing where the steps make no sense as a time axis. */
function hintedTimes({ block, step }: LpStructure): Int32Array | undefined {
  const lengths = new Map<number, number>();
  for (let j = 0; j < block.length; j++) {
    if (block[j] >= 0 && step[j] < 0) return undefined;
    if (block[j] >= 0 && step[j] >= (lengths.get(block[j]) ?? 0)) lengths.set(block[j], step[j] + 1);
  }
  const firsts = new Map<number, number>();
  let total = 0;
  for (const [number, length] of [...lengths].sort(([a], [b]) => a - b)) {
    firsts.set(number, total);
    total += length;
  }
  return total > block.length ? undefined : block.map((b, j) => (b < 0 ? LINK : (firsts.get(b) ?? 0) + step[j]));
}

/** The levels of a breadth-first search from each component's first column, without the dense rows and columns. */
function levels({ rowStart, column, cost }: Lp, { start, index }: Incidence): Int32Array {
  const rows = rowStart.length - 1;
  const unseen = -2;
  const time = Int32Array.from(cost, (_, j) =>
    (start[j + 1] - start[j]) * cost.length > DENSE * index.length ? LINK : unseen,
  );
  const done = Uint8Array.from(
    { length: rows },
    (_, i) => +((rowStart[i + 1] - rowStart[i]) * rows > DENSE ** 2 * index.length),
  );
  const queue = new Int32Array(time.length);
  for (let root = 0, head = 0, tail = 0; root < time.length; root++) {
    if (time[root] !== unseen) continue;
    time[root] = tail === 0 ? 0 : time[queue[tail - 1]] + 1;
    for (queue[tail++] = root; head < tail; head++) {
      const j = queue[head];
      for (const i of index.subarray(start[j], start[j + 1])) {
        for (let k = rowStart[i]; k < rowStart[i + 1] && !done[i]; k++) {
          if (time[column[k]] !== unseen) continue;
          time[column[k]] = time[j] + 1;
          queue[tail++] = column[k];
        }
        done[i] = 1;
      }
    }
  }
  return time;
}
