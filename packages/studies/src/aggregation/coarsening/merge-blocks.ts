import TinyQueue from "tinyqueue";

/** A cut that goes when the blocks on its two sides merge. */
export interface Cut {
  /** The number of timesteps before it. */
  readonly at: number;
  readonly cost: number;
}

/**
 * Merges neighbouring blocks, the cheapest pair first, until one is left (Ward's method, in time order). Merging
 * costs the variance that it hides. Returns the cuts in the order in which they go, with costs that never fall.
 */
export function mergeBlocks(series: readonly Float64Array[], timesteps: number): Cut[] {
  // A block goes by its first timestep, where `sums` holds its totals.
  const sums = series.map((values) => values.slice());
  const next = Int32Array.from({ length: timesteps }, (_, step) => step + 1);
  const previous = next.map((step) => step - 2);
  const cuts: Cut[] = [];
  const queue = new TinyQueue<Merger>(
    [],
    (a, b) => a.cost - b.cost || a.end - a.start - (b.end - b.start) || a.start - b.start,
  );

  const offer = (start: number): void => {
    if (start < 0 || next[start] >= timesteps) return;
    const [cut, end] = [next[start], next[next[start]]];
    const [left, right] = [cut - start, end - cut];
    let squares = 0;
    for (const values of sums) squares += (values[start] / left - values[cut] / right) ** 2;
    queue.push({ start, cut, end, cost: (squares * left * right) / (left + right) });
  };
  for (let start = 0; start < timesteps; start++) offer(start);

  for (let merger = queue.pop(); merger; merger = queue.pop()) {
    const { start, cut, end, cost } = merger;
    if (next[start] !== cut || next[cut] !== end) continue;
    cuts.push({ at: cut, cost: Math.max(cost, cuts.at(-1)?.cost ?? 0) });
    for (const values of sums) values[start] += values[cut];
    [next[start], next[cut]] = [end, -1];
    if (end < timesteps) previous[end] = start;
    offer(previous[start]);
    offer(start);
  }
  return cuts;
}

interface Merger {
  readonly start: number;
  readonly cut: number;
  readonly end: number;
  readonly cost: number;
}
