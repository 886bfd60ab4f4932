import { join } from "node:path";
import type { SweepOptions, SweepRun } from "@tulipa-ts/studies";
import type { Command } from "commander";
import { addExecutorOptions, stopSignal } from "../executor-options.ts";
import { ExitCode } from "../failure.ts";
import { aligned, counted, figure } from "../text.ts";

type Flags = Pick<SweepOptions, "out" | "executor" | "jobs"> & { readonly json?: true };

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("solve the scenarios and grids of a study, and compare them")
    .argument("<study>", "a YAML file")
    .option("--out <dir>", "where the results go (default: STUDY-results, beside the study)")
    .option("--json", "print the comparison as one JSON object")
    .addHelpText("after", "\nRun it again to go on after a stop, or to redo the runs whose input has changed.")
    .action(runStudy);
  addExecutorOptions(command);
}

async function runStudy(file: string, { json, ...flags }: Flags): Promise<void> {
  const [{ sweep }, { rowsOf }] = await Promise.all([import("../../sweep.ts"), import("@tulipa-ts/model")]);
  const { out, runs, comparison } = await sweep(file, {
    ...flags,
    signal: stopSignal(),
    onNote: (note) => console.error(note),
    onRun: (run, { done, total }) => {
      if (!run.reused)
        console.error(`[${done}/${total}] ${run.name}: ${statusOf(run)}${run.error ? `. ${run.error}` : ""}`);
    },
  });
  const rows = rowsOf(comparison).map((row, index) => ({ ...row, reused: runs[index].reused }));
  console.log(json ? JSON.stringify({ out, runs: rows }, null, 2) : overview(runs, out));
  process.exitCode = exitCodeOf(runs);
}

function statusOf({ run, error }: SweepRun): string {
  return run?.summary.status.replace("_", " ") ?? (error === undefined ? "not run" : "failed");
}

function overview(runs: readonly SweepRun[], out: string): string {
  const rows = runs.map((one) => {
    const objective = one.run?.summary.objective ?? null;
    return [one.name, statusOf(one), objective === null ? "" : figure(objective)];
  });
  const reused = runs.filter((run) => run.reused).length;
  const warned = runs.filter(({ run }) => run?.summary.warnings.length).length;
  return [
    ...aligned([["Run", "status", "total cost"], ...rows]),
    "",
    ...(reused > 0 ? [`Kept ${counted(reused, "run")} from before, whose input is the same.`] : []),
    ...(warned > 0 ? [`There are warnings in the summary and report of ${counted(warned, "run")}.`] : []),
    `Wrote ${join(out, "comparison.csv")} and report.html beside it.`,
  ].join("\n");
}

function exitCodeOf(runs: readonly SweepRun[]): number {
  const unsolved = runs.filter(({ run }) => (run?.summary.objective ?? null) === null).map(statusOf);
  if (unsolved.length === 0) return ExitCode.ok;
  return unsolved.every((status) => status === "infeasible" || status === "unbounded")
    ? ExitCode.noOptimum
    : ExitCode.stopped;
}
