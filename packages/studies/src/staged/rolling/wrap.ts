import { type Tables, tableOf } from "@tulipa-ts/model";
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
