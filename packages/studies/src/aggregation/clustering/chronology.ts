import { cellAt, longForm, type Method, type Table, type Tables } from "@tulipa-ts/model";
import { stampAfter } from "@tulipa-ts/time";
import { type Period, periodKey, readPeriods, timestepsIn } from "../../case/periods.ts";
import { groupBy, refuse, select, without } from "../../case/records.ts";
import type { Stretch } from "../../case/signals.ts";

/** A period of the calendar, such as one day of one weather year. Only a last one can be short of timesteps. */
export interface CalendarPeriod extends Stretch {
  readonly source: Period;
  /** The timesteps of the source before it. */
  readonly offset: number;
  /** The time stamp of its beginning. */
  readonly start?: string;
  readonly scenario: number;
  /** Its place in the year, from 1. */
  readonly number: number;
  /** How many times it counts in its scenario. */
  readonly weight: number;
  readonly probability: number;
}

export interface Chronology {
  /** The case in long form. */
  readonly long: Tables;
  readonly periods: readonly CalendarPeriod[];
}

/** In the order in which the model looks for them. */
export const PROFILE_TABLES = ["profiles_rep_periods", "profiles", "profiles_wide"];

/** These speak of the calendar periods that clustering is about to make, so a raw year cannot be checked with them. */
export const OF_THE_CALENDAR = [
  "stochastic_scenario",
  "assets_timeframe_partitions",
  "assets_timeframe_profiles",
  "profiles_timeframe",
];

/** Cuts every year and scenario of a case into periods of `hours`. */
export function readChronology(tables: Tables, methods: readonly Method[], hours: number): Chronology {
  const isRaw = !tables.rep_periods_mapping;
  const kept = isRaw ? without(tables, OF_THE_CALENDAR) : tables;
  const cases = splitScenarios(kept).map(([scenario, one]) => ({ scenario, long: longForm(one, methods) }));
  const long = { ...cases[0].long, ...without(tables, Object.keys(kept)) };
  const calendars = cases.flatMap(({ scenario, long }) => calendarsOf(long, hours, scenario));

  const scenarios = new Set(calendars.map(([first]) => first.scenario));
  const listed = select(long, "stochastic_scenario");
  const probabilities = new Map(listed.map((row) => [Number(row.scenario), Number(row.probability ?? 1)]));
  const periods = calendars.flat().map((period) => ({
    ...period,
    probability: probabilities.get(period.scenario) ?? 1 / scenarios.size,
  }));
  return { long, periods };
}

/** Raw profiles may have a `scenario` column, which the model does not read: it makes one case of each scenario. */
function splitScenarios(tables: Tables): [scenario: number | undefined, tables: Tables][] {
  const name = PROFILE_TABLES.find((table) => tables[table]);
  if (!name || !tables[name].columns.scenario) return [[undefined, tables]];
  const table = tables[name];
  const { scenario } = table.columns;
  const lineOf = (row: number): number => table.lines?.[row] ?? row + 2;
  const groups = groupBy(scenario.keys(), (row) => {
    const value = cellAt(scenario, row);
    if (value !== null && value !== "" && Number.isSafeInteger(Number(value))) return Number(value);
    return refuse("A scenario is a whole number.", {
      table: name,
      file: table.file,
      row: lineOf(row),
      column: "scenario",
      value,
    });
  });
  const pick = (rows: readonly number[]): Table => {
    const columns = Object.entries(without(table.columns, ["scenario"]));
    const picked = columns.map(([column, cells]) => [column, rows.map((row) => cellAt(cells, row))]);
    return { file: table.file, lines: Int32Array.from(rows, lineOf), columns: Object.fromEntries(picked) };
  };
  return [...groups].sort(([a], [b]) => a - b).map(([id, rows]) => [id, { ...tables, [name]: pick(rows) }]);
}

function calendarsOf(long: Tables, hours: number, scenario?: number): Omit<CalendarPeriod, "probability">[][] {
  const sources = new Map(readPeriods(long).map((period) => [periodKey(period.year, period.id), period]));
  const mapping = select(long, "rep_periods_mapping").sort((a, b) => Number(a.period) - Number(b.period));
  return [...groupBy(mapping, (row) => `${row.milestone_year} ${row.scenario ?? 1}`).values()].map((rows) => {
    if (new Set(rows.map((row) => row.period)).size < rows.length) {
      refuse("A period is a blend of several representative periods, so the case has no chronology to cluster.", {
        table: "rep_periods_mapping",
      });
    }
    const pieces = rows.flatMap((row) => {
      const source = sources.get(periodKey(Number(row.milestone_year), Number(row.rep_period)));
      const shared = { scenario: scenario ?? Number(row.scenario ?? 1), weight: Number(row.weight ?? 1) };
      if (!source) return [];
      const [listed] = select(long, "timeframe_data", { milestone_year: row.milestone_year, period: row.period });
      // A source's own date is that of one period only.
      const isOnce = rows.every((other) => other === row || other.rep_period !== row.rep_period);
      const start = listed?.start ?? (isOnce ? source.start : undefined);
      return cut(source, hours).map((stretch) => ({
        ...stretch,
        ...shared,
        source,
        start: start ? stampAfter(String(start), stretch.offset * source.stepHours, source.zone) : undefined,
      }));
    });
    return pieces.map((piece, index) => ({ ...piece, number: index + 1 }));
  });
}

function cut(source: Period, hours: number): (Stretch & { offset: number })[] {
  const length = timestepsIn(hours, source, "A period");
  if (length > source.timesteps) {
    const span = source.timesteps * source.stepHours;
    refuse(`Period ${source.id} of ${source.year} has ${span} hours, too few for a period of ${hours}.`);
  }
  return Array.from({ length: Math.ceil(source.timesteps / length) }, (_, index) => {
    const [start, end] = [index * length, Math.min((index + 1) * length, source.timesteps)];
    const profiles = new Map([...source.profiles].map(([name, values]) => [name, values.subarray(start, end)]));
    return { offset: start, timesteps: end - start, profiles };
  });
}
