import { type Asset, type Flow, type Row, rowsOf, type Solved } from "@tulipa-ts/model";

const indexes = new WeakMap<Solved, Map<string, Map<string, Row[]>>>();

const idOf = (...key: unknown[]): string => JSON.stringify(key.map((part) => part ?? null));

function indexOf(table: string, solved: Solved): Map<string, Row[]> {
  const known = indexes.get(solved) ?? new Map<string, Map<string, Row[]>>();
  indexes.set(solved, known);
  const earlier = known.get(table);
  if (earlier) return earlier;

  const index = new Map<string, Row[]>();
  for (const row of rowsOf(solved.table?.(table) ?? { columns: {} })) {
    const id = idOf(row.milestone_year, row.asset ?? row.from_asset, row.to_asset, row.circuit);
    if (!index.get(id)?.push(row)) index.set(id, [row]);
  }
  known.set(table, index);
  return index;
}

/** The rows of a yearly result table that are about an asset or a flow, or about a year and no asset. */
export function rowsAbout(table: string, { key }: Pick<Asset | Flow, "key">, solved: Solved): readonly Row[] {
  return (
    indexOf(table, solved).get(idOf(key.milestone_year, key.asset ?? key.from_asset, key.to_asset, key.circuit)) ?? []
  );
}

export const sumOf = <T>(items: readonly T[], amount: (item: T) => number): number =>
  items.reduce((total, item) => total + amount(item), 0);

/** A blank cell counts as 0. */
export const total = (rows: readonly Row[], column: string): number => sumOf(rows, (row) => Number(row[column] ?? 0));

export const ratio = (amount: number | null, base: number): number | null =>
  amount !== null && base > 0 ? amount / base : null;
