import { type Cell, cellAt, guessLabels, type Run, rowCount, type Table } from "@tulipa-ts/model";
import type { Asset, Plan, ReportData } from "./page-data.ts";

const text = (cell: Cell): string => String(cell ?? "");
const number = (cell: Cell): number => Number(cell);
const optional = (cell: Cell): number | undefined => (cell === null || cell === "" ? undefined : Number(cell));
const flag = (cell: Cell): boolean => cell === true || cell === "true";

type Readers = Record<string, (cell: Cell) => unknown>;
type RecordOf<R extends Readers> = { [Column in keyof R]: ReturnType<R[Column]> };

/** The named columns of a table, as records. An absent table has none. */
function records<R extends Readers>(table: Table | undefined, readers: R): RecordOf<R>[] {
  if (!table) return [];
  const columns = Object.entries(readers).map(([name, read]) => ({ name, read, cells: table.columns[name] ?? [] }));
  return Array.from({ length: rowCount(table) }, (_, row) => {
    const fields = columns.map(({ name, read, cells }) => [name, read(cellAt(cells, row))]);
    return Object.fromEntries(fields) as RecordOf<R>;
  });
}

const owner = { asset: text, to_asset: text };
const ends = { from_asset: text, to_asset: text };

/** Results of the first release have no labels, so theirs are guessed here. */
function assetsOf(table: Table | undefined): Asset[] {
  const place = { region: (cell: Cell) => text(cell) || undefined, latitude: optional, longitude: optional };
  const assets = records(table, { asset: text, type: text, technology: text, ...place });
  if (table?.columns.technology) return assets;
  const guesses = guessLabels(assets.map(({ asset }) => asset));
  return assets.map((asset) => ({ ...asset, ...guesses.get(asset.asset) }));
}

export function planOf({ summary, tables }: Run): Plan {
  const amounts = { built: number, retired: number, available: number };
  return {
    summary,
    assets: assetsOf(tables.graph_assets),
    flows: records(tables.graph_flows, { ...ends, carrier: text, is_transport: flag }),
    costs: records(tables.costs, { ...owner, kind: text, cost: number }).filter(({ cost }) => cost !== 0),
    capacity: records(tables.capacity, { ...owner, milestone_year: number, unit: text, ...amounts }),
  };
}

export function yearlyFiguresOf({ tables }: Run): Pick<ReportData, "periods" | "demand" | "flowEnergy"> {
  const year = { milestone_year: number };
  const length = { num_timesteps: number, resolution: number };
  return {
    periods: records(tables.periods, { ...year, rep_period: number, ...length, weight: number }),
    demand: records(tables.energy, { asset: text, ...year, demand: number }).filter(({ demand }) => demand !== 0),
    flowEnergy: records(tables.flow_energy, { ...ends, ...year, energy: number }),
  };
}
