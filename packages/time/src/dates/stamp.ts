import { Clock, formatOffset, HOUR } from "./clock.ts";
import { readSpelling, wallReader } from "./spelling.ts";

/**
 * The instant of one stamp, and the clock that it is read on: the one given, else its own offset.
 *
 * @throws {RangeError} unless the stamp has one meaning.
 */
export function readStamp(text: string, given = Clock.of()): { instant: number; clock: Clock } {
  const spelling = readSpelling(text);
  const walls = new Set(spelling?.orders.map((order) => wallReader(order)(spelling)).filter(Number.isFinite));
  const [wall] = walls;
  if (!spelling || walls.size !== 1)
    throw new RangeError(`"${text}" is not a clear date. Write it like 2024-06-15 17:00, with the year first.`);
  const { offset } = spelling;
  if (offset !== undefined)
    return {
      instant: wall - offset,
      clock: given.isAbsolute ? given : Clock.of(spelling.zone ?? formatOffset(offset)),
    };
  const [instant] = given.instantsOf(wall);
  if (instant === undefined) throw new RangeError(`The clock skips "${text}" in ${given.name}.`);
  return { instant, clock: given };
}

/** The ISO stamp so many hours after another, on the clock of `zone`, or else with the same offset. */
export function stampAfter(start: string, hours: number, zone?: string): string {
  const { instant, clock } = readStamp(start, Clock.of(zone));
  return clock.stamp(instant + hours * HOUR);
}
