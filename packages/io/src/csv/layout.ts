import { InputError } from "@tulipa-ts/model";
import { findHeader, HEAD_ROWS, type HeadRow, headerAboveStamps } from "../columns/header.ts";
import type { Schema } from "../columns/schema.ts";
import { Scanner } from "./scanner.ts";

const DELIMITERS = [",", ";", "\t", "|"];

/** Comments do not count among the rows that are searched for the header, up to this many. */
const MOST_COMMENTS = 1000;

export interface Layout {
  readonly delimiter: string;
  /** The file does not show its delimiter, so the case's other files must. */
  readonly isGuess?: boolean;
  readonly header: HeadRow;
  /** How many known columns the header names. */
  readonly known: number;
  /** The first rows, as that delimiter splits them. */
  readonly head: readonly HeadRow[];
}

/** The delimiter whose header has the most known columns, and then the most columns. `undefined` if there is no row. */
export function findLayout(bytes: Uint8Array, schema: Schema): Layout | undefined {
  const layouts = DELIMITERS.flatMap((delimiter) => {
    const head = headOf(new Scanner(bytes, delimiter));
    const header = findHeader(head, schema);
    return header ? [{ delimiter, header, head, known: header.cells.filter(schema.known).length }] : [];
  });
  const width = ({ header }: Layout): number => header.cells.length;
  const dated = ({ head, header }: Layout): number =>
    Number(schema.isSeries && header.cells.length > 1 && headerAboveStamps(head) === header);
  const [best] = layouts.sort((a, b) => b.known - a.known || dated(b) - dated(a) || width(b) - width(a));
  const semicolons = layouts.find(({ delimiter }) => delimiter === ";");
  return best && semicolons && splitsNumbers(best, schema) ? { ...semicolons, isGuess: true } : best;
}

/** A lone column of numbers shows no delimiter, so its commas may be decimal marks. */
function splitsNumbers({ delimiter, header, head }: Layout, schema: Schema): boolean {
  const column = header.cells.length === 1 ? schema.known(header.cells[0]) : undefined;
  if (delimiter !== "," || column === undefined || schema.typeOf(column) !== "number") return false;
  return head.some(({ line, cells }) => line > header.line && cells.length === 2 && /^\d/.test(cells[1]));
}

/** Quotes may seem misplaced in a title, or under the wrong delimiter. Reading the records reports those that are. */
function headOf(scanner: Scanner): HeadRow[] {
  const rows: HeadRow[] = [];
  for (let tries = 0; tries < HEAD_ROWS && rows.length < MOST_COMMENTS; tries++) {
    try {
      if (!scanner.next()) break;
      const cells = scanner.texts();
      rows.push({ line: scanner.line, cells });
      if (cells[0]?.startsWith("#")) tries--;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      scanner.skipToLine(scanner.line + 1);
    }
  }
  return rows;
}
