import type { Summary } from "@tulipa-ts/model";
import { type Command, Option } from "commander";
import { ExitCode, printFailure, printFailureAsJson, UsageError } from "../failure.ts";
import { CASE_HELP, numberThat, parseCount, pluginOption, pythonOption, strictOption } from "../options.ts";
import type { Job } from "../solve/job.ts";
import { addStudyOptions } from "../solve/study.ts";
import { parseGap, parseSolverOption } from "../solver-options.ts";
import { doubtsOf, printWarnings } from "../text.ts";

type Flags = Omit<Job, "path"> & { readonly json?: true };

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the least-cost plan")
    .argument("<case>", `${CASE_HELP}; or an .mps or .mps.gz file`)
    .optionsGroup("Results:")
    .option("--out <dir>", "write the summary, the tables and a report there")
    .addOption(
      new Option("--format <format>", "the format of the tables, or pypsa for a solved network (default: csv)").choices(
        ["csv", "parquet", "xlsx", "pypsa"],
      ),
    )
    .option("--unroll", "write series with a row for every timestep")
    .option("--json", "print the summary as one JSON object")
    .optionsGroup("Solving:")
    .option(
      "--solver <name>",
      "highs, ipm, glpk, jslp, highs-cli, cbc, gurobi, cplex, xpress, scip, highspy, hipo, or a backend's path or package name (default: highs or ipm)",
    )
    .addOption(pythonOption())
    .addOption(
      new Option("--strategy <strategy>", "solve the model whole or in parts")
        .choices(["auto", "direct", "decompose"])
        .default("auto"),
    )
    .option("--gap <ratio>", "the relative gap that counts as optimal (default: 1e-4)", parseGap)
    .option(
      "--time-limit <seconds>",
      "stop then, and keep the best solution so far",
      numberThat("a number of seconds, 0 or more", (seconds) => seconds >= 0),
    )
    .option("--threads <count>", "how many parts to solve at once (default: one for each core)", parseCount)
    .option("--solver-option <name=value>", "an option of the solver's own; may be repeated", parseSolverOption)
    .addOption(pluginOption())
    .addOption(strictOption())
    .action(solve);
  addStudyOptions(command);
}

async function solve(path: string, { json, ...flags }: Flags): Promise<void> {
  if (flags.out === undefined && (flags.format || flags.unroll)) {
    throw new UsageError(`${flags.format ? "--format" : "--unroll"} is about the result files, so it needs --out.`);
  }
  const { superviseJob } = await import("../solve/supervise.ts");
  const { summary, overview, notes, failure } = await superviseJob({ ...flags, path });
  printWarnings(summary?.warnings ?? [], summary?.notes);
  if (json && summary) console.log(JSON.stringify(summary, null, 2));
  else if (json && failure) printFailureAsJson(failure);

  if (overview && (!json || summary?.objective === null)) (json ? console.error : console.log)(overview);
  for (const note of notes) (json ? console.error : console.log)(note);
  if (failure) printFailure(failure);
  process.exitCode = failure?.exitCode ?? exitCodeOf(summary);
  if (flags.strict && process.exitCode === ExitCode.ok && summary && doubtsOf(summary).length > 0) {
    console.error("error: The solution drew a warning that may change the result, and --strict is set.");
    process.exitCode = ExitCode.badInput;
  }
}

function exitCodeOf(summary: Summary | undefined): number {
  if (!summary) return ExitCode.ourFault;
  if (summary.status === "infeasible" || summary.status === "unbounded") return ExitCode.noOptimum;
  return summary.objective === null ? ExitCode.stopped : ExitCode.ok;
}
