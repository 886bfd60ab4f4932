import { Clock, readStamp } from "@tulipa-ts/time";
import { Dates, HOUR } from "../../series/dates.ts";
import type { Timeline } from "../../series/timeline.ts";
import type { CaseData } from "../../tables/case-data.ts";
import type { Column } from "../../tables/schema.ts";
import type { Entry } from "../../tables/sheet.ts";
import { parameters, repPeriods, timeframeData } from "../time-tables.ts";
import type { Year } from "../year.ts";

/** What `read` makes of a cell. Its `RangeError` is a fault of that cell. */
export function readWith<T>(
  entry: Entry | undefined,
  column: Column<string | undefined>,
  read: (text: string) => T,
): T | undefined {
  const text = entry?.get(column);
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    entry?.refuse(column, error.message);
    return undefined;
  }
}

/** Lays the timelines on the calendar, where the case says when their periods start. */
export function dateYears(data: CaseData, years: readonly Year[]): void {
  let zone: Clock | undefined;
  const startOf = (entry: Entry | undefined, column: Column<string | undefined>): Start | undefined =>
    readWith(entry, column, (text) => {
      zone ??= readWith(data.entries(parameters.table)[0], parameters.columns.time_zone, Clock.of) ?? Clock.of();
      return readStamp(text, zone);
    });
  for (const { value, timeline, timeframes } of years) {
    const starts = data.entries(repPeriods.table, value).map((entry) => startOf(entry, repPeriods.columns.start));
    timeline.dates = datesOf(starts, timestepInstants(timeline, starts));
    if (!data.sheets.get(timeframeData.table)?.values("start")) continue;
    for (const { timeline } of timeframes) {
      const starts = Array.from(timeline.hours, (_, index) =>
        startOf(data.entries(timeframeData.table, value, index + 1)[0], timeframeData.columns.start),
      );
      timeline.dates = datesOf(starts, () => Float64Array.from(starts, (start) => start?.instant ?? Number.NaN));
    }
  }
}

type Start = ReturnType<typeof readStamp>;

function datesOf(starts: readonly (Start | undefined)[], instants: () => Float64Array): Dates | undefined {
  const first = starts.find(Boolean);
  return first && new Dates(instants(), first.clock);
}

function timestepInstants({ periods, hours }: Timeline, starts: readonly (Start | undefined)[]): () => Float64Array {
  return () => {
    const instants = new Float64Array(hours.length);
    for (const [index, { start, end }] of periods.entries()) {
      let instant = starts[index]?.instant ?? Number.NaN;
      for (let step = start; step < end; step++) {
        instants[step] = instant;
        // Whole seconds, so that steps of 0.333333 hours do not drift.
        instant += Math.round((hours[step] * HOUR) / 1000) * 1000 || hours[step] * HOUR;
      }
    }
    return instants;
  };
}
