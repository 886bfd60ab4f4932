import { warningsOf } from "@tulipa-ts/engine";
import { writeCase } from "@tulipa-ts/io";
import type { Method, Tables } from "@tulipa-ts/model";
import { loadCase } from "./load-case.ts";

interface Rewritten {
  readonly tables: Tables;
  readonly warnings: readonly string[];
}

/** Reads a case, makes another of it, and writes that to `out`. The reader's warnings come first among the result's. */
export async function rewriteCase<T extends Rewritten>(
  path: string,
  out: string,
  plugins: readonly string[] | undefined,
  rewrite: (tables: Tables, methods: readonly Method[]) => T | Promise<T>,
): Promise<T & { readonly notes: readonly string[] }> {
  const { tables, methods, faults } = await loadCase(path, plugins);
  // Writing no tables finds a folder that is in use, before the work and not after it.
  await writeCase(out, {});
  const result = await rewrite(tables, methods);
  await writeCase(out, result.tables);
  const { warnings, notes } = warningsOf(faults);
  return { ...result, warnings: [...warnings, ...result.warnings], notes };
}
