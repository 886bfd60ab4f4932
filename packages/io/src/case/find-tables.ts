import type { Fault } from "@tulipa-ts/model";
import type { Draft } from "../columns/draft.ts";
import type { Schema } from "../columns/schema.ts";
import { parseCsv } from "../csv/parse.ts";
import { faultsOf, refuse, warning } from "../faults.ts";
import type { Source } from "../files.ts";
import { gunzip } from "../formats/gzip.ts";
import { parseParquet } from "../formats/parquet.ts";
import { parseSheet, readWorkbook } from "../formats/read-workbook.ts";
import { SHEET_NAME_LENGTH } from "../formats/write-workbook.ts";
import { unzip } from "../formats/zip.ts";
import { LIMITS } from "../limits.ts";
import { normalise } from "../names.ts";
import { type Dataset, groupDatasets, readParts } from "./datasets.ts";
import { kindOf, selectFiles, stemOf } from "./select.ts";

/** A table in a file, not yet read. */
export interface Found {
  readonly name: string;
  /** What messages call it. */
  readonly file: string;
  parse(schema: Schema): Promise<Draft>;
}

export type OpenDatabase = (path: string, file: string) => AsyncIterable<Found>;

interface Search {
  readonly tableNames: readonly string[];
  readonly faults: Fault[];
  readonly openDatabase: OpenDatabase | undefined;
  known(name: string): string | undefined;
  read(found: Found): Promise<void>;
}

/** Hands each table of these files to `search.read`, one at a time. The library of a format is loaded on first use. */
export async function findTables(all: readonly Source[], search: Search, archive?: string): Promise<void> {
  const label = (name?: string): string => [archive, name].filter(Boolean).join("/");
  const { sources, faults } = selectFiles(groupDatasets(all), (name) => search.known(name) !== undefined);
  for (const fault of faults) search.faults.push({ ...fault, file: label(fault.file) || undefined });
  for (const source of sources) {
    try {
      if (archive && kindOf(source.name) === "zip") refuse("A zip within a zip is not read. Unpack the outer one.");
      await open(source, label(source.name), search);
    } catch (thrown) {
      search.faults.push(...faultsOf(thrown, label(source.name)));
    }
  }
}

async function open(source: Dataset, file: string, search: Search): Promise<void> {
  const { read, path } = source;
  const name = stemOf(file);
  switch (kindOf(file)) {
    case "gzip":
      return search.read({ name, file, parse: async (schema) => parseCsv(await gunzip(await read()), schema) });
    case "parquet":
      return search.read({ name, file, parse: async (schema) => parseParquet(await readParts(source), schema) });
    case "zip":
      return findTables(await unzip(await read(), LIMITS.unpackedBytes), search, file);
    case "workbook":
      return openWorkbook(await read(), file, search);
    case "database":
      if (!path || !search.openDatabase) refuse("A DuckDB file can be read only from disk, not in a zip or a browser.");
      for await (const found of search.openDatabase(path, file)) await search.read(found);
      return;
    default:
      return search.read({ name, file, parse: async (schema) => parseCsv(await read(), schema) });
  }
}

async function openWorkbook(bytes: Uint8Array, file: string, search: Search): Promise<void> {
  const { sheets, merged } = await readWorkbook(bytes);
  if (merged.length > 0) {
    const ranges = merged.slice(0, 5).join(", ");
    search.faults.push(warning(`Cells are merged across rows (${ranges}). All but the first are blank.`, { file }));
  }
  for (const sheet of sheets) {
    // `asset.xlsx` with its one `Sheet1` is the table `asset`.
    const name = tableOfSheet(sheet.name, search) ?? (sheets.length === 1 ? search.known(stemOf(file)) : undefined);
    const parse = async (schema: Schema): Promise<Draft> => parseSheet(sheet, schema);
    if (/^read ?me$/i.test(sheet.name)) continue;
    await search.read({ name: name ?? sheet.name, file: `${file}, sheet ${sheet.name}`, parse });
  }
}

/** Excel cuts a long name short, and names a sheet after the file that it came from. */
function tableOfSheet(sheet: string, { known, tableNames }: Search): string | undefined {
  const name = known(sheet.replace(/\.csv$/i, ""));
  if (name || sheet.length < SHEET_NAME_LENGTH) return name;
  const longer = tableNames.filter((table) => table.startsWith(normalise(sheet)));
  return longer.length === 1 ? longer[0] : undefined;
}
