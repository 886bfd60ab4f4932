import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { Run } from "@tulipa-ts/model";
import type { Command } from "commander";
import { UsageError } from "../failure.ts";

export function addCompare(program: Command): void {
  program
    .command("compare")
    .description("set runs side by side: what differs, then size and time")
    .argument("<runs...>", "two or more folders that tulipa solve --out wrote")
    .option("--out <file>", "also draw them in this .html file, or in comparison.html in this folder")
    .action(compare);
}

async function compare(folders: readonly string[], { out }: { readonly out?: string }): Promise<void> {
  if (folders.length < 2) throw new UsageError("Name two or more runs to compare.");
  const [{ readRun }, { comparedTables, renderComparison }, { sideBySide }] = await Promise.all([
    import("@tulipa-ts/io"),
    import("@tulipa-ts/report"),
    import("../side-by-side.ts"),
  ]);
  const shortNames = folders.map((folder) => basename(resolve(folder)));
  const names = new Set(shortNames).size === folders.length ? shortNames : folders;
  const runs: { name: string; run: Run }[] = [];
  for (const [index, folder] of folders.entries()) {
    runs.push({ name: names[index], run: await readRun(folder, { only: (table) => comparedTables.includes(table) }) });
  }
  console.log(sideBySide(runs));
  if (out === undefined) return;
  const file = /\.html?$/i.test(out) ? out : join(out, "comparison.html");
  await savePage(file, renderComparison(runs));
  console.log(`\nWrote ${file}.`);
}

/** Replaces an earlier comparison, whole or not at all, and no other file. */
async function savePage(file: string, page: string): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  try {
    if (existsSync(file) && !(await readFile(file, "utf8")).includes('id="data">{"page":"comparison"')) {
      throw new Error("it exists, and is not a comparison");
    }
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, page);
    await rename(draft, file);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    throw new UsageError(`${file} was not written: ${(error as Error).message}.`);
  }
}
