import { Clock, readStamp } from "@tulipa-ts/time";
import type { TimeColumn } from "./time-columns.ts";

const END = /(^|[^a-z])(ende?|ending|to|until|bis)([^a-z]|$)|^end|[a-z]end$/i;
const LOCAL = /local/i;
const OFFSET = /:\d\d(\.\d+)?\s*(z|utc|[+-]\d\d(:?\d\d)?)(\[.*\])?$/i;
const HEADER_ZONES: readonly (readonly [RegExp, string])[] = [
  [/cet.cest|mez.mesz/i, "Europe/Berlin"],
  [/eet.eest/i, "Europe/Athens"],
  [/wet.west/i, "Europe/Lisbon"],
];

const headerOf = ({ columns }: TimeColumn): string => columns.join(" ");

/** Whether the header says that a stamp ends its step. Hours that are counted have already been moved to their start. */
export function marksEnd(column: TimeColumn, isCounted: boolean): boolean {
  return !isCounted && END.test(headerOf(column));
}

/** The zone that a header names, as `MTU (CET/CEST)` and `utc_timestamp` do. */
export function zoneInHeader(column: TimeColumn): Clock | undefined {
  const header = headerOf(column);
  const utc = /(?:^|[^a-z])(?:utc|gmt)(?![a-z])\s?([+-](?:0?\d|1[0-4])(?::[0-5]\d)?(?!\d))?/i.exec(header);
  const zone = utc ? (utc[1] ?? "UTC") : HEADER_ZONES.find(([pattern]) => pattern.test(header))?.[1];
  return zone === undefined ? undefined : Clock.of(zone);
}

/**
 * Which of several time columns to read, given the zone that the case states. `isDoubtful` if it is only the first
 * of some that differ.
 */
export function chooseColumn(
  all: readonly TimeColumn[],
  zone: Clock | undefined,
): { column: TimeColumn; isDoubtful: boolean } {
  const narrow = (columns: readonly TimeColumn[], holds: (column: TimeColumn) => boolean): readonly TimeColumn[] =>
    columns.some(holds) ? columns.filter(holds) : columns;
  const starts = narrow(all, (column) => !END.test(headerOf(column)));
  const exact = starts.find((column) => OFFSET.test(column.textAt(0))) ?? starts.find((column) => zoneInHeader(column));
  if (exact) return { column: exact, isDoubtful: false };
  // Beside a column of full stamps, one of days is a convenience.
  const fine = narrow(starts, (column) => column.textAt(0) !== column.textAt(1));
  const [first, ...others] = narrow(fine, (column) => !LOCAL.test(headerOf(column)));
  const local = fine.find((column) => column !== first && LOCAL.test(headerOf(column)));
  if (zone && local && instantOf(local, zone) === instantOf(first, Clock.of("UTC")))
    return { column: local, isDoubtful: false };
  const rivals = local && zone?.name !== "UTC" ? [local, ...others] : others;
  const differs = (other: TimeColumn): boolean => instantOf(other, Clock.of()) !== instantOf(first, Clock.of());
  return { column: first, isDoubtful: rivals.some(differs) };
}

function instantOf(column: TimeColumn, clock: Clock): number {
  try {
    return readStamp(column.textAt(0), clock).instant;
  } catch (error) {
    if (error instanceof RangeError) return Number.NaN;
    throw error;
  }
}
