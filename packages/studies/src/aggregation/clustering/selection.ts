import type { Tables } from "@tulipa-ts/model";
import { groupBy, refuse, select } from "../../case/records.ts";
import { signalsOf } from "../../case/signals.ts";
import type { StandIns } from "./assemble.ts";
import type { CalendarPeriod, Chronology } from "./chronology.ts";
import type { ClusterOptions } from "./options.ts";
import { chooseRepresentatives } from "./representatives.ts";

/** What replays of earlier plans have shown. */
export interface Evidence {
  /** Periods that must stand for themselves, on top of the number that was asked for. */
  readonly kept: ReadonlySet<CalendarPeriod>;
  /** From each replay, the latest first: sums of money for each period, whose yearly totals the representatives should have too. */
  readonly totals: readonly ReadonlyMap<CalendarPeriod, Float64Array>[];
}

export function chooseStandIns({ long, periods }: Chronology, options: ClusterOptions, evidence?: Evidence): StandIns {
  const isApart = (options.scenarios ?? (followsTheYear(long) ? "own" : "shared")) === "own";
  const standIns = new Map(periods.map((period) => [period, period]));
  for (const year of groupBy(periods, ({ source }) => source.year).values()) {
    refuseUnlike(year, options);
    for (const calendar of isApart ? groupBy(year, ({ scenario }) => scenario).values() : [year]) {
      for (const [index, standIn] of standInsOf(long, calendar, options, { isApart, evidence }).entries())
        standIns.set(calendar[index], standIn);
    }
  }
  return standIns;
}

/** A shared period has one dispatch, which cannot close a store's cycle or meet a limit in a wet and a dry year alike. */
function followsTheYear(long: Tables): boolean {
  const isSeasonal = select(long, "asset", { is_seasonal: true }).length > 0;
  const hasCap = select(long, "emission_policies").some(({ cap }) => typeof cap === "number");
  const sumsEnergy = select(long, "group_limits").some(({ measure }) => !/capacity|peak/.test(String(measure)));
  return isSeasonal || hasCap || sumsEnergy;
}

function wholePeriods(calendar: readonly CalendarPeriod[]): number[] {
  return [...calendar.keys()].filter((index) => calendar[index].timesteps === calendar[0].timesteps);
}

function refuseUnlike(calendar: readonly CalendarPeriod[], { periods: count, hours = 24 }: ClusterOptions): void {
  const { year, resolution } = calendar[0].source;
  if (calendar.some(({ source }) => source.resolution !== resolution)) {
    refuse(`The periods of ${year} differ in resolution, so they cannot be compared.`, { table: "rep_periods_data" });
  }
  const whole = wholePeriods(calendar).length;
  if (count > whole) refuse(`${year} has only ${whole} periods of ${hours} hours, too few to pick ${count}.`);
}

function standInsOf(
  long: Tables,
  calendar: readonly CalendarPeriod[],
  { periods, method = "k-medoids", seed = 1 }: ClusterOptions,
  { isApart, evidence }: { isApart: boolean; evidence?: Evidence },
): CalendarPeriod[] {
  const kept = [...calendar.keys()].filter((index) => evidence?.kept.has(calendar[index]));
  const whole = wholePeriods(calendar).filter((index) => !kept.includes(index));
  if (whole.length === 0) return [...calendar];
  const count = Math.min(periods, whole.length);
  const weights = Float64Array.from(calendar, ({ weight, probability }) => weight * (isApart ? 1 : probability));
  const signals = signalsOf(long, calendar[0].source.year, calendar);
  const totals = evidence?.totals.map((replay) => calendar.map((period) => replay.get(period) ?? new Float64Array(0)));
  const request = { signals, weights, whole, count, method, seed, kept, totals };
  return chooseRepresentatives(request).map((index) => calendar[index]);
}
