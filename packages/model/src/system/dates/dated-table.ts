import { Clock, type Intervals, readTimeColumn, TimeError } from "@tulipa-ts/time";
import { type ColumnSpec, column } from "../../tables/schema.ts";
import { Sheet } from "../../tables/sheet.ts";
import { PROFILES } from "../../tables/sheets.ts";
import { suggest } from "../../tables/suggest.ts";
import { type Cell, rowCount } from "../../tables/table.ts";
import { entriesOf, type OpenCase } from "../profile-tables/amend.ts";
import { KEY_COLUMNS, locate, type ProfileTable, tableNameOf, textOf, without } from "../profile-tables/find.ts";
import { isNumber, withoutNotes } from "../profile-tables/tidy.ts";
import { parameters, profileSources, profiles } from "../time-tables.ts";
import { chooseColumn, marksEnd, zoneInHeader } from "./choose-column.ts";
import { readWith } from "./starts.ts";
import type { TimeColumn } from "./time-columns.ts";

/** One profile's values in one table, for one year and period if the table tells them apart. */
export interface DatedSeries extends Intervals {
  readonly table: ProfileTable;
  readonly timeColumn: string;
  readonly name: string;
  readonly year: number | undefined;
  readonly period: number | undefined;
  /** By row of the table; NaN is blank. */
  readonly values: Float64Array;
}

export interface DatedTable {
  readonly table: ProfileTable;
  readonly clock: Clock;
  readonly series: readonly DatedSeries[];
}

const VALUE = column.number({ about: "A profile's values." });
const SERIES_KEY = ["profile_name", "milestone_year", "rep_period"] as const;

/** `undefined` if its stamps are at fault, which is reported. */
export function readDatedTable(
  given: ProfileTable,
  times: readonly TimeColumn[],
  named: ReadonlySet<unknown>,
  open: OpenCase,
): DatedTable | undefined {
  const { log } = open;
  const time = settingsOf(given, times, open);
  if (!time) return undefined;
  const [timeColumn] = time.column.columns;
  const table = withoutNotes(without(given, ["timestep", ...times.flatMap(({ columns }) => columns)]), named, log);
  const isLong = "profile_name" in table.columns;
  const others = Object.keys(table.columns).filter((name) => !KEY_COLUMNS.includes(name));
  const valueColumns = others.filter((name) => !isLong || name === "value");
  if (valueColumns.length === 0) {
    log.error(locate(given, isLong ? "value" : undefined), "The table has time stamps, but no column of values.");
    return undefined;
  }
  for (const name of isLong ? others : [])
    if (name !== "value") log.warn(locate(given, name), "No loaded method reads this column here.");

  const groups = groupRows(table, rowCount(given));
  const isEmpty = (row: number): boolean => !valueColumns.some((name) => isNumber(table.columns[name][row]));
  const texts = Array.from({ length: rowCount(given) }, (_, row) => time.column.textAt(row));
  let read: ReturnType<typeof readTimeColumn>;
  try {
    read = readTimeColumn(texts, { ...time, series: groups, isEmpty });
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    log.error(locate(given, timeColumn, error.row), error.message);
    return undefined;
  }

  const specs = new Map<string, ColumnSpec>([
    ...SERIES_KEY.map((name) => [name, profiles.columns[name]] as const),
    ...valueColumns.map((name) => [name, VALUE] as const),
  ]);
  const sheet = new Sheet(PROFILES, blankOutside(table, read.series, valueColumns), specs, log);
  const series = read.series.flatMap((intervals, index) => {
    const [name, year, period] = SERIES_KEY.map((key) => sheet.peek(key, groups[index][0]));
    return valueColumns.map((header) => ({
      ...intervals,
      table: given,
      timeColumn,
      name: isLong ? String(name) : header,
      year: year as number | undefined,
      period: period as number | undefined,
      values: sheet.values(header) as Float64Array,
    }));
  });
  return { table: given, clock: read.clock, series: series.filter(({ rows }) => rows.length > 0) };
}

type Settings = NonNullable<Parameters<typeof readTimeColumn>[1]> & { readonly column: TimeColumn };

/** What `profile_sources` says of a table comes first, then its header, then `model_parameters`. */
function settingsOf(table: ProfileTable, times: readonly TimeColumn[], open: OpenCase): Settings | undefined {
  const source = profileSources.columns;
  const [general] = entriesOf(open, parameters.table);
  const own = entriesOf(open, profileSources.table).find(
    (entry) => tableNameOf(entry.get(source.table) ?? "") === table.name,
  );
  const ownZone = readWith(own, source.time_zone, Clock.of);
  const zone = ownZone ?? readWith(general, parameters.columns.time_zone, Clock.of);

  const wanted = own?.get(source.time_column);
  const headers = times.flatMap(({ columns }) => columns);
  const offered = times.filter(({ columns }) => wanted === undefined || columns.includes(wanted));
  if (own && wanted !== undefined && offered.length === 0) {
    const message = `${table.file} has no time stamps in a column "${wanted}".`;
    open.log.error(own.locate(source.time_column), message, suggest(wanted, headers));
    return undefined;
  }
  const { column, isDoubtful } = chooseColumn(offered, zone);
  if (isDoubtful) {
    const location = locate(table, column.columns[0]);
    const remedy = `Name one of ${headers.join(", ")} as time_column in profile_sources.`;
    // Without a zone, the choice changes only the labels of the results.
    if (zone) open.log.error(location, `The time columns differ, and either might be in ${zone.name}. ${remedy}`);
    else open.log.warn(location, `The time columns differ, and this one is read. ${remedy}`);
  }
  const isCounted = column.columns.length > 1 && isNumber(table.columns[column.columns[1]][0]);
  return {
    column,
    clock: ownZone ?? zoneInHeader(column) ?? zone,
    order: own?.get(source.date_order) ?? general?.get(parameters.columns.date_order),
    marks: own?.get(source.stamps_mark) ?? (marksEnd(column, isCounted) ? "end" : undefined),
  };
}

function groupRows({ columns }: ProfileTable, length: number): number[][] {
  const keys = SERIES_KEY.filter((name) => name in columns).map((name) => columns[name]);
  const groups = new Map<string, number[]>();
  let group: number[] = [];
  for (let row = 0; row < length; row++) {
    if (row === 0 || keys.some((cells) => cells[row] !== cells[row - 1])) {
      const key = keys.map((cells) => textOf(cells[row])).join("\0");
      group = groups.get(key) ?? [];
      groups.set(key, group);
    }
    group.push(row);
  }
  return [...groups.values()];
}

/** A row for the hour that the clock skips may hold `N/A`, which is then no fault. */
function blankOutside(table: ProfileTable, series: readonly Intervals[], names: readonly string[]): ProfileTable {
  if (series.reduce((total, { rows }) => total + rows.length, 0) === rowCount(table)) return table;
  const kept = new Set(series.flatMap(({ rows }) => [...rows]));
  const blanked = names.map((name) => [
    name,
    Array.from(table.columns[name], (cell: Cell, row) => (kept.has(row) && !Number.isNaN(cell) ? cell : null)),
  ]);
  return { ...table, columns: { ...table.columns, ...Object.fromEntries(blanked) } };
}
