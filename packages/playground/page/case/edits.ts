import type { ParsedCase } from "@tulipa-ts/io";
import { type Cell, type Cells, type ColumnType, cellAt, type Fault, rowCount, type Table } from "@tulipa-ts/model";
import type { Case } from "./case.ts";

/** The row that a record has in its file, which is how faults name it. It stays the same through edits. */
export const lineOf = (table: Table, index: number): number => table.lines?.[index] ?? index + 2;

export const indexOfLine = (table: Table, line: number): number => (table.lines ? table.lines.indexOf(line) : line - 2);

/** By file where there is one: the model calls a table by its own name, such as `flow` for `flows`. */
export const isIn = (fault: Fault, name: string, table: Table): boolean =>
  fault.file === undefined ? fault.table === name : fault.file === table.file;

/** Anything but a plain number stays as it was typed, for the model to accept or to point at. */
export function cellOf(typed: string, type: ColumnType | undefined): Cell {
  const text = typed.trim();
  if (text === "") return null;
  return type !== "text" && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

const listOf = (cells: Cells): Cell[] => Array.from({ length: cells.length }, (_, index) => cellAt(cells, index));
const linesOf = (table: Table): Int32Array =>
  Int32Array.from({ length: rowCount(table) }, (_, at) => lineOf(table, at));

/** The last of a long list of faults stands for cells that it does not name, which only a mended file can clear. */
const standsForMore = ({ message }: Fault): boolean => /\d+ more are alike/.test(message);

function withTable(current: Case, name: string, table: Table, isMended?: (fault: Fault) => boolean): Case {
  const faults = current.faults.filter(
    (fault) => !(isIn(fault, name, table) && isMended?.(fault)) || standsForMore(fault),
  );
  return { ...current, tables: { ...current.tables, [name]: table }, faults, edited: true };
}

function mapColumns(table: Table, change: (cells: Cells) => Cells): Table["columns"] {
  return Object.fromEntries(Object.entries(table.columns).map(([name, cells]) => [name, change(cells)]));
}

/** Sets a column in the given records, and adds the column if the table lacks it. */
export function setCells(current: Case, name: string, column: string, indices: readonly number[], cell: Cell): Case {
  return setEach(current, name, column, indices, () => cell);
}

/** The same with a cell of its own for each of the records, by its place among them. */
export function setEach(
  current: Case,
  name: string,
  column: string,
  indices: readonly number[],
  cellFor: (place: number) => Cell,
): Case {
  const table = current.tables[name];
  const given = indices.map((_, place) => cellFor(place));
  const old = Object.hasOwn(table.columns, column) ? table.columns[column] : new Array(rowCount(table)).fill(null);
  const cells =
    old instanceof Float64Array && given.every((cell) => typeof cell === "number") ? old.slice() : listOf(old);
  for (const [place, index] of indices.entries()) cells[index] = given[place];
  const lines = new Set(indices.map((index) => lineOf(table, index)));
  const edited = { ...table, columns: { ...table.columns, [column]: cells } };
  return withTable(current, name, edited, (fault) => fault.column === column && lines.has(fault.row ?? 0));
}

/** A case as it was read. A cell that the reader refused shows what the file has, and not the reader's guess. */
export function openedCase(name: string, { tables, faults }: ParsedCase): Case {
  let opened: Case = { name, tables, faults: [], edited: false };
  for (const { severity, table = "", row = 0, column = "", value } of faults) {
    const index =
      Object.hasOwn(tables, table) && column in tables[table].columns ? indexOfLine(tables[table], row) : -1;
    if (severity === "error" && value !== undefined && index >= 0)
      opened = setCells(opened, table, column, [index], value);
  }
  return { ...opened, faults, edited: false };
}

export function addRows(current: Case, name: string, count = 1): Case {
  const table = current.tables[name];
  const lines = linesOf(table);
  const columns = mapColumns(table, (cells) => [...listOf(cells), ...new Array(count).fill(null)]);
  const added = Array.from({ length: count }, (_, at) => (lines.at(-1) ?? 1) + 1 + at);
  return withTable(current, name, { ...table, columns, lines: Int32Array.from([...lines, ...added]) });
}

export function deleteRows(current: Case, name: string, indices: readonly number[]): Case {
  const table = current.tables[name];
  const gone = new Set(indices);
  const isKept = (_: unknown, index: number): boolean => !gone.has(index);
  const columns = mapColumns(table, (cells) => listOf(cells).filter(isKept));
  const lines = new Set(indices.map((index) => lineOf(table, index)));
  const edited = { ...table, columns, lines: linesOf(table).filter(isKept) };
  return withTable(current, name, edited, (fault) => lines.has(fault.row ?? 0));
}

export function renameColumn(current: Case, name: string, from: string, to: string): Case {
  const table = current.tables[name];
  const columns = Object.entries(table.columns).map(([column, cells]) => [column === from ? to : column, cells]);
  const faults = current.faults.map((fault) =>
    isIn(fault, name, table) && fault.column === from ? { ...fault, column: to } : fault,
  );
  return withTable({ ...current, faults }, name, { ...table, columns: Object.fromEntries(columns) });
}

/** The indices of the records that pass `test`, which is given each cell as text. */
export function recordsWhere(table: Table, test: (text: (column: string) => string) => boolean): number[] {
  const found: number[] = [];
  for (let index = 0, rows = rowCount(table); index < rows; index++) {
    if (test((column) => textAt(table, column, index))) found.push(index);
  }
  return found;
}

export const textAt = (table: Table, column: string, index: number): string =>
  String(cellAt(table.columns[column] ?? [], index) ?? "");
