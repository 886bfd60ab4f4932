import { zipFiles } from "../src/index.ts";
import { filesOf } from "./support.ts";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const text = (value: string) => `t="inlineStr"><is><t>${value}</t></is>`;

/** Each cell is its XML from after the address up to the closing tag. */
export function row(number: number, cells: Record<string, string>) {
  const xml = Object.entries(cells).map(([column, cell]) => `<c r="${column}${number}" ${cell}</c>`);
  return `<row r="${number}">${xml.join("")}</row>`;
}

/** A workbook with a chart and with sheets from the XML of their rows, for what our own writer never writes. */
export function workbook(sheets: Record<string, string>, { afterRows = "", afterSheets = "", styles = "" } = {}) {
  const each = (xml: (name: string) => string) => Object.keys(sheets).map(xml).join("");
  const parts = Object.entries(sheets).map(([name, rows]) => [
    `xl/worksheets/${name}.xml`,
    `<worksheet><sheetData>${rows}</sheetData>${afterRows}</worksheet>`,
  ]);
  const list = each((name) => `<sheet name="${name}" r:id="${name}"/>`);
  const links = each(
    (name) => `<Relationship Id="${name}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/${name}.xml"/>`,
  );
  return zipFiles(
    filesOf({
      "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIPS}"><sheets>${list}<sheet name="Chart1" r:id="chart"/></sheets>${afterSheets}</workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${links}${styles && `<Relationship Id="styles" Type="${RELATIONSHIPS}/styles" Target="styles.xml"/>`}<Relationship Id="chart" Type="${RELATIONSHIPS}/chartsheet" Target="chart.xml"/></Relationships>`,
      ...(styles && { "xl/styles.xml": styles }),
      ...Object.fromEntries(parts),
    }),
  );
}
