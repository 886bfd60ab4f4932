import { ALIASES } from "../tables/catalogue.ts";
import type { Sheet } from "../tables/sheet.ts";
import { PROFILES } from "../tables/sheets.ts";
import { type Row, type Table, type Tables, tableOf } from "../tables/table.ts";
import type { Asset, Flow } from "./graph.ts";
import { isFurtherProfileTable } from "./profile-tables/find.ts";
import type { System } from "./system.ts";
import { profileSources } from "./time-tables.ts";

type RowsByTable = Map<string, readonly Row[]>;

const isAlwaysGiven = (keyColumn: string): boolean => keyColumn !== "circuit";

/** A system's tables with every short form written out. Tables and columns that no method knows pass through. */
export function writeOut(system: System, given: Tables): Tables {
  const { sheets, catalogue } = system.context.data;
  const rows: RowsByTable = new Map();
  for (const [table, sheet] of sheets)
    if (sheet.name !== PROFILES && table !== profileSources.table) rows.set(table, rowsOf(sheet));
  spread("asset", system.assets, rows);
  spread("flow", system.flows, rows);

  const isKnown = (name: string): boolean =>
    catalogue.has(name) || isFurtherProfileTable(name, catalogue) || Object.values(ALIASES).flat().includes(name);
  const unknown = Object.entries(given).filter(([name]) => !isKnown(name.replaceAll("-", "_")));
  const known = [...rows].flatMap(([table, content]) =>
    content.length > 0 ? [[table, tableOf(content, catalogue.get(table)?.schema.key.filter(isAlwaysGiven))]] : [],
  );
  return Object.fromEntries([
    ...unknown,
    ...known,
    ...(sheets.has(PROFILES) ? [[PROFILES, longProfiles(system)]] : []),
  ]);
}

function rowsOf(sheet: Sheet): Row[] {
  return Array.from({ length: sheet.length }, (_, index) => {
    const cells = sheet.headers.map((name) => [
      name,
      sheet.values(name) ? sheet.peek(name, index) : sheet.locate(name, index).value,
    ]);
    return Object.fromEntries(cells);
  });
}

/** Moves what `asset` or `flow` gives once into the tables that it stands for. */
function spread(owner: "asset" | "flow", elements: readonly (Asset | Flow)[], rows: RowsByTable): void {
  const [
    {
      entry: { sheet },
      context,
    },
  ] = elements;
  const { catalogue } = context.data;
  const homeOf = (name: string): string | undefined => {
    const column = catalogue.get(owner)?.columns.get(name);
    return column?.namesProfile ? `${owner}s_profiles` : column?.table;
  };
  const move = (
    table: string,
    imply: (element: Asset | Flow, cells: Row) => Row[],
    sharedBy?: readonly string[],
  ): void => {
    const names = sheet.columnNames.filter((name) => homeOf(name) === table);
    const implied = elements.flatMap((element) =>
      imply(element, Object.fromEntries(names.map((name) => [name, sheet.peek(name, element.entry.index)]))),
    );
    rows.set(table, merged(rows.get(table) ?? [], implied, catalogue.get(table)?.schema.key ?? [], sharedBy));
  };
  const identity = catalogue.get(owner)?.schema.key ?? [];
  const inYear = [...identity, "milestone_year"];
  const vintage = ({ key }: Asset | Flow): Row => ({
    ...Object.fromEntries(identity.filter((name) => name in key).map((name) => [name, key[name]])),
    commission_year: key.milestone_year,
  });
  // An asset that lists its vintages gets no other, and only a transport flow has units.
  const needsUnits = (element: Asset | Flow): boolean =>
    "vintages" in element ? element.vintages.length === 0 : element.isTransport;

  move(`${owner}_milestone`, ({ key }, cells) => [{ ...key, ...cells }], inYear);
  move(`${owner}_commission`, (element, cells) => [{ ...vintage(element), ...cells }], identity);
  move(
    `${owner}_both`,
    (element, cells) => [{ ...element.key, ...(needsUnits(element) && vintage(element)), ...cells }],
    inYear,
  );
  move(`${owner}s_rep_periods_partitions`, ({ key, year }, cells) =>
    cells.partition === undefined ? [] : year.timeline.periods.map(({ id }) => ({ ...key, rep_period: id, ...cells })),
  );
  move(`${owner}s_profiles`, (element, cells) =>
    Object.entries(cells).flatMap(([name, profile_name]) => {
      const profile_type = catalogue.get(owner)?.columns.get(name)?.namesProfile;
      const years =
        "vintages" in element
          ? [
              vintage(element),
              ...element.vintages.map(({ sheet, index }) => ({
                ...vintage(element),
                commission_year: sheet.peek("commission_year", index),
              })),
            ]
          : [element.key];
      return profile_name === undefined ? [] : years.map((key) => ({ ...key, profile_type, profile_name }));
    }),
  );
  const own = (row: Row): Row =>
    Object.fromEntries(Object.entries(row).filter(([name]) => (homeOf(name) ?? owner) === owner));
  rows.set(owner, rows.get(owner)?.map(own) ?? []);
}

/**
 * Adds the implied rows that have a whole key and are missing. With `sharedBy`, an implied row also fills the blank
 * cells of the given rows that agree with it in those columns.
 */
function merged(
  given: readonly Row[],
  implied: readonly Row[],
  key: readonly string[],
  sharedBy?: readonly string[],
): Row[] {
  const idOf = (row: Row, names: readonly string[]): string => JSON.stringify(names.map((name) => row[name]));
  const fillers = new Map(sharedBy && implied.map((row) => [idOf(row, sharedBy), row]));
  const rows = new Map<string, Row>();
  for (const row of given) {
    const filled = Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== undefined));
    rows.set(idOf(row, key), { ...row, ...(sharedBy && fillers.get(idOf(row, sharedBy))), ...filled });
  }
  for (const row of implied)
    if (key.filter(isAlwaysGiven).every((name) => name in row) && !rows.has(idOf(row, key)))
      rows.set(idOf(row, key), row);
  return [...rows.values()];
}

function longProfiles({ years, context }: System): Table {
  const names: string[] = [];
  const numbers: number[][] = [[], [], [], []];
  for (const year of years) {
    for (const [name, values] of context.profiles.valuesIn(year)) {
      for (const { id, start, end } of year.timeline.periods) {
        for (let step = start; step < end; step++) {
          if (Number.isNaN(values[step])) continue;
          names.push(name);
          numbers[0].push(year.value);
          numbers[1].push(id);
          numbers[2].push(step - start + 1);
          numbers[3].push(values[step]);
        }
      }
    }
  }
  const [milestone_year, rep_period, timestep, value] = numbers.map((cells) => new Float64Array(cells));
  return { columns: { profile_name: names, milestone_year, rep_period, timestep, value } };
}
