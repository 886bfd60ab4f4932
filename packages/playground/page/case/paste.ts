import { rowCount } from "@tulipa-ts/model";
import { csvParseRows, tsvParseRows } from "d3-dsv";
import type { Case } from "./case.ts";
import { addRows, cellOf, setEach } from "./edits.ts";
import type { Layout } from "./layouts.ts";

export interface Target {
  readonly name: string;
  readonly layout: Layout | undefined;
  /** The column of the cell that is pasted into. */
  readonly column: string;
  /** The records to fill, in order. Further rows of the range become new records. */
  readonly indices: readonly number[];
}

interface Range {
  readonly header?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Whether text from the clipboard is more than one cell. A spreadsheet ends even one cell with a line break. */
export const isRange = (text: string): boolean => /[\t\n\r]/.test(text.replace(/\r?\n$/, ""));

/** A spreadsheet puts tabs between cells. Commas count only under a header, since they may be decimal commas. */
function rangeOf(text: string, known: readonly string[]): Range {
  const [first, ...rows] = (text.includes("\t") ? tsvParseRows : csvParseRows)(text);
  const header = first.map((cell) => cell.trim());
  // A profile may be named like a column, but a row of data mostly has a number or a blank as well.
  const isHeader = header.some((cell) => known.includes(cell)) && header.every((cell) => Number.isNaN(Number(cell)));
  return isHeader ? { header, rows } : { rows: tsvParseRows(text) };
}

/** Fills a range from the target's cell down and to the right; or, if it has a header, the columns that this names. */
export function paste(current: Case, { name, layout, column, indices }: Target, text: string): Case {
  const table = current.tables[name];
  const present = Object.keys(table.columns);
  const types = layout?.types ?? {};
  const { header, rows } = rangeOf(text, [...present, ...Object.keys(types).filter((other) => other !== "*")]);
  const columns = header ?? present.slice(present.indexOf(column));
  const width = rows.reduce((most, { length }) => Math.max(most, length), header?.length ?? 0);
  if (width > columns.length)
    throw new Error(
      `Nothing was pasted: the range has ${width} columns, and there are ${columns.length} from ${columns[0]} on. Copy it with its header to add columns.`,
    );
  if (header && new Set(header).size < header.length)
    throw new Error("Nothing was pasted: each column of the header needs a name of its own.");

  const more = Math.max(0, rows.length - indices.length);
  const targets = [...indices.slice(0, rows.length), ...Array.from({ length: more }, (_, at) => rowCount(table) + at)];
  return columns
    .slice(0, width)
    .reduce(
      (edited, to, at) =>
        setEach(edited, name, to, targets, (row) => cellOf(rows[row][at] ?? "", types[to] ?? types["*"])),
      addRows(current, name, more),
    );
}
