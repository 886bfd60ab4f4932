import type { Fault } from "@tulipa-ts/model";
import { error, warning } from "../faults.ts";
import type { Source } from "../files.ts";
import { SUMMARY } from "../results/summary.ts";

type Kind = "csv" | "gzip" | "parquet" | "workbook" | "zip" | "database";

const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/\.(csv|tsv|txt)$/i, "csv"],
  [/\.(csv|tsv)\.gz$/i, "gzip"],
  [/\.parquet$/i, "parquet"],
  [/\.xls[xm]$/i, "workbook"],
  [/\.zip$/i, "zip"],
  [/\.(duckdb|ddb|db)$/i, "database"],
];
/** Hidden files, Excel's lock files, what archivers and file managers add, and notes. */
const CLUTTER =
  /(^|\/)(\.(?!\.?\/)|~\$|__MACOSX\/|node_modules\/|(readme|licen[cs]e)[^/]*$|(thumbs\.db|desktop\.ini)$)|\.md$/i;
const OTHER_WORKBOOK = /\.(xls|xlsb|ods|numbers)$/i;

const NEVER_A_TABLE = /\.(pdf|docx?|pptx?|png|jpe?g|svg|html?|py|ipynb|jl|r|[cm]?[jt]s|sh|log)$/i;

export const FORMATS = "CSV, Excel (.xlsx), Parquet, zip or DuckDB";

export const isClutter = (name: string): boolean => CLUTTER.test(name);

export const kindOf = (name: string): Kind | undefined => KINDS.find(([extension]) => extension.test(name))?.[1];

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

/** The name of a file without its folder and extension. */
export const stemOf = (name: string): string => name.slice(folderOf(name).length).replace(/\.[^.]*(\.gz)?$/i, "");

/** Picks the files of the case from a folder or an archive, and says which others are left out. */
export function selectFiles(
  all: readonly Source[],
  isKnownTable: (name: string) => boolean,
): { sources: Source[]; faults: Fault[] } {
  const files = all.filter(({ name }) => !isClutter(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  const isTable = (name: string): boolean => kindOf(name) !== undefined && isKnownTable(stemOf(name));
  const results = new Set(files.flatMap(({ name }) => (`/${name}`.endsWith(`/${SUMMARY}`) ? folderOf(name) : [])));
  const names = files.map(({ name }) => name).filter((name) => !results.has(folderOf(name)) || isTable(name));
  // A text file is a table only under a table's name; any other is a note.
  const holdsTables = (name: string): boolean => (/\.txt$/i.test(name) ? isTable(name) : kindOf(name) !== undefined);
  const [root = "", rival] = outermostFolders(names.filter(holdsTables));
  if (rival) {
    const message = `There are tables in several folders, such as ${root} and ${rival}. Give one case at a time.`;
    return { sources: [], faults: [error(message)] };
  }

  const inRoot = files.filter(({ name }) => folderOf(name) === root);
  const skipped = inRoot.filter(({ name }) => !holdsTables(name)).map(({ name }) => skip(name));
  const otherFolders = new Set(names.filter((name) => folderOf(name) !== root && isTable(name)).map(folderOf));
  const unread = [...otherFolders].map((file) => warning("The tables in this folder are not read.", { file }));
  return { sources: inRoot.filter(({ name }) => holdsTables(name)), faults: [...skipped, ...unread] };
}

function skip(file: string): Fault {
  const advice = OTHER_WORKBOOK.test(file) ? "Save it as .xlsx if it holds tables." : `Tables come as ${FORMATS}.`;
  const fault = warning(`The file is not read. ${advice}`, { file });
  return NEVER_A_TABLE.test(file) ? { ...fault, note: true } : fault;
}

/** A zipped or dropped case usually comes inside its own folder: the outermost that holds tables. */
function outermostFolders(names: readonly string[]): string[] {
  const depth = (folder: string): number => folder.split("/").length;
  const folders = [...new Set(names.map(folderOf))].sort((a, b) => depth(a) - depth(b));
  return folders.filter((folder) => depth(folder) === depth(folders[0] ?? ""));
}
