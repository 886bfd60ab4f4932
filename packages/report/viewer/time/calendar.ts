import { HOUR_MS, lengthOf } from "../../src/hours.ts";
import type { ClockSetting, Period } from "../../src/page-data.ts";

export type Unit = "hour" | "day" | "week" | "month";

/** A stretch of time, in hours from the start of a period. */
export type Span = readonly [from: number, to: number];

const DAY_MS = 24 * HOUR_MS;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
/** Years that begin on a Monday, so that weeks count from 1 January. */
const [COMMON_YEAR, LEAP_YEAR] = [2001, 2024];

/** The wall clock of a period. It reads stamps as UTC, so the reader's own zone changes nothing. */
export class Calendar {
  /** `dated` by the case; `year`, an undated one taken to begin on 1 January; or `days`, counted from 1. */
  readonly kind: "dated" | "year" | "days";
  readonly hours: number;
  readonly #settings: readonly ClockSetting[];

  constructor(hours: number, clock?: readonly ClockSetting[]) {
    this.hours = hours;
    this.kind = clock ? "dated" : [8736, 8760, 8784].includes(Math.round(hours)) ? "year" : "days";
    this.#settings = clock ?? [{ hour: 0, wall: Date.UTC(Math.round(hours) === 8784 ? LEAP_YEAR : COMMON_YEAR, 0) }];
  }

  static of(period: Period): Calendar {
    return new Calendar(lengthOf(period), period.clock);
  }

  get axisName(): string {
    return {
      dated: "Time (the case's clock)",
      year: "Date (counted from 1 January)",
      days: "Time in the period (days)",
    }[this.kind];
  }

  wallAt(hour: number): number {
    const setting = this.#settings.findLast((one) => one.hour <= hour + 1e-6) ?? this.#settings[0];
    return Math.round((setting.wall + (hour - setting.hour) * HOUR_MS) / 1000) * 1000;
  }

  /** When the clock first shows this time or a later one. */
  hourAt(wall: number): number {
    for (const [index, setting] of this.#settings.entries()) {
      const hour = setting.hour + (wall - setting.wall) / HOUR_MS;
      if (hour < (this.#settings[index + 1]?.hour ?? Number.POSITIVE_INFINITY))
        return index === 0 ? hour : Math.max(hour, setting.hour);
    }
    return this.hours;
  }

  /** The hours within the span at which every `count`th unit begins. Weeks begin on Monday. */
  starts(unit: Unit, [from, to]: Span, count = 1): number[] {
    const [first, last] = [this.wallAt(from), this.wallAt(to)];
    const walls: number[] = [];
    if (unit === "month" && this.kind !== "days") {
      const year = new Date(first).getUTCFullYear();
      for (let month = 0; Date.UTC(year, month) <= last; month += count) walls.push(Date.UTC(year, month));
    } else {
      const step = count * { hour: HOUR_MS, day: DAY_MS, week: 7 * DAY_MS, month: 28 * DAY_MS }[unit];
      const monday = Date.UTC(COMMON_YEAR, 0);
      for (let wall = monday + Math.ceil((first - monday) / step) * step; wall <= last; wall += step) walls.push(wall);
    }
    return [...new Set(walls.map((wall) => this.hourAt(wall)))].filter((hour) => hour >= from && hour <= to);
  }

  /** The span cut where a unit begins. */
  edges(unit: Unit, span: Span): number[] {
    return [...new Set([span[0], ...this.starts(unit, span), span[1]])];
  }

  /** The day, week or month that holds this hour. */
  around(unit: Unit, hour: number): Span {
    const edges = this.edges(unit, [0, this.hours]);
    const index = Math.min(
      edges.length - 2,
      Math.max(
        0,
        edges.findLastIndex((edge) => edge <= hour),
      ),
    );
    return [edges[index], edges[index + 1]];
  }

  time(hour: number): string {
    return new Date(this.wallAt(hour)).toISOString().slice(11, 16);
  }

  /** Such as "15 Jun". */
  day(hour: number): string {
    if (this.kind === "days") return `Day ${Math.floor(hour / 24 + 1e-9) + 1}`;
    const date = new Date(this.wallAt(hour));
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  }

  /** Such as "Sat 15 Jun 2024". */
  date(hour: number): string {
    const date = new Date(this.wallAt(hour));
    return this.kind === "dated"
      ? `${WEEKDAYS[date.getUTCDay()]} ${this.day(hour)} ${date.getUTCFullYear()}`
      : this.day(hour);
  }

  month(hour: number): string {
    if (this.kind === "days") return this.day(hour);
    const date = new Date(this.wallAt(hour));
    const hasYear = this.kind === "dated" && date.getUTCMonth() === 0;
    return hasYear ? `Jan ${date.getUTCFullYear()}` : MONTHS[date.getUTCMonth()];
  }

  moment(hour: number): string {
    return `${this.date(hour)} ${this.time(hour)}`;
  }

  describe([from, to]: Span): string {
    const [first, last] = [this.date(from), this.date(to - 1e-3)];
    if (this.time(from) === "00:00" && this.time(to) === "00:00") return first === last ? first : `${first} to ${last}`;
    return `${this.moment(from)} to ${first === last ? this.time(to) : this.moment(to)}`;
  }

  /** At most `most` round times in the span, with their labels. */
  ticks(span: Span, most: number): Map<number, string> {
    const [unit, count] = TICKS.find(([unit, count]) => (span[1] - span[0]) / (count * HOURS_IN[unit]) <= most) ?? [
      "month",
      60,
    ];
    const labelOf = (hour: number): string => {
      if (unit === "month") return this.month(hour);
      return unit === "hour" && this.time(hour) !== "00:00" ? this.time(hour) : this.day(hour);
    };
    const starts = this.starts(unit, span, count).filter((hour) => hour < span[1]);
    return new Map(starts.map((hour) => [hour, labelOf(hour)]));
  }
}

const HOURS_IN: Readonly<Record<Unit, number>> = { hour: 1, day: 24, week: 168, month: 732 };

const TICKS: readonly (readonly [Unit, number])[] = [
  ...[1, 2, 3, 6, 12].map((count) => ["hour", count] as const),
  ...[1, 2].map((count) => ["day", count] as const),
  ...[1, 2].map((count) => ["week", count] as const),
  ...[1, 2, 3, 6, 12].map((count) => ["month", count] as const),
];
