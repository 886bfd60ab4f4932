import { fileURLToPath } from "node:url";
import { runSweep, type Sweep, type SweepHost, type SweepOptions, type Toolkit } from "@tulipa-ts/studies";
import { locateModule } from "./cli/import-module.ts";
import { loadMethods } from "./cli/load-case.ts";
import { loadSolver } from "./cli/load-solver.ts";
import { refuseUnknown } from "./known-options.ts";
import { readSource } from "./read.ts";

export const toolkit: Toolkit = {
  loadMethods,
  loadSolver,
  locateModule,
  readCase: readSource,
  readNetwork: async (path) => (await (await import("./cli/solve/pypsa.ts")).networkAt(path)).solvedFiles,
};

export const host: SweepHost = {
  toolkit,
  worker: [process.execPath, fileURLToPath(new URL("./cli/sweep-worker.js", import.meta.url))],
};

/**
 * Solves the runs of a study file that are not solved yet, each in a process of its own, and compares them all.
 *
 * @throws {InputError} for a fault in the study file, before any run starts. A run that fails is not an error.
 */
export async function sweep(file: string, options: SweepOptions = {}): Promise<Sweep> {
  refuseUnknown("sweep", options, { out: true, executor: true, jobs: true, signal: true, onRun: true, onNote: true });
  return runSweep(file, { ...options, ...host });
}
