import { Clock, DAY, formatOffset } from "./clock.ts";
import type { Spelling } from "./spelling.ts";
import { TimeError } from "./time-error.ts";

/** A column whose dates are settled, but not yet its zone. */
export interface WallColumn {
  readonly texts: readonly string[];
  readonly spellings: readonly Spelling[];
  readonly walls: Float64Array;
  readonly series: readonly (readonly number[])[];
  /** Whether a row has no values, as some sources write for the hour that the clock skips. */
  isEmpty(row: number): boolean;
}

/** A zone for each widespread rule of summer time. */
const USUAL_ZONES = [
  ...["Berlin", "London", "Athens"].map((city) => `Europe/${city}`),
  ...["New_York", "Chicago", "Denver", "Los_Angeles", "Halifax", "Anchorage"].map((city) => `America/${city}`),
  ...["America/Santiago", "America/Sao_Paulo", "America/Mexico_City", "Africa/Cairo", "Asia/Jerusalem"],
  ...["Australia/Sydney", "Australia/Adelaide", "Pacific/Auckland"],
];

/** The clock that the stamps themselves show. */
export function findClock(column: WallColumn): Clock {
  const { texts, spellings, walls } = column;
  const withOffset = spellings.findIndex(({ offset }) => offset !== undefined);
  if (withOffset < 0) return clockOfChanges(column) ?? Clock.of();
  const without = spellings.findIndex(({ offset }) => offset === undefined);
  if (without >= 0) {
    const contrast = `"${texts[without]}" has no offset, though "${texts[withOffset]}" has`;
    throw new TimeError(`${contrast}. Set time_zone in model_parameters or profile_sources.`, without);
  }
  const [{ zone, offset: first = 0 }] = spellings;
  const named = zone === undefined ? undefined : clockIfKnown(zone);
  if (named) return named;
  const fixed = Clock.of(formatOffset(first));
  const showsAll = (clock: Clock): boolean =>
    spellings.every(({ offset = 0 }, row) => clock.offsetAt(walls[row] - offset) === offset);
  // The offsets fix the instants, so this only picks the clock on which results are shown.
  return showsAll(fixed) ? fixed : Clock.of(USUAL_ZONES.find((zone) => showsAll(Clock.of(zone))) ?? fixed.name);
}

function clockIfKnown(zone: string): Clock | undefined {
  try {
    return Clock.of(zone);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * One missing hour may be a gap, and one doubled hour an overlap. Both, on just the nights that a known rule gives,
 * are summer time.
 */
function clockOfChanges(column: WallColumn): Clock | undefined {
  const { walls, series } = column;
  if (series.every((rows) => new Set(rows.map((row) => walls[row])).size === rows.length)) return undefined;
  for (const zone of USUAL_ZONES) {
    const clock = Clock.of(`like ${zone}`);
    try {
      const instants = instantsOn(clock, column);
      const sorted = series.map((rows) => Float64Array.from(rows, (row) => instants[row]).sort());
      const changes = new Set<number>();
      for (const times of sorted) {
        for (let at = 1; at < times.length; at++) {
          const isNear = times[at] - times[at - 1] < DAY;
          if (isNear) changes.add(Math.sign(clock.offsetAt(times[at]) - clock.offsetAt(times[at - 1])));
        }
      }
      const repeats = sorted.some((times) => times.some((instant, at) => instant === times[at - 1]));
      if (!repeats && changes.has(1) && changes.has(-1)) return clock;
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
    }
  }
  return undefined;
}

/** The instant of each stamp; NaN for an empty row in the hour that the clock skips. */
export function instantsOn(clock: Clock, { texts, spellings, walls, series, isEmpty }: WallColumn): Float64Array {
  const instants = new Float64Array(walls.length);
  for (const given of series) {
    const rows = walls[given[0]] > walls[given[given.length - 1]] ? given.toReversed() : given;
    const seen = new Set<number>();
    for (const [at, row] of rows.entries()) {
      const { offset } = spellings[row];
      const [first, second] = offset === undefined ? clock.instantsOf(walls[row]) : [walls[row] - offset];
      if (first === undefined && !isEmpty(row)) {
        const remedy = "If these stamps ignore summer time, set their time_zone to an offset, such as UTC or +01:00";
        throw new TimeError(`The clock skips "${texts[row]}" in ${clock.name}. ${remedy}, in profile_sources.`, row);
      }
      const isRepeat = second !== undefined && seen.has(first);
      if (isRepeat && rows.slice(1, at + 1).some((row, before) => walls[rows[before]] - walls[row] > second - first)) {
        const reason = "and the rows are out of order, so it is not known which came first";
        throw new TimeError(`The clock shows "${texts[row]}" twice, ${reason}. Sort them by time.`, row);
      }
      if (second !== undefined) seen.add(first);
      instants[row] = (isRepeat ? second : first) ?? Number.NaN;
    }
  }
  return instants;
}
