import { DateTime } from "luxon";
import { type Clock, HOUR, MINUTE } from "./clock.ts";
import { isMonth } from "./date-order.ts";
import { TimeError } from "./time-error.ts";

/** The spans of time that the rows of one series stand for, in order. They may leave gaps, but do not overlap. */
export interface Intervals {
  readonly rows: Int32Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

export interface InstantColumn {
  readonly texts: readonly string[];
  readonly walls: Float64Array;
  readonly instants: Float64Array;
  /** How long each interval is on the wall clock; NaN for a plain stamp. */
  readonly lengths: Float64Array;
  readonly clock: Clock;
  readonly marksEnd: boolean;
}

export function intervalsOf(given: readonly number[], column: InstantColumn): Intervals {
  const { texts, walls, instants, lengths, clock, marksEnd } = column;
  const rows = Int32Array.from(given.filter((row) => !Number.isNaN(instants[row])));
  rows.sort((a, b) => instants[a] - instants[b] || a - b);
  const times = Float64Array.from(rows, (row) => instants[row]);
  const distances = times.subarray(1).map((instant, at) => instant - times[at]);
  const repeat = distances.indexOf(0);
  if (repeat >= 0) {
    const remedy =
      clock.name === undefined ? " If the clock went back, set time_zone in model_parameters or profile_sources." : "";
    throw new TimeError(`An earlier row already has ${clock.describe(times[repeat])}.${remedy}`, rows[repeat + 1]);
  }
  const wallStep = commonest(distances.map((_, at) => walls[rows[at + 1]] - walls[rows[at]]));
  const step = wallStep !== undefined && wallStep > HOUR ? wallStep : commonest(distances);
  const isMonthly = distances.length > 0 && distances.every(isMonth);

  /** The length of a row, which reaches forwards from its stamp, or backwards. */
  const lengthOf = (at: number, direction: 1 | -1): number => {
    const [row, next] = [rows[at], at + direction];
    const distance = Math.abs(times[next] - times[at]);
    const stated = lengths[row];
    if (!Number.isNaN(stated)) return statedLength(stated, times[at], distance || (step ?? stated), clock);
    if (isMonthly) return distance || monthFrom(walls[row], direction);
    if (step === undefined) throw new TimeError(`One stamp, "${texts[row]}", does not show how long a step is.`, row);
    // A day in local time lasts 23 or 25 hours when the clock changes.
    return step > HOUR && Math.abs(walls[rows[next]] - walls[row]) === step ? distance : step;
  };
  const starts = times.map((instant, at) => (marksEnd ? instant - lengthOf(at, -1) : instant));
  const ends = times.map((instant, at) => (marksEnd ? instant : instant + lengthOf(at, 1)));

  const overlap = starts.findIndex((start, at) => start < ends[at - 1]);
  if (overlap >= 0) {
    const earlier = `${clock.describe(starts[overlap - 1])} to ${clock.describe(ends[overlap - 1])}`;
    throw new TimeError(`"${texts[rows[overlap]]}" overlaps the step from ${earlier}.`, rows[overlap]);
  }
  const empty = starts.findIndex((start, at) => start >= ends[at]);
  if (empty >= 0) throw new TimeError(`"${texts[rows[empty]]}" does not end after it starts.`, rows[empty]);
  return { rows, starts, ends };
}

/** Some sources end an interval at 17:59, and where the clock changes, the wall clock misstates it by an hour. */
function statedLength(stated: number, start: number, toNext: number, clock: Clock): number {
  const isInclusive = toNext - stated === MINUTE || toNext - stated === 1000;
  const change = clock.offsetAt(start + toNext) - clock.offsetAt(start);
  return isInclusive || stated - change === toNext ? toNext : stated;
}

function monthFrom(wall: number, direction: 1 | -1): number {
  const moment = DateTime.fromMillis(wall, { zone: "utc", locale: "en" });
  return Math.abs(moment.plus({ months: direction }).toMillis() - wall);
}

/** Among equally common ones, the least. */
function commonest(values: Float64Array): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, many], [b, more]) => more - many || a - b)[0]?.[0];
}
