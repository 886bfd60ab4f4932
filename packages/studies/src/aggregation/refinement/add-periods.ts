import type { Method, Tables } from "@tulipa-ts/model";
import { periodKey } from "../../case/periods.ts";
import { groupBy, refuse } from "../../case/records.ts";
import { assemble, idsOf } from "../clustering/assemble.ts";
import { type CalendarPeriod, type Chronology, OF_THE_CALENDAR } from "../clustering/chronology.ts";
import { type ClusterOptions, chronologyOf, clustering } from "../clustering/cluster.ts";
import type { Total } from "../clustering/representatives.ts";
import { chooseStandIns, type Evidence } from "../clustering/selection.ts";
import { earningsIn, investmentsOf } from "./earnings.ts";
import { withSeasons } from "./long-stores.ts";
import type { Refiner } from "./refine.ts";

/** Each round adds this share of the periods that there are. */
const GROWTH = 0.2;

/**
 * A plan is optimal when each investment earns its cost. So the representative periods must give each investment the
 * yearly earnings that it has in the full case. The periods that are least like their stand-ins in this come to stand
 * for themselves, and the other stand-ins are picked anew to make the earnings add up.
 */
export function addingPeriods(
  tables: Tables,
  options: ClusterOptions & { readonly methods: readonly Method[] },
): Refiner {
  let chronology = chronologyOf(tables, options);
  const { full, placeOf } = fullCase(tables, chronology);
  const kept = new Set<CalendarPeriod>();
  const totals: Evidence["totals"][number][] = [];
  let standIns = chooseStandIns(chronology, options);
  return {
    full,
    first: clustering(chronology, standIns, options),
    next(replayed, planned) {
      const investments = investmentsOf(replayed);
      const earnings = earningsIn(replayed, investments, chronology.periods, (period) => [
        placeOf(period),
        period.offset,
      ]);
      for (const money of earnings.values()) money.set(money.map((amount) => amount || 0));
      const ids = idsOf(standIns);
      const modelled =
        planned &&
        earningsIn(planned, investments, chronology.periods, (period) => [
          periodKey(period.source.year, ids.get(standIns.get(period) ?? period) ?? 0),
          0,
        ]);
      const members = groupBy(standIns.keys(), (period) => standIns.get(period));
      const errors = [...standIns]
        .filter(([, standIn]) => (members.get(standIn)?.length ?? 0) > 1)
        .map(([period, standIn]) => {
          const [own, other] = [earnings.get(period), earnings.get(standIn)];
          const squares = own?.reduce((total, money, index) => total + (money - (other?.[index] ?? 0)) ** 2, 0) ?? 0;
          return { period, error: period.weight * period.probability * Math.sqrt(squares) };
        })
        .sort((a, b) => b.error - a.error);
      const seasonal = withSeasons(chronology, replayed, standIns, options);
      if (errors.length === 0 && !seasonal) return undefined;
      chronology = seasonal ?? chronology;
      for (const { period } of errors.slice(0, Math.ceil(GROWTH * members.size))) kept.add(period);
      // Cut off from its neighbours, a stand-in earns otherwise than in the year. The others must make up for that.
      const totalOf = (period: CalendarPeriod, standIn: CalendarPeriod): Total => {
        const [amounts = new Float64Array(0), inYear, alone] = [
          earnings.get(period),
          earnings.get(standIn),
          modelled?.get(standIn),
        ];
        const isTypical = inYear && alone && (members.get(standIn)?.length ?? 0) > 1;
        const wanted = amounts.map((money, index) => money + ((isTypical && inYear[index] - alone[index]) || 0));
        return { amounts, wanted };
      };
      totals.unshift(new Map([...standIns].map(([period, standIn]) => [period, totalOf(period, standIn)])));
      standIns = chooseStandIns(chronology, options, { kept, totals });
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
