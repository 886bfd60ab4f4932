import { checkCase, InputError, type Method, type Row, type Tables, tableOf } from "@tulipa-ts/model";
import { type Period, periodTables } from "../../case/periods.ts";
import { groupBy, refuse, requireCount, without } from "../../case/records.ts";
import { signalsOf } from "../../case/signals.ts";
import { warningOf } from "../../case/warnings.ts";
import { carryEnergyLimits, carryPeriodRows, longStoreWarnings, markSeasonal } from "./carry-over.ts";
import { type CalendarPeriod, PROFILE_TABLES, readChronology } from "./chronology.ts";
import { type ProfileError, profileErrors } from "./profile-errors.ts";
import { type ClusterMethod, chooseRepresentatives } from "./representatives.ts";

export const CLUSTER_METHODS: readonly ClusterMethod[] = ["k-medoids", "extremes"];

export interface ClusterOptions {
  /** The number of representative periods in each milestone year. */
  readonly periods: number;
  /** The length of a period. Default 24. */
  readonly hours?: number;
  /** `extremes` keeps the periods of highest net load, each standing for itself alone. Default `k-medoids`. */
  readonly method?: ClusterMethod;
  /** Default 1. */
  readonly seed?: number;
  /** Stores to mark as seasonal, so that they carry their level from period to period. */
  readonly seasonal?: readonly string[];
}

export interface Clustering {
  readonly tables: Tables;
  readonly errors: readonly ProfileError[];
  readonly warnings: readonly string[];
}

/** A case whose years are stood for by a few of their own periods. All scenarios of a year share them. */
export function clusterCase(
  tables: Tables,
  options: ClusterOptions & { readonly methods: readonly Method[] },
): Clustering {
  const { methods, hours = 24, seasonal = [] } = options;
  checkOptions(options);
  const { long, periods } = readChronology(tables, methods, hours);
  const years = [...groupBy(periods, ({ source }) => source.year).values()].map((calendar) => ({
    calendar,
    standIns: standInsOf(long, calendar, options),
  }));
  const ids = new Map(
    years.flatMap(({ calendar, standIns }) =>
      calendar
        .filter((period, index) => standIns[index] === period)
        .map((period, index) => [period, index + 1] as const),
    ),
  );
  const representatives = [...ids].map(
    ([{ source, timesteps, profiles }, id]): Period => ({ ...source, id, timesteps, profiles }),
  );
  const mapping = years.flatMap(({ calendar, standIns }) =>
    calendar.map((period, index) => mappingRow(period, standIns[index], ids)),
  );
  const rest = without(long, [...PROFILE_TABLES, "rep_periods_data", "rep_periods_mapping", "timeframe_data"]);
  const clustered = {
    ...rest,
    ...carryPeriodRows(rest, ids),
    ...carryEnergyLimits(long, periods),
    ...markSeasonal(long, seasonal),
    ...periodTables(representatives),
    rep_periods_mapping: tableOf(mapping),
    timeframe_data: tableOf(timeframeRows(periods)),
  };
  const faults = checkCase(clustered, methods);
  if (faults.some(({ severity }) => severity === "error")) throw new InputError(faults);
  const errors = years.flatMap(({ calendar, standIns }) => profileErrors(calendar, standIns));
  return { tables: clustered, errors, warnings: [...faults.map(warningOf), ...longStoreWarnings(clustered, hours)] };
}

function checkOptions({ periods, method = "k-medoids", seed = 1 }: ClusterOptions): void {
  requireCount("The number of periods", periods);
  if (!CLUSTER_METHODS.includes(method)) refuse(`The method is ${CLUSTER_METHODS.join(" or ")}, not "${method}".`);
  if (method === "extremes" && periods < 2) refuse("Keeping an extreme period takes at least 2 periods.");
  if (seed !== (seed | 0)) refuse(`The seed must be a whole number of at most 32 bits, not ${seed}.`);
}

function standInsOf(long: Tables, calendar: readonly CalendarPeriod[], options: ClusterOptions): CalendarPeriod[] {
  const { periods: count, hours = 24, method = "k-medoids", seed = 1 } = options;
  const { year, resolution } = calendar[0].source;
  if (calendar.some(({ source }) => source.resolution !== resolution)) {
    refuse(`The periods of ${year} differ in resolution, so they cannot be compared.`, { table: "rep_periods_data" });
  }
  const whole = [...calendar.keys()].filter((index) => calendar[index].timesteps === calendar[0].timesteps);
  if (count > whole.length)
    refuse(`${year} has only ${whole.length} periods of ${hours} hours, too few to pick ${count}.`);
  const weights = Float64Array.from(calendar, ({ weight, probability }) => weight * probability);
  const signals = signalsOf(long, year, calendar);
  return chooseRepresentatives({ signals, weights, whole, count, method, seed }).map((index) => calendar[index]);
}

function mappingRow(period: CalendarPeriod, standIn: CalendarPeriod, ids: ReadonlyMap<CalendarPeriod, number>): Row {
  return {
    milestone_year: period.source.year,
    scenario: period.scenario,
    period: period.number,
    rep_period: ids.get(standIn),
    weight: (period.weight * period.timesteps) / standIn.timesteps,
  };
}

function timeframeRows(periods: readonly CalendarPeriod[]): Row[] {
  return [...groupBy(periods, ({ source, number }) => `${source.year} ${number}`).values()].map(([period]) => ({
    milestone_year: period.source.year,
    period: period.number,
    num_timesteps: period.timesteps,
  }));
}
