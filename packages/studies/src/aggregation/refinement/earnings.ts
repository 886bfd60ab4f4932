import { idOf, type Span, spanOf } from "../../case/groups.ts";
import { groupBy, sum } from "../../case/records.ts";
import { isDecision } from "../../staged/replay/plan.ts";
import type { CalendarPeriod } from "../clustering/chronology.ts";
import type { Priced } from "./replay.ts";

/** An investment that the plan does not make counts as if it had this share of the mean one. */
const UNBUILT = 0.1;

interface Investment {
  readonly id: string;
  /** The units whose earnings count. */
  readonly size: number;
}

export function investmentsOf({ model: { lp, columnGroups }, values }: Priced): Investment[] {
  const groups = columnGroups.filter((group) => isDecision(group) && lp.cost[group.first] > 0);
  const meanSpent = sum(groups, ({ first }) => lp.cost[first] * values[first]) / groups.length;
  return groups.map(({ family, key, first }) => ({
    id: idOf(family, key),
    size: Math.max(values[first], (UNBUILT * meanSpent) / lp.cost[first]) || 1,
  }));
}

/**
 * For one pass through each period of the calendar: what each investment earns in it at the model's prices, and last
 * its cost. `placeOf` gives the model's period that holds it, and the timesteps before it there. An investment that
 * earns between periods, as a seasonal store's energy capacity does, has NaN.
 */
export function earningsIn(
  { model, values, rowDuals }: Priced,
  investments: readonly Investment[],
  periods: readonly CalendarPeriod[],
  placeOf: (period: CalendarPeriod) => [period: string, offset: number],
): Map<CalendarPeriod, Float64Array> {
  const { lp, columnGroups, rowGroups } = model;
  const indices = new Map(investments.map(({ id }, index) => [id, index]));
  const places = new Int32Array(lp.cost.length).fill(-1);
  for (const { family, key, first } of columnGroups.filter(isDecision))
    places[first] = indices.get(idOf(family, key)) ?? -1;

  const earnings = new Map<CalendarPeriod, Float64Array>();
  const byTimestep = new Map<string, { money: Float64Array; passes: number }[]>();
  for (const same of groupBy(periods, (period) => placeOf(period).join()).values()) {
    const [place, offset] = placeOf(same[0]);
    const steps = byTimestep.get(place) ?? [];
    const money = new Float64Array(investments.length + 1);
    const share = { money, passes: sum(same, ({ weight, probability }) => weight * probability) || 1 };
    for (const period of same) {
      earnings.set(period, money);
      for (let step = 0; step < period.timesteps; step++) steps[offset + step] = share;
    }
    byTimestep.set(place, steps);
  }
  const add = (span: Span | undefined, place: number, amount: number): void => {
    const share = span && byTimestep.get(span.period)?.[span.start];
    if (share) share.money[place] += amount / share.passes;
  };
  for (const group of columnGroups) {
    for (let index = 0, column = group.first; index < group.length; index++, column++)
      if (lp.cost[column] !== 0) add(spanOf(group, index), investments.length, lp.cost[column] * values[column]);
  }
  const between = new Set<number>();
  for (const group of rowGroups) {
    for (let index = 0; index < group.length; index++) {
      const row = group.row(index);
      for (let k = lp.rowStart[row]; row >= 0 && rowDuals[row] !== 0 && k < lp.rowStart[row + 1]; k++) {
        const place = places[lp.column[k]];
        if (place < 0) continue;
        const span = spanOf(group, index);
        if (!span && group.block(index)) between.add(place);
        add(span, place, rowDuals[row] * lp.coefficient[k] * investments[place].size);
      }
    }
  }
  for (const money of earnings.values()) for (const place of between) money[place] = Number.NaN;
  return earnings;
}
