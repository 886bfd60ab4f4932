import { otherFormats } from "@tulipa-ts/formats";
import { type ParsedCase, readCase as readTables } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { columnTypes, type Fault, InputError, type Method, type Tables } from "@tulipa-ts/model";

/** Every command reads its case through this, faults and all. */
export function readSource(path: string, methods: readonly Method[]): Promise<ParsedCase> {
  return readTables(path, columnTypes(methods), otherFormats);
}

/**
 * Reads a case from a folder, workbook, zip or DuckDB file, or from another model's files.
 *
 * @throws {InputError} if a file cannot be read as a table.
 */
export async function readCase(
  path: string,
  { plugins = [] }: { readonly plugins?: readonly Method[] } = {},
): Promise<{ readonly tables: Tables; readonly warnings: readonly Fault[] }> {
  const { tables, faults } = await readSource(path, [...standardMethods, ...plugins]);
  if (faults.some(({ severity }) => severity === "error")) throw new InputError(faults);
  return { tables, warnings: faults };
}
