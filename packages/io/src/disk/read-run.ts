import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError, type Run, type Table } from "@tulipa-ts/model";
import type { Draft } from "../columns/draft.ts";
import { schemaOf } from "../columns/schema.ts";
import { parseCsv } from "../csv/parse.ts";
import { faultsOf, isError, refuse } from "../faults.ts";
import { parseParquet } from "../formats/parquet.ts";
import { parseSheet, readWorkbook, type Sheet } from "../formats/read-workbook.ts";
import type { StoredTable } from "../formats/store-tables.ts";
import { parseSummary, SUMMARY } from "../results/summary.ts";
import { readBytes } from "./read-bytes.ts";
import { recover } from "./staging.ts";
import { onDisk } from "./system-errors.ts";

export interface ReadRunOptions {
  /** Picks the tables to read, by name. The default is all. */
  readonly only?: (table: string) => boolean;
}

/** Opens the results that `writeRun` stored, in any of its formats. Throws an `InputError` if it cannot. */
export function readRun(folder: string, { only = () => true }: ReadRunOptions = {}): Promise<Run> {
  return onDisk("read the results", folder, async () => {
    const path = join(folder, SUMMARY);
    if (!existsSync(path)) recover(folder);
    if (!existsSync(path)) refuse(`The folder holds no results: it has no ${SUMMARY}.`, { file: folder });
    const { summary, contents } = parseSummary(await readFile(path, "utf8"), path);
    const workbooks = new Map<string, Sheet[]>();
    const tables: [string, Table][] = [];
    for (const [name, stored] of Object.entries(contents.tables)) {
      if (only(name)) tables.push([name, await readTable(join(folder, stored.file), stored, workbooks)]);
    }
    return { summary, tables: Object.fromEntries(tables) };
  });
}

async function readTable(path: string, stored: StoredTable, workbooks: Map<string, Sheet[]>): Promise<Table> {
  try {
    const { table, faults } = (await parseTable(path, stored, workbooks)).finish(path);
    if (faults.some(isError)) throw new InputError(faults);
    const missing = Object.keys(stored.columns).find((column) => !Object.hasOwn(table.columns, column));
    if (missing) refuse("The file has been changed: this column is gone.", { column: missing });
    const rows = table.lines?.length;
    if (rows !== stored.rows)
      refuse(`The file has been changed or cut short: it has ${rows} rows, not ${stored.rows}.`);
    return { columns: table.columns };
  } catch (thrown) {
    throw new InputError(faultsOf(thrown, path));
  }
}

async function parseTable(path: string, stored: StoredTable, workbooks: Map<string, Sheet[]>): Promise<Draft> {
  const schema = schemaOf(stored.columns, true);
  const read = (): Promise<Uint8Array> => readBytes(path, path);
  if (path.endsWith(".parquet")) return parseParquet([{ bytes: await read() }], schema);
  if (stored.sheet === undefined) return parseCsv(await read(), schema);
  const sheets = workbooks.get(path) ?? (await readWorkbook(await read())).sheets;
  workbooks.set(path, sheets);
  const sheet = sheets.find(({ name }) => name === stored.sheet);
  return parseSheet(sheet ?? refuse(`The workbook has been changed: sheet ${stored.sheet} is gone.`), schema);
}
