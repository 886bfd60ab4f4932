import { type Cell, type Cells, type ColumnType, cellAt, type Table } from "@tulipa-ts/model";
import type { ColumnData, Compressors, FileMetaData, SchemaElement } from "hyparquet";
import type { ColumnSource } from "hyparquet-writer";
import { type Draft, draftOfRecords } from "../columns/draft.ts";
import { cellFrom, timeOfDay, utcStamp, widenFloat } from "../columns/foreign-cell.ts";
import { columnNames } from "../columns/header.ts";
import type { Schema } from "../columns/schema.ts";
import { typeOf } from "../columns/types-of.ts";
import { readAs, refuse } from "../faults.ts";
import { bufferOf } from "../files.ts";
import { pandasNotes, UNNAMED_INDEX } from "./pandas.ts";
import { checkFooter, checkPages } from "./parquet-pages.ts";

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
const TYPES = { text: "STRING", number: "DOUBLE", integer: "INT32", boolean: "BOOLEAN" } as const;

/** The columns by which results are joined. Others stay doubles even when whole, so that runs share one schema. */
const KEY = /^(id|timestep|scenario|(\w+_)?(year|period)|\w+_block_(start|end))$/;

const isWholeOrBlank = (cell: Cell): boolean => cell === null || (typeof cell === "number" && cell === (cell | 0));

/** One file of a table. Its folders may give columns, as in `milestone_year=2030/part-0.parquet`. */
export interface ParquetPart {
  readonly bytes: Uint8Array;
  readonly partition?: Readonly<Record<string, string | null>>;
}

/** A part whose footer has been read and held to the limits. */
interface Opened {
  readonly rows: number;
  /** For each column, a way to read its cells. */
  readonly columns: Map<string, () => Promise<Iterable<Cell>>>;
}

export function parseParquet(parts: readonly ParquetPart[], schema: Schema): Promise<Draft> {
  return readAs("a Parquet file", async () => {
    const opened: Opened[] = [];
    for (const part of parts) opened.push(await open(part, schema, parts.length === 1));
    const names = [...opened[0].columns.keys()];
    const differs = opened.some(
      ({ columns }) => columns.size !== names.length || names.some((name) => !columns.has(name)),
    );
    if (differs) refuse("The files in this folder do not all have the same columns.");
    const total = opened.reduce((total, { rows }) => total + rows, 0);
    const draft = draftOfRecords(names, total, schema);
    for (const [place, name] of names.entries()) {
      let [row, end] = [0, 0];
      for (const { rows, columns } of opened) {
        for (const cell of (await columns.get(name)?.()) ?? []) draft.columns[place]?.set(row++, cell);
        end += rows;
        if (row !== end) throw new Error(`column ${name} has ${row} of ${end} rows`);
      }
    }
    return draft;
  });
}

async function open({ bytes, partition = {} }: ParquetPart, schema: Schema, isAlone: boolean): Promise<Opened> {
  const { parquetMetadata, parquetRead, parquetSchema } = await import("hyparquet");
  const file = bufferOf(bytes);
  const metadata = parquetMetadata(file);
  const rows = Number(metadata.num_rows);
  checkFooter(metadata);
  await checkPages(file, metadata);
  const { range, zones } = pandasNotes(metadata);
  const columns: Opened["columns"] = new Map();
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  columnNames(
    fields.map(({ name }) => name),
    schema,
  );

  // An index without a name matters only to profiles, whose steps it may count.
  const index = range?.name ?? (schema.isSeries && isAlone ? UNNAMED_INDEX : undefined);
  if (range && index !== undefined && !fields.some(({ name }) => name === index))
    columns.set(String(index), async () => new Float64Array(rows).map((_, row) => range.start + row * range.step));
  for (const [name, value] of Object.entries(partition)) columns.set(name, async () => new Array(rows).fill(value));
  for (const field of fields) {
    if (field.name === UNNAMED_INDEX && !schema.isSeries && field.type === "INT64") continue;
    columns.set(field.name, async () => {
      const chunks: ColumnData[] = [];
      const compressors = await compressorsFor(metadata);
      await parquetRead({ file, metadata, compressors, columns: [field.name], onChunk: (chunk) => chunks.push(chunk) });
      return cellsOf(chunks, field, zones.get(field.name));
    });
  }
  return { rows, columns };
}

function* cellsOf(chunks: ColumnData[], field: SchemaElement, zone: string | undefined): Generator<Cell> {
  const { type, logical_type: logical, converted_type: converted } = field;
  const isUtc = logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : converted?.startsWith("TIMESTAMP");
  for (const { columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
    for (const value of columnData) {
      if (isUtc && value instanceof Date) yield utcStamp(value, zone);
      else if (logical?.type === "TIME" && value !== null)
        yield timeOfDay(Number(value) / PER_MILLISECOND[logical.unit]);
      else yield cellFrom(type === "FLOAT" ? widenFloat(value) : value);
    }
  }
}

/** Snappy is built in. The other codecs take longer to load. */
async function compressorsFor({ row_groups: groups }: FileMetaData): Promise<Compressors | undefined> {
  const codecs = groups.flatMap((group) => group.columns.map((chunk) => chunk.meta_data?.codec));
  if (codecs.every((codec) => codec === "SNAPPY" || codec === "UNCOMPRESSED")) return undefined;
  const { compressors, decompressLz4Raw } = await import("hyparquet-compressors");
  // The library fails on an empty LZ4 page, which Arrow writes for a column of blanks.
  return { ...compressors, LZ4_RAW: (page, size) => (size === 0 ? new Uint8Array(0) : decompressLz4Raw(page, size)) };
}

export async function formatParquet(table: Table): Promise<Uint8Array> {
  const { parquetWriteBuffer } = await import("hyparquet-writer");
  const columnData = Object.entries(table.columns).map(([name, cells]): ColumnSource => {
    const isKey = KEY.test(name) && cells.every((_, row) => isWholeOrBlank(cellAt(cells, row)));
    const type = isKey ? "integer" : typeOf(name, cells);
    return { name, type: TYPES[type], data: valuesOf(cells, type) };
  });
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

/** Blank cells as nulls. */
function valuesOf(cells: Cells, type: ColumnType): ColumnSource["data"] {
  if (type !== "text" && ArrayBuffer.isView(cells) && !cells.includes(Number.NaN)) return cells;
  return Array.from(cells, (_, row) => {
    const cell = cellAt(cells, row);
    return type === "text" && cell !== null ? String(cell) : cell;
  });
}
