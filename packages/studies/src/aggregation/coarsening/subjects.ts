import { columnTypes, type Method, type Model, type Tables, tableOf } from "@tulipa-ts/model";
import type { Partition } from "@tulipa-ts/time";
import { spanOf } from "../../case/groups.ts";
import { partitionCells, partitionOf } from "../../case/partitions.ts";
import type { Period } from "../../case/periods.ts";
import { type CaseRow, select, without } from "../../case/records.ts";

const NOT_OF_THE_KEY = ["milestone_year", "rep_period", "specification", "partition"];

/** What can have a partition: a flow, an asset, a reserve, or whatever else a method declares a table of them for. */
export interface Subject {
  /** `flow`, `asset`, `reserve`, … */
  readonly kind: string;
  /** Its row in the table of that name. */
  readonly row: CaseRow;
}

/** Gives the partition of a subject in a period; `undefined` keeps the one that it has. */
export type Chooser = (subject: Subject, period: Period, present: () => Partition) => Partition | undefined;

/** A case in long form, with what it was built with and into. */
export interface Original {
  readonly long: Tables;
  readonly methods: readonly Method[];
  readonly periods: readonly Period[];
  readonly model: Model;
}

export function withPartitions({ long, methods, periods, model }: Original, choose: Chooser): Tables {
  // An asset's own partition has no effect unless it has variables over time, such as a level or units on.
  const timed = model.columnGroups.filter((group) => spanOf(group, 0));
  const hasBlocks = new Set(timed.map(({ key }) => `${key.milestone_year} ${key.asset}`));
  const listings = Object.entries(columnTypes(methods)).filter(([table]) => table.endsWith("_rep_periods_partitions"));
  const cache = new Map<Partition, CaseRow>();
  const cellsOf = (partition: Partition): CaseRow => {
    const cells = cache.get(partition) ?? partitionCells(partition);
    cache.set(partition, cells);
    return cells;
  };

  const tables = listings.flatMap(([table, columns]) => {
    const key = Object.keys(without(columns, NOT_OF_THE_KEY));
    const kind = key.includes("from_asset") ? "flow" : key[0];
    const idOf = (row: CaseRow): string =>
      JSON.stringify([...key, "milestone_year", "rep_period"].map((column) => row[column]));
    const rows = new Map(select(long, table).map((row) => [idOf(row), row]));
    for (const row of select(long, kind)) {
      for (const period of periods) {
        const place = {
          ...Object.fromEntries(key.map((column) => [column, row[column]])),
          milestone_year: period.year,
          rep_period: period.id,
        };
        if (kind === "asset" && !hasBlocks.has(`${period.year} ${row.asset}`) && !rows.has(idOf(place))) continue;
        const partition = choose({ kind, row }, period, () => partitionOf(rows.get(idOf(place)), period));
        if (partition) rows.set(idOf(place), { ...place, ...cellsOf(partition) });
      }
    }
    return rows.size > 0 ? [[table, tableOf([...rows.values()])]] : [];
  });
  return { ...long, ...Object.fromEntries(tables) };
}
