import { type Cells, cellAt, type Fault, type Table } from "@tulipa-ts/model";
import { error, firstFew, warning } from "../faults.ts";
import { checkShape } from "../limits.ts";
import { columnNames } from "./header.ts";
import { NumberColumn } from "./number-column.ts";
import { type Mark, type Marks, useOf } from "./numbers.ts";
import type { Schema } from "./schema.ts";
import { isFailedFormula, TextColumn } from "./text-column.ts";

type Column = NumberColumn | TextColumn;

/** A table while it is being read, from any format. */
export class Draft {
  readonly columns: readonly Column[];
  readonly marks: Marks = new Set();
  readonly faults: Fault[] = [];
  /** What separates the cells, if the file is a CSV file. */
  delimiter: string | undefined;
  guessesDelimiter = false;
  lines = new Int32Array(0);
  rows = 0;
  private readonly names: readonly string[];
  private readonly schema: Schema;

  constructor(names: readonly string[], schema: Schema) {
    checkShape(0, names.length);
    this.names = names;
    this.schema = schema;
    this.columns = names.map((name) => {
      const type = name === "" ? "text" : schema.typeOf(name);
      if (type === "number" || type === "integer") return new NumberColumn(this.marks);
      return new TextColumn(type === "boolean", schema.verbatim);
    });
  }

  reserve(rows: number): void {
    checkShape(rows, this.columns.length);
    for (const column of this.columns) column.reserve(rows);
    const lines = new Int32Array(rows);
    lines.set(this.lines);
    this.lines = lines;
  }

  /** `nearby` are the marks of the case's other files that were saved in the same way. */
  finish(file: string, nearby: Marks = new Set()): { table: Table; faults: Fault[] } {
    const columns: [string, Cells][] = [];
    this.columns.forEach((column, place) => {
      const name = this.names[place] as string;
      if (column instanceof NumberColumn)
        for (const mark of [".", ","] as const) this.settle(name, column, mark, nearby);
      const cells = column.finish(this.rows);
      if (name === "") this.reportUnnamed(place, cells);
      else columns.push([name, cells]);
      if (column instanceof TextColumn && this.schema.known(name) && !this.schema.verbatim)
        this.reportFailedFormulas(name, column);
    });
    return {
      table: { columns: Object.fromEntries(columns), file, lines: this.lines.subarray(0, this.rows) },
      faults: this.faults.map((fault) => ({ file, ...fault })),
    };
  }

  private settle(name: string, { doubts, values }: NumberColumn, mark: Mark, nearby: Marks): void {
    const rows = doubts[mark];
    if (rows.length === 0) return;
    const use = useOf(mark, this.marks) ?? (mark === "." && this.hasUsualMarks() ? "decimal" : undefined);
    const thousands = (row: number): number => Math.round((values[row] as number) * 1000);
    const at = (row: number): { row?: number; column: string; value: string } => {
      return { row: this.lines[row], column: name, value: (values[row] as number).toFixed(3).replace(".", mark) };
    };
    if (use === "thousands") for (const row of rows) values[row] = thousands(row);
    if (use) return;

    if (this.marks.size === 0 && useOf(mark, nearby) === "decimal") {
      const row = rows[0] as number;
      const reason = `since "${mark}" is the decimal mark in the other files that are saved like this one`;
      this.faults.push(warning(`"${at(row).value}" is read as ${values[row]}, ${reason}.`, at(row)));
      return;
    }
    const describe = (row: number): Fault => {
      const { value } = at(row);
      const fix = `Write ${thousands(row)} if "${mark}" separates thousands, or ${value}0 if it is the decimal mark.`;
      return error(`"${value}" is ambiguous. ${fix}`, at(row));
    };
    this.faults.push(...firstFew(rows, describe));
  }

  /** Where commas separate the cells, the point is the decimal mark unless the file shows otherwise. */
  private hasUsualMarks(): boolean {
    if (this.delimiter !== "," || this.marks.has("thousands .")) return false;
    return this.marks.has("decimal .") || !this.marks.has("decimal ,");
  }

  /** Among numbers the model refuses these, but as a name one would pass. */
  private reportFailedFormulas(column: string, { cells, hasFailedFormula }: TextColumn): void {
    const rows = hasFailedFormula ? cells.flatMap((cell, row) => (isFailedFormula(cell) ? row : [])) : [];
    const describe = (row: number): Fault =>
      warning(
        `"${cells[row]}" is what a spreadsheet leaves of a formula without a value, and is taken as text. Mend the formula, or type the name.`,
        { row: this.lines[row], column, value: cells[row] },
      );
    this.faults.push(...firstFew(rows, describe));
  }

  private reportUnnamed(place: number, cells: Cells): void {
    const row = cells.findIndex((_, index) => cellAt(cells, index) !== null);
    if (row < 0) return;
    const at = { row: this.lines[row], value: cellAt(cells, row) };
    this.faults.push(warning(`Column ${place + 1} has values but no name in the header, and is not read.`, at));
  }
}

/** A draft for a format that has no header row, and numbers its records from 1. */
export function draftOfRecords(header: readonly string[], rows: number, schema: Schema): Draft {
  const draft = new Draft(columnNames(header, schema), schema);
  draft.reserve(rows);
  draft.rows = rows;
  for (let row = 0; row < rows; row++) draft.lines[row] = row + 1;
  return draft;
}
