import { checkCase, type Method, tableOf } from "@tulipa-ts/model";
import { spanOf } from "../../case/groups.ts";
import { groupBy, select } from "../../case/records.ts";
import { assemble, type StandIns } from "../clustering/assemble.ts";
import type { Chronology } from "../clustering/chronology.ts";
import type { Priced } from "./replay.ts";

/** A store carries energy if its levels at the ends of the periods cover this share of its whole range. */
const CARRIED = 0.5;

/**
 * Makes seasonal the stores that carried energy from period to period in a solution of the full case, as no number of separate periods
 * could; and once every period stands for itself, all of them. Nothing if that changes none.
 */
export function withSeasons(
  chronology: Chronology,
  solutions: readonly Priced[],
  standIns: StandIns,
  { methods }: { readonly methods: readonly Method[] },
): Chronology | undefined {
  const isFinest = [...standIns].every(([period, standIn]) => period === standIn);
  const [{ timesteps }] = chronology.periods;
  const range = (levels: readonly number[]): number =>
    levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b));
  const long = solutions.flatMap(({ model, values }) =>
    model.columnGroups
      .filter(({ family }) => family === "storage_level_rep_period")
      .filter((group) => {
        const blocks = Array.from({ length: group.length }, (_, index) => ({
          ...spanOf(group, index),
          level: values[group.first + index],
        }));
        const periods = groupBy(blocks, ({ period, start = 0 }) => `${period} ${Math.floor(start / timesteps)}`);
        const ends = [...periods.values()].map((own) => own[own.length - 1].level);
        return isFinest || range(ends) > CARRIED * range(blocks.map(({ level }) => level));
      })
      .map(({ key }) => String(key.asset)),
  );
  const rows = select(chronology.long, "asset");
  const isNew = (row: (typeof rows)[number]): boolean =>
    long.includes(String(row.asset)) && !(row.is_seasonal === true && row.bound_within_periods === true);
  if (!rows.some(isNew)) return undefined;
  const asset = tableOf(
    rows.map((row) => (isNew(row) ? { ...row, is_seasonal: true, bound_within_periods: true } : row)),
  );
  const changed = { ...chronology, long: { ...chronology.long, asset } };
  // Some methods need a store's level in every block.
  return checkCase(assemble(changed.long, standIns), methods).some(({ severity }) => severity === "error")
    ? undefined
    : changed;
}
