import type { Mapping } from "@tulipa-ts/time";
import { SparseRows } from "./sparse.ts";
import type { Grid } from "./timeline.ts";

export interface Delay {
  /** What is under way at a period's end arrives at its start. */
  readonly wraps: boolean;
  /** A timestep takes the value at one moment, its start less the delay, and not the mean over as long a span. */
  readonly samples: boolean;
}

/** Of a timestep; sums of decimal timesteps miss their mark by rounding. */
const ROUNDING = 1e-7;

/** Takes each timestep to those that lie its delay earlier. */
export function delayOperator(steps: Grid, delays: Float64Array, { wraps, samples }: Delay): Mapping {
  const rows = new SparseRows(steps.length, steps.length);
  for (const { start, end } of steps.timeline.periods) {
    const hours = steps.hours.subarray(start, end);
    const begins = new Float64Array(hours.length + 1);
    for (const [step, length] of hours.entries()) begins[step + 1] = begins[step] + length;
    const span = begins[hours.length];

    for (const [step, length] of hours.entries()) {
      const slack = ROUNDING * length;
      const from = begins[step] - delays[start + step];
      // Times before the period lie in earlier laps through it.
      let lap = Math.floor((from + slack) / span);
      let source = stepAt(begins, from + slack - lap * span);
      for (let reached = from; reached < from + length - slack; ) {
        const until = samples ? from + length : Math.min(from + length, lap * span + begins[source + 1]);
        const share = (until - reached) / length;
        if (wraps || lap >= 0) rows.add(start + source, share > 1 - ROUNDING ? 1 : share);
        reached = until;
        if (++source === hours.length) [source, lap] = [0, lap + 1];
      }
      rows.endRow();
    }
  }
  return rows.finish();
}

function stepAt(begins: Float64Array, time: number): number {
  let [low, high] = [0, begins.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (begins[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}
