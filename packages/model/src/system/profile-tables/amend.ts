import type { Catalogue } from "../../tables/catalogue.ts";
import type { FaultLog } from "../../tables/fault-log.ts";
import { Entry, Sheet } from "../../tables/sheet.ts";
import { type Row, tableOf } from "../../tables/table.ts";

/** The tables of a case while what they leave out is being filled in. */
export interface OpenCase {
  readonly sheets: Map<string, Sheet>;
  readonly catalogue: Catalogue;
  readonly log: FaultLog;
}

export function entriesOf({ sheets }: OpenCase, table: string): Entry[] {
  const sheet = sheets.get(table);
  return sheet ? Array.from({ length: sheet.length }, (_, index) => new Entry(sheet, index)) : [];
}

/** Sets cells in a table, row by row, or makes the table of these rows. Faults still point into the user's file. */
export function amend({ sheets, catalogue, log }: OpenCase, table: string, changes: readonly Row[]): void {
  const sheet = sheets.get(table);
  const rows = changes.map((change, index) => ({
    ...Object.fromEntries(sheet?.headers.map((name) => [name, sheet.locate(name, index).value]) ?? []),
    ...change,
  }));
  const file = sheet ? sheet.locate().file : `the implied ${table}`;
  const lines = Int32Array.from(rows, (_, index) => sheet?.locate(undefined, index).row ?? index + 2);
  sheets.set(
    table,
    new Sheet(table, { ...tableOf(rows), file, lines }, catalogue.get(table)?.columns ?? new Map(), log),
  );
}
