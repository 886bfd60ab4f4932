import type { Tables } from "@tulipa-ts/model";
import type { Period } from "../../case/periods.ts";
import { groupBy, select, sum } from "../../case/records.ts";
import { signalsOf } from "../../case/signals.ts";
import { mergeBlocks } from "./merge-blocks.ts";
import type { Chooser } from "./subjects.ts";

export interface FlexibleBlocks {
  /** How many cuts there are between timesteps, in all periods. */
  readonly cuts: number;
  /** The partitions that keep so many of those cuts: the ones that it would cost most to lose. */
  keeping(count: number): Chooser;
}

/**
 * One partition for all of a period's flows: a balance has a row wherever any of its flows has a cut, and a flow
 * that cannot follow that cut adds cost while it saves only its own variables.
 */
export function flexibleBlocks(long: Tables, periods: readonly Period[]): FlexibleBlocks {
  const mapping = groupBy(select(long, "rep_periods_mapping"), (row) => `${row.milestone_year} ${row.rep_period}`);
  const ranked = [...groupBy(periods, ({ year }) => year)]
    .flatMap(([year, own]) =>
      signalsOf(long, year, own).flatMap(({ system, regions, others }, index) => {
        const period = own[index];
        const weight =
          period.resolution * sum(mapping.get(`${year} ${period.id}`) ?? [], (row) => Number(row.weight ?? 1));
        const cuts = mergeBlocks([system, ...regions, ...others], period.timesteps);
        // Among equal costs, as where nothing varies, the periods lose their cuts at one pace.
        return cuts.map(({ at, cost }, order) => ({ period, at, cost: cost * weight, progress: order / cuts.length }));
      }),
    )
    .sort((a, b) => b.cost - a.cost || b.progress - a.progress);

  const keeping = (count: number): Chooser => {
    const kept = groupBy(ranked.slice(0, count), ({ period }) => period);
    const partitions = new Map(
      periods.map((period) => [
        period,
        Int32Array.from([...(kept.get(period) ?? []).map(({ at }) => at), period.timesteps]).sort(),
      ]),
    );
    return (_, period, present) => {
      const partition = partitions.get(period);
      return partition && partition.length < present().length ? partition : undefined;
    };
  };
  return { cuts: ranked.length, keeping };
}
