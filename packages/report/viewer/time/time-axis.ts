import { type Part, valueAxis } from "../charts/parts.ts";
import { formatNumber } from "../format.ts";
import type { Calendar, Span } from "./calendar.ts";

export interface TimeAxis {
  readonly name: string;
  readonly unit: string;
  /** The stretch to show. Without it, all. */
  readonly span?: Span;
  /** With it, the axis shows dates in place of numbers. */
  readonly calendar?: Calendar;
  /** Means over these are drawn in place of the blocks. */
  readonly means?: "day" | "month";
  readonly onZoom?: (span: Span) => void;
}

export function timeAxis({ name, unit, calendar }: TimeAxis, from: number, to: number, width: number): Part {
  const extent = { min: from, max: to, splitLine: { show: false } };
  if (calendar) {
    const ticks = calendar.ticks([from, to], width / 62);
    const axis = valueAxis(calendar.axisName, (hour) => ticks.get(hour) ?? "");
    const customValues = [...ticks.keys()];
    const marks = { axisLabel: { ...(axis.axisLabel as Part), customValues }, axisTick: { show: true, customValues } };
    return { ...axis, ...extent, ...marks, axisLine: { show: false, onZero: false } };
  }
  const rounds = unit === "h" ? [1, 2, 3, 6, 12, 24, 48, 168, 336, 1000, 2000, 5000] : [1, 2, 5, 10, 20, 50, 100];
  const interval = rounds.find((round) => (to - from) / round <= width / 70);
  const axis = valueAxis(`${name} (${unit})`, (value) => formatNumber(value, 6));
  return { ...axis, ...extent, interval: to - from > 2 ? interval : undefined };
}

export function describeSpan({ calendar, unit }: TimeAxis, span: Span): string {
  return calendar?.describe(span) ?? `${formatNumber(span[0], 6)} to ${formatNumber(span[1], 6)} ${unit}`;
}
