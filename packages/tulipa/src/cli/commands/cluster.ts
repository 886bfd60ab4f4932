import type { ClusterOptions, ProfileError } from "@tulipa-ts/studies";
import { type Command, Option } from "commander";
import { CASE_HELP, collect, numberThat, parseCount, parseHours, pluginOption } from "../options.ts";
import { addRefineOptions, type RefineFlags, refineAndReport, splitFlags } from "../refine.ts";
import { aligned, counted, figure, printWarnings } from "../text.ts";

interface Flags extends ClusterOptions, RefineFlags {
  readonly hours: number;
  readonly json?: true;
  readonly plugin?: string[];
}

export function addCluster(program: Command): void {
  const command = program
    .command("cluster")
    .description("turn a year of profiles into representative periods")
    .argument("<case>", CASE_HELP)
    .argument("<out>", "a folder for the new case")
    .requiredOption("--periods <count>", "how many periods stand for each year", parseCount)
    .option("--hours <hours>", "the length of a period", parseHours, 24)
    .addOption(
      new Option("--method <method>", "extremes keeps the periods of highest net load")
        .choices(["k-medoids", "extremes"])
        .default("k-medoids"),
    )
    .option(
      "--seed <number>",
      "the same seed gives the same periods",
      numberThat("a whole number", Number.isInteger),
      1,
    )
    .option("--seasonal <store>", "let this store carry its level from period to period; may be repeated", collect)
    .addOption(
      new Option(
        "--scenarios <periods>",
        "whether each scenario has its own periods (default: own with seasonal storage or yearly limits)",
      ).choices(["own", "shared"]),
    )
    .option("--json", "print the errors as one JSON object")
    .addOption(pluginOption())
    .action(cluster);
  addRefineOptions(command, "add periods");
}

async function cluster(path: string, out: string, flags: Flags): Promise<void> {
  const [refining, { json, plugin, ...options }] = splitFlags(flags);
  if (refining.refine) return refineAndReport({ path, out, plugin, json }, { cluster: options }, refining);
  const { rewriteCase } = await import("../rewrite-case.ts");
  const { clusterCase } = await import("@tulipa-ts/studies");
  const { tables, errors, warnings, notes } = await rewriteCase(path, out, plugin, (tables, methods) =>
    clusterCase(tables, { ...options, methods }),
  );
  printWarnings(warnings, notes);
  if (json) return console.log(JSON.stringify({ errors, warnings }, null, 2));
  const { milestone_year } = tables.rep_periods_data.columns;
  const periods = milestone_year.length / new Set<unknown>(milestone_year).size;
  console.log(`Wrote ${counted(periods, "period")} of ${counted(options.hours, "hour")} for each year to ${out}.`);
  if (errors.length > 0) console.log(`\n${errorLines(errors).join("\n")}`);
}

function errorLines(errors: readonly ProfileError[]): string[] {
  const header = ["Profile", "year", "mean", "clustered", "peak", "clustered", "RMSE", "of duration curve"];
  const rows = errors.map(({ profile, year, mean, clusteredMean, peak, clusteredPeak, rmse, durationRmse }) => [
    profile,
    String(year),
    ...[mean, clusteredMean, peak, clusteredPeak, rmse, durationRmse].map((value) =>
      Math.abs(value) < 1000 ? value.toFixed(3) : figure(value),
    ),
  ]);
  return aligned([header, ...rows]);
}
