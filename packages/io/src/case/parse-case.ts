import type { ColumnTypes, Fault, Table } from "@tulipa-ts/model";
import type { Draft } from "../columns/draft.ts";
import type { Marks } from "../columns/numbers.ts";
import { schemaOf } from "../columns/schema.ts";
import { error, faultsOf, isError, warning } from "../faults.ts";
import type { DataFile, Source } from "../files.ts";
import { checkBytes, LIMITS } from "../limits.ts";
import { matcher, normalise } from "../names.ts";
import { type Found, findTables, type OpenDatabase } from "./find-tables.ts";
import { parseOtherFormat, type SourceFormat } from "./other-formats.ts";
import type { ParsedCase } from "./parsed-case.ts";
import { FORMATS } from "./select.ts";

const PROFILES = "profiles";

interface Read {
  readonly name: string;
  readonly file: string;
  readonly draft: Draft;
}

/**
 * Reads a case from files in memory: CSV, Parquet, Excel workbooks, one of the `formats` of other models, or a zip of
 * these. Bad input gives faults.
 */
export async function parseCase(
  files: readonly DataFile[],
  types: ColumnTypes,
  formats: readonly SourceFormat[] = [],
): Promise<ParsedCase> {
  const sources = files.map(sourceOf);
  return (await parseOtherFormat(sources, formats)) ?? parseSources(sources, types);
}

function sourceOf({ name, bytes }: DataFile): Source {
  const read = async (): Promise<Uint8Array> => {
    checkBytes(bytes.length, LIMITS.fileBytes, "is");
    return bytes;
  };
  return { name: name.replaceAll("\\", "/"), read };
}

export async function parseSources(
  sources: readonly Source[],
  types: ColumnTypes,
  openDatabase?: OpenDatabase,
): Promise<ParsedCase> {
  const faults: Fault[] = [];
  const listed = matcher(Object.keys(types));
  const isFurtherProfiles = (name: string): boolean => PROFILES in types && /^profiles_./.test(normalise(name));
  const known = (name: string): string | undefined =>
    listed(name) ?? (isFurtherProfiles(name) ? normalise(name) : undefined);
  const report = (name: string, found: readonly Fault[]): void => {
    for (const fault of known(name) ? found : excuse(found)) faults.push({ table: name, ...fault });
  };
  const files = new Map<string, string>();
  const reads: Read[] = [];

  const read = async ({ name: given, file, parse }: Found): Promise<void> => {
    const name = known(given) ?? normalise(given);
    const earlier = files.get(name);
    if (earlier) return report(name, [error(`Table ${name} is also in ${earlier}. Keep only one.`, { file })]);
    files.set(name, file);
    try {
      reads.push({
        name,
        file,
        draft: await parse(schemaOf(known(name) ? (types[name] ?? types[PROFILES]) : undefined)),
      });
    } catch (thrown) {
      report(name, faultsOf(thrown, file));
    }
  };
  await findTables(sources, { tableNames: Object.keys(types), known, faults, openDatabase, read });

  const tables = reads.map(({ name, file, draft }): [string, Table] => {
    const finished = draft.finish(file, marksOfFilesLike(draft, reads));
    report(name, [...unconfirmedGuess(draft, file, reads), ...finished.faults]);
    return [name, finished.table];
  });
  if (tables.length === 0 && !faults.some(isError)) faults.push(error(`No tables were found as ${FORMATS}.`));
  return { tables: Object.fromEntries(tables), faults };
}

/** A leftover file cannot spoil a case. The model warns that its table is unknown. */
function excuse(faults: readonly Fault[]): Fault[] {
  const fault = faults.find(isError);
  if (!fault) return [];
  return [warning(`${fault.message} No method reads this table.`, { file: fault.file, row: fault.row })];
}

function marksOfFilesLike({ delimiter }: Draft, reads: readonly Read[]): Marks {
  const alike = reads.filter(({ draft }) => delimiter !== undefined && draft.delimiter === delimiter);
  return new Set(alike.flatMap(({ draft }) => [...draft.marks]));
}

function unconfirmedGuess({ delimiter, guessesDelimiter }: Draft, file: string, reads: readonly Read[]): Fault[] {
  if (!guessesDelimiter || reads.some(({ draft }) => !draft.guessesDelimiter && draft.delimiter === delimiter))
    return [];
  return [
    error("The header has one column, and a row has a comma. Write a decimal point, or name the other column.", {
      file,
    }),
  ];
}
