import type { TableFormat } from "@tulipa-ts/io";
import { type Command, Option } from "commander";
import { CASE_HELP, pluginOption } from "../options.ts";
import { counted, printWarnings } from "../text.ts";

interface Flags {
  readonly format?: TableFormat;
  readonly plugin?: string[];
}

export function addImport(program: Command): void {
  program
    .command("import")
    .description("write another model's files as an ordinary case")
    .argument("<source>", CASE_HELP)
    .argument("<dir>", "a folder for the case, which holds no tables yet")
    .addOption(
      new Option("--format <format>", "the format of the tables (default: csv)").choices(["csv", "parquet", "xlsx"]),
    )
    .addOption(pluginOption())
    .action(importCase);
}

async function importCase(source: string, folder: string, { format, plugin }: Flags): Promise<void> {
  const { writeCase } = await import("@tulipa-ts/io");
  const { warningsOf } = await import("@tulipa-ts/engine");
  const { loadCase } = await import("../load-case.ts");
  const { tables, faults } = await loadCase(source, plugin);
  const { warnings, notes } = warningsOf(faults);
  printWarnings(warnings, notes);
  await writeCase(folder, tables, { format });
  console.log(`Wrote a case of ${counted(Object.keys(tables).length, "table")} to ${folder}.`);
}
