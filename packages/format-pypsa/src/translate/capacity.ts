import type { Component } from "../network/component.ts";
import { largest, over, some, type Values } from "../network/values.ts";
import type { Element } from "./draft.ts";
import type { Period } from "./horizon.ts";
import type { Translation } from "./translation.ts";

const HOURS_PER_YEAR = 8760;

const POWER = {
  size: "capacity",
  units: ["initial_units"],
  integer: "investment_integer",
  cost: "investment_cost",
  upkeep: "fixed_cost",
  least: "min_capacity",
  most: "investment_limit",
};

const LINE = { ...POWER, units: ["initial_export_units", "initial_import_units"] };

const ENERGY = {
  size: "capacity_storage_energy",
  units: ["initial_storage_units"],
  integer: "investment_integer_storage_energy",
  cost: "investment_cost_storage_energy",
  upkeep: "fixed_cost_storage_energy",
  least: "min_energy_capacity",
  most: "investment_limit_storage_energy",
};

export type Nominal = "p_nom" | "s_nom" | "e_nom";

export function nominalOf({ list }: Component): Nominal {
  if (list === "stores") return "e_nom";
  return list === "lines" || list === "transformers" ? "s_nom" : "p_nom";
}

export const isExtendable = (component: Component): boolean => component.flag(`${nominalOf(component)}_extendable`);

export interface Capacity {
  /** Of one unit, in MW or MWh. It may be infinite. */
  readonly size: number;
  /** Multiplies every share of the capacity, which a scenario may have less of. */
  readonly share: Values;
}

interface Options {
  /** In place of the component's own nominal capacity. */
  readonly rating?: number;
  /** A fixed capacity is this many units. */
  readonly units?: number;
  readonly least?: number;
  readonly most?: number;
}

/** The yearly payment for each unit of an overnight cost. */
function annuity(rate: number, lifetime: number): number {
  if (lifetime === Infinity) return Math.max(rate, 0);
  return rate === 0 ? 1 / lifetime : rate / (1 - (1 + rate) ** -lifetime);
}

/** What a MW or MWh costs for the snapshots of one period, without `fom_cost`. */
export function capitalCost({ horizon, network }: Translation, component: Component): number {
  if (component.byScenario("overnight_cost").every(Number.isNaN))
    return horizon.expected(component.byScenario("capital_cost"));
  const spans = horizon.periods.map(({ start, end }) =>
    network.snapshots.objective.subarray(start, end).reduce((a, b) => a + b),
  );
  if (spans.some((hours) => Math.abs(hours - spans[0]) > 1e-9 * hours))
    component.refuse("overnight_cost", "needs investment periods of one duration, as in PyPSA. Give a capital_cost.");
  const payment = annuity(component.number("discount_rate"), component.number("lifetime"));
  if (!Number.isFinite(payment)) component.refuse("overnight_cost", "needs a discount_rate and a lifetime above 0.");
  return (horizon.expected(component.byScenario("overnight_cost")) * payment * spans[0]) / HOURS_PER_YEAR;
}

/** The bounds on what is built. They hold in every scenario. */
export function rangeOf(component: Component): { least: number; most: number } {
  const nominal = nominalOf(component);
  const set = component.number(`${nominal}_set`);
  const both = (bound: string): number[] => [
    ...component.byScenario(`${nominal}_${bound}`),
    ...(Number.isNaN(set) ? [] : [set]),
  ];
  const [least, most] = [Math.max(...both("min")), Math.min(...both("max"))];
  if (least < 0) component.refuse(`${nominal}_min`, "is negative, which is not supported.");
  if (least > most) component.refuse(`${nominal}_max`, `leaves no capacity: at least ${least} and at most ${most}.`);
  return { least, most };
}

/**
 * All of an extendable capacity is built, in the first period of its life, since PyPSA's objective with its constant
 * charges for all of it. It is paid for in each period of its life, at that period's weight.
 */
export function translateCapacity(
  translation: Translation,
  { component, element, life }: { component: Component; element: Element; life: readonly Period[] },
  options: Options = {},
): Capacity {
  const { horizon } = translation;
  const nominal = nominalOf(component);
  const columns = { p_nom: POWER, s_nom: LINE, e_nom: ENERGY }[nominal];
  if (!isExtendable(component)) {
    if (!Number.isNaN(component.number(`${nominal}_set`)))
      component.refuse(`${nominal}_set`, `needs ${nominal}_extendable.`);
    const { units = 1, rating = component.values(nominal) } = options;
    if (some(rating, (value) => value < 0)) component.refuse(nominal, "is negative, which is not supported.");
    const size = largest(rating) === Infinity ? component.number(nominal) : largest(rating);
    element.set({ [columns.size]: size / units });
    if (size === Infinity) return { size, share: horizon.during(life, 1, 0) };
    for (const column of columns.units) element.byYear(column, (period) => (life.includes(period) ? units : 0));
    return { size: size / units, share: size > 0 ? over(rating, size) : 1 };
  }

  const module = component.number(`${nominal}_mod`);
  const range = rangeOf(component);
  const least = Math.max(range.least, options.least ?? 0);
  const most = options.most ?? range.most;
  const [first] = life;
  const weight = life.reduce((total, { objective }) => total + objective, 0);
  element
    .set({ [columns.size]: module || 1, [columns.integer]: module > 0 || undefined })
    .byYear("investable", (period) => period === first || undefined)
    .byYear(columns.least, (period) => (period === first && least > 0 ? least : undefined))
    .set({
      [columns.most]: most === Infinity ? undefined : most,
      [columns.cost]: capitalCost(translation, component) * weight,
      [columns.upkeep]: horizon.expected(component.byScenario("fom_cost")) || undefined,
      technical_lifetime: horizon.hasPeriods ? life[life.length - 1].year - first.year + 1 : undefined,
    });
  return { size: module || 1, share: 1 };
}
