import { type Cell, cellAt, type Row, type Run, rowCount, rowsOf, type Table } from "@tulipa-ts/model";
import type { Element } from "../translate/draft.ts";
import type { Horizon } from "../translate/horizon.ts";

/** Tables of assets and flows together have a flow's start in `asset`. */
function keyOf(cell: (column: string) => Cell | undefined): string {
  return [cell("from_asset") ?? cell("asset"), cell("to_asset"), cell("circuit")].map((part) => part ?? "").join("\0");
}

/** A run's result tables, by the network's snapshots. */
export class Solution {
  readonly #run: Run;
  readonly #horizon: Horizon;
  readonly #series = new Map<string, Map<string, Float64Array>>();
  readonly #capacities = new Map<string, number>();

  constructor(run: Run, horizon: Horizon) {
    this.#run = run;
    this.#horizon = horizon;
    for (const row of this.rows("capacity")) {
      const key = `${row.unit}\0${keyOf((column) => row[column])}`;
      this.#capacities.set(key, Math.max(this.#capacities.get(key) ?? 0, Number(row.available)));
    }
  }

  rows(table: string): Row[] {
    const found = this.#run.tables[table];
    return found ? rowsOf(found) : [];
  }

  /** The most that exists in any year. */
  capacity({ key }: Element, unit: "MW" | "MWh"): number {
    return this.#capacities.get(`${unit}\0${keyOf((column) => key[column])}`) ?? 0;
  }

  /** A value for each scenario and snapshot, if the table has the element. */
  series(table: string, { key }: Element, column = "solution"): Float64Array | undefined {
    const found = this.#run.tables[table];
    if (found && !this.#series.has(table)) this.#series.set(table, this.#split(found, column));
    return this.#series.get(table)?.get(keyOf((name) => key[name]));
  }

  #split(table: Table, column: string): Map<string, Float64Array> {
    const { periods, probabilities, snapshots } = this.#horizon;
    const starts = new Map(periods.map(({ year, start }) => [year, start]));
    const series = new Map<string, Float64Array>();
    for (let row = 0, rows = rowCount(table); row < rows; row++) {
      const cell = (name: string): Cell => (table.columns[name] ? cellAt(table.columns[name], row) : null);
      const key = keyOf(cell);
      const values = series.get(key) ?? new Float64Array(probabilities.length * snapshots);
      const first = (Number(cell("rep_period")) - 1) * snapshots + (starts.get(Number(cell("milestone_year"))) ?? 0);
      values.fill(
        Number(cell(column)),
        first + Number(cell("time_block_start")) - 1,
        first + Number(cell("time_block_end")),
      );
      series.set(key, values);
    }
    return series;
  }
}
