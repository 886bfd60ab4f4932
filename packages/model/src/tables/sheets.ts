import { ALIASES, type Catalogue, type Listing } from "./catalogue.ts";
import type { Location } from "./fault.ts";
import type { FaultLog } from "./fault-log.ts";
import { reportOldFormat } from "./old-formats.ts";
import { type ColumnSpec, column } from "./schema.ts";
import { Sheet } from "./sheet.ts";
import { suggest } from "./suggest.ts";
import { rowCount, type Table, type Tables } from "./table.ts";
import { reportUnknownColumn } from "./unknown-columns.ts";
import { renamesIn } from "./versions/differences.ts";
import { translate } from "./versions/translate.ts";

export const PROFILES = "profiles_rep_periods";

const WIDE_PROFILE = column.number({ about: "A profile's values." });

/** Wide profiles have a column for each profile, in place of `profile_name` and `value`. */
export function isWide(name: string, columnNames: readonly string[]): boolean {
  return name === PROFILES && !columnNames.includes("profile_name");
}

/**
 * Finds each known table among those given, checks its cells, and reports the tables and columns that are unknown.
 * It stops if a table cannot be read at all, since every row that refers to it would be a fault too.
 */
export function readSheets(given: Tables, catalogue: Catalogue, log: FaultLog): Map<string, Sheet> {
  const named = resolveAliases(given, log);
  const leftovers = reportOldFormat(named, catalogue, log);
  const tables = translate(named, catalogue, log);
  const sheets = new Map<string, Sheet>();
  let isReadable = true;
  for (const name of Object.keys(tables).sort()) {
    const table = tables[name];
    const listing = catalogue.get(name);
    if (rowCount(table) === 0 || leftovers.has(name)) continue;
    if (!listing) {
      reportUnknownTable(name, tables, catalogue, log);
      continue;
    }
    const specs = specsOf(name, table, listing);
    const at = (column: string): Location => ({ table: name, file: table.file, column });
    const unknown = Object.keys(table.columns).filter(
      (header) => !specs.has(header) && !leftovers.has(`${name}.${header}`),
    );
    const names = [...specs.keys(), ...renamesIn(name, catalogue).keys()];
    for (const column of unknown)
      reportUnknownColumn({ ...at(column), column }, table.columns[column], names, catalogue, log);

    const defects = defectsOf(table, specs, unknown);
    for (const [header, message] of defects) log.error(at(header), message);
    if (defects.length === 0) sheets.set(name, new Sheet(name, table, specs, log));
    else isReadable = false;
  }
  if (!isReadable) log.throwIfErrors();
  return sheets;
}

function reportUnknownTable(name: string, tables: Tables, catalogue: Catalogue, log: FaultLog): void {
  const location = { table: name, file: tables[name].file };
  const absent = [...catalogue.keys()].filter((known) => !Object.hasOwn(tables, known));
  if (ALIASES[PROFILES].includes(name))
    log.note(location, "This table is not read, since the case has its profiles in another.");
  else log.warn(location, "No loaded method reads this table.", suggest(name, absent));
}

function resolveAliases(given: Tables, log: FaultLog): Tables {
  const tables = new Map<string, Table>();
  for (const [spelling, table] of Object.entries(given)) {
    const name = spelling.replaceAll("-", "_");
    if (tables.has(name)) log.error({ table: name, file: table.file }, "This table is given twice.");
    tables.set(name, table);
  }
  for (const [name, aliases] of Object.entries(ALIASES)) {
    for (const alias of aliases) {
      const table = tables.get(alias);
      if (table && !tables.has(name)) {
        tables.set(name, { file: alias, ...table });
        tables.delete(alias);
      } else if (table && name !== PROFILES) {
        // Profiles are exempt: folders often keep the raw year beside the representative periods made from it.
        log.error({ table: alias, file: table.file }, `This table is also given as ${tables.get(name)?.file ?? name}.`);
      }
    }
  }
  return Object.fromEntries(tables);
}

/** The columns that keep a table from being read, each with the reason. */
function defectsOf(
  table: Table,
  specs: ReadonlyMap<string, ColumnSpec>,
  unknown: readonly string[],
): [string, string][] {
  const length = rowCount(table);
  const ragged = Object.entries(table.columns).filter(([, cells]) => cells.length !== length);
  const absent = [...specs].filter(([header, { required }]) => required && !Object.hasOwn(table.columns, header));
  return [
    ...ragged.map(([header, cells]): [string, string] => [
      header,
      `It has ${cells.length} cells, where the first column has ${length}.`,
    ]),
    ...absent.map(([header]): [string, string] => {
      const misspelt = suggest(header, unknown);
      return [header, `This column is missing${misspelt ? `; is "${misspelt}" meant to be it?` : "."}`];
    }),
  ];
}

function specsOf(name: string, table: Table, listing: Listing): ReadonlyMap<string, ColumnSpec> {
  const headers = Object.keys(table.columns);
  if (name !== PROFILES) return listing.columns;
  const specs = new Map<string, ColumnSpec>(listing.columns);
  for (const optional of ["milestone_year", "rep_period"]) if (!headers.includes(optional)) specs.delete(optional);
  if (isWide(name, headers)) {
    specs.delete("profile_name");
    specs.delete("value");
    for (const header of headers) if (!specs.has(header)) specs.set(header, WIDE_PROFILE);
  }
  return specs;
}
