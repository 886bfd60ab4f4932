import { DateTime } from "luxon";
import { DAY, HOUR, MINUTE, readOffset } from "./clock.ts";

export type DateOrder = "day_first" | "month_first" | "year_first";

/** A time stamp as it is written, before the order of its date and its zone are settled. */
export interface Spelling {
  /** The three numbers of the date, from left to right. */
  readonly date: readonly [number, number, number];
  /** The orders in which they can be meant. */
  readonly orders: readonly DateOrder[];
  /** Milliseconds from midnight: a whole day for 24:00. */
  readonly time: number;
  readonly offset?: number;
  /** The zone in brackets, as in `2024-06-15T15:00Z[Europe/Berlin]`. */
  readonly zone?: string;
  /** Where an interval ends. */
  readonly end?: Spelling;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
/** The abbreviations that have one meaning, in hours from UTC. */
const ABBREVIATIONS = new Map(
  Object.entries({
    ...{ wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, jst: 9, aest: 10, aedt: 11 },
    ...{ est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
  }),
);

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const NUMERIC_DATE = /^(\d{1,2}|\d{4})([-./])\s?(\d{1,2})\2\s?(\d{4}|\d{1,2})(?!\d)\.?/;
const COMPACT_DATE = /^((?:19|20|21)\d\d)(\d\d)(\d\d)(?:[t:_ ]?(\d\d)(\d\d)?(\d\d)?(?![\d:]))?/;
const DAY_AND_MONTH = /^(\d{1,2})(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)(?!\d)/;
const MONTH_AND_DAY = /^([a-z]{3,9})\.?[- ](\d{1,2})(?:st|nd|rd|th)?,?[- ](\d{4})/;
const TIME = /^(\d{1,2})(?:[:.h](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?)?(?:\s*([ap])\.?\s?m\b\.?)?/;
const BETWEEN_ENDS = /\s+(?:[-–—/]|to)\s+|\s*–\s*|(?<=:\d\dz?)\/(?=\d{4}-)/;

const YEAR_FIRST: readonly DateOrder[] = ["year_first"];
const DAY_FIRST: readonly DateOrder[] = ["day_first"];
const YEAR_LAST: readonly DateOrder[] = ["day_first", "month_first"];
const ANY_ORDER: readonly DateOrder[] = [...YEAR_LAST, "year_first"];

/** A stamp or an interval in any usual spelling, or `undefined` if the text is none. */
export function readSpelling(written: string): Spelling | undefined {
  const zone = /\[([^\]]+)\]$/.exec(written);
  const text = (zone ? written.slice(0, zone.index) : written).trim().toLowerCase().replace(/\s+/g, " ");
  const [first, second, third] = text.split(BETWEEN_ENDS);
  const start = third === undefined ? readMoment(first) : undefined;
  if (!start) return undefined;
  if (second === undefined) return zone ? { ...start, zone: zone[1] } : start;
  const end = readMoment(second) ?? endOnSameDay(start, second);
  return end ? { ...start, end } : readMoment(`${first} ${second}`);
}

function endOnSameDay(start: Spelling, text: string): Spelling | undefined {
  const time = readTime(text);
  return time && { ...start, ...time, time: time.time === 0 ? DAY : time.time };
}

function readMoment(written: string): Spelling | undefined {
  const text = written.replace(WEEKDAY, "");
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [whole, a, , b, c] = numeric;
    if (a.length === 4 ? c.length > 2 : c.length === 1) return undefined;
    const orders = a.length === 4 ? YEAR_FIRST : c.length === 4 || a.length + b.length < 4 ? YEAR_LAST : ANY_ORDER;
    return withTime([Number(a), Number(b), Number(c)], orders, text.slice(whole.length));
  }
  const compact = COMPACT_DATE.exec(text);
  if (compact) {
    const [whole, year, month, day, hour, minute = "00", second = "00"] = compact;
    const time = hour === undefined ? "" : `${hour}:${minute}:${second}`;
    return withTime([Number(year), Number(month), Number(day)], YEAR_FIRST, time + text.slice(whole.length));
  }
  const dayFirst = DAY_AND_MONTH.exec(text);
  const named = dayFirst ?? MONTH_AND_DAY.exec(text);
  if (!named) return undefined;
  const [day, name] = dayFirst ? [named[1], named[2]] : [named[2], named[1]];
  const month = MONTHS.findIndex((month) => month.startsWith(name)) + 1;
  return month ? withTime([Number(day), month, Number(named[3])], DAY_FIRST, text.slice(named[0].length)) : undefined;
}

function withTime(date: Spelling["date"], orders: readonly DateOrder[], rest: string): Spelling | undefined {
  const time = rest === "" ? { time: 0 } : readTime(rest.replace(/^(?:,? (?:at )?|[t_:,])/, ""));
  return time && { date, orders, ...time };
}

/** A time of day, and the offset after it. */
function readTime(text: string): Pick<Spelling, "time" | "offset"> | undefined {
  const [whole, hours, minutes = "0", seconds = "0", half] = TIME.exec(text) ?? [];
  if (!whole) return undefined;
  const [hour, second] = [Number(hours), Math.round(Number(seconds.replace(",", ".")))];
  if ((half && (hour < 1 || hour > 12)) || Number(minutes) > 59 || second > 60) return undefined;
  const time = (half ? (hour % 12) + (half === "p" ? 12 : 0) : hour) * HOUR + Number(minutes) * MINUTE + second * 1000;
  if (time > DAY) return undefined;
  const rest = text.slice(whole.length).replace(/[ ()]/g, "");
  if (rest === "") return { time };
  const abbreviated = ABBREVIATIONS.get(rest);
  const offset = abbreviated === undefined ? readOffset(rest) : abbreviated * HOUR;
  return offset === undefined ? undefined : { time, offset };
}

/** Two digits mean 1969 to 2068, as in POSIX. */
const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 69 ? 2000 : 1900));

/** Reads the wall clock of stamps in one order, where their spelling leaves a choice. A date that does not exist is NaN. */
export function wallReader(preferred: DateOrder): (spelling: Spelling) => number {
  const midnights = new Map<number, number>();
  return ({ date: [a, b, c], orders, time }) => {
    const order = orders.includes(preferred) ? preferred : orders[0];
    const [year, month, day] = order === "year_first" ? [a, b, c] : order === "day_first" ? [c, b, a] : [c, a, b];
    const key = (year * 100 + month) * 100 + day;
    if (!midnights.has(key)) midnights.set(key, DateTime.utc(fullYear(year), month, day, { locale: "en" }).toMillis());
    return (midnights.get(key) as number) + time;
  };
}
