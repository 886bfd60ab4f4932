import { open } from "node:fs/promises";
import type { DuckDBConnection } from "@duckdb/node-api";
import type { Cell } from "@tulipa-ts/model";
import type { Found } from "../case/find-tables.ts";
import { type Draft, draftOfRecords } from "../columns/draft.ts";
import { cellFrom, timeOfDay, utcStamp, widenFloat } from "../columns/foreign-cell.ts";
import type { Schema } from "../columns/schema.ts";
import { messageOf, refuse } from "../faults.ts";
import { onDisk } from "./system-errors.ts";

/** A view in the file can reach nothing outside it, and nothing is downloaded. */
const SETTINGS = {
  access_mode: "READ_ONLY",
  enable_external_access: "false",
  autoinstall_known_extensions: "false",
  autoload_known_extensions: "false",
};
const TABLES = `SELECT table_schema, table_name FROM information_schema.tables
  WHERE table_catalog = current_database() ORDER BY ALL`;

const TOO_NEW = `The file is from a newer DuckDB than the installed @duckdb/node-api. Update that package, or copy the file in the DuckDB that wrote it: ATTACH 'case.duckdb' AS given; ATTACH 'older.duckdb' AS older (STORAGE_VERSION 'v1.0.0'); COPY FROM DATABASE given TO older;`;

const quoted = (identifier: unknown): string => `"${String(identifier).replaceAll('"', '""')}"`;

/** The tables and views of a DuckDB file. Each must be read before the next is asked for. */
export async function* openDatabase(path: string, file: string): AsyncGenerator<Found> {
  if (!(await onDisk("read the file", file, () => isDuckDb(path))))
    refuse("The file is damaged, or is not a DuckDB file.");
  const { DuckDBInstance } = await import("@duckdb/node-api").catch((thrown: NodeJS.ErrnoException) => {
    const cause = thrown.code === "ERR_MODULE_NOT_FOUND" ? "" : ` It did not load: ${messageOf(thrown)}`;
    return refuse(`Reading DuckDB files takes an optional package. Run "npm install @duckdb/node-api".${cause}`);
  });
  const instance = await asking(() => DuckDBInstance.create(path, SETTINGS));
  const connection = await instance.connect();
  try {
    for (const [owner, name] of (await asking(() => connection.runAndReadAll(TABLES))).getRowsJS()) {
      const from = `${quoted(owner)}.${quoted(name)}`;
      const label = `${file}, table ${owner === "main" ? "" : `${owner}.`}${name}`;
      yield { name: String(name), file: label, parse: (schema) => readTable(connection, from, schema) };
    }
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

async function isDuckDb(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read({ buffer: Buffer.alloc(4), position: 8 }).finally(() => file.close());
  return buffer.toString() === "DUCK";
}

async function readTable(connection: DuckDBConnection, from: string, schema: Schema): Promise<Draft> {
  const counted = await asking(() => connection.runAndReadAll(`SELECT count(*) FROM ${from}`));
  const result = await asking(() => connection.stream(`SELECT * FROM ${from}`));
  const draft = draftOfRecords(result.columnNames(), Number(counted.getRowsJS()[0]?.[0]), schema);
  const types = result.columnTypes().map(String);
  const { JSDuckDBValueConverter } = await import("@duckdb/node-api");
  let start = 0;
  for (
    let chunk = await asking(() => result.fetchChunk());
    chunk?.rowCount;
    chunk = await asking(() => result.fetchChunk())
  ) {
    for (const [place, column] of draft.columns.entries()) {
      let row = start;
      for (const value of chunk.convertColumnValues(place, JSDuckDBValueConverter)) {
        column.set(row++, cellOf(value, types[place]));
      }
    }
    start += chunk.rowCount;
  }
  if (start !== draft.rows) refuse(`DuckDB gave ${start} of the table's ${draft.rows} rows.`);
  return draft;
}

function cellOf(value: unknown, type: string): Cell {
  if (value instanceof Date && type === "TIMESTAMP WITH TIME ZONE") return utcStamp(value);
  // A time of day comes as microseconds.
  if (typeof value === "bigint" && type === "TIME") return timeOfDay(Number(value) / 1000);
  return cellFrom(type === "FLOAT" ? widenFloat(value) : value);
}

async function asking<T>(query: () => Promise<T>): Promise<T> {
  try {
    return await query();
  } catch (thrown) {
    const [cause] = messageOf(thrown).split("\n");
    return refuse(
      /version number|storage version|newer version/i.test(cause) ? TOO_NEW : `DuckDB cannot read it: ${cause}`,
    );
  }
}
