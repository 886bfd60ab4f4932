import { writeFile } from "node:fs/promises";
import { refuseWarnings, type SolveOptions, warningsOf } from "@tulipa-ts/engine";
import { writeRun } from "@tulipa-ts/io";
import { buildModel, checkCase, InputError, type Run, type Tables, unroll } from "@tulipa-ts/model";
import { SolverError } from "@tulipa-ts/solver";
import { clusterCase } from "../aggregation/clustering/cluster.ts";
import { coarsenCase } from "../aggregation/coarsening/coarsen.ts";
import { refineCase } from "../aggregation/refinement/refine.ts";
import { findAlternatives } from "../alternatives/alternatives.ts";
import { searcher } from "../alternatives/search.ts";
import { refuse } from "../case/records.ts";
import { withStudy } from "../staged/run.ts";
import { solveStudy } from "../staged/solve-study.ts";
import { InputLoader, type Inputs, type Toolkit } from "./inputs.ts";
import { errorFile, type Job, readJob } from "./job.ts";
import type { Settings } from "./study-file/settings.ts";

/**
 * What a sweep's worker program does with the file that it is given: solves that run and stores its result.
 * If it throws, it has left the reason where the sweep finds it.
 */
export async function runJob(file: string, toolkit: Toolkit): Promise<void> {
  try {
    await solveJob(await readJob(file), toolkit);
  } catch (error) {
    const isExpected = error instanceof InputError || error instanceof SolverError;
    await writeFile(errorFile(file), isExpected ? error.message : String(error));
    throw error;
  }
}

async function solveJob(job: Job, toolkit: Toolkit): Promise<void> {
  const { settings, alternatives } = job;
  const started = performance.now();
  const inputs = await new InputLoader(job, toolkit).load(settings, settings.threads ?? job.threads);
  if (inputs.fingerprint !== (alternatives?.input ?? job.fingerprint))
    refuse("Its input changed after the sweep began. Run the sweep again.");
  const read = (performance.now() - started) / 1000;
  const { tables, methods, solver, faults } = inputs;
  if (settings.strict) refuseWarnings([...faults, ...checkCase(tables, methods)]);
  const options = { methods, solver, gap: settings.gap, timeLimit: settings.time_limit, raw: settings.solver_options };

  const store = async (
    solved: Run,
    { name, result, fingerprint }: Pick<Job, "name" | "result" | "fingerprint">,
  ): Promise<void> => {
    const timed = { ...solved, summary: { ...solved.summary, seconds: { ...solved.summary.seconds, read } } };
    const run = withStudy(timed, { options: { fingerprint }, ...warningsOf(faults) });
    const { renderReport } = await import("@tulipa-ts/report");
    const network = run.summary.objective === null ? undefined : await inputs.solvedFiles?.(run);
    const extraFiles = { ...network, "report.html": renderReport(run, { title: name }) };
    // A comparison reads our own tables. As CSV, some would have the names of the network's files.
    const format = settings.format === "pypsa" ? "parquet" : settings.format;
    await writeRun(result, settings.unroll ? unrolled(run) : run, { format, extraFiles });
  };
  if (!alternatives) return store(await solveRun(inputs, settings, options), job);

  const search = searcher(tables, buildModel(tables, { methods }), alternatives.budget, options);
  const failures: unknown[] = [];
  for (const { direction, ...place } of alternatives.searches) {
    await search
      .find(direction)
      .then((run) => store(run, { ...place, name: direction.name }))
      .catch((error) => failures.push(error));
  }
  search.dispose();
  if (failures.length > 0) throw failures[0];
}

function unrolled({ summary, tables }: Run): Run {
  return {
    summary,
    tables: Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, unroll(table, tables.dates)])),
  };
}

async function solveRun(inputs: Inputs, settings: Settings, options: SolveOptions): Promise<Run> {
  const { myopic, rolling, alternatives, unserved, lost_load_price } = settings;
  const { tables, warnings, plan: solved } = await smaller(inputs.tables, settings, options);
  const replay = inputs.plan && { plan: inputs.plan, unserved, lostLoadPrice: lost_load_price ?? undefined };
  let run: Run;
  if (alternatives) {
    const { optimal, built } = await findAlternatives(tables, { ...options, ...alternatives });
    run = withStudy(optimal, { tables: optimal.summary.objective === null ? {} : { plans: built } });
  } else if (solved && !myopic) run = solved;
  else run = await solveStudy(tables, { ...options, myopic, rolling: rolling ?? undefined, replay });
  const isNew = (warning: string): boolean => !run.summary.warnings.some((given) => given.endsWith(warning));
  return withStudy(run, { warnings: warnings.filter(isNew) });
}

async function smaller(
  given: Tables,
  { cluster, coarsen, refine, lost_load_price }: Settings,
  options: SolveOptions,
): Promise<{ tables: Tables; warnings: readonly string[]; plan?: Run }> {
  const { methods } = options;
  if (refine) {
    const start = { cluster: cluster ?? undefined, coarsen: coarsen ?? undefined };
    return refineCase(given, { ...options, ...start, tolerance: refine, lostLoadPrice: lost_load_price ?? undefined });
  }
  const { tables, warnings } = cluster ? clusterCase(given, { ...cluster, methods }) : { tables: given, warnings: [] };
  return { tables: coarsen ? coarsenCase(tables, { ...coarsen, methods }).tables : tables, warnings };
}
