import { type Clock, readStamp } from "@tulipa-ts/time";
import { LIMITS, overLimit } from "../../limits.ts";
import { HOUR } from "../../series/dates.ts";
import { refuse } from "../../tables/fault-log.ts";
import type { Entry } from "../../tables/sheet.ts";
import { entriesOf, type OpenCase } from "../profile-tables/amend.ts";
import { locate } from "../profile-tables/find.ts";
import { repPeriods } from "../time-tables.ts";
import type { DatedSeries } from "./dated-table.ts";
import { readWith } from "./starts.ts";

/** The span of the calendar that a representative period takes from dated profiles. Times are in milliseconds. */
export interface Window {
  readonly year: number;
  readonly period: number;
  readonly start: number;
  readonly step: number;
  readonly length: number;
  /** Its row of `rep_periods_data`, if the case has that table. */
  readonly entry: Entry | undefined;
}

type Slot = Pick<Window, "year" | "period" | "entry">;

const { milestone_year, rep_period, num_timesteps, resolution, start: startColumn } = repPeriods.columns;

export const belongsTo = (series: DatedSeries, { year, period }: Slot): boolean =>
  (series.year ?? year) === year && (series.period ?? period) === period;

const firstOf = (all: readonly DatedSeries[]): number =>
  all.reduce((first, { starts }) => Math.min(first, starts[0]), Number.POSITIVE_INFINITY);

const lastOf = (all: readonly DatedSeries[]): number =>
  all.reduce((last, { ends }) => Math.max(last, ends[ends.length - 1]), Number.NEGATIVE_INFINITY);

/** The periods of the case: as `rep_periods_data` states them, and as the stamps show where it is silent. */
export function windowsOf(series: readonly DatedSeries[], clock: Clock, open: OpenCase): Window[] {
  const slots = slotsOf(series, clock, open);
  const years = [...new Set(slots.map(({ year }) => year))];
  const spanOf = (year: number): number[] => [year, year + 1].map((at) => readStamp(`${at}-01-01`, clock).instant);
  const isStamped = (year: number): boolean => {
    if (year < 1000 || year > 9998) return false;
    const [from, to] = spanOf(year);
    return series.some((one) => one.year === undefined && one.starts.some((start) => start >= from && start < to));
  };
  const isSplitByYear = years.length > 1 && years.every(isStamped);

  return slots.flatMap((slot) => {
    const { entry, year, period } = slot;
    const all = series.filter((one) => belongsTo(one, slot));
    const stated = readWith(entry, startColumn, (text) => readStamp(text, clock));
    if (stated?.clock.isAbsolute && !clock.isAbsolute)
      entry?.refuse(startColumn, "This has an offset, and the profiles have none. Set time_zone in model_parameters.");
    const own = all.filter((one) => one.period !== undefined);
    if (all.length === 0) return [];
    if (!stated && own.length === 0 && slots.some((other) => other.year === year && other.period !== period)) {
      const message = `${year} has several periods, so this column is needed, or a start for each in ${repPeriods.table}.`;
      refuse(message, locate(all[0].table, "rep_period"));
    }
    const [from, to] = isSplitByYear && !stated ? spanOf(year) : [stated?.instant ?? -Infinity, Infinity];
    const edges = edgesOf(own.length > 0 ? own : all, from, to);
    if (edges.length === 0) {
      const span = `${clock.describe(firstOf(all))} to ${clock.describe(lastOf(all))}`;
      refuse(`The profiles run from ${span}, and have nothing for this period.`, entry?.locate(startColumn));
    }
    const start = stated?.instant ?? edges[0];
    const end = edges[edges.length - 1];
    const step = entry?.isGiven(resolution) ? stepOf(entry) : commonStep(edgesOf(all, start, end), start);
    const length = entry?.isGiven(num_timesteps) ? entry.get(num_timesteps) : Math.ceil((end - start) / step);
    if (length > LIMITS.timesteps) refuse(overLimit("timesteps", length, LIMITS.timesteps), locate(all[0].table));
    return { year, period, entry, start, step, length };
  });
}

/** In whole seconds, so that 0.333333 hours are twenty minutes. */
function stepOf(entry: Entry): number {
  return Math.max(1, Math.round((entry.get(resolution) * HOUR) / 1000)) * 1000;
}

function slotsOf(series: readonly DatedSeries[], clock: Clock, open: OpenCase): Slot[] {
  const entries = entriesOf(open, repPeriods.table);
  if (entries.length > 0)
    return entries.map((entry) => ({ year: entry.get(milestone_year), period: entry.get(rep_period), entry }));
  const sorted = (values: readonly unknown[]): number[] =>
    [...new Set(values)].filter((value): value is number => Number.isFinite(value)).sort((a, b) => a - b);
  const named = sorted([
    ...[...open.sheets.values()].flatMap((sheet) => [...new Set<unknown>(sheet.values("milestone_year"))]),
    ...series.map(({ year }) => year),
  ]);
  // The middle, since a year in one zone begins in the year before in another.
  const middle = Number(clock.stamp((firstOf(series) + lastOf(series) - 1000) / 2).slice(0, 4));
  return (named.length > 0 ? named : [middle]).flatMap((year) => {
    const periods = sorted(series.map((one) => ((one.year ?? year) === year ? one.period : undefined)));
    return (periods.length > 0 ? periods : [1]).map((period) => ({ year, period, entry: undefined }));
  });
}

/** Every instant from `from` to `to` at which a value starts or ends, in order. */
function edgesOf(all: readonly DatedSeries[], from: number, to: number): Float64Array {
  const edges = new Set<number>();
  // The profiles of a wide table share their intervals.
  for (const [starts, ends] of new Map(all.map(({ starts, ends }) => [starts, ends]))) {
    for (let at = 0; at < starts.length; at++)
      if (ends[at] > from && starts[at] < to) edges.add(Math.max(from, starts[at])).add(Math.min(to, ends[at]));
  }
  return Float64Array.from(edges).sort();
}

/** The longest step that has all of these among its own edges, so that no value is averaged with another. */
function commonStep(edges: Float64Array, start: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return edges.reduce((step, edge) => divisor(edge - start, step), 0);
}
