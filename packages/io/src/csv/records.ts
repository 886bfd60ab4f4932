import type { Fault } from "@tulipa-ts/model";
import { checkShape } from "../limits.ts";
import { toUtf8 } from "./encoding.ts";
import { Scanner } from "./scanner.ts";

/**
 * Hands over each row of a comma-separated file as it is written, for a format with a layout of its own. The limits
 * and the encodings are those of any table. Gives the warnings, and throws an `InputError` for a file that is unsound.
 */
export function scanCsv(file: Uint8Array, take: (cells: string[], row: number) => void): Fault[] {
  const { bytes, faults } = toUtf8(file);
  const scanner = new Scanner(bytes, ",");
  if (!scanner.next()) return faults;
  checkShape(scanner.countRest(), scanner.width);
  do take(scanner.texts(), scanner.line);
  while (scanner.next());
  return faults;
}
