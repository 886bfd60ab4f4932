import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readRun } from "@tulipa-ts/io";
import { InputError, type Run } from "@tulipa-ts/model";
import { refuse, requireCount } from "../case/records.ts";
import type { Executor } from "./executors/executor.ts";
import { runLocally } from "./executors/local.ts";
import { runOnSlurm } from "./executors/slurm.ts";
import { sha256 } from "./inputs.ts";
import { errorFile, type Job, type Task } from "./job.ts";

const EXECUTORS = new Map<string, Executor>([
  ["local", runLocally],
  ["slurm", runOnSlurm],
]);

/** Holds what the workers were given and what they printed. It also marks a folder as a sweep's own. */
export const JOBS = "sweep-jobs";

/** All the tables of hundreds of runs would not fit in memory. */
const COMPARED = [
  "graph_assets",
  "graph_flows",
  "costs",
  "capacity",
  "statistics",
  "indicators",
  "emissions",
  "periods",
];

export function executorOf({
  executor = "local",
  jobs,
}: {
  readonly executor?: string;
  readonly jobs?: number;
}): Executor {
  if (jobs !== undefined) requireCount("The number of jobs", jobs);
  return EXECUTORS.get(executor) ?? refuse(`The executor is local or slurm, not "${executor}".`);
}

export async function claim(out: string): Promise<void> {
  const present = existsSync(out) ? (await readdir(out)).filter((name) => !name.startsWith(".")) : [];
  if (present.length > 0 && !present.includes(JOBS))
    refuse(`${out} holds ${present[0]} and is not a sweep's folder. Name a new or empty one.`);
  for (const folder of [JOBS, "runs"]) await mkdir(join(out, folder), { recursive: true });
}

/** A result appears whole or not at all, and carries the fingerprint of its input, so there is no other record to keep. */
export async function finishedRun({
  result,
  fingerprint,
}: Pick<Job, "result" | "fingerprint">): Promise<Run | undefined> {
  try {
    const run = await readRun(result, { only: (table) => COMPARED.includes(table) });
    return run.summary.options.fingerprint === fingerprint && run.summary.status !== "interrupted" ? run : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function failureOf({ file, log }: Task, ending: string): Promise<string> {
  return readFile(errorFile(file), "utf8").catch(() => `The run ${ending} without a result. See ${log}.`);
}

export async function replaceFile(path: string, content: string | Uint8Array | Iterable<string>): Promise<void> {
  await writeFile(`${path}.part`, content);
  await rename(`${path}.part`, path);
}

/** A name that is safe on every file system, and the same for no two runs, even where case is ignored. */
export function folderName(name: string): string {
  if (/^[a-z0-9][a-z0-9_-]{0,59}$/.test(name) && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) return name;
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9_]+/g) ?? ["run"];
  return `${words.join("-").slice(0, 60)}+${sha256(name).slice(0, 8)}`;
}
