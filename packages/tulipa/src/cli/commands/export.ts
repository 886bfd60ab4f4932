import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Command } from "commander";
import { UsageError } from "../failure.ts";
import { CASE_HELP, pluginOption } from "../options.ts";
import { counted, printWarnings } from "../text.ts";

interface Flags {
  readonly keepRows?: true;
  readonly plugin?: string[];
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write the model for another solver")
    .argument("<case>", CASE_HELP)
    .argument("<file>", "ends in .mps or .lp, with .gz to compress it")
    .option("--keep-rows", "keep a constraint on one variable as a named row, not as a bound")
    .addOption(pluginOption())
    .action(exportModel);
}

async function exportModel(path: string, file: string, flags: Flags): Promise<void> {
  const [, format, gzip] = /\.(mps|lp)(\.gz)?$/.exec(file.toLowerCase()) ?? [];
  if (!format) throw new UsageError(`The name ${file} must end in .mps, .lp, .mps.gz or .lp.gz.`);
  const { sizeOf, writeLp, writeMps } = await import("@tulipa-ts/lp");
  const { buildCase } = await import("../build-case.ts");
  const { model, warnings, notes } = await buildCase(path, flags.plugin, flags.keepRows);
  printWarnings(warnings, notes);
  await writeWhole(file, (format === "mps" ? writeMps : writeLp)(model.lp), gzip !== undefined);
  const { columns, rows } = sizeOf(model.lp);
  console.log(`Wrote ${counted(columns, "variable")} and ${counted(rows, "row")} to ${file}.`);
}

/** A file that is cut short may still parse, as another model. */
async function writeWhole(file: string, chunks: Iterable<string>, compress: boolean): Promise<void> {
  const partial = `${file}.${process.pid}.partial`;
  await mkdir(dirname(file), { recursive: true });
  try {
    const target = createWriteStream(partial);
    await (compress ? pipeline(chunks, createGzip(), target) : pipeline(chunks, target));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}
