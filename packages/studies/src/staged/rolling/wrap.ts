import type { LpSolution } from "@tulipa-ts/lp";
import { type ColumnGroup, type Model, type RowGroup, type Tables, tableOf } from "@tulipa-ts/model";
import { idOf, spanOf } from "../../case/groups.ts";
import { partitionCells, partitionOf } from "../../case/partitions.ts";
import { type Period, periodKey, periodTables } from "../../case/periods.ts";
import { type CaseRow, select } from "../../case/records.ts";

export interface Wrapped extends Period {
  /** How many of its own first timesteps follow the period's last. */
  readonly overhang: number;
}

const partitionTables = (long: Tables): string[] =>
  Object.keys(long).filter((name) => name.endsWith("_rep_periods_partitions"));

/** The fewest first timesteps that hold `window` and split no block. Part of a block would have another mean. */
export function overhangOf(long: Tables, period: Period, window: number): number {
  const partitions = partitionTables(long)
    .flatMap((name) => select(long, name, { milestone_year: period.year, rep_period: period.id }))
    .map((row) => new Set(partitionOf(row, period)));
  let overhang = window;
  while (overhang < period.timesteps && !partitions.every((ends) => ends.has(overhang))) overhang++;
  return overhang;
}

/** Lengthens each period by its overhang, so that the last windows have something to look at. */
export function wrapAround(long: Tables, periods: readonly Wrapped[]): Tables {
  const byKey = new Map(periods.map((period) => [periodKey(period.year, period.id), period]));
  const longer = periods.map((period): Period => {
    const timesteps = period.timesteps + period.overhang;
    const repeat = (values: Float64Array): Float64Array =>
      Float64Array.from({ length: timesteps }, (_, step) => values[step % values.length]);
    return {
      ...period,
      timesteps,
      profiles: new Map([...period.profiles].map(([name, values]) => [name, repeat(values)])),
    };
  });
  const wrapPartition = (row: CaseRow): CaseRow => {
    const period = byKey.get(periodKey(Number(row.milestone_year), Number(row.rep_period)));
    if (!period) return row;
    const ends = partitionOf(row, period);
    const again = ends.filter((end) => end <= period.overhang).map((end) => end + period.timesteps);
    return { ...row, ...partitionCells(Int32Array.from([...ends, ...again])) };
  };
  const partitions = partitionTables(long).map((name) => [name, tableOf(select(long, name).map(wrapPartition))]);
  return { ...long, ...Object.fromEntries(partitions), ...periodTables(longer) };
}

/** Reads a solution of the wrapped model as one of the case's own. */
export function shorten(solution: LpSolution, longer: Model, model: Model): LpSolution {
  const columns = match(
    model.columnGroups,
    longer.columnGroups,
    model.lp.cost.length,
    (group, index) => group.first + index,
  );
  const pick = (from: Float64Array, indices: Int32Array): Float64Array =>
    Float64Array.from(indices, (index) => from[index] ?? 0);
  const values = pick(solution.values, columns);
  if (!solution.rowDuals || !solution.columnDuals) return { values };
  const rows = match(model.rowGroups, longer.rowGroups, model.lp.rowLower.length, (group, index) => group.row(index));
  return { values, rowDuals: pick(solution.rowDuals, rows), columnDuals: pick(solution.columnDuals, columns) };
}

/** For each column or row of `groups`, the one of `others` with the same family, subject and block; or -1. */
function match<G extends ColumnGroup | RowGroup>(
  groups: readonly G[],
  others: readonly G[],
  count: number,
  indexOf: (group: G, index: number) => number,
): Int32Array {
  const matches = new Int32Array(count).fill(-1);
  const byId = new Map(others.map((group) => [idOf(group.family, group.key), group]));
  const blockId = (group: G, index: number): string => {
    const span = spanOf(group, index);
    return span ? `${span.period} ${span.start}` : String(index);
  };
  for (const group of groups) {
    const other = byId.get(idOf(group.family, group.key));
    if (!other) continue;
    const blocks = new Map(
      Array.from({ length: other.length }, (_, index) => [blockId(other, index), indexOf(other, index)]),
    );
    for (let index = 0; index < group.length; index++) {
      if (indexOf(group, index) >= 0) matches[indexOf(group, index)] = blocks.get(blockId(group, index)) ?? -1;
    }
  }
  return matches;
}
