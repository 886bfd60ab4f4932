import type { Clock } from "@tulipa-ts/time";
import { HOUR } from "../../series/dates.ts";
import type { FaultLog } from "../../tables/fault-log.ts";
import { locate } from "../profile-tables/find.ts";
import { repPeriods } from "../time-tables.ts";
import type { DatedSeries } from "./dated-table.ts";
import type { Place, Resampled } from "./resample.ts";
import { belongsTo, type Window } from "./windows.ts";

function duration(length: number): string {
  const [count, unit] = length >= HOUR ? [length / HOUR, "hour"] : [length / 60_000, "minute"];
  return `${Number(count.toPrecision(6))} ${unit}${count === 1 ? "" : "s"}`;
}

const placeOf = ({ series, row }: Place) => locate(series.table, series.timeColumn, row);

/** Names the gaps and overlaps of the profiles in use by their dates. Profiles that share a gap share a message. */
export function reportCoverage(profiles: readonly Resampled[], window: Window, clock: Clock, log: FaultLog): void {
  const alike = new Map<string, { gaps: readonly Place[]; names: string[] }>();
  for (const { gaps, overlap } of profiles) {
    if (overlap) {
      const { series, other, from } = overlap;
      log.error(
        placeOf(overlap),
        `${other.table.file} also has "${series.name}" for ${clock.describe(from)}. Keep only one.`,
      );
    } else if (gaps.length > 0) {
      const [{ series, from, to }] = gaps;
      const key = JSON.stringify([series.table.name, from, to, gaps.length]);
      if (!alike.get(key)?.names.push(series.name)) alike.set(key, { gaps, names: [series.name] });
    }
  }
  for (const { gaps, names } of alike.values()) {
    const [gap, next] = gaps;
    const more = names.length > 3 ? ` and ${names.length - 3} more` : "";
    const others = next ? `, nor in ${gaps.length - 1} more from ${clock.describe(next.from)} on` : "";
    const span = `from ${clock.describe(gap.from)} to ${clock.describe(gap.to)}`;
    const remedy = remedyFor(gap, profiles, window, clock);
    log.error(
      placeOf(gap),
      `There is no value of "${names.slice(0, 3).join('", "')}"${more} in the gap ${span}${others}.${remedy}`,
    );
  }
}

function remedyFor({ from, to }: Place, profiles: readonly Resampled[], window: Window, clock: Clock): string {
  const { start, step, length } = window;
  const end = start + step * length;
  if (from > start && to < end) {
    return clock.name === undefined && to - from === HOUR
      ? " If the clock went forward, set time_zone in model_parameters or profile_sources."
      : "";
  }
  const gaps = profiles.flatMap(({ gaps }) => gaps);
  const first = gaps.reduce((first, gap) => (gap.from === start ? Math.max(first, gap.to) : first), start);
  const last = gaps.reduce((last, gap) => (gap.to === end ? Math.min(last, gap.from) : last), end);
  const shared = Math.floor((last - first) / step);
  if (shared <= 0) return " The profiles have no time in common.";
  return ` To use only what all profiles cover, set start to ${clock.stamp(first)} and num_timesteps to ${shared} in ${repPeriods.table}.`;
}

/** Says what was taken from the stamps, and what of the profiles was averaged, held or left out. */
export function reportSpans(
  used: readonly DatedSeries[],
  windows: readonly Window[],
  clock: Clock,
  log: FaultLog,
): void {
  const [first] = windows;
  if (first && !first.entry) {
    const years = [...new Set(windows.map(({ year }) => year))].join(", ");
    const span = `${first.length} ${first.length === 1 ? "timestep" : "timesteps"} of ${duration(first.step)} from ${clock.describe(first.start)}`;
    const periods =
      windows.length > 1
        ? `${windows.length} periods in ${years}, the first with ${span}`
        : `${span}, as the year ${years}`;
    log.note({}, `By its time stamps, the case has ${periods}.`);
  }
  for (const series of new Map(used.map((series) => [series.starts, series])).values()) {
    const { table, starts, ends } = series;
    const own = windows.filter((window) => belongsTo(series, window));
    let unread = -1;
    const changes = new Set<string>();
    for (let at = 0; at < starts.length; at++) {
      const window = own.find(({ start, step, length }) => ends[at] > start && starts[at] < start + step * length);
      if (!window && unread < 0) unread = at;
      if (!window || (ends[at] - starts[at] === window.step && (starts[at] - window.start) % window.step === 0))
        continue;
      const isHeld = (starts[at] - window.start) % window.step === 0 && (ends[at] - starts[at]) % window.step === 0;
      changes.add(`${isHeld ? "held" : "averaged"} over timesteps of ${duration(window.step)}`);
    }
    for (const change of changes) log.note(locate(table), `The values of this table are ${change}.`);
    if (unread >= 0)
      log.warn(
        locate(table),
        `Values outside the periods of the case are not read, the first at ${clock.describe(starts[unread])}.`,
      );
  }
}
