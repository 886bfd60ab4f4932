import type { Component } from "../network/component.ts";
import { type Network, refuse } from "../network/network.ts";
import { collapsed, type Values, valueAt } from "../network/values.ts";

/** The milestone year of a network whose snapshots are not dates, as for any case that names none. */
const UNDATED_YEAR = 2030;

const STAMP = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?)?$/;

/** An investment period, or all the snapshots of a network that has none. */
export interface Period {
  readonly year: number;
  /** Its snapshots are those from `start` to before `end`. */
  readonly start: number;
  readonly end: number;
  /** What its costs count for, and how many years it lasts. */
  readonly objective: number;
  readonly years: number;
}

/** A snapshot's label as an ISO stamp, if it is a date. */
export function stampOf(label: string): string | undefined {
  const [, day, time = "00:00", seconds = ":00"] = STAMP.exec(label) ?? [];
  return day && `${day}T${time}${seconds}`;
}

function periodsOf({ snapshots: { labels, periods }, periodWeights }: Network): Period[] {
  if (!periods) {
    if (periodWeights.size > 0) refuse("The network has investment periods, and its snapshots belong to none.");
    const year = Number(stampOf(labels[0])?.slice(0, 4) ?? UNDATED_YEAR);
    return [{ year, start: 0, end: labels.length, objective: 1, years: 1 }];
  }
  return [...new Set(periods)].map((year) => {
    if (periodWeights.size > 0 && !periodWeights.has(year)) refuse(`Investment period ${year} has no weightings.`);
    const weights = periodWeights.get(year) ?? { objective: 1, years: 1 };
    return { year, start: periods.indexOf(year), end: periods.lastIndexOf(year) + 1, ...weights };
  });
}

/** Each investment period is a milestone year, with one representative period for each scenario. */
export class Horizon {
  readonly periods: readonly Period[];
  /** The network has investment periods, so that build years and lifetimes count. */
  readonly hasPeriods: boolean;
  readonly probabilities: readonly number[];
  readonly snapshots: number;
  /** The length of each snapshot: the hours for which it charges a store. */
  readonly hours: Float64Array;

  constructor(network: Network) {
    const { labels, stores, periods } = network.snapshots;
    this.periods = periodsOf(network);
    this.hasPeriods = periods !== undefined;
    this.probabilities = network.scenarios.length > 0 ? network.scenarios.map(({ weight }) => weight) : [1];
    this.snapshots = labels.length;
    const empty = stores.indexOf(0);
    if (empty >= 0 && (network.frames.has("stores") || network.frames.has("storage_units")))
      refuse(`The weighting "stores" of snapshot ${labels[empty]} is 0, which is not supported.`);
    this.hours = stores.map((hours) => hours || 1);
  }

  /** The periods in which a component exists, which follow one another. */
  lifeOf(component: Component): Period[] {
    if (!component.flag("active")) return [];
    if (!this.hasPeriods) return [...this.periods];
    const [built, lifetime] = [component.number("build_year"), component.number("lifetime")];
    return this.periods.filter(({ year }) => built <= year && year < built + lifetime);
  }

  /** Values from a function of the snapshot. `step` counts on through the scenarios. */
  each(value: (snapshot: number, period: Period, step: number) => number): Values {
    const values = new Float64Array(this.probabilities.length * this.snapshots);
    for (let first = 0; first < values.length; first += this.snapshots) {
      for (const period of this.periods)
        for (let at = period.start; at < period.end; at++) values[first + at] = value(at, period, first + at);
    }
    return collapsed(values);
  }

  /** The values within these periods, and `otherwise` in the rest. */
  during(life: readonly Period[], values: Values, otherwise: number): Values {
    if (life.length === this.periods.length || Object.is(values, otherwise)) return values;
    return this.each((_, period, step) => (life.includes(period) ? valueAt(values, step) : otherwise));
  }

  /** The mean over the scenarios. */
  expected(numbers: readonly number[]): number {
    if (numbers.every((value) => value === numbers[0])) return numbers[0];
    return numbers.reduce((total, value, at) => total + value * this.probabilities[at], 0);
  }
}
