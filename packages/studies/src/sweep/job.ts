import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Direction } from "../alternatives/directions.ts";
import type { Budget } from "../alternatives/search.ts";
import type { Variant } from "./study-file/study.ts";

/** One run, as a worker gets it. Names and values travel in this file, never on a command line or in a script. */
export interface Job extends Variant {
  /** The absolute path of the study file, if there is one, and of the folder that its paths start from. */
  readonly study?: string;
  readonly folder: string;
  /** The absolute path of the folder for its result. */
  readonly result: string;
  readonly fingerprint: string;
  readonly threads?: number;
  /** Searches to make in place of a solve, in the case of this `input` fingerprint. The job's result is the last one's. */
  readonly alternatives?: { readonly input: string; readonly budget: Budget; readonly searches: readonly Search[] };
}

export interface Search extends Pick<Job, "result" | "fingerprint"> {
  readonly direction: Direction;
}

/** The files of a job: what it is, what it printed, and why it failed. */
export interface Task {
  readonly job: Job;
  readonly file: string;
  readonly log: string;
}

export function taskAt(batch: string, index: number, job: Job): Task {
  return { job, file: join(batch, `${index}.json`), log: join(batch, `${index}.log`) };
}

/** Writes jobs, numbered from 0, into a new folder whose name begins with `prefix`. */
export async function writeBatch(prefix: string, jobs: readonly Job[]): Promise<{ batch: string; tasks: Task[] }> {
  const batch = await mkdtemp(prefix);
  const tasks = jobs.map((job, index) => taskAt(batch, index, job));
  for (const { file, job } of tasks) await writeFile(file, `${JSON.stringify(job, null, 2)}\n`);
  return { batch, tasks };
}

export async function readJob(file: string): Promise<Job> {
  return JSON.parse(await readFile(file, "utf8"));
}

export function errorFile(jobFile: string): string {
  return jobFile.replace(/\.json$/, ".error");
}
