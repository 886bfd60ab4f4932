import { Draft } from "../columns/draft.ts";
import { cellFrom } from "../columns/foreign-cell.ts";
import { columnNames, faultsAbove, findHeader, HEAD_ROWS } from "../columns/header.ts";
import type { Schema } from "../columns/schema.ts";
import { readAs, refuse } from "../faults.ts";
import { bufferOf, type DataFile, startsWith } from "../files.ts";
import { count, LIMITS } from "../limits.ts";
import { awaitsCalculation, cellsSpanned, exposeErrors, mergedDown, withAddresses } from "./sheet-xml.ts";
import { unzip, zip } from "./zip.ts";

const FORMAT = "an Excel workbook";

export interface Sheet {
  readonly name: string;
  /** From row 1, with the empty ones. */
  readonly rows: readonly (readonly unknown[])[];
}

const isBlank = (value: unknown): boolean => value === null || (typeof value === "string" && value.trim() === "");

/** The sheets that hold anything, and the ranges of cells that are merged across rows. */
export async function readWorkbook(bytes: Uint8Array): Promise<{ sheets: Sheet[]; merged: string[] }> {
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    refuse("The workbook has a password, or is in the old .xls format. Save it as .xlsx without a password.");
  }
  const { default: readXlsx } = await import("read-excel-file/universal");
  const { parts, merged } = await checkedParts(bytes);
  const all = await readAs(FORMAT, async () => readXlsx(bufferOf(await zip(parts, { level: 0 })), { trim: false }));
  // A chart on a sheet of its own comes without data.
  const sheets = all.map(({ sheet, data = [] }) => ({ name: sheet, rows: data }));
  return { sheets: sheets.filter(({ rows }) => rows.some((row) => !row.every(isBlank))), merged };
}

/** The XML files of a workbook, held to the limits before the library sees them. */
async function checkedParts(bytes: Uint8Array): Promise<{ parts: DataFile[]; merged: string[] }> {
  const texts = new Map<string, string>();
  let cells = 0;
  for (const { name, read } of await unzip(bytes, LIMITS.workbookBytes, FORMAT)) {
    if (!/\.(xml|rels)$/i.test(name)) continue;
    const xml = withAddresses(new TextDecoder().decode(await read()));
    cells += cellsSpanned(xml);
    if (cells > LIMITS.workbookCells) {
      const limit = `The sheets span more cells than the limit of ${count(LIMITS.workbookCells)}`;
      refuse(`${limit}. Look for a stray cell far from a table, or save large tables as CSV.`);
    }
    texts.set(name, xml);
  }
  const isUncalculated = awaitsCalculation(texts.get("xl/workbook.xml") ?? "");
  const parts = [...texts].map(([name, xml]) => ({
    name,
    bytes: new TextEncoder().encode(exposeErrors(xml, isUncalculated)),
  }));
  return { parts, merged: [...texts.values()].flatMap(mergedDown) };
}

export function parseSheet(sheet: Sheet, schema: Schema): Draft {
  const rows = sheet.rows.flatMap((values, index) => (values.every(isBlank) ? [] : { line: index + 1, values }));
  const head = rows.slice(0, HEAD_ROWS).map(({ line, values }) => {
    return { line, cells: values.map((value) => String(cellFrom(value) ?? "")) };
  });
  const header = findHeader(head, schema) ?? refuse("The sheet is empty.");
  const records = rows.filter(({ line }) => line > header.line);

  const draft = new Draft(columnNames(header.cells, schema, header.line), schema);
  draft.reserve(records.length);
  draft.faults.push(...faultsAbove(header, head));
  for (const { line, values } of records) {
    const row = draft.rows++;
    draft.lines[row] = line;
    for (const [place, column] of draft.columns.entries()) column.set(row, cellFrom(values[place]));
  }
  return draft;
}
