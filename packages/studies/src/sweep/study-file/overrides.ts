import {
  type Cell,
  type Cells,
  type ColumnType,
  type ColumnTypes,
  cellAt,
  InputError,
  rowCount,
  suggest,
  type Table,
  type Tables,
} from "@tulipa-ts/model";
import { type Field, faultAt } from "./field.ts";

/** The cells of one column, in the rows that match. */
export interface Target {
  readonly table: string;
  readonly column: string;
  /** For each column, the values of which a row must hold one. */
  readonly where: Readonly<Record<string, readonly string[]>>;
  readonly line: number;
}

/** `null` blanks the cells. */
export type Override = Target & ({ readonly value: string | null } | { readonly scale: number });

export const TARGET_NAMES = ["table", "column", "where"] as const;

export function readTarget(
  field: Field,
  { table, column, where }: Partial<Record<(typeof TARGET_NAMES)[number], Field>>,
): Target {
  const conditions = where?.entries().map((entry) => [entry.name, entry.list().map((item) => item.text())]);
  return {
    table: (table ?? field.lacks("table")).text().replaceAll("-", "_"),
    column: (column ?? field.lacks("column")).text(),
    where: Object.fromEntries(conditions ?? []),
    line: field.line,
  };
}

export function readOverride(field: Field): Override {
  const members = field.members([...TARGET_NAMES, "value", "scale"]);
  const { value, scale } = members;
  if (value && !scale) return { ...readTarget(field, members), value: value.cell() };
  if (scale && !value) return { ...readTarget(field, members), scale: scale.number() };
  return field.refuse('An override needs either "value" or "scale".');
}

type Refuse = (message: string, suggestion?: string) => never;

/** The tables with one override applied. One that would change no cell is an error at its line of `file`. */
export function applyOverride(tables: Tables, override: Override, types: ColumnTypes, file: string): Tables {
  const refuse: Refuse = (message, suggestion) => {
    throw new InputError([faultAt(file, override.line, message, suggestion)]);
  };
  const { table: name, column } = override;
  if (!Object.hasOwn(tables, name)) refuse(`The case has no table "${name}".`, suggest(name, Object.keys(tables)));
  const table = tables[name];
  const known = new Map(Object.entries(types[name] ?? {}));
  const typeOf = (header: string): ColumnType | undefined =>
    known.get(header) ?? (Object.hasOwn(table.columns, header) ? known.get("*") : undefined);
  const type =
    typeOf(column) ?? refuse(`No loaded method reads a column "${column}" in ${name}.`, suggest(column, known.keys()));

  const before: Cells = table.columns[column] ?? [];
  const cells = Array.from({ length: rowCount(table) }, (_, row) => cellAt(before, row));
  const rows = matchingRows(table, override, typeOf, refuse);
  if ("value" in override) {
    const isNumber = type !== "text" && type !== "boolean" && Number.isFinite(Number(override.value ?? undefined));
    for (const row of rows) cells[row] = isNumber ? Number(override.value) : override.value;
  } else {
    if (type === "text" || type === "boolean") refuse(`${column} holds no numbers, so it cannot be scaled.`);
    const filled = rows.filter((row) => cells[row] !== null);
    if (filled.length === 0) refuse(`${column} is blank in those rows of ${name}, so there is nothing to scale.`);
    for (const row of filled) cells[row] = Number(cells[row]) * override.scale;
  }
  return { ...tables, [name]: { ...table, columns: { ...table.columns, [column]: cells } } };
}

function matchingRows(
  table: Table,
  target: Target,
  typeOf: (column: string) => ColumnType | undefined,
  refuse: Refuse,
): number[] {
  let rows = Array.from({ length: rowCount(table) }, (_, row) => row);
  for (const [column, wanted] of Object.entries(target.where)) {
    const headers = Object.keys(table.columns);
    if (!headers.includes(column)) refuse(`${target.table} has no column "${column}".`, suggest(column, headers));
    const textOf = (cell: Cell): string => normalise(cell, typeOf(column));
    const texts = Array.from(table.columns[column].keys(), (row) => textOf(cellAt(table.columns[column], row)));
    const absent = wanted.find((text) => !texts.includes(textOf(text)));
    if (absent !== undefined)
      refuse(`No row of ${target.table} has ${column} "${absent}".`, suggest(absent, new Set(texts)));
    rows = rows.filter((row) => wanted.some((text) => textOf(text) === texts[row]));
  }
  return rows.length > 0 ? rows : refuse(`No row of ${target.table} meets all these conditions.`);
}

function normalise(cell: Cell, type: ColumnType | undefined): string {
  if (cell === null) return "";
  if (type === "boolean") return String(cell).toLowerCase();
  return String(type === "number" || type === "integer" ? Number(cell) : cell);
}
