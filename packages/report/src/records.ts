import { type Cell, cellAt, rowCount, type Table } from "@tulipa-ts/model";

export const text = (cell: Cell): string => String(cell ?? "");
/** A blank cell is 0. */
export const number = (cell: Cell): number => Number(cell);
export const optional = (cell: Cell): number | undefined =>
  cell === null || cell === "" || Number.isNaN(Number(cell)) ? undefined : Number(cell);
export const flag = (cell: Cell): boolean => cell === true || cell === "true";

type Readers = Record<string, (cell: Cell) => unknown>;
type RecordOf<R extends Readers> = { [Column in keyof R]: ReturnType<R[Column]> };

/** The named columns of a table, as records. An absent table has none. */
export function records<R extends Readers>(table: Table | undefined, readers: R): RecordOf<R>[] {
  if (!table) return [];
  const columns = Object.entries(readers).map(([name, read]) => ({ name, read, cells: table.columns[name] ?? [] }));
  return Array.from({ length: rowCount(table) }, (_, row) => {
    const fields = columns.map(({ name, read, cells }) => [name, read(cellAt(cells, row))]);
    return Object.fromEntries(fields) as RecordOf<R>;
  });
}

export const ends = { from_asset: text, to_asset: text };
export const year = { milestone_year: number };
