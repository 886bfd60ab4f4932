import { statSync } from "node:fs";
import { mkdir, readdir, rm, rmdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, type Run, type Summary, type Tables } from "@tulipa-ts/model";
import { type FormatOptions, storeCase } from "../case/case-files.ts";
import { kindOf } from "../case/select.ts";
import { error, faultsOf, refuse } from "../faults.ts";
import { type RunOptions, storeRun, WORKBOOK } from "../results/run-files.ts";
import { SUMMARY } from "../results/summary.ts";
import { ownFiles } from "./ownership.ts";
import { retry } from "./retry.ts";
import { isTaken, Stage } from "./staging.ts";
import { onDisk } from "./system-errors.ts";

/** The tables that nearly every run has. Which others it has is known only after the solve. */
const USUAL_TABLES =
  "costs prices capacity energy flow_energy demand revenue periods graph_assets graph_flows var_flow".split(" ");

/**
 * Stores a run in a folder, whole or not at all, in place of the run that is there. Other files stay as they are.
 * Gives the summary as stored, with `seconds.write`. Throws an `InputError` if the folder or the disk refuses.
 */
export function writeRun(folder: string, run: Run, options: RunOptions = {}): Promise<Summary> {
  return staged(folder, "write the results", async (stage) => {
    const summary = await storeRun(run, options, (output) => stage.write(output));
    try {
      await onDisk("replace the earlier results", folder, async () => {
        const listedAt = summaryStamp(folder);
        const own = await ownFiles(folder);
        refuseForeign(folder, own, stage.names);
        stage.swap(own, () => summaryStamp(folder) !== listedAt);
      });
    } catch (thrown) {
      const faults = faultsOf(thrown, folder);
      throw new InputError([...faults, error(`The new results are kept in ${stage.setAside()}.`)]);
    }
    return summary;
  });
}

/** Throws the `InputError` that `writeRun` would be likely to throw, before a long solve. Changes nothing. */
export function checkOutput(folder: string, { format = "csv" }: FormatOptions = {}): Promise<void> {
  const tables = format === "xlsx" ? [WORKBOOK] : USUAL_TABLES.map((table) => `${table}.${format}`);
  return staged(folder, "write the results", async (stage) => {
    await stage.write({ name: "probe", chunks: [new Uint8Array(1)] });
    refuseForeign(folder, await ownFiles(folder), [SUMMARY, "report.html", ...tables]);
  });
}

/** Removes the files of a run that are still as it wrote them, and then the folder if nothing else is in it. */
export function removeRun(folder: string): Promise<void> {
  return onDisk("remove the results", folder, async () => {
    const own = await ownFiles(folder);
    // The summary goes last, since it tells which files are ours.
    for (const name of own.toReversed()) await retry(() => rm(join(folder, name)));
    if (own.length > 0) await removeEmpty(folder, folder);
  });
}

/** Writes a case, whole or not at all, into a folder that holds no tables yet. */
export function writeCase(folder: string, tables: Tables, options: FormatOptions = {}): Promise<void> {
  return staged(folder, "write the case", async (stage) => {
    const present = (await readdir(folder)).find((name) => kindOf(name) && !/\.txt$/i.test(name));
    if (present) refuse(`The folder already holds tables, such as ${present}. Choose a new one.`, { file: folder });
    await storeCase(tables, options, (output) => stage.write(output));
    stage.swap([]);
  });
}

function summaryStamp(folder: string): bigint | undefined {
  return statSync(join(folder, SUMMARY), { bigint: true, throwIfNoEntry: false })?.mtimeNs;
}

function refuseForeign(folder: string, own: readonly string[], wanted: readonly string[]): void {
  const foreign = wanted.filter((name) => !own.includes(name) && isTaken(join(folder, name)));
  const message =
    "A result would replace this file, which no run wrote as it is now. Move it, or choose another folder.";
  if (foreign.length > 0) throw new InputError(foreign.map((name) => error(message, { file: join(folder, name) })));
}

function staged<T>(folder: string, action: string, fill: (stage: Stage) => Promise<T>): Promise<T> {
  return onDisk(action, folder, async () => {
    const created = await mkdir(resolve(folder), { recursive: true });
    const stage = await Stage.open(folder);
    try {
      return await fill(stage);
    } finally {
      stage.close();
      if (created) await removeEmpty(resolve(folder), created);
    }
  });
}

/** Takes back the folders that hold nothing, from `folder` up to `outermost`. */
async function removeEmpty(folder: string, outermost: string): Promise<void> {
  const isGone = await rmdir(folder).then(
    () => true,
    () => false,
  );
  if (isGone && basename(folder) !== basename(outermost)) await removeEmpty(dirname(folder), outermost);
}
