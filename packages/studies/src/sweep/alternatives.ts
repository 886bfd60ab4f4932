import { rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import { formatCsv, readRun } from "@tulipa-ts/io";
import { type Run, rowsOf, tableOf } from "@tulipa-ts/model";
import { type Alternatives, withFindings, withoutPlans } from "../alternatives/alternatives.ts";
import { type AlternativesOptions, prepareSurvey } from "../alternatives/survey.ts";
import { refuse } from "../case/records.ts";
import { InputLoader, sha256 } from "./inputs.ts";
import type { Job, Search, Task } from "./job.ts";
import type { Values } from "./study-file/settings.ts";
import { sbatchArgument } from "./study-file/study.ts";
import type { SweepHost, SweepOptions } from "./sweep.ts";
import { claim, executorOf, failureOf, finishedRun, folderName, JOBS, replaceFile } from "./workspace.ts";

export interface StoredAlternativesOptions extends AlternativesOptions, Omit<SweepOptions, "out" | "onRun"> {
  readonly out: string;
  /** How to solve, under the names of a study file. */
  readonly settings?: Partial<
    Pick<Values, "plugins" | "solver" | "python" | "strategy" | "gap" | "time_limit" | "solver_options" | "format">
  >;
  /** Long options of `sbatch`, as in `{ partition: "compute" }`. */
  readonly slurm?: Readonly<Record<string, string>>;
}

/** A local process takes searches worth about so long, which repays its start and its model. */
const SECONDS_PER_PROCESS = 60;

/**
 * Finds the alternatives of a stored case as a sweep would: each in a result folder, side by side or on Slurm, and
 * only those that have no result yet. Nothing if it was stopped before the optimum was known.
 */
export async function runAlternatives(
  path: string,
  options: StoredAlternativesOptions & SweepHost,
): Promise<Alternatives | undefined> {
  const { slack, toolkit, worker, signal, jobs: limit, onNote = () => {} } = options;
  const execute = executorOf(options);
  const out = resolve(options.out);
  const sbatch = Object.entries(options.slurm ?? {}).map(([name, value]) => sbatchArgument(name, value, refuse));
  const given = Object.entries(options.settings ?? {}).filter(([, value]) => value !== undefined);
  const settings = { ...Object.fromEntries(given), case: path, lines: {} };
  const folder = resolve(".");
  const { tables, methods, fingerprint } = await new InputLoader({ folder }, toolkit).load(settings);
  const { around } = prepareSurvey(tables, methods, options);
  await claim(out);
  // They would pass for this run's, if it ends without its own.
  for (const name of ["ranges.csv", "plans.csv", "report.html", "comparison.html"])
    await rm(join(out, name), { force: true });

  const resultOf = (name: string): string => join(out, "runs", folderName(name.replaceAll(" ", "-")));
  const hasResult = async (job: Job): Promise<boolean> => (await finishedRun(job)) !== undefined;
  const work = { folder: join(out, JOBS), worker, limit, sbatch, signal, hasResult, onNote };
  const first: Job = { name: "optimal", labels: {}, settings, folder, result: resultOf("optimal"), fingerprint };
  const refuseFailure = async (task: Task, ending: string): Promise<void> => {
    if (!(await hasResult(first))) refuse(await failureOf(task, ending));
  };
  if (!(await hasResult(first))) await execute({ ...work, jobs: [first], onEnd: refuseFailure });
  if (!(await hasResult(first))) return undefined;
  const optimal = await readRun(first.result);
  const optimum = optimal.summary.objective;
  if (optimum === null) return withoutPlans(optimal);

  const { directions, findings } = around(optimal);
  const budget = { optimum, slack };
  const searches = directions.map((direction) => ({
    direction,
    result: resultOf(direction.name),
    fingerprint: sha256([fingerprint, budget, direction]),
  }));
  const runs = new Map<string, Run>();
  const collect = async (search: Search): Promise<Run | undefined> => {
    const run = await finishedRun(search);
    if (run) runs.set(search.direction.name, run);
    return run;
  };
  const pending: Search[] = [];
  // The most of one thing often needs none of another, which then spares a search. This order also evens the shares.
  const isLeast = ({ direction }: Search): number => Number(direction.weights[0] > 0);
  for (const search of searches.toSorted((a, b) => isLeast(a) - isLeast(b)))
    if (!(await collect(search))) pending.push(search);
  onNote(`The optimum is known. Searches: ${pending.length} to do, and ${runs.size} kept from before.`);

  // On Slurm each search is a task, so that a later run finds it in the queue whatever else has ended.
  const shares = options.executor === "slurm" ? pending.length : processesFor(pending.length, optimal, limit);
  const jobs = Array.from({ length: shares }, (_, share): Job => {
    const own = pending.filter((_, index) => index % shares === share);
    const { result, fingerprint: last } = own[own.length - 1];
    return {
      ...first,
      name: own[0].direction.name,
      result,
      fingerprint: last,
      alternatives: { input: fingerprint, budget, searches: own },
    };
  });
  const onEnd = async (task: Task, ending: string): Promise<void> => {
    for (const search of task.job.alternatives?.searches ?? []) {
      const status = (await collect(search))?.summary.status ?? `failed. ${await failureOf(task, ending)}`;
      onNote(`[${runs.size}/${searches.length}] ${search.direction.name}: ${status}`);
    }
  };
  if (jobs.length > 0) await execute({ ...work, jobs, onEnd });
  for (const search of pending) if (!runs.has(search.direction.name)) await collect(search);

  const found = withFindings(optimal, findings(runs), slack);
  const folders = rowsOf(found.built).map((row) => ({
    ...row,
    folder: `runs/${basename(resultOf(String(row.plan)))}`,
  }));
  if (found.ranges) await replaceFile(join(out, "ranges.csv"), formatCsv(found.ranges));
  await replaceFile(join(out, "plans.csv"), formatCsv(tableOf(folders)));
  const { renderComparison, renderReport } = await import("@tulipa-ts/report");
  const title = basename(resolve(path));
  await replaceFile(join(out, "report.html"), renderReport(found.optimal, { title }));
  const compared = [{ name: "optimal", run: optimal }, ...found.plans];
  await replaceFile(join(out, "comparison.html"), renderComparison(compared, { title }));
  return found;
}

function processesFor(searches: number, { summary }: Run, limit = availableParallelism()): number {
  const rounds = Math.ceil((searches * summary.seconds.solve) / SECONDS_PER_PROCESS / limit);
  return Math.min(searches, Math.max(1, rounds) * limit);
}
