import { type Clock, DAY } from "./clock.ts";
import { findOrder } from "./date-order.ts";
import { findClock, instantsOn } from "./instants.ts";
import { type Intervals, intervalsOf } from "./intervals.ts";
import { type DateOrder, readSpelling, type Spelling, wallReader } from "./spelling.ts";
import { TimeError } from "./time-error.ts";

export interface TimeColumnOptions {
  /** The clock of stamps without an offset. */
  readonly clock?: Clock | undefined;
  readonly order?: DateOrder | undefined;
  /** Whether a stamp is the start or the end of its step. By default the start, unless a day runs to 24:00. */
  readonly marks?: "start" | "end" | undefined;
  /** The rows of each series, if the column holds several. */
  readonly series?: readonly (readonly number[])[];
  /** An empty row may stand in the hour that the clock skips, and is left out. */
  readonly isEmpty?: (row: number) => boolean;
}

export function isStamp(text: string): boolean {
  return readSpelling(text) !== undefined;
}

/**
 * The span of time that each stamp of a column stands for, and the clock that they are on.
 *
 * @throws {TimeError} if a stamp is malformed or repeated, or the column could mean two things.
 */
export function readTimeColumn(
  texts: readonly string[],
  { series = [[...texts.keys()]], isEmpty = () => false, ...stated }: TimeColumnOptions = {},
): { clock: Clock; series: Intervals[] } {
  const spellings = readSpellings(texts);
  const wallOf = wallReader(findOrder(texts, spellings, series, stated.order));
  const walls = Float64Array.from(spellings, wallOf);
  const lengths = Float64Array.from(spellings, ({ end, offset }, row) => {
    if (!end) return Number.NaN;
    if (Number.isNaN(wallOf(end))) throw new TimeError(`"${texts[row]}" does not end on a date.`, row);
    return wallOf(end) - walls[row] - (offset === undefined ? 0 : (end.offset ?? offset) - offset);
  });
  const column = { texts, spellings, walls, series, isEmpty };
  const clock = stated.clock ?? findClock(column);
  const instants = instantsOn(clock, column);
  const marks = stated.marks ?? (spellings.some(({ time }) => time === DAY) ? "end" : "start");
  const marksEnd = marks === "end" && !spellings[0].end;
  return {
    clock,
    series: series.map((rows) => intervalsOf(rows, { texts, walls, instants, lengths, clock, marksEnd })),
  };
}

/** A long table repeats each stamp for every profile, so each text is read once. */
function readSpellings(texts: readonly string[]): Spelling[] {
  const known = new Map<string, Spelling>();
  return texts.map((text, row) => {
    const spelling = known.get(text) ?? readSpelling(text);
    if (!spelling) {
      const message = `"${text}" is not a time stamp such as 2024-06-15 17:00.`;
      throw new TimeError(text === "" ? "A time stamp is needed here." : message, row);
    }
    known.set(text, spelling);
    return spelling;
  });
}
