import { isStamp } from "@tulipa-ts/time";
import type { Cell, Cells } from "../../tables/table.ts";
import { type ProfileTable, textOf } from "../profile-tables/find.ts";
import { isIndex, isNumber } from "../profile-tables/tidy.ts";

/** One way in which a table tells the time. */
export interface TimeColumn {
  /** One column of stamps, or a date and a time of day, or a year, month, day and hour. */
  readonly columns: readonly string[];
  textAt(row: number): string;
}

const TIME_HEADER =
  /time|date|datum|zeit|tijd|fecha|snapshot|utc|mtu|period|interval|^(start|from|von|end|to|bis|day)$/i;
const HOUR_HEADER = /^(hour|hr|he|stunde|heure|hora|uur)([\s_]?(of[\s_]?day|end(ing)?|beginning))?$/i;
const TIME_OF_DAY = /^\d{1,2}(:\d\d|\s*[ap]m)/i;
const SAMPLE = 30;

function mostly(cells: Cells, holds: (text: string) => boolean): boolean {
  const sample = Array.from(cells.slice(0, SAMPLE) as ArrayLike<Cell>, textOf);
  return sample.filter(holds).length > sample.length / 2;
}

/** The columns that hold stamps, whatever their headers. `named` are the names of profiles, which do not. */
export function findTimeColumns({ columns }: ProfileTable, named: ReadonlySet<unknown>): TimeColumn[] {
  const free = Object.keys(columns).filter(
    (name) => !named.has(name) && !["profile_name", "milestone_year", "rep_period", "value"].includes(name),
  );
  const isTimeHeader = (name: string): boolean => TIME_HEADER.test(name) || isIndex(name);
  // 20240615 is a date only under a header that says so.
  const stamped = free.filter((name) =>
    mostly(columns[name], (text) => (!isNumber(text) || TIME_HEADER.test(name)) && isStamp(text)),
  );
  const likely = stamped.some(isTimeHeader) ? stamped.filter(isTimeHeader) : stamped;
  if (likely.length === 0) return columns.timestep ? [] : inParts(columns, free);

  const clocks = free.filter((name) => mostly(columns[name], (text) => TIME_OF_DAY.test(text)));
  const hour = free.find((name) => HOUR_HEADER.test(name) && mostly(columns[name], isNumber));
  return likely.flatMap((name): TimeColumn[] => {
    const dateAt = (row: number): string => textOf(columns[name][row]);
    if (!mostly(columns[name], (text) => isStamp(`${text} 12:00`))) return [{ columns: [name], textAt: dateAt }];
    if (clocks.length > 0)
      return clocks.map((clock) => ({
        columns: [name, clock],
        textAt: (row) => `${dateAt(row)} ${textOf(columns[clock][row])}`,
      }));
    if (hour === undefined) return [{ columns: [name], textAt: dateAt }];
    const hourAt = hoursOf(columns[hour]);
    return [{ columns: [name, hour], textAt: (row) => `${dateAt(row)} ${hourAt(row)}:00` }];
  });
}

/** Hours that never take the value 0 are counted from 1, and the first begins at midnight. */
function hoursOf(cells: Cells): (row: number) => number {
  const first = cells.some((cell) => Number(cell) === 0) ? 0 : 1;
  return (row) => (isNumber(cells[row]) ? Number(cells[row]) - first : Number.NaN);
}

function inParts(columns: ProfileTable["columns"], free: readonly string[]): TimeColumn[] {
  const [year, month, day, hour, minute] = [/^year$/i, /^month$/i, /^day$/i, HOUR_HEADER, /^minute$/i].map((header) =>
    free.find((name) => header.test(name)),
  );
  if (!year || !month || !day || !hour) return [];
  const hourAt = hoursOf(columns[hour]);
  const textAt = (row: number): string => {
    const date = [year, month, day].map((name) => textOf(columns[name][row])).join("-");
    return `${date} ${hourAt(row)}:${(minute ? textOf(columns[minute][row]) : "").padStart(2, "0")}`;
  };
  return [{ columns: [year, month, day, hour, ...(minute ? [minute] : [])], textAt }];
}
