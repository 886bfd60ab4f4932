import { Clock } from "@tulipa-ts/time";
import { LIMITS, overLimit } from "../../limits.ts";
import { HOUR } from "../../series/dates.ts";
import { type FaultLog, refuse } from "../../tables/fault-log.ts";
import type { Table } from "../../tables/table.ts";
import { amend, entriesOf, type OpenCase } from "../profile-tables/amend.ts";
import { KEY_COLUMNS, locate } from "../profile-tables/find.ts";
import { parameters, repPeriods } from "../time-tables.ts";
import type { DatedSeries, DatedTable } from "./dated-table.ts";
import { reportCoverage, reportSpans } from "./messages.ts";
import { type Resampled, resample } from "./resample.ts";
import { readWith } from "./starts.ts";
import { belongsTo, type Window, windowsOf } from "./windows.ts";

interface Joined {
  readonly table: Table;
  /** Whether every row with a `timestep` beside its stamp landed on that timestep. */
  readonly keepsNumbers: boolean;
}

/**
 * One wide table of numbered timesteps from all the dated ones. The periods' starts, steps and lengths go into
 * `rep_periods_data`, and the clock into `model_parameters`.
 */
export function joinOnTime(tables: readonly DatedTable[], named: ReadonlySet<unknown>, open: OpenCase): Joined {
  refuseStatedLengths(open);
  const clock = clockOf(tables, open);
  const all = tables.flatMap(({ series }) => series);
  const used = all.some(({ name }) => named.has(name)) ? all.filter(({ name }) => named.has(name)) : all;
  const windows = windowsOf(used, clock, open);
  const byName = new Map<string, DatedSeries[]>();
  for (const series of all) if (!byName.get(series.name)?.push(series)) byName.set(series.name, [series]);
  const length = windows.reduce((total, window) => total + window.length, 0);
  if (length * byName.size > LIMITS.profileValues)
    refuse(overLimit("profile values", length * byName.size, LIMITS.profileValues), locate(tables[0].table));
  const reserved = KEY_COLUMNS.find((name) => byName.has(name));
  if (reserved) refuse(`A profile with time stamps cannot be named "${reserved}".`, locate(tables[0].table));

  const names = [...KEY_COLUMNS.slice(1), ...byName.keys()];
  const columns = Object.fromEntries(names.map((name) => [name, new Float64Array(length)]));
  let offset = 0;
  for (const window of windows) {
    columns.milestone_year.fill(window.year, offset, offset + window.length);
    columns.rep_period.fill(window.period, offset, offset + window.length);
    for (let step = 0; step < window.length; step++) columns.timestep[offset + step] = step + 1;
    const inUse: Resampled[] = [];
    for (const [name, series] of byName) {
      const parts = series.filter((one) => belongsTo(one, window));
      const resampled = resample(parts, window);
      columns[name].set(resampled.values, offset);
      if (named.has(name)) inUse.push(resampled);
    }
    reportCoverage(inUse, window, clock, open.log);
    offset += window.length;
  }
  open.log.throwIfErrors();
  reportSpans(used, windows, clock, open.log);
  statePeriods(windows, clock, open);
  return {
    table: { columns, file: tables.map(({ table }) => table.file).join(" and ") },
    keepsNumbers: used.every((series) => windows.every((window) => keepsNumbers(series, window))),
  };
}

function keepsNumbers(series: DatedSeries, window: Window): boolean {
  const { timestep } = series.table.columns;
  if (!timestep || !belongsTo(series, window)) return true;
  const first = Math.min(1, Number(timestep[series.rows[0]]));
  return series.rows.every(
    (row, at) => series.starts[at] === window.start + (Number(timestep[row]) - first) * window.step,
  );
}

function refuseStatedLengths({ sheets, log }: OpenCase): void {
  const settings = sheets.get(parameters.table);
  if (settings?.peek("resolution_profile", 0) !== undefined)
    log.error(
      settings.locate("resolution_profile", 0),
      "The time stamps give the lengths of the steps. Leave this blank, or number the steps.",
    );
}

/** The clock of the case. Tables can be joined only if all know their distance from UTC, or all share one clock. */
function clockOf(tables: readonly DatedTable[], open: OpenCase): Clock {
  const [settings] = entriesOf(open, parameters.table);
  const stated = readWith(settings, parameters.columns.time_zone, Clock.of);
  const first = tables.find(({ clock }) => clock.isAbsolute) ?? tables.find(({ clock }) => clock.name) ?? tables[0];
  for (const { table, clock } of tables) {
    if (clock.isAbsolute || clock.name === first.clock.name) continue;
    const remedy = "Set time_zone in model_parameters, or for this table in profile_sources.";
    open.log.error(
      locate(table),
      `These stamps have no zone, so they cannot be set against ${first.table.file}. ${remedy}`,
    );
  }
  open.log.throwIfErrors();
  if (!stated && !first.clock.isAbsolute) warnOfAssumedClock(tables, open.log);
  return stated && stated.isAbsolute === first.clock.isAbsolute ? stated : first.clock;
}

function warnOfAssumedClock(tables: readonly DatedTable[], log: FaultLog): void {
  const [{ table, clock }, ...others] = tables;
  if (clock.name)
    log.note(locate(table), `The stamps skip an hour and repeat one ${clock.name}, and are read as local time.`);
  if (others.length > 0) {
    const files = tables.map(({ table }) => table.file).join(", ");
    log.warn(
      {},
      `No stamp in ${files} has a zone, so all are read on one clock. If they differ, set time_zone for each in profile_sources.`,
    );
  }
}

function statePeriods(windows: readonly Window[], clock: Clock, open: OpenCase): void {
  const rowOf = ({ year, period, start, step, length }: Window) => ({
    milestone_year: year,
    rep_period: period,
    num_timesteps: length,
    resolution: step / HOUR,
    start: clock.stamp(start),
  });
  const given = entriesOf(open, repPeriods.table).map(({ index }) => {
    const window = windows.find(({ entry }) => entry?.index === index);
    return window ? rowOf(window) : {};
  });
  amend(open, repPeriods.table, given.length > 0 ? given : windows.map(rowOf));
  const [settings, ...more] = entriesOf(open, parameters.table);
  if (clock.name !== settings?.get(parameters.columns.time_zone))
    amend(open, parameters.table, [{ time_zone: clock.name }, ...more.map(() => ({}))]);
}
