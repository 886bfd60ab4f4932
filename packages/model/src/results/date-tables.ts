import type { System } from "../system/system.ts";
import { mapping } from "../system/time-tables.ts";
import type { Year } from "../system/year.ts";
import { type Row, type Tables, tableOf } from "../tables/table.ts";

/** Where the timesteps and the periods of the timeframe lie in the calendar. A case without dates has no such table. */
export function dateTables(system: System): Tables {
  const rows = {
    dates: system.years.flatMap(timestepRows),
    timeframe_dates: system.years.flatMap((year) => timeframeRows(system, year)),
  };
  return Object.fromEntries(
    Object.entries(rows).flatMap(([name, rows]) => (rows.length > 0 ? [[name, tableOf(rows)]] : [])),
  );
}

function timestepRows({ key, timeline: { periods, hours, dates } }: Year): Row[] {
  return periods.flatMap(({ id, start, end }) =>
    Array.from({ length: dates?.stamp(start) ? end - start : 0 }, (_, index) => ({
      ...key,
      rep_period: id,
      timestep: index + 1,
      time: dates?.stamp(start + index),
      hours: hours[start + index],
    })),
  );
}

function timeframeRows(system: System, { key, value, timeframes }: Year): Row[] {
  const { period, rep_period, weight } = mapping.columns;
  return timeframes.flatMap(({ scenario, timeline: { dates, hours } }) =>
    (dates ? system.entries(mapping, value, scenario.id) : []).map((entry) => ({
      ...key,
      ...scenario.key,
      period: entry.get(period),
      time: dates?.stamp(entry.get(period) - 1),
      hours: hours[entry.get(period) - 1],
      rep_period: entry.get(rep_period),
      weight: entry.get(weight),
    })),
  );
}
