import type { Tables } from "@tulipa-ts/model";
import { groupBy, select, sum } from "../../case/records.ts";
import type { Chronology } from "./chronology.ts";

const UNIT_TIMES = ["min_up_time", "min_down_time", "max_up_time"];

/** What means less, or something else, in periods of so many hours. */
export function shortPeriodWarnings(tables: Tables, { periods }: Chronology, hours: number): string[] {
  const cut = periods.find(({ source, timesteps }) => timesteps < source.timesteps);
  const ofCutting = cut ? [...initialLevelWarnings(tables), ...unitTimeWarnings(tables, hours, cut.timesteps)] : [];
  return [...longStoreWarnings(tables, hours), ...ofCutting];
}

function initialLevelWarnings(long: Tables): string[] {
  const milestones = groupBy(select(long, "asset_milestone"), ({ asset }) => asset);
  return select(long, "asset", { type: "storage" }).flatMap(({ asset, is_seasonal }) => {
    const column = ["initial_storage_level", "initial_storage_share"].find((name) =>
      milestones.get(asset)?.some((row) => typeof row[name] === "number"),
    );
    if (is_seasonal === true || !column) return [];
    return `"${asset}" now starts every period at its ${column}, and not only the year. Leave that blank to let each period choose, or make the store seasonal.`;
  });
}

/** Each period has its own schedule, so no time on or off is counted across its ends. */
function unitTimeWarnings(long: Tables, hours: number, timesteps: number): string[] {
  return select(long, "asset", { unit_commitment: "3var" }).flatMap((row) => {
    const length = row.operation_clock === "timesteps" ? timesteps : hours;
    const columns = UNIT_TIMES.filter((name) => Number(row[name]) >= length && Number(row[name]) < Infinity);
    if (columns.length === 0) return [];
    return `A period is too short for the ${columns.join(" and ")} of "${row.asset}", which no longer holds from one period to the next.`;
  });
}

/** A store that is not seasonal ends each period as it began, which wastes one that takes longer than that to empty. */
function longStoreWarnings(long: Tables, hours: number): string[] {
  return select(long, "asset", { type: "storage" }).flatMap((row) => {
    const vintages = select(long, "asset_both", { asset: row.asset });
    const units = (column: string): number => sum(vintages, (vintage) => Number(vintage[column] ?? 0));
    const existing =
      (Number(row.capacity_storage_energy) * units("initial_storage_units")) /
      (Number(row.capacity) * units("initial_units"));
    const duration = Math.max(Number.isFinite(existing) ? existing : 0, Number(row.energy_to_power_ratio ?? 0));
    if (row.is_seasonal === true || duration <= hours) return [];
    return `"${row.asset}" holds ${Math.round(duration)} hours of its output, but is not seasonal, so it cannot carry energy from one period to the next.`;
  });
}
