import { HOUR_MS } from "../../src/hours.ts";
import { meansOn, type Steps } from "../charts/steps.ts";
import type { Calendar, Span } from "./calendar.ts";

export interface Day {
  readonly span: Span;
  /** The mean in each hour of the wall clock: NaN for the one that is skipped, and over both for the one that is doubled. */
  readonly hours: readonly number[];
}

export function dayGrid(steps: Steps, calendar: Calendar): Day[] {
  const whole: Span = [0, calendar.hours];
  const edges = calendar.edges("hour", whole);
  const means = meansOn(steps, edges);
  const days = calendar.edges("day", whole);
  let at = 0;
  return days.slice(1).map((end, day) => {
    const hours = new Array<number>(24).fill(Number.NaN);
    for (; edges[at] < end; at++)
      hours[((Math.floor(calendar.wallAt(edges[at]) / HOUR_MS) % 24) + 24) % 24] = means[at];
    return { span: [days[day], end], hours };
  });
}
