import type { Method, Tables } from "@tulipa-ts/model";
import { type Span, spanOf } from "../../case/groups.ts";
import { periodKey } from "../../case/periods.ts";
import { groupBy, refuse, sum } from "../../case/records.ts";
import { isDecision } from "../../staged/replay/plan.ts";
import { assemble, idsOf } from "../clustering/assemble.ts";
import { type CalendarPeriod, type Chronology, OF_THE_CALENDAR } from "../clustering/chronology.ts";
import { chronologyOf, clustering } from "../clustering/cluster.ts";
import type { ClusterOptions } from "../clustering/options.ts";
import { chooseStandIns } from "../clustering/selection.ts";
import { withSeasons } from "./long-stores.ts";
import type { Refiner } from "./refiner.ts";
import type { Priced } from "./replay.ts";

/** Each round adds this share of the periods that there are. */
const GROWTH = 0.2;
/** An investment that the plan does not make counts as if it had this share of the mean one. */
const UNBUILT = 0.1;

/**
 * A plan is optimal when each investment earns its cost. So the representative periods must give each investment the
 * yearly earnings that it has in the full case. The periods that are least like their stand-ins in this come to stand
 * for themselves, and the other stand-ins are picked anew to make the earnings add up: most of all those at the
 * optimum's prices, where these are known.
 */
export function addingPeriods(
  tables: Tables,
  options: ClusterOptions & { readonly methods: readonly Method[] },
): Refiner {
  let chronology = chronologyOf(tables, options);
  const { full, placeOf } = fullCase(tables, chronology);
  const kept = new Set<CalendarPeriod>();
  const totals: Map<CalendarPeriod, Float64Array>[] = [];
  let standIns = chooseStandIns(chronology, options);
  return {
    full,
    first: clustering(chronology, standIns, options),
    next(replayed, optimum) {
      const earnings = earningsOf(replayed, chronology.periods, placeOf);
      const members = groupBy(standIns.keys(), (period) => standIns.get(period));
      const errors = [...standIns]
        .filter(([, standIn]) => (members.get(standIn)?.length ?? 0) > 1)
        .map(([period, standIn]) => {
          const [own, other] = [earnings.get(period), earnings.get(standIn)];
          const squares = own?.reduce((total, money, index) => total + (money - (other?.[index] ?? 0)) ** 2, 0) ?? 0;
          return { period, error: period.weight * period.probability * Math.sqrt(squares) };
        })
        .sort((a, b) => b.error - a.error);
      const seasonal = withSeasons(chronology, optimum ? [replayed, optimum] : [replayed], standIns, options);
      if (errors.length === 0 && !seasonal) return undefined;
      chronology = seasonal ?? chronology;
      for (const { period } of errors.slice(0, Math.ceil(GROWTH * members.size))) kept.add(period);
      totals.unshift(earnings);
      const best = optimum ? [earningsOf(optimum, chronology.periods, placeOf)] : [];
      standIns = chooseStandIns(chronology, options, { kept, totals: [...best, ...totals] });
      return clustering(chronology, standIns, options);
    },
  };
}

/** The case with all its hours, and the period of it that holds each period of the calendar. */
function fullCase(
  given: Tables,
  { long, periods }: Chronology,
): { full: Tables; placeOf(period: CalendarPeriod): string } {
  const early = OF_THE_CALENDAR.find((table) => table !== "stochastic_scenario" && given[table]);
  if (early && !given.rep_periods_mapping)
    refuse("This speaks of the periods to come, so the full year cannot be replayed with it.", { table: early });
  const sources = groupBy(periods, ({ source }) => source);
  const keys = new Set([...sources.keys()].map(({ year, id }) => periodKey(year, id)));
  if (keys.size === sources.size) return { full: long, placeOf: ({ source }) => periodKey(source.year, source.id) };

  // The profiles have a column of scenarios, each of which gave a case of its own.
  const wholes = new Map([...sources].map(([source, [first]]) => [source, { ...first, ...source, number: source.id }]));
  const standIns = new Map([...wholes.values()].map((whole): [CalendarPeriod, CalendarPeriod] => [whole, whole]));
  const ids = idsOf(standIns);
  return {
    full: assemble(long, standIns, { carriesLevels: false }),
    placeOf: (period) => periodKey(period.source.year, ids.get(wholes.get(period.source) ?? period) ?? 0),
  };
}

/** For one pass through each period: its cost, and what each investment earns in it at the replay's prices. */
function earningsOf(
  { model, values, rowDuals }: Priced,
  periods: readonly CalendarPeriod[],
  placeOf: (period: CalendarPeriod) => string,
): Map<CalendarPeriod, Float64Array> {
  const { lp, columnGroups, rowGroups } = model;
  const columns = columnGroups
    .filter((group) => isDecision(group) && lp.cost[group.first] > 0)
    .map(({ first }) => first);
  const meanSpent = sum(columns, (column) => lp.cost[column] * values[column]) / columns.length;
  const sizes = columns.map((column) => Math.max(values[column], (UNBUILT * meanSpent) / lp.cost[column]) || 1);
  const places = new Int32Array(lp.cost.length).fill(-1);
  for (const [place, column] of columns.entries()) places[column] = place;

  const earnings = new Map<CalendarPeriod, Float64Array>();
  const byTimestep = new Map<string, { money: Float64Array; passes: number }[]>();
  for (const [place, own] of groupBy(periods, placeOf)) {
    const steps: { money: Float64Array; passes: number }[] = [];
    for (const [offset, same] of groupBy(own, (period) => period.offset)) {
      const money = new Float64Array(columns.length + 1);
      const share = { money, passes: sum(same, ({ weight, probability }) => weight * probability) || 1 };
      for (const period of same) earnings.set(period, money);
      for (let step = 0; step < same[0].timesteps; step++) steps[offset + step] = share;
    }
    byTimestep.set(place, steps);
  }
  const add = (span: Span | undefined, place: number, amount: number): void => {
    const share = span && byTimestep.get(span.period)?.[span.start];
    if (share) share.money[place] += amount / share.passes;
  };
  for (const group of columnGroups) {
    for (let index = 0, column = group.first; index < group.length; index++, column++)
      if (lp.cost[column] !== 0) add(spanOf(group, index), columns.length, lp.cost[column] * values[column]);
  }
  for (const group of rowGroups) {
    for (let index = 0; index < group.length; index++) {
      const row = group.row(index);
      for (let k = lp.rowStart[row]; row >= 0 && rowDuals[row] !== 0 && k < lp.rowStart[row + 1]; k++) {
        const place = places[lp.column[k]];
        if (place >= 0) add(spanOf(group, index), place, rowDuals[row] * lp.coefficient[k] * sizes[place]);
      }
    }
  }
  return earnings;
}
