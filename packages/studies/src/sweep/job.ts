import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { writeRun } from "@tulipa-ts/io";
import { formatFault, InputError, type Run } from "@tulipa-ts/model";
import { SolverError } from "@tulipa-ts/solver";
import { clusterCase } from "../aggregation/clustering/cluster.ts";
import { coarsenCase } from "../aggregation/coarsening/coarsen.ts";
import { refuse } from "../case/records.ts";
import { withStudy } from "../staged/run.ts";
import { solveStudy } from "../staged/solve-study.ts";
import { InputLoader, type Toolkit } from "./inputs.ts";
import type { Variant } from "./study-file/study.ts";

/** One run, as a worker gets it. Names and values travel in this file, never on a command line or in a script. */
export interface Job extends Variant {
  /** The absolute path of the study file. */
  readonly study: string;
  /** The absolute path of the folder for its result. */
  readonly result: string;
  readonly fingerprint: string;
  readonly threads?: number;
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

/**
 * What a sweep's worker program does with the file that it is given: solves that run and stores its result.
 * If it throws, it has left the reason where the sweep finds it.
 */
export async function runJob(file: string, toolkit: Toolkit): Promise<void> {
  try {
    const job = await readJob(file);
    const run = await solveJob(job, toolkit);
    const { renderReport } = await import("@tulipa-ts/report");
    await writeRun(job.result, run, { extraFiles: { "report.html": renderReport(run, { title: job.name }) } });
  } catch (error) {
    const isExpected = error instanceof InputError || error instanceof SolverError;
    await writeFile(errorFile(file), isExpected ? error.message : String(error));
    throw error;
  }
}

async function solveJob({ study, settings, fingerprint, threads }: Job, toolkit: Toolkit): Promise<Run> {
  const started = performance.now();
  const inputs = await new InputLoader(study, toolkit).load(settings, threads);
  if (inputs.fingerprint !== fingerprint) refuse("Its input changed after the sweep began. Run the sweep again.");
  const { methods, solver, plan } = inputs;
  const clustered = settings.cluster ? clusterCase(inputs.tables, { ...settings.cluster, methods }) : undefined;
  const fine = clustered?.tables ?? inputs.tables;
  const tables = settings.coarsen ? coarsenCase(fine, { ...settings.coarsen, methods }).tables : fine;
  const read = (performance.now() - started) / 1000;

  const { gap, time_limit: timeLimit, myopic } = settings;
  const run = await solveStudy(tables, {
    methods,
    solver,
    gap,
    timeLimit,
    myopic,
    rolling: settings.rolling ?? undefined,
    replay: plan && { plan },
  });
  const timed = { ...run, summary: { ...run.summary, seconds: { ...run.summary.seconds, read } } };
  const isNew = (warning: string): boolean => !run.summary.warnings.some((given) => given.endsWith(warning));
  return withStudy(timed, {
    options: { fingerprint },
    warnings: [...inputs.faults.map(formatFault), ...(clustered?.warnings.filter(isNew) ?? [])],
  });
}
