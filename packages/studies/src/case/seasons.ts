import { type Tables, tableOf } from "@tulipa-ts/model";
import { select } from "./records.ts";

/** In a year of one period, a seasonal store has a single level. This gives it one for each block, where it can. */
export function withoutSeasons(long: Tables): { long: Tables; warnings: string[] } {
  const seasonal = select(long, "asset", { type: "storage", is_seasonal: true }).map(({ asset }) => asset);
  if (seasonal.length === 0) return { long, warnings: [] };
  const isLimited = select(long, "asset_milestone").some(
    (row) =>
      seasonal.includes(row.asset) &&
      (row.max_energy_timeframe_partition ?? row.min_energy_timeframe_partition ?? null) !== null,
  );
  const followsTimeframe = select(long, "assets_timeframe_profiles").some(({ asset }) => seasonal.includes(asset));
  const isOnePeriod = select(long, "rep_periods_mapping").every(
    ({ period, weight }) => period === 1 && (weight ?? 1) === 1,
  );
  if (isLimited || followsTimeframe || !isOnePeriod) return { long, warnings: [] };
  const assets = select(long, "asset").map((row) =>
    seasonal.includes(row.asset) ? { ...row, is_seasonal: false } : row,
  );
  const partitions = select(long, "assets_timeframe_partitions").filter(({ asset }) => !seasonal.includes(asset));
  return {
    long: { ...long, asset: tableOf(assets), assets_timeframe_partitions: tableOf(partitions) },
    warnings: [`These seasonal stores were followed block by block, like any other: ${seasonal.join(", ")}.`],
  };
}
