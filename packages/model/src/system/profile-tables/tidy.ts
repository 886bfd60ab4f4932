import { isStamp } from "@tulipa-ts/time";
import type { FaultLog } from "../../tables/fault-log.ts";
import type { Cell, Cells } from "../../tables/table.ts";
import { KEY_COLUMNS, locate, type ProfileTable, textOf, without } from "./find.ts";

/** What pandas calls an index that has no name, in CSV and in Parquet. */
const INDEX = /^(unnamed: 0|__index_level_0__|)$/i;
const COUNTER = /^(index|t|time|step|hour|snapshot)$/i;

export const isIndex = (name: string): boolean => INDEX.test(name);

export function isNumber(cell: Cell): boolean {
  return typeof cell === "number" ? !Number.isNaN(cell) : textOf(cell) !== "" && !Number.isNaN(Number(cell));
}

/** Leaves out an index, and the columns of text that nothing names as a profile. */
export function withoutNotes(table: ProfileTable, named: ReadonlySet<unknown>, log: FaultLog): ProfileTable {
  const others = Object.keys(table.columns).filter((name) => !KEY_COLUMNS.includes(name) && !named.has(name));
  const notes = table.columns.profile_name ? [] : others.filter((name) => !isIndex(name));
  const dropped = notes.filter((name) => {
    const cells = table.columns[name];
    const index = ArrayBuffer.isView(cells) ? -1 : cells.findIndex((cell) => textOf(cell) !== "" && !isNumber(cell));
    if (index < 0) return false;
    const reason = `it holds text such as "${cells[index]}", and nothing names it as a profile`;
    log.note(locate(table, name, index), `This column is not read, since ${reason}.`);
    return true;
  });
  return without(table, [...dropped, ...others.filter(isIndex)]);
}

/** Leaves out a first row of text under the header, such as units. */
export function withoutUnits(table: ProfileTable, log: FaultLog): ProfileTable {
  const columns = Object.entries(table.columns);
  const rowOf = (row: number): string[] => columns.map(([, cells]) => textOf(cells[row]));
  if (rowOf(0).some((text) => /\d/.test(text)) || !rowOf(1).some(isStamp) || "profile_name" in table.columns)
    return table;
  const units = rowOf(0).filter(Boolean).slice(0, 5).join(", ");
  log.warn(locate(table, undefined, 0), `This row is not read, and no value is converted from its units: ${units}.`);
  const lines = (table.lines ?? new Int32Array(columns[0][1].length).map((_, row) => row + 2)).subarray(1);
  return { ...table, lines, columns: Object.fromEntries(columns.map(([name, cells]) => [name, cells.slice(1)])) };
}

/** With its steps in `timestep` and counted from 1, if a column counts them at all. */
export function numberedFromOne(table: ProfileTable, named: ReadonlySet<unknown>): ProfileTable {
  const counts = (cells: Cells): boolean =>
    Number(cells[0]) <= 1 && cells.every((cell, row) => isNumber(cell) && Number(cell) === Number(cells[0]) + row);
  const counter = table.columns.timestep
    ? "timestep"
    : Object.keys(table.columns).find(
        (name) => (isIndex(name) || COUNTER.test(name)) && !named.has(name) && counts(table.columns[name]),
      );
  if (counter === undefined) return table;
  const cells = table.columns[counter];
  const isFromZero = cells.some((cell) => Number(cell) === 0 && isNumber(cell));
  const timestep = isFromZero ? Array.from(cells, (cell: Cell) => (isNumber(cell) ? Number(cell) + 1 : cell)) : cells;
  return { ...table, columns: { timestep, ...without(table, [counter]).columns } };
}
