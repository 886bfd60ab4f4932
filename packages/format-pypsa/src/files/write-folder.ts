import type { Cell } from "@tulipa-ts/model";
import type { Network } from "../network/network.ts";

type Column = readonly [name: string, cells: ArrayLike<Cell>];

/** As pandas writes it. Unlike our own tables it has no guard against formulas, which would rename a component. */
function textOf(cell: Cell): string {
  if (typeof cell === "string") return /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  if (typeof cell === "boolean") return cell ? "True" : "False";
  return cell === null || Number.isNaN(cell) ? "" : String(cell).replace("Infinity", "inf");
}

function csvOf(columns: readonly Column[]): string {
  const line = (cell: (column: Column) => Cell): string =>
    `${columns.map((column) => textOf(cell(column))).join(",")}\n`;
  const rows = Array.from({ length: columns[0][1].length }, (_, row) => line(([, cells]) => cells[row]));
  return line(([name]) => name) + rows.join("");
}

/** The files that `export_to_csv_folder` would write, by name. */
export function folderOf({ attributes, documents, snapshots, periodWeights, frames }: Network): Record<string, string> {
  const { labels, periods, objective, stores, generators } = snapshots;
  const index: Column = ["", labels.map((_, at) => at)];
  const times: Column[] = periods
    ? [
        ["period", periods],
        ["timestep", labels],
      ]
    : [["snapshot", labels]];
  const files: Record<string, string> = {
    "network.csv": csvOf(Object.entries({ name: "", ...attributes }).map(([name, cell]) => [name, [cell]])),
    "snapshots.csv": csvOf([index, ...times, ...Object.entries({ objective, stores, generators })]),
  };
  for (const [name, text] of Object.entries(documents)) files[`${name}.json`] = text;
  if (periodWeights.size > 0) {
    const weights = (["objective", "years"] as const).map(
      (name): Column => [name, [...periodWeights.values()].map((one) => one[name])],
    );
    files["investment_periods.csv"] = csvOf([["period", [...periodWeights.keys()]], ...weights]);
  }
  for (const [list, { names, cells, series }] of frames) {
    files[`${list}.csv`] = csvOf([["name", names], ...cells]);
    for (const [attribute, columns] of series)
      if (columns.size > 0) files[`${list}-${attribute}.csv`] = csvOf([index, ...columns]);
  }
  return files;
}
