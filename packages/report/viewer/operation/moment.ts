import { lengthOf } from "../../src/hours.ts";
import type { Period } from "../../src/page-data.ts";
import { formatNumber } from "../format.ts";
import type { View } from "../network/focus.ts";
import { Calendar } from "../time/calendar.ts";
import type { TimeAxis } from "../time/time-axis.ts";
import type { SeriesStore } from "./series-store.ts";
import type { Site } from "./sites.ts";

/** What the figures of operation draw from: a site in a representative period. */
export interface Moment extends View {
  readonly store: SeriesStore;
  readonly site: Site;
  readonly period: Period;
  readonly time: TimeAxis;
}

export function describePeriod(period: Period): string {
  const date = period.clock ? `${Calendar.of(period).day(0)}, ` : "";
  return `${period.rep_period} (${date}${formatNumber(lengthOf(period))} h, weight ${formatNumber(period.weight)})`;
}

export function whenOf({ period, data, time }: Moment): string {
  const alone = data.periods.filter((other) => other.milestone_year === period.milestone_year).length === 1;
  const { calendar, span, means } = time;
  const isSameYear = calendar?.kind === "dated" && calendar.date(0).endsWith(` ${period.milestone_year}`);
  return [
    !isSameYear && period.milestone_year,
    !alone && `period ${period.rep_period}`,
    calendar && span && (calendar.kind === "dated" || span[1] - span[0] < calendar.hours) && calendar.describe(span),
    means && (means === "day" ? "daily means" : "monthly means"),
  ]
    .filter(Boolean)
    .join(", ");
}
