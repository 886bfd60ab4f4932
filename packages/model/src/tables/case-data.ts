import type { Catalogue, Hidden } from "./catalogue.ts";
import { type FaultLog, refuse } from "./fault-log.ts";
import type { Column, Reference, TableSchema, Value } from "./schema.ts";
import { Entry, type Sheet } from "./sheet.ts";
import { PROFILES } from "./sheets.ts";
import { suggest } from "./suggest.ts";

type Keyed = { readonly entry: Entry; readonly key: readonly Value[] };

const NOUN: Readonly<Record<string, string>> = { asset: "asset", flow: "flow" };

const joined = (key: readonly Value[]): string => key.join("\0");

/**
 * The rows of a case by table and key, free of duplicates and of references to nothing. They are sorted by key, so
 * that the order of rows in a file changes nothing.
 */
export class CaseData {
  readonly catalogue: Catalogue;
  readonly sheets: ReadonlyMap<string, Sheet>;
  readonly log: FaultLog;
  readonly hidden: Hidden;
  readonly #hasStrays = new Set<Sheet>();
  readonly #rows = new Map<string, Keyed[]>();
  readonly #indexes = new Map<string, Map<string, Entry[]>>();

  constructor(sheets: ReadonlyMap<string, Sheet>, catalogue: Catalogue, log: FaultLog) {
    this.catalogue = catalogue;
    this.sheets = sheets;
    this.log = log;
    this.hidden = catalogue.get("asset")?.hidden ?? new Map();
    for (const sheet of sheets.values()) sheet.hidden = this.hidden;
    for (const [table, { name }] of sheets) if (name !== PROFILES) this.#keyed(table);
  }

  /** The rows whose first key columns hold these values. */
  entries(table: string, ...prefix: Value[]): readonly Entry[] {
    const name = `${table}/${prefix.length}`;
    let index = this.#indexes.get(name);
    if (!index) {
      index = new Map();
      for (const { entry, key } of this.#keyed(table)) {
        const start = joined(key.slice(0, prefix.length));
        if (!index.get(start)?.push(entry)) index.set(start, [entry]);
      }
      this.#indexes.set(name, index);
    }
    return index.get(joined(prefix)) ?? [];
  }

  /** A column that no method lists would read as blank whatever the case holds. */
  assertListed(column: Column): void {
    if (!column?.table)
      throw new TypeError(`A column was expected, such as coreColumns.asset.capacity, not ${column}.`);
    const { table, name } = column;
    if (!this.catalogue.get(table)?.columns.has(name)) unlisted(`${table}.${name}`);
  }

  #keyed(table: string): Keyed[] {
    const known = this.#rows.get(table);
    if (known) return known;
    const listing = this.catalogue.get(table) ?? unlisted(`the table ${table}`);
    const { key: keyColumns } = listing.schema;
    const sheet = this.sheets.get(table);
    const rows: Keyed[] = [];
    this.#rows.set(table, rows);
    if (!sheet) return rows;

    const references = referencesOf(listing.schema).filter((reference) => reference.table !== table);
    const required = [...listing.columns.values()].filter((column) => column.required);
    const seen = new Map<string, number>();
    for (let index = 0; index < sheet.length; index++) {
      // A required cell that is blank or at fault has been reported.
      if (required.some(({ name }) => sheet.peek(name, index) === undefined)) continue;
      const key = keyColumns.map((name) => sheet.peek(name, index) ?? listing.columns.get(name)?.default ?? "");
      const twin = seen.get(joined(key));
      if (twin !== undefined) {
        const shared = keyColumns
          .flatMap((name, i) => (name === "circuit" && !key[i] ? [] : `${name} "${key[i]}"`))
          .join(", ");
        const message = shared
          ? `Row ${sheet.locate(undefined, twin).row} already has ${shared}.`
          : "This table has one row at most.";
        this.log.error(sheet.locate(keyColumns[0], index), message);
        continue;
      }
      seen.set(joined(key), index);
      const resolved = references.map((reference) => this.#resolves(sheet, index, reference));
      if (resolved.every(Boolean)) rows.push({ entry: new Entry(sheet, index), key });
    }
    return rows.sort((a, b) => compareKeys(a.key, b.key));
  }

  #resolves(sheet: Sheet, index: number, { table, by }: Reference): boolean {
    const values = by.flatMap((name) => sheet.peek(name, index) ?? (name === "circuit" ? "" : []));
    if (values.length < by.length || this.entries(table, ...values).length > 0) return true;

    const target = this.sheets.get(table);
    const targetKey = this.catalogue.get(table)?.schema.key ?? [];
    const holds = (row: number, count: number): boolean =>
      values.slice(0, count).every((value, i) => (target?.peek(targetKey[i], row) ?? "") === value);
    const rows = Array.from({ length: target?.length ?? 0 }, (_, row) => row);
    // The row referred to is there, and its own fault has been reported.
    if (rows.some((row) => holds(row, values.length))) return false;

    const at = values.findIndex((_, i) => !rows.some((row) => holds(row, i + 1)));
    const location = sheet.locate(by[at], index);
    const what = NOUN[table]
      ? `${NOUN[table]} "${values.slice(0, 2).join('" to "')}"${by[at] === "circuit" ? ` with the circuit "${values[at]}"` : ""}`
      : values.map((value, i) => `${targetKey[i]} "${value}"`).join(" with ");
    const candidates = rows
      .filter((row) => holds(row, at))
      .map((row) => String(target?.peek(targetKey[at], row) ?? ""));
    const message = `There is no ${what} in ${target?.locate().file ?? table}.`;
    if (table !== "rep_periods_data" || !isHarmlessWithoutPeriod(sheet, index)) {
      const near = typeof values[at] === "string" ? suggest(String(values[at]), candidates) : undefined;
      this.log.error(location, message, near);
    } else if (!this.#hasStrays.has(sheet)) {
      this.#hasStrays.add(sheet);
      this.log.warn(location, `${message} This row, and any like it, is not read.`);
    }
    return false;
  }
}

/** A case cut down to fewer years or periods often keeps partitions, profiles and zero weights for the others. */
function isHarmlessWithoutPeriod(sheet: Sheet, index: number): boolean {
  if (sheet.name === "rep_periods_mapping") return sheet.peek("weight", index) === 0;
  return /_(partitions|profiles)$|timeframe/.test(sheet.name);
}

function unlisted(what: string): never {
  return refuse(`A method reads ${what}, but none lists it among its inputs.`);
}

function referencesOf({ key, refers }: TableSchema): Reference[] {
  const usual: Reference[] = [
    { table: "asset", by: ["asset"] },
    { table: "flow", by: ["from_asset", "to_asset", ...(key.includes("circuit") ? ["circuit"] : [])] },
    {
      table: "rep_periods_data",
      by: key.includes("rep_period") ? ["milestone_year", "rep_period"] : ["milestone_year"],
    },
  ];
  return [...usual.filter(({ by }) => by.every((name) => key.includes(name))), ...refers];
}

function compareKeys(a: readonly Value[], b: readonly Value[]): number {
  const at = a.findIndex((value, i) => value !== b[i]);
  if (at < 0) return 0;
  return a[at] < b[at] ? -1 : 1;
}
