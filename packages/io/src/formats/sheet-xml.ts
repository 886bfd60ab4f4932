/** Some programs write `<x:c>` for `<c>`. */
const NS = String.raw`(?:\w+:)?`;
const FILLED_CELL = new RegExp(String.raw`<${NS}c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!/)>`, "g");
const ROW = new RegExp(String.raw`<${NS}row\s[^<>]*?\br=["'](\d+)`, "g");
const ERROR_CELL = new RegExp(String.raw`(<${NS}c\s[^<>]*?\bt=["'])e(?=["'])`, "g");
const FORMULA = String.raw`<${NS}f\b[^<>]*?(?:/>|>([^<]*)</${NS}f>)`;
const NO_VALUE = String.raw`<${NS}v\s*/>|<${NS}v>(0?)</${NS}v>`;
const BARE_FORMULA = new RegExp(String.raw`<${NS}c(\s[^<>]*)>\s*${FORMULA}\s*(${NO_VALUE})?\s*</${NS}c>`, "g");
const SHEET_DATA = new RegExp(`<${NS}sheetData\\b`);
const ROW_OR_CELL = new RegExp(String.raw`(<${NS}(row|c))(?=[\s/>])([^<>]*)`, "g");
const UNADDRESSED = new RegExp(String.raw`<${NS}(?:row|c)(?=[\s/>])(?![^<>]*\sr=)`);
const MERGED = new RegExp(String.raw`<${NS}mergeCell\s[^<>]*?\bref=["']([A-Z]+(\d+):[A-Z]+(\d+))`, "g");

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

const columnLetters = (number: number): string =>
  number === 0 ? "" : columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));

/** A row or a cell may leave out its address, and then follows the one before. The library needs them all. */
export function withAddresses(xml: string): string {
  if (!SHEET_DATA.test(xml) || !UNADDRESSED.test(xml)) return xml;
  let [row, column] = [0, 0];
  return xml.replace(ROW_OR_CELL, (tag, start: string, kind: string, attributes: string) => {
    const [address, letters = "", digits] = /\sr=["']([A-Z]*)(\d+)/.exec(attributes) ?? [];
    if (kind === "row") [row, column] = [address ? Number(digits) : row + 1, 0];
    else column = address ? columnNumber(letters) : column + 1;
    return address ? tag : `${start} r="${columnLetters(column)}${row}"${attributes}`;
  });
}

/** The size of the grid that reading this sheet takes: one stray cell far away makes it huge. */
export function cellsSpanned(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [, letters = "", row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  for (const [, row] of xml.matchAll(ROW)) lastRow = Math.max(lastRow, Number(row));
  return Math.max(rows * columns, lastRow);
}

/** Scripts that write workbooks store 0 as the value of every formula, and ask Excel to calculate on opening. */
export const awaitsCalculation = (xml: string): boolean => /\bfullCalcOnLoad=["'](1|true)/.test(xml);

/**
 * The library reads `#DIV/0!`, and a formula that was never calculated, as a blank cell, which would stand for the
 * column's default. As text, they are reported like any other bad value.
 */
export function exposeErrors(xml: string, zerosAreStandIns: boolean): string {
  const expose = (cell: string, attributes: string, formula = "", value?: string, zero?: string): string => {
    const isCalculated = zero ? !zerosAreStandIns : value !== undefined && /\bt=["']str["']/.test(attributes);
    if (isCalculated) return cell;
    // pandas writes the balance sense `==` as a formula.
    const text = formula === "=" ? "==" : `=${formula} (not calculated: save the workbook in Excel)`;
    return `<c ${/\br=["']\w+["']/.exec(attributes)?.[0]} t="str"><v>${text}</v></c>`;
  };
  return xml.replace(ERROR_CELL, "$1str").replace(BARE_FORMULA, expose);
}

/** Merged ranges that span rows, such as `C2:C5`. They look filled, but only the first cell is. */
export function mergedDown(xml: string): string[] {
  return [...xml.matchAll(MERGED)].flatMap(([, range = "", first, last]) => (first === last ? [] : range));
}
