import { join } from "node:path";
import type { Alternatives, AlternativesOptions, SweepOptions } from "@tulipa-ts/studies";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExecutorOptions, stopSignal } from "../executor-options.ts";
import { ExitCode, printFailure, UsageError } from "../failure.ts";
import { CASE_HELP, collect, numberThat, parseCount, pluginOption } from "../options.ts";
import { addSolverOptions, type SolverFlags } from "../solver-options.ts";
import { aligned, counted, figure, percent, printWarnings } from "../text.ts";

interface Flags extends AlternativesOptions, SolverFlags, Pick<SweepOptions, "executor" | "jobs"> {
  readonly out: string;
  readonly format?: "csv" | "parquet" | "xlsx" | "pypsa";
  readonly slurm?: Record<string, string>;
  readonly plugin?: string[];
  readonly json?: true;
}

export function addAlternatives(program: Command): void {
  const command = program
    .command("alternatives")
    .description("find the plans that cost almost the same as the optimum")
    .argument("<case>", CASE_HELP)
    .requiredOption("--out <dir>", "write ranges.csv, a report and each plan's results there")
    .option(
      "--slack <ratio>",
      "the share by which a plan may cost more",
      numberThat("from 0 to below 1, as in 0.05 for 5%", (slack) => slack >= 0 && slack < 1),
      0.05,
    )
    .option("--by <column>", "the column of the assets that groups them, such as region or asset (default: technology)")
    .option("--only <group>", "look at this group alone; may be repeated", collect)
    .option("--plans <count>", "in place of the ranges, so many plans that differ as much as possible", parseCount)
    .addOption(
      new Option(
        "--format <format>",
        "the format of the plans' tables, or pypsa for solved networks (default: csv)",
      ).choices(["csv", "parquet", "xlsx", "pypsa"]),
    )
    .option("--json", "print the ranges and plans as one JSON object")
    .addOption(pluginOption())
    .addHelpText("after", "\nRun it again to go on after a stop.")
    .action(alternatives);
  addSolverOptions(command.optionsGroup("Each solve:"));
  addExecutorOptions(command.optionsGroup("Side by side:"));
  command.option("--slurm <name=value>", "a long option of sbatch; may be repeated", parseSlurm);
}

function parseSlurm(text: string, earlier: Flags["slurm"] = {}): Flags["slurm"] {
  const [, name, value = ""] = /^([^=]+)(?:=(.*))?$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a name and a value, as in partition=compute.");
  return { ...earlier, [name]: value };
}

async function alternatives(path: string, flags: Flags): Promise<void> {
  const { json, plugin: plugins, solver, python, strategy, gap, timeLimit, solverOption, format, ...options } = flags;
  if (options.slurm && options.executor !== "slurm") throw new UsageError("--slurm needs --executor slurm.");
  const [{ runAlternatives }, { host }, { rowsOf }] = await Promise.all([
    import("@tulipa-ts/studies"),
    import("../../sweep.ts"),
    import("@tulipa-ts/model"),
  ]);
  const signal = stopSignal();
  const found = await runAlternatives(path, {
    ...options,
    ...host,
    settings: { plugins, solver, python, strategy, gap, time_limit: timeLimit, solver_options: solverOption, format },
    signal,
    onNote: (note) => console.error(note),
  });
  if (!found) {
    process.exitCode = ExitCode.stopped;
    return printFailure({ message: "Stopped before the optimum was known.", exitCode: ExitCode.stopped });
  }
  const { summary } = found.optimal;
  printWarnings(summary.warnings, summary.notes);
  if (json) {
    const [ranges, built] = [found.ranges, found.built].map((table) => table && rowsOf(table));
    const endless = (_: string, value: unknown): unknown => (value === Infinity ? "Infinity" : value);
    console.log(JSON.stringify({ optimal: summary, ranges, built }, endless, 2));
  } else if (summary.objective === null) console.log((await import("../solve/overview.ts")).overviewOf(found.optimal));
  else console.log(overview(found, summary.objective, flags, found.ranges && rowsOf(found.ranges)));
  const hasNoOptimum = summary.status === "infeasible" || summary.status === "unbounded";
  process.exitCode = hasNoOptimum ? ExitCode.noOptimum : found.isComplete ? ExitCode.ok : ExitCode.stopped;
}

function overview(
  { plans }: Alternatives,
  optimum: number,
  { slack, out }: Flags,
  ranges?: readonly Record<string, unknown>[],
): string {
  const amount = (value: unknown): string =>
    typeof value !== "number" ? "not known" : value === Infinity ? "no limit" : figure(Math.round(value * 1e3) / 1e3);
  const rows = ranges
    ? [
        ["Built", "year", "least", "optimal", "most"],
        ...ranges.map((row) => [
          `${row.technology} (${row.unit})`,
          String(row.milestone_year),
          ...[row.min, row.optimal, row.max].map(amount),
        ]),
      ]
    : [["Plan", "total cost"], ...plans.map(({ name, run }) => [name, amount(run.summary.objective)])];
  return [
    `The optimum costs ${figure(optimum)}. Within ${percent(slack)} of that:`,
    "",
    ...aligned(rows),
    "",
    `${join(out, "plans.csv")} lists it and ${counted(plans.length, "other plan")}. Open ${join(out, ranges ? "report.html" : "comparison.html")} to see them.`,
  ].join("\n");
}
