import { joinWarnings, refuseWarnings, type SolveOptions, type Stage, solveCase, warningsOf } from "@tulipa-ts/engine";
import { checkOutput } from "@tulipa-ts/io";
import { checkCase, type Run, type Summary } from "@tulipa-ts/model";
import type { Progress } from "@tulipa-ts/solver";
import { type Failure, UsageError } from "../failure.ts";
import { loadCase } from "../load-case.ts";
import { loadSolver, type SolverChoice } from "../load-solver.ts";
import { type Output, save } from "./output.ts";
import { overviewOf } from "./overview.ts";
import { isStudy, type StudyFlags, solveAsStudy } from "./study.ts";

/** What `tulipa solve` was asked, under the names of its flags. */
export interface Job extends SolverChoice, Output, StudyFlags {
  readonly path: string;
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly solverOption?: SolveOptions["raw"];
  readonly strict?: true;
  readonly plugin?: readonly string[];
}

export type JobStage = "read" | Stage | "write";

export type JobEvent =
  | { readonly stage: JobStage }
  | { readonly progress: Progress }
  | { readonly step: string }
  | { readonly log: string }
  | { readonly note: string }
  | { readonly summary: Summary; readonly overview?: string }
  | { readonly failure: Failure };

type Settings = Omit<SolveOptions, "methods">;

export async function runJob(job: Job, signal: AbortSignal, tell: (event: JobEvent) => void): Promise<void> {
  const isMps = /\.mps(\.gz)?$/i.test(job.path);
  if (isMps && job.plugin) throw new UsageError("An MPS file is a finished model, so --plugin cannot add to it.");
  if (isStudy(job) && isMps)
    throw new UsageError("An MPS file knows no years, hours or investments, so it can only be solved whole.");
  const format = job.format === "pypsa" ? undefined : job.format;
  if (job.out !== undefined) await checkOutput(job.out, { format });
  const network = job.format === "pypsa" ? await (await import("./pypsa.ts")).readNetwork(job) : undefined;
  const settings: Settings = {
    solver: await loadSolver(job),
    gap: job.gap,
    timeLimit: job.timeLimit,
    raw: job.solverOption,
    signal,
    onStage: (stage) => tell({ stage }),
    onProgress: (progress) => tell({ progress }),
  };
  const solved = isMps
    ? await (await import("./mps.ts")).solveMps(job.path, settings)
    : await solveTables(job, settings, (step) => tell({ step }));
  const { strategy = "auto", threads = null, plugin: plugins = [] } = job;
  const run = withSummary(solved, { options: { ...solved.summary.options, strategy, threads, plugins } });
  // Told before writing, so that a full disk does not cost the answer.
  tell({ summary: run.summary, overview: overviewOf(run) });

  if (job.out === undefined) return;
  tell({ stage: "write" });
  const { summary, note } = await save(run, { ...job, out: job.out, format, network }, isMps ? undefined : job.path);
  tell({ summary });
  tell({ note });
}

async function solveTables(job: Job, settings: Settings, onStep: (step: string) => void): Promise<Run> {
  const started = performance.now();
  const { tables, methods, faults } = await loadCase(job.path, job.plugin);
  const read = (performance.now() - started) / 1000;
  if (job.strict) refuseWarnings([...faults, ...checkCase(tables, methods)]);
  const options = { ...settings, methods };
  const run = await (isStudy(job) ? solveAsStudy(tables, job, options, onStep) : solveCase(tables, options));
  return withSummary(run, {
    seconds: { ...run.summary.seconds, read },
    ...joinWarnings(warningsOf(faults), run.summary),
  });
}

function withSummary(run: Run, changes: Partial<Summary>): Run {
  return { ...run, summary: { ...run.summary, ...changes } };
}
