import type { Fault } from "@tulipa-ts/model";
import { refuse, warning } from "../faults.ts";
import type { Schema } from "./schema.ts";

/** How many rows that are not empty are searched for the header. */
export const HEAD_ROWS = 30;

const INDEX = "Unnamed: 0";

export interface HeadRow {
  readonly line: number;
  readonly cells: readonly string[];
}

const filled = (row: HeadRow): string[] => row.cells.filter((cell) => cell.trim() !== "");

/** The row that names the most known columns; among equals, the first with more than a title's one cell. */
export function findHeader<R extends HeadRow>(rows: readonly R[], schema: Schema): R | undefined {
  const isNamed = rows.some(({ cells }) => !cells[0]?.startsWith("#") && cells.some(schema.known));
  const aboveStamps = schema.isSeries && !isNamed ? headerAboveStamps(rows) : undefined;
  if (aboveStamps) return aboveStamps;
  let best: R | undefined;
  let bestScore = 0;
  for (const row of rows) {
    const cells = row.cells[0]?.startsWith("#") && !isNamed && schema.isSeries ? [] : filled(row);
    const known = new Set(cells.flatMap((cell) => schema.known(cell) ?? [])).size;
    const unnamedIndex = schema.isSeries && !isNamed && cells.length > 0 && row.cells[0] === "" ? 1 : 0;
    const score = 2 * known + Math.min(cells.length + unnamedIndex, 2);
    if (score > bestScore) [best, bestScore] = [row, score];
  }
  return best;
}

/** Only a likeness: the model reads the stamps. */
const DATE =
  /^(\p{L}{3,9},? )?(\d{1,4}[-./] ?\d{1,2}[-./] ?\d{1,4}|\d{1,2}[-. /]*\p{L}{3,9}[-. /]+\d\d|\p{L}{3,9}\.? \d{1,2},? \d{4}|\d{8}[T:_ ]\d{4})/u;
const UNIT = /^([kMG]Wh?|p\.?u\.?|%|-|UTC|units?|\S+\/[kMG]Wh?|\[.*\]|\(.*\))$/;
const NUMBER = /^[-+−]?[\d.,' ]+(e[-+]?\d+)?$/i;

/** Downloads put comments and details above their header, whose names are unknown. So the records show where it is. */
export function headerAboveStamps<R extends HeadRow>(all: readonly R[]): R | undefined {
  const rows = all.filter(({ cells }) => !cells[0]?.startsWith("#"));
  const isDated = (row: HeadRow): boolean => filled(row).some((cell) => DATE.test(cell.trim()) && !/[;\t|]/.test(cell));
  const isRecord = (row: HeadRow): boolean => isDated(row) && filled(row).some((cell) => NUMBER.test(cell.trim()));
  let first = rows.findIndex(isRecord);
  if (first < 0) return undefined;
  while (first > 0 && isDated(rows[first - 1])) first--;
  const [above, last] = [rows[first - 2], rows[first - 1]];
  // NumPy writes the header as a comment.
  if (!last) return all.findLast(({ line, cells }) => line < rows[0].line && cells.length === rows[0].cells.length);
  const header =
    above?.cells.length === last.cells.length && filled(last).every((cell) => UNIT.test(cell.trim())) ? above : last;
  return header.cells.some((cell) => NUMBER.test(cell.trim()) && /[.,]/.test(cell)) ? undefined : header;
}

/** A title above the header passes without a word, but not a row that might be data. */
export function faultsAbove(header: HeadRow, rows: readonly HeadRow[]): Fault[] {
  return rows
    .filter((row) => row.line < header.line && filled(row).length > 1 && !row.cells[0]?.startsWith("#"))
    .map((row) =>
      warning(`This row stands above the header in row ${header.line}, and is not read.`, { row: row.line }),
    );
}

/** The name of each column; `""` where the header is blank. */
export function columnNames(header: readonly string[], schema: Schema, row?: number): string[] {
  const names = header.map((cell) => schema.known(cell) ?? (schema.verbatim ? cell : cell.trim().normalize()));
  // pandas writes its index without a name, and reads it back under this one.
  if (schema.isSeries && names[0] === "" && !names.includes(INDEX)) names[0] = INDEX;
  const places = new Map<string, number>();
  names.forEach((column, place) => {
    const earlier = places.get(column);
    if (column !== "" && earlier !== undefined) {
      refuse(`Columns ${earlier + 1} and ${place + 1} have the same name. Remove or rename one.`, { row, column });
    }
    places.set(column, place);
  });
  return names;
}
