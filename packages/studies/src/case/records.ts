import { type Cell, InputError, type Location, rowsOf, type Tables } from "@tulipa-ts/model";

export type CaseRow = Readonly<Record<string, Cell>>;

/** The rows of a table that hold the given cells; none if the table is absent. */
export function select(tables: Tables, table: string, where: CaseRow = {}): CaseRow[] {
  const conditions = Object.entries(where);
  const rows = Object.hasOwn(tables, table) ? rowsOf(tables[table]) : [];
  return rows.filter((row) => conditions.every(([column, cell]) => row[column] === cell));
}

export function without<T>(record: Readonly<Record<string, T>>, names: readonly string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

export function refuse(message: string, location: Location & { readonly suggestion?: string } = {}): never {
  throw new InputError([{ severity: "error", message, ...location }]);
}

export function requireCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) refuse(`${name} must be a whole number from 1, not ${value}.`);
}

export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  return isTaken(name) ? unusedName(`${name}'`, isTaken) : name;
}
