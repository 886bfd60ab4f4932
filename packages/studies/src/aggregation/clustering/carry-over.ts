import { rowsOf, type Tables, tableOf } from "@tulipa-ts/model";
import { type CaseRow, groupBy, refuse, select } from "../../case/records.ts";
import type { CalendarPeriod } from "./chronology.ts";

const ENERGY_LIMITS = ["max_energy_timeframe_partition", "min_energy_timeframe_partition"];

/** Gives each representative period the rows, such as partitions, of the period that it was cut from. */
export function carryPeriodRows(long: Tables, representatives: ReadonlyMap<CalendarPeriod, number>): Tables {
  const byPeriod = Object.entries(long).filter(([, { columns }]) => columns.rep_period && columns.milestone_year);
  const carried = byPeriod.map(([name, table]) => {
    const sources = groupBy(rowsOf(table), (row) => `${row.milestone_year} ${row.rep_period}`);
    const rows = [...representatives].flatMap(([{ source, timesteps }, id]) =>
      (sources.get(`${source.year} ${source.id}`) ?? []).map((row) => {
        const isUniform = (row.specification ?? "uniform") === "uniform";
        if (!isUniform || timesteps % Number(row.partition ?? 1) !== 0) {
          const message = `Only uniform blocks that divide a period of ${timesteps} timesteps can be kept. Cluster first, then coarsen.`;
          refuse(message, { table: name, column: "partition", value: row.partition });
        }
        return { ...row, rep_period: id };
      }),
    );
    return [name, tableOf(rows, Object.keys(table.columns))];
  });
  return Object.fromEntries(carried);
}

/**
 * An energy limit holds for each period of the timeframe. One that was given for a single year-long period is spread
 * over the new periods and summed over all of them, so that it is still a yearly limit.
 */
export function carryEnergyLimits(long: Tables, periods: readonly CalendarPeriod[]): Tables {
  const counts = new Map(periods.map(({ source, number }) => [source.year, number]));
  const partitions = select(long, "assets_timeframe_partitions");
  const types = new Map(select(long, "asset").map((row) => [row.asset, row.type]));
  const milestones = select(long, "asset_milestone").map((row): CaseRow => {
    const { asset, milestone_year } = row;
    const limits = ENERGY_LIMITS.filter((column) => typeof row[column] === "number");
    const isDescribed = (table: string): boolean => select(long, table, { asset, milestone_year }).length > 0;
    if (limits.length === 0 || isDescribed("assets_timeframe_partitions") || isDescribed("assets_timeframe_profiles"))
      return row;
    const before = select(long, "rep_periods_mapping", { milestone_year });
    if (before.some(({ period }) => period !== 1) || types.get(asset) === "storage") {
      refuse(`The energy limit of "${asset}" cannot be carried over to other periods. Set it after clustering.`, {
        table: "asset_milestone",
        column: limits[0],
      });
    }
    const count = counts.get(Number(milestone_year)) ?? 1;
    partitions.push({ asset, milestone_year, specification: "uniform", partition: String(count) });
    return { ...row, ...Object.fromEntries(limits.map((column) => [column, Number(row[column]) / count])) };
  });
  if (partitions.length === 0) return {};
  return { asset_milestone: tableOf(milestones), assets_timeframe_partitions: tableOf(partitions) };
}

export function markSeasonal(long: Tables, names: readonly string[]): Tables {
  const stores = select(long, "asset", { type: "storage" }).map((row) => String(row.asset));
  for (const name of names) {
    if (!stores.includes(name))
      refuse(`There is no store "${name}" to make seasonal. Stores: ${stores.join(", ") || "none"}.`);
  }
  if (names.length === 0) return {};
  const rows = select(long, "asset").map((row) =>
    names.includes(String(row.asset)) ? { ...row, is_seasonal: true } : row,
  );
  return { asset: tableOf(rows) };
}
