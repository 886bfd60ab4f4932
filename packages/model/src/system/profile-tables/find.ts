import { ALIASES, type Catalogue } from "../../tables/catalogue.ts";
import type { Location } from "../../tables/fault.ts";
import type { Sheet } from "../../tables/sheet.ts";
import { PROFILES } from "../../tables/sheets.ts";
import { type Cell, rowCount, type Table, type Tables } from "../../tables/table.ts";

/** A table of profiles as it was given. */
export interface ProfileTable extends Table {
  readonly name: string;
  readonly file: string;
  /** It is `profiles`, and not a further table such as `profiles_solar`. */
  readonly isMain: boolean;
}

const MAIN_NAMES = [PROFILES, ...ALIASES[PROFILES]];

export const KEY_COLUMNS = ["profile_name", "milestone_year", "rep_period", "timestep"];

export function isFurtherProfileTable(name: string, catalogue: Catalogue): boolean {
  return name.startsWith("profiles_") && !catalogue.has(name) && !MAIN_NAMES.includes(name);
}

/** Takes the tables of profiles out of a case, since they are read once the rest is known. */
export function takeProfileTables(given: Tables, catalogue: Catalogue): { taken: ProfileTable[]; rest: Tables } {
  const nameOf = (spelling: string): string => spelling.replaceAll("-", "_");
  const spellings = Object.keys(given).sort();
  const [main] = MAIN_NAMES.flatMap((name) => spellings.filter((spelling) => nameOf(spelling) === name));
  const further = spellings.filter((spelling) => isFurtherProfileTable(nameOf(spelling), catalogue));
  const taken = [...(main === undefined ? [] : [main]), ...further].map((spelling) => {
    const name = nameOf(spelling);
    return { ...given[spelling], name, file: given[spelling].file ?? name, isMain: spelling === main };
  });
  // An empty table keeps the main one's place, so that a rival to it is still reported.
  const rest = Object.entries(given).map(([spelling, table]) => [
    spelling,
    spelling === main || further.includes(spelling) ? { columns: {}, file: table.file } : table,
  ]);
  return { taken: taken.filter((table) => rowCount(table) > 0), rest: Object.fromEntries(rest) };
}

/** The sheets of profiles, once they have been read. */
export function profileSheets(sheets: ReadonlyMap<string, Sheet>): Sheet[] {
  return [...sheets.values()].filter(({ name }) => name === PROFILES);
}

/** Every text in the other tables that could name a profile. */
export function namesIn(sheets: Iterable<Sheet>): Set<unknown> {
  const names = new Set<unknown>();
  for (const sheet of sheets) {
    for (const column of sheet.columnNames) {
      const values = sheet.values(column);
      if (Array.isArray(values) && !/^(asset|from_asset|to_asset|carrier|type|profile_type|time_column)$/.test(column))
        for (const value of values) names.add(value);
    }
  }
  return names;
}

export function profileNames({ columns }: Table): string[] {
  if (!columns.profile_name) return Object.keys(columns).filter((name) => !KEY_COLUMNS.includes(name));
  return [...new Set<Cell>(columns.profile_name)].map(textOf);
}

export const textOf = (cell: Cell): string => (Number.isNaN(cell) ? "" : String(cell ?? "").trim());

export function locate({ file, lines }: ProfileTable, column?: string, index?: number): Location {
  return {
    table: PROFILES,
    file,
    ...(index !== undefined && { row: lines?.[index] ?? index + 2 }),
    ...(column !== undefined && { column }),
  };
}

export function without(table: ProfileTable, names: readonly string[]): ProfileTable {
  const kept = Object.entries(table.columns).filter(([name]) => !names.includes(name));
  return { ...table, columns: Object.fromEntries(kept) };
}

/** The table in a file such as `Profiles-Solar.csv`. */
export function tableNameOf(file: string): string {
  return file
    .toLowerCase()
    .replace(/\.(csv|tsv|txt|parquet|xlsx)(\.gz)?$/, "")
    .replace(/[\s_-]+/g, "_");
}
