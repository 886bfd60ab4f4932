import { type Cells, rowCount, type Table, type Tables } from "@tulipa-ts/model";
import type { Quantity } from "./page-data.ts";

/** Where one series stands in a result table. */
export interface Source {
  readonly quantity: Quantity;
  readonly key: readonly string[];
  /** Year, period (or scenario), start and end. */
  readonly blocks: readonly Cells[];
  readonly values: Cells;
  /** Runs of rows, each from its first to just past its last. */
  readonly runs: readonly (readonly [number, number])[];
}

interface Layout {
  readonly table: string;
  readonly key: readonly string[];
  /** A column that tells apart series of one key, if the table has it. */
  readonly part?: string;
  readonly blocks?: readonly string[];
  readonly values: Readonly<Record<string, Quantity>>;
}

const TIME_BLOCKS = ["milestone_year", "rep_period", "time_block_start", "time_block_end"];
const PERIOD_BLOCKS = ["milestone_year", "scenario", "period_block_start", "period_block_end"];

const ASSET_SERIES: readonly Layout[] = [
  { table: "var_flow", key: ["from_asset", "to_asset"], part: "circuit", values: { solution: "flow" } },
  { table: "var_import", key: ["asset"], values: { solution: "import" } },
  { table: "var_export", key: ["asset"], values: { solution: "export" } },
  { table: "var_lost_load", key: ["asset"], values: { solution: "lost_load" } },
  { table: "var_demand_given_up", key: ["asset"], part: "step", values: { solution: "given_up" } },
  { table: "demand", key: ["asset"], values: { demand: "demand" } },
  { table: "prices", key: ["asset"], values: { price: "price" } },
  { table: "var_storage_level_rep_period", key: ["asset"], values: { solution: "level" } },
  {
    table: "var_storage_level_inter_period",
    key: ["asset"],
    blocks: PERIOD_BLOCKS,
    values: { solution: "seasonal_level" },
  },
];

const RESERVE_SERIES: readonly Layout[] = [
  {
    table: "reserves",
    key: ["reserve"],
    values: { required: "reserve_required", held: "reserve_held", shortfall: "reserve_shortfall" },
  },
  { table: "reserve_prices", key: ["reserve"], values: { price: "reserve_price" } },
];

const LOADING: Layout = {
  table: "line_loading",
  key: ["from_asset", "to_asset"],
  part: "circuit",
  values: { loading: "loading" },
};

export const sourcesOf = (tables: Tables, quantity: Quantity): Source[] =>
  [...ASSET_SERIES, LOADING].flatMap((layout) =>
    Object.values(layout.values).includes(quantity) ? sources(tables, layout) : [],
  );
export const assetSources = (tables: Tables): Source[] => ASSET_SERIES.flatMap((layout) => sources(tables, layout));
export const reserveSources = (tables: Tables): Source[] => RESERVE_SERIES.flatMap((layout) => sources(tables, layout));

function sources(tables: Tables, layout: Layout): Source[] {
  const table = tables[layout.table];
  if (!table) return [];
  const column = (name: string): Cells => {
    if (table.columns[name]) return table.columns[name];
    throw new TypeError(`The result table ${layout.table} has no column ${name}.`);
  };
  const blocks = (layout.blocks ?? TIME_BLOCKS).map(column);
  return runsByKey(table, layout.key.map(column), table.columns[layout.part ?? ""]).flatMap(({ key, runs }) =>
    Object.entries(layout.values).map(([name, quantity]) => ({ quantity, key, blocks, values: column(name), runs })),
  );
}

/** Rows of one series mostly follow each other, so a key is looked up once for each run of rows. */
function runsByKey(table: Table, keyColumns: readonly Cells[], parts?: Cells): Pick<Source, "key" | "runs">[] {
  const groups = new Map<string, { key: string[]; runs: [number, number][] }>();
  const [first, second = first] = keyColumns;
  const rows = rowCount(table);
  for (let start = 0, end = 0; start < rows; start = end) {
    while (
      end < rows &&
      first[end] === first[start] &&
      second[end] === second[start] &&
      Object.is(parts?.[end], parts?.[start])
    )
      end++;
    const key = keyColumns.map((cells) => String(cells[start]));
    const id = JSON.stringify([key, parts?.[start]]);
    const group = groups.get(id) ?? { key, runs: [] };
    group.runs.push([start, end]);
    groups.set(id, group);
  }
  return [...groups.values()];
}
