import type { Command } from "commander";
import { CASE_HELP, pluginOption } from "../options.ts";
import { printWarnings } from "../text.ts";

export function addInspect(program: Command): void {
  program
    .command("inspect")
    .description("build without solving: sizes, coefficient ranges, and how it would be solved")
    .argument("<case>", CASE_HELP)
    .option("--json", "print one JSON object")
    .addOption(pluginOption())
    .action(inspect);
}

async function inspect(path: string, flags: { readonly json?: true; readonly plugin?: string[] }): Promise<void> {
  const { buildCase } = await import("../build-case.ts");
  const { formatStatistics, statisticsOf } = await import("../statistics.ts");
  const { model, seconds, warnings, notes } = await buildCase(path, flags.plugin);
  const { forecastOf, formatForecast } = await import("../forecast.ts");
  const statistics = statisticsOf(model);
  const forecast = forecastOf(model.lp);
  printWarnings(warnings, notes);
  console.log(
    flags.json
      ? JSON.stringify({ ...statistics, forecast, seconds, warnings }, null, 2)
      : `${formatStatistics(statistics, seconds)}\n${formatForecast(forecast)}`,
  );
}
