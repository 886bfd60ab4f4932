import { FixedOffsetZone, IANAZone, type Zone } from "luxon";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const OFFSET = /^(?:utc|gmt|z)?\s*(?:([+-])(\d{1,2})(?::?(\d\d))?)?$/i;
/** Other abbreviations are in the zone database under surprising meanings: BST is Bangladesh. */
const ZONE_NAME = /\/|^[CEW]ET$/i;

/** The milliseconds by which `+01:00`, `UTC+1` or `Z` is ahead of UTC. */
export function readOffset(text: string): number | undefined {
  const [whole, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  if (!whole || Number(hours) > 14 || Number(minutes) > 59) return undefined;
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

export function formatOffset(offset: number): string {
  return `${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/**
 * The relation between instants and the wall clock of a place. Both are in milliseconds from 1970, the wall clock as
 * if it were UTC. Nothing depends on the zone of the computer.
 */
export class Clock {
  /** What `Clock.of` takes to make this clock. */
  readonly name: string | undefined;
  /** Whether its distance from UTC is known, so that it can be set against another clock. */
  readonly isAbsolute: boolean;
  readonly #zone: Zone;
  readonly #offsetsByDay = new Map<number, number>();

  private constructor(name: string | undefined, zone: Zone, isAbsolute: boolean) {
    this.name = name;
    this.#zone = zone;
    this.isAbsolute = isAbsolute;
  }

  /**
   * The clock of a zone such as `Europe/Berlin`, `UTC` or `+01:00`. `like Europe/Berlin` changes as that one does, at
   * an unknown distance from UTC. Without a name, the clock never changes.
   *
   * @throws {RangeError} if there is no such zone.
   */
  static of(name?: string): Clock {
    if (name === undefined) return new Clock(name, FixedOffsetZone.utcInstance, false);
    const place = name.replace(/^like /, "");
    const offset = readOffset(place);
    if (offset !== undefined) return new Clock(name, FixedOffsetZone.instance(offset / MINUTE), place === name);
    if (ZONE_NAME.test(place) && IANAZone.isValidZone(place))
      return new Clock(name, IANAZone.create(place), place === name);
    throw new RangeError(`"${name}" is not a time zone. Write one such as Europe/Berlin, UTC or +01:00.`);
  }

  /** How far the wall clock is ahead of the instant. */
  offsetAt(instant: number): number {
    // A look-up takes microseconds, so only the days on which the clock changes are asked about in detail.
    const day = Math.floor(instant / DAY);
    const offset = this.#offsetOn(day);
    return offset === this.#offsetOn(day + 1) ? offset : this.#lookUp(instant);
  }

  /** When the clock shows this: never in the hour that it skips, and twice, in order, in the hour that it repeats. */
  instantsOf(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return [wall - before];
    return [wall - before, wall - after].filter((instant) => instant + this.offsetAt(instant) === wall);
  }

  /** In ISO 8601, with the offset if it is known. */
  stamp(instant: number): string {
    const offset = this.offsetAt(instant);
    const wall = new Date(Math.round((instant + offset) / 1000) * 1000).toISOString().slice(0, 19);
    return this.isAbsolute ? wall + formatOffset(offset) : wall;
  }

  /** For a message: `2024-06-15 17:00+02:00`. */
  describe(instant: number): string {
    return this.stamp(instant).replace(/T(\d\d:\d\d)(:00)?/, " $1");
  }

  #offsetOn(day: number): number {
    let offset = this.#offsetsByDay.get(day);
    if (offset === undefined) {
      offset = this.#lookUp(day * DAY);
      this.#offsetsByDay.set(day, offset);
    }
    return offset;
  }

  #lookUp(instant: number): number {
    return Math.round(this.#zone.offset(instant) * MINUTE);
  }
}
