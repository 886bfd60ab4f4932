import type { Table } from "@tulipa-ts/model";
import type { Case } from "./case.ts";
import { isIn } from "./edits.ts";
import type { Layouts } from "./layouts.ts";

const modelName = (name: string, layouts: Layouts): string => layouts.get(name)?.table ?? name;

/** Whether tables are a case of their own, rather than something to add to one. */
export function isWholeCase({ tables }: Case, layouts: Layouts): boolean {
  const names = Object.keys(tables).map((name) => modelName(name, layouts));
  return names.includes("asset") && names.includes("flow");
}

/** The tables that the case does not have under any of their names. */
export function addableTables({ tables }: Case, layouts: Layouts): string[] {
  const present = Object.keys(tables).map((name) => modelName(name, layouts));
  return [...layouts].flatMap(([name, { table }]) => (present.includes(table) ? [] : name)).sort();
}

/** With one blank row, to type or paste into. */
export function addTable(current: Case, name: string, layouts: Layouts): Case {
  const required = layouts.get(name)?.required ?? [];
  const header = required.length > 0 ? required : Object.keys(layouts.get(name)?.types ?? {}).slice(0, 1);
  const table: Table = {
    columns: Object.fromEntries(header.map((column) => [column, [null]])),
    file: `${name.replaceAll("_", "-")}.csv`,
  };
  return { ...current, tables: { ...current.tables, [name]: table }, edited: true };
}

export function deleteTable(current: Case, name: string): Case {
  const { [name]: gone, ...tables } = current.tables;
  return { ...current, tables, faults: current.faults.filter((fault) => !isIn(fault, name, gone)), edited: true };
}

/** The case with further tables. Each takes the place of the one that it has under any of that table's names. */
export function withTables(current: Case, added: Case, layouts: Layouts): { merged: Case; replaced: string[] } {
  const names = Object.keys(added.tables).map((name) => modelName(name, layouts));
  const replaced = Object.keys(current.tables).filter((name) => names.includes(modelName(name, layouts)));
  const kept = replaced.reduce(deleteTable, current);
  const merged = {
    ...kept,
    tables: { ...kept.tables, ...added.tables },
    faults: [...kept.faults, ...added.faults],
    edited: true,
  };
  return { merged, replaced };
}
