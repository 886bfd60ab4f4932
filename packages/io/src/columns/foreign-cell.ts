import type { Cell } from "@tulipa-ts/model";

/** A value from a library as a cell. A date or a list becomes text, which no numeric column accepts. */
export function cellFrom(value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean") return value;
  if (value instanceof Date) return wallClock(value).replace("T00:00:00", "");
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return `(${JSON.stringify(value, (_, part) => (typeof part === "bigint" ? Number(part) : part))})`;
}

/** Libraries give a date without a zone as if it were in UTC. Excel's fractions of a day miss the second by a little. */
function wallClock(date: Date): string {
  const text = new Date(Math.round(date.getTime() / 1000) * 1000).toJSON()?.slice(0, -5) ?? "an invalid date";
  // Excel keeps a time of day as a date on its day 0.
  return text.replace(/^1899-12-3[01]T/, "");
}

/** An instant, and the zone in which it is shown, as RFC 9557 writes them. */
export const utcStamp = (date: Date, zone?: string): string => `${wallClock(date)}Z${zone ? `[${zone}]` : ""}`;

export const timeOfDay = (milliseconds: number): string => wallClock(new Date(milliseconds)).slice(11);

/** The number that was meant by a 32-bit float: 0.1, and not 0.10000000149. */
export function widenFloat(value: unknown): unknown {
  if (typeof value !== "number") return value;
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
