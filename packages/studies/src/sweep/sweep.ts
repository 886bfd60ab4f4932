import { readFile } from "node:fs/promises";
import { join, parse, resolve } from "node:path";
import { formatCsv } from "@tulipa-ts/io";
import type { Table } from "@tulipa-ts/model";
import { refuse } from "../case/records.ts";
import { comparisonTable, type SweepRun } from "./comparison.ts";
import type { Toolkit } from "./inputs.ts";
import type { Job, Task } from "./job.ts";
import { planJobs } from "./plan-sweep.ts";
import { parseStudy } from "./study-file/study.ts";
import { claim, executorOf, failureOf, finishedRun, JOBS, replaceFile } from "./workspace.ts";

export interface SweepOptions {
  /** Default: beside the study file, with `-results` in place of its extension. */
  readonly out?: string;
  /** Default `local`. */
  readonly executor?: "local" | "slurm";
  /** The most runs at once. Default: one for each core, or as many as Slurm allows. */
  readonly jobs?: number;
  /** Stops the local runs, or the wait for Slurm's. What has finished is still collected. */
  readonly signal?: AbortSignal;
  /** Called for each run that is found finished, and for each that ends. */
  readonly onRun?: (run: SweepRun, progress: { readonly done: number; readonly total: number }) => void;
  readonly onNote?: (note: string) => void;
}

export interface SweepHost {
  readonly toolkit: Toolkit;
  /** A program and its arguments. Given one more, it must pass that to `runJob` with the same toolkit. */
  readonly worker: readonly string[];
}

export interface Sweep {
  readonly out: string;
  readonly runs: readonly SweepRun[];
  /** Also written to `comparison.csv`, beside `report.html`. */
  readonly comparison: Table;
}

/** Solves those runs of a study file that have no result for their present input, and compares them all. */
export async function runSweep(file: string, options: SweepOptions & SweepHost): Promise<Sweep> {
  const { jobs: limit, toolkit, worker, signal, onRun, onNote = () => {} } = options;
  const execute = executorOf(options);
  const { dir, name } = parse(file);
  const out = resolve(options.out ?? join(dir, `${name}-results`));
  const { variants, sbatch } = parseStudy(await readStudy(file), file);
  const jobs = await planJobs(file, variants, join(out, "runs"), toolkit);
  await claim(out);

  const ended = new Map<string, SweepRun>();
  const record = (job: Job, outcome: Pick<SweepRun, "run" | "error" | "reused">): void => {
    const run = { ...identityOf(job), ...outcome };
    ended.set(job.result, run);
    onRun?.(run, { done: ended.size, total: jobs.length });
  };
  for (const job of jobs) {
    const run = await finishedRun(job);
    if (run) record(job, { run, reused: true });
  }
  const onEnd = async (task: Task, ending: string): Promise<void> => {
    const run = await finishedRun(task.job);
    record(task.job, { reused: false, ...(run ? { run } : { error: await failureOf(task, ending) }) });
  };
  const pending = jobs.filter(({ result }) => !ended.has(result));
  const hasResult = async (job: Job): Promise<boolean> => (await finishedRun(job)) !== undefined;
  const work = { jobs: pending, folder: join(out, JOBS), worker, limit, sbatch, signal, hasResult, onEnd, onNote };
  if (pending.length > 0) await execute(work);

  const runs = jobs.map((job) => ({ reused: false, ...ended.get(job.result), ...identityOf(job) }));
  const comparison = comparisonTable(runs, out);
  const compared = runs.map(({ name, run, labels, error }) => ({
    name,
    run,
    settings: labels,
    error: run ? undefined : (error ?? "Not run yet."),
  }));
  const { renderComparison } = await import("@tulipa-ts/report");
  await replaceFile(join(out, "comparison.csv"), formatCsv(comparison));
  await replaceFile(join(out, "report.html"), renderComparison(compared, { title: name }));
  return { out, runs, comparison };
}

function identityOf({ name, labels, result }: Job): Pick<SweepRun, "name" | "labels" | "folder"> {
  return { name, labels, folder: result };
}

async function readStudy(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error: Error) =>
    refuse(`The study file cannot be read: ${error.message}`, { file }),
  );
  // Windows PowerShell saves text as UTF-16, with a byte-order mark.
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return refuse("This is neither UTF-8 nor UTF-16. Save it as UTF-8.", { file });
  }
}
