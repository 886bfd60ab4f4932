import type { Tables } from "@tulipa-ts/model";
import { groupBy } from "./groups.ts";
import { HOUR_MS } from "./hours.ts";
import type { ClockSetting, Period, Timeframe } from "./page-data.ts";
import { number, records, text, year } from "./records.ts";

interface Stamped {
  readonly time: string;
  readonly hours: number;
}

const idOf = (row: { milestone_year: number; rep_period: number }): string => `${row.milestone_year} ${row.rep_period}`;

function runningTotals(steps: readonly { readonly hours: number }[]): number[] {
  let total = 0;
  return steps.map(({ hours }) => {
    total += hours;
    return total;
  });
}

/** The first stamp, and each one that does not follow from the last: a change of the clock, or a day left out. */
function clockOf(steps: readonly Stamped[]): ClockSetting[] | undefined {
  const settings: ClockSetting[] = [];
  let hour = 0;
  for (const { time, hours } of steps) {
    const wall = Date.parse(`${time.slice(0, 19)}Z`);
    if (Number.isNaN(wall)) return undefined;
    const last = settings.at(-1);
    if (!last || Math.abs(last.wall + (hour - last.hour) * HOUR_MS - wall) > 1000) settings.push({ hour, wall });
    hour += hours;
  }
  return settings.length > 0 ? settings : undefined;
}

export function periodsOf({ periods, dates, timesteps }: Tables): Period[] {
  const key = { ...year, rep_period: number };
  const stamped = groupBy(records(dates, { ...key, time: text, hours: number }), idOf);
  const unequal = groupBy(records(timesteps, { ...key, hours: number }), idOf);
  return records(periods, { ...key, num_timesteps: number, resolution: number, weight: number }).map((period) => {
    const steps = unequal.get(idOf(period)) ?? [];
    return {
      ...period,
      stepEnds: steps.some(({ hours }) => hours !== period.resolution) ? runningTotals(steps) : undefined,
      clock: clockOf(stamped.get(idOf(period)) ?? []),
    };
  });
}

export function timeframesOf({ timeframe_dates }: Tables): Timeframe[] {
  const rows = records(timeframe_dates, { ...year, scenario: number, period: number, time: text, hours: number });
  return [...groupBy(rows, (row) => `${row.milestone_year} ${row.scenario}`).values()].flatMap((mapping) => {
    const periods = [...groupBy(mapping, ({ period }) => period).values()].map(([first]) => first);
    const [{ milestone_year, scenario }] = periods;
    const clock = clockOf(periods);
    return clock ? { milestone_year, scenario, periodEnds: runningTotals(periods), clock } : [];
  });
}
