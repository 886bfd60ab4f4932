import { type Grid, ONCE } from "../series/timeline.ts";
import { type Cell, type Cells, cellAt, rowCount, type Table } from "../tables/table.ts";

/** One subject's rows of a result table: a row for each block of the grid. A single cell holds for all of them. */
export interface Stretch {
  readonly key: Readonly<Record<string, Cell | undefined>>;
  readonly grid: Grid;
  readonly values: Record<string, Cell | undefined | Float64Array>;
}

function timeColumns(grid: Grid): Record<string, Float64Array | Cell[]> {
  return grid.derive(timeColumns, () => {
    const columns: Record<string, Float64Array> = {};
    for (let block = 0; grid !== ONCE && block < grid.length; block++) {
      for (const [name, value] of Object.entries(grid.key(block))) {
        columns[name] ??= new Float64Array(grid.length);
        columns[name][block] = value;
      }
    }
    const { dates } = grid.timeline;
    if (!dates) return columns;
    return { ...columns, time: Array.from(grid.ends, (_, block) => dates.stamp(grid.ends[block - 1] ?? 0)) };
  });
}

/** Joins stretches into a table: the key, the time, then the values. `header` puts columns first. */
export function blockTable(stretches: readonly Stretch[], header: readonly string[] = []): Table {
  const parts = stretches.map(({ key, grid, values }) => ({ ...key, ...timeColumns(grid), ...values }));
  const keys = stretches.flatMap(({ key }) => Object.keys(key));
  const names = new Set([...header, ...keys, ...parts.flatMap(Object.keys)]);
  const length = stretches.reduce((total, { grid }) => total + grid.length, 0);

  const join = (name: string): Cells => {
    const isNumeric = parts.every(
      ({ [name]: part }) => typeof part !== "string" && typeof part !== "boolean" && !Array.isArray(part),
    );
    const cells: Float64Array | Cell[] = isNumeric ? new Float64Array(length) : new Array<Cell>(length);
    let start = 0;
    for (const [index, { grid }] of stretches.entries()) {
      const part = parts[index][name] ?? (isNumeric ? Number.NaN : null);
      if (part instanceof Float64Array || Array.isArray(part))
        for (let block = 0; block < grid.length; block++) cells[start + block] = part[block];
      else (cells as Cell[]).fill(part, start, start + grid.length);
      start += grid.length;
    }
    return cells;
  };
  return { columns: Object.fromEntries([...names].map((name) => [name, join(name)])) };
}

/** Numbers the rows from 1, in a first column `id`. */
export function withIds(table: Table): Table {
  return { columns: { id: new Float64Array(rowCount(table)).map((_, index) => index + 1), ...table.columns } };
}

/**
 * Repeats each block of a table for every one of its timesteps. A table without blocks is returned as it is.
 * Blocks of several timesteps keep their `time` only with the result table `dates`.
 */
export function unroll(table: Table, dates?: Table): Table {
  const { time_block_start: starts, time_block_end: ends } = table.columns;
  if (!starts || !ends) return table;
  const sources: number[] = [];
  const timesteps: number[] = [];
  for (let row = 0; row < starts.length; row++) {
    for (let step = Number(starts[row]); step <= Number(ends[row]); step++) {
      sources.push(row);
      timesteps.push(step);
    }
  }
  const columns = Object.entries(table.columns).flatMap(([name, cells]): [string, Cells][] => {
    if (name === "time_block_end") return [];
    if (name === "time" && sources.length > starts.length) {
      if (!dates) return [];
      const stamps = new Map(
        Array.from(dates.columns.time, (time, row) => [timestepId(dates, row, dates.columns.timestep[row]), time]),
      );
      return [[name, sources.map((row, index) => stamps.get(timestepId(table, row, timesteps[index])) ?? null)]];
    }
    if (name === "time_block_start") return [["timestep", new Float64Array(timesteps)]];
    return [
      [
        name,
        ArrayBuffer.isView(cells)
          ? new Float64Array(sources).map((row) => cells[row])
          : sources.map((row) => cellAt(cells, row)),
      ],
    ];
  });
  return { columns: Object.fromEntries(columns) };
}

function timestepId({ columns }: Table, row: number, timestep: Cell): string {
  return `${columns.milestone_year?.[row]} ${columns.rep_period?.[row]} ${timestep}`;
}
