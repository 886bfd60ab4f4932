import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readCase } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { columnTypes, InputError, type Tables } from "@tulipa-ts/model";
import { type CaseSize, writeSyntheticCase } from "./generator.ts";
import { hasReference, referencePath } from "./reference.ts";

/** A size in the flags of the European case's `make.mjs`, by which its known optima are listed. */
export function flagsOf({ countries, periods, hours, invest }: CaseSize): string[] {
  return [
    ...(countries === 31 ? [] : ["--countries", `${countries}`]),
    ...(periods === 1 ? [] : ["--periods", `${periods}`]),
    ...(hours === 8760 ? [] : ["--hours", `${hours}`]),
    ...(invest ? ["--invest"] : []),
  ];
}

/** Lends an empty folder. */
export async function withFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "tulipa-benchmark-"));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Lends a folder that holds the European case at this size, or a synthetic one of the same shape. */
export function withCase<T>(
  size: CaseSize,
  use: (folder: string) => Promise<T>,
  synthetic = !hasReference,
): Promise<T> {
  return withFolder((folder) => {
    if (synthetic) writeSyntheticCase(folder, size);
    else execFileSync(process.execPath, [referencePath("europe", "make.mjs"), folder, ...flagsOf(size)]);
    return use(folder);
  });
}

export async function readTables(folder: string): Promise<Tables> {
  const { tables, faults } = await readCase(folder, columnTypes(standardMethods));
  if (faults.some(({ severity }) => severity === "error")) throw new InputError(faults);
  return tables;
}
