import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { joinWarnings } from "@tulipa-ts/engine";
import type { PypsaCase } from "@tulipa-ts/format-pypsa";
import { removeRun, type TableFormat, writeRun } from "@tulipa-ts/io";
import { type Run, type Summary, type Tables, unroll } from "@tulipa-ts/model";

export interface Output {
  readonly out?: string;
  readonly format?: TableFormat | "pypsa";
  readonly unroll?: true;
}

interface Destination extends Output {
  readonly out: string;
  readonly format?: TableFormat;
  /** It is written with its results, in place of the tables. */
  readonly network?: PypsaCase;
}

/** Writes a run, with a report if it is that of a case. A run without a solution never replaces one that has one. */
export async function save(
  run: Run,
  output: Destination,
  casePath?: string,
): Promise<{ summary: Summary; note: string }> {
  const { out, format, network } = output;
  const aside = run.summary.objective === null && (await holdsSolution(out));
  const unsolved = join(out, "unsolved");
  const folder = aside ? unsolved : out;
  const { extraFiles, warnings }: Report = casePath === undefined ? { warnings: [] } : await reportOn(run, casePath);
  const solvedFiles = run.summary.objective === null ? undefined : await network?.solvedFiles(run);
  const tables = network ? {} : output.unroll ? unrolled(run.tables) : run.tables;
  const warned = { ...run.summary, ...joinWarnings(run.summary, { warnings, notes: warnings }) };
  const summary = await writeRun(
    folder,
    { summary: warned, tables },
    { format, extraFiles: { ...solvedFiles, ...extraFiles } },
  );
  const leftover = aside ? [] : await clearAway(unsolved);
  const sentences = [
    aside
      ? `The solution in ${out} is from an earlier run, and is kept. This run is in ${folder}.`
      : `Results are in ${folder}.`,
    ...(extraFiles ? [`Open ${join(folder, "report.html")} to see ${aside ? "it" : "them"}.`] : []),
    ...leftover,
  ];
  return { summary, note: sentences.join(" ") };
}

interface Report {
  readonly extraFiles?: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

/** A report that cannot be drawn must not cost the tables of a long solve. */
async function reportOn(run: Run, casePath: string): Promise<Report> {
  const { renderReport } = await import("@tulipa-ts/report");
  try {
    return { extraFiles: { "report.html": renderReport(run, { title: basename(resolve(casePath)) }) }, warnings: [] };
  } catch (error) {
    return { warnings: [`The report could not be drawn: ${error}`] };
  }
}

/** A run that was set aside would pass for the latest. If it cannot be removed, the new results still stand. */
async function clearAway(unsolved: string): Promise<string[]> {
  try {
    if (!(await holdsSolution(unsolved))) await removeRun(unsolved);
    return [];
  } catch (error) {
    return [`What is in ${unsolved} is from an earlier run. ${(error as Error).message}`];
  }
}

async function holdsSolution(folder: string): Promise<boolean> {
  try {
    return typeof JSON.parse(await readFile(join(folder, "summary.json"), "utf8")).objective === "number";
  } catch {
    return false;
  }
}

/** Each table is unrolled only when it is read. */
function unrolled(tables: Tables): Tables {
  const getters = Object.keys(tables).map((name) => [
    name,
    { enumerable: true, get: () => unroll(tables[name], tables.dates) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}
