import type { Method, Tables } from "@tulipa-ts/model";
import { spanOf } from "../../case/groups.ts";
import { type Period, periodKey } from "../../case/periods.ts";
import { sum } from "../../case/records.ts";
import { type CoarsenOptions, coarsening, trialWith } from "../coarsening/coarsen.ts";
import { mergeBlocks } from "../coarsening/merge-blocks.ts";
import type { Chooser } from "../coarsening/subjects.ts";
import type { Refiner } from "./refiner.ts";
import type { Replayed } from "./replay.ts";

/** Each round adds this share of the cuts that there are. */
const GROWTH = 0.3;

/** A block hides nothing that matters if prices do not move within it. So the new cuts go where they move most. */
export function splittingBlocks(
  tables: Tables,
  options: CoarsenOptions & { readonly methods: readonly Method[] },
): Refiner {
  const { original, trial } = coarsening(tables, options);
  const { long, periods } = original;
  const added = new Map(periods.map((period) => [period, new Set<number>()]));
  /** How many of a period's partitions could still be cut at each timestep, and how many blocks the finest has. */
  let open = new Map<Period, { cuts: Set<number>; blocks: number }>();
  const choose: Chooser = (subject, period, present) => {
    const coarse = trial.choose(subject, period, present);
    if (!coarse) return undefined;
    const own = new Set(coarse);
    const state = open.get(period) ?? { cuts: new Set<number>(), blocks: 0 };
    for (const cut of present()) if (!own.has(cut)) (added.get(period)?.has(cut) ? own : state.cuts).add(cut);
    open.set(period, { ...state, blocks: Math.max(state.blocks, own.size) });
    return Int32Array.from(own).sort();
  };
  const attempt = (): ReturnType<typeof trialWith> => {
    open = new Map();
    return trialWith(original, choose);
  };
  return {
    full: long,
    first: attempt(),
    next(replayed) {
      const series = moneySeries(replayed, periods);
      const wanted = [...open]
        .flatMap(([period, { cuts }]) =>
          mergeBlocks(series.get(periodKey(period.year, period.id)) ?? [], period.timesteps)
            .filter(({ at }) => cuts.has(at))
            .map((cut) => ({ ...cut, period }))
            .reverse(),
        )
        .sort((a, b) => b.cost - a.cost);
      const count = Math.ceil(GROWTH * sum(open.values(), ({ blocks }) => blocks));
      for (const { period, at } of wanted.slice(0, count)) added.get(period)?.add(at);
      return wanted.length > 0 ? attempt() : undefined;
    },
  };
}

/** By period, money per timestep: the cost, and the price of each need times its usual size. */
function moneySeries({ model, values, rowDuals }: Replayed, periods: readonly Period[]): Map<string, Float64Array[]> {
  const { lp, rowGroups, columnGroups } = model;
  const blank = (): Map<string, Float64Array> =>
    new Map(periods.map(({ year, id, timesteps }) => [periodKey(year, id), new Float64Array(timesteps)]));
  const spread = (series: Map<string, Float64Array>, span: ReturnType<typeof spanOf>, money: number): void => {
    const own = span && series.get(span.period);
    for (let step = span?.start ?? 0; own && step < span.end; step++) own[step] += money / (span.end - span.start);
  };
  const costs = blank();
  for (const group of columnGroups) {
    for (let index = 0, column = group.first; index < group.length; index++, column++)
      if (lp.cost[column] !== 0) spread(costs, spanOf(group, index), lp.cost[column] * values[column]);
  }
  const prices = rowGroups
    .filter((group) => group.wording.need && spanOf(group, 0))
    .map((group) => {
      const rows = Array.from({ length: group.length }, (_, index) => group.row(index));
      let size = 0;
      for (const row of rows.filter((own) => own >= 0)) {
        for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++)
          size += Math.abs(lp.coefficient[k] * values[lp.column[k]]) / rows.length;
      }
      const series = blank();
      for (const [index, row] of rows.entries()) spread(series, spanOf(group, index), size * (rowDuals[row] ?? 0));
      return series;
    });
  return new Map(
    [...costs].map(([period, own]) => [period, [own, ...prices.flatMap((series) => series.get(period) ?? [])]]),
  );
}
