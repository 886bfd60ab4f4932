import type { Timeline } from "../series/timeline.ts";
import type { Sheet } from "../tables/sheet.ts";
import type { Year } from "./year.ts";

export const TIME_COLUMNS = ["milestone_year", "rep_period", "timestep"];

/** Where on a year's timeline each row lies, or -1. Marks the rows that lie on it in `placed`. */
export function stepsOf(sheet: Sheet, year: Year, placed: Uint8Array): Int32Array {
  const [years, ids, timesteps] = TIME_COLUMNS.map((name) => sheet.values(name) as Float64Array | undefined);
  const byId = new Map(year.timeline.periods.map((period) => [period.id, period]));
  const steps = new Int32Array(sheet.length).fill(-1);
  let period = year.timeline.periods.at(0);
  for (let index = 0; timesteps && index < sheet.length; index++) {
    if (years && years[index] !== year.value) continue;
    if (ids && ids[index] !== period?.id) period = byId.get(ids[index]);
    if (!period || !(timesteps[index] <= period.end - period.start)) continue;
    steps[index] = period.start + timesteps[index] - 1;
    placed[index] = 1;
  }
  return steps;
}

/** The first value that is not within these bounds, or is a gap; or -1. */
export function firstOutside(values: Float64Array, least: number, most: number): number {
  for (let step = 0; step < values.length; step++) if (!(values[step] >= least && values[step] <= most)) return step;
  return -1;
}

export function describeGap(timeline: Timeline, values: Float64Array, first: number): string {
  const period = timeline.periods[timeline.steps.period[first]];
  let last = first;
  while (last + 1 < period.end && Number.isNaN(values[last + 1])) last++;
  const noun = timeline.isTimeframe ? "period" : "timestep";
  const span =
    last === first
      ? `${noun} ${first - period.start + 1}`
      : `${noun}s ${first - period.start + 1} to ${last - period.start + 1}`;
  const others = values.subarray(last + 1).filter(Number.isNaN).length;
  const place = timeline.isTimeframe ? `of ${timeline.name}` : `of period ${period.id} in ${timeline.name}`;
  const { dates } = timeline;
  const stamps =
    dates?.stamp(first) && [...new Set([first, last])].map((step) => dates.clock.describe(dates.instants[step]));
  return `${span} ${place}${stamps ? ` (${stamps.join(" to ")})` : ""}${others > 0 ? `, nor for ${others} more` : ""}`;
}
