import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import type { ColumnTypes } from "@tulipa-ts/model";
import { parseOtherFormat, type SourceFormat } from "../case/other-formats.ts";
import { parseSources } from "../case/parse-case.ts";
import type { ParsedCase } from "../case/parsed-case.ts";
import { faultsOf } from "../faults.ts";
import type { Source } from "../files.ts";
import { openDatabase } from "./database.ts";
import { ownFiles } from "./ownership.ts";
import { readBytes } from "./read-bytes.ts";
import { onDisk } from "./system-errors.ts";

/**
 * Reads a case from a folder of tables, from one workbook, zip or DuckDB file, or in one of the `formats` of other
 * models. Bad input gives faults.
 */
export async function readCase(
  path: string,
  types: ColumnTypes,
  formats: readonly SourceFormat[] = [],
): Promise<ParsedCase> {
  try {
    const { folder, names, results = [] } = await onDisk("read the case", path, () => list(path));
    const sources = names.map((name) => sourceAt(folder, name));
    // Results are no part of a case, though a solved network is a source like any other.
    const given = sources.filter(({ name }) => !results.includes(name));
    const other = await parseOtherFormat(given.length > 0 ? given : sources, formats);
    const { tables, faults } = other ?? (await parseSources(given, types, openDatabase));
    return { tables, faults: faults.map((fault) => ({ ...fault, file: fault.file || path })) };
  } catch (thrown) {
    return { tables: {}, faults: faultsOf(thrown, path) };
  }
}

/** The files of a folder and of those right within it, and which are results that were written beside the tables. */
async function list(path: string): Promise<{ folder: string; names: string[]; results?: string[] }> {
  if (!(await stat(path)).isDirectory()) return { folder: dirname(path), names: [basename(path)] };
  const results = await ownFiles(path);
  const names: string[] = [];
  for (const entry of await readdir(path, { withFileTypes: true })) {
    if (entry.isDirectory()) {
      const folder = join(path, entry.name);
      const inner = /\.parquet$/i.test(entry.name) ? await filesUnder(folder) : await readdir(folder).catch(() => []);
      for (const name of inner) names.push(`${entry.name}/${name}`);
    } else names.push(entry.name);
  }
  return { folder: path, names, results };
}

async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true, recursive: true });
  const paths = entries.flatMap((entry) => (entry.isDirectory() ? [] : join(entry.parentPath, entry.name)));
  return paths.map((path) => relative(folder, path).replaceAll(sep, "/"));
}

function sourceAt(folder: string, name: string): Source {
  const path = join(folder, name);
  return { name, path, read: () => readBytes(path, name) };
}
