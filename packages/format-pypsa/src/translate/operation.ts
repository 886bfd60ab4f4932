import type { Component } from "../network/component.ts";
import {
  combined,
  isEverGiven,
  isEverNegative,
  largest,
  mapped,
  over,
  some,
  times,
  type Values,
  valueAt,
} from "../network/values.ts";
import { type Capacity, isExtendable, rangeOf, translateCapacity } from "./capacity.ts";
import type { Element } from "./draft.ts";
import type { Placed, Translation } from "./translation.ts";

type Unit = Pick<Placed, "component" | "element" | "life">;

/** PyPSA bounds a committable capacity that has no `p_nom_max` by this many times the largest power in sight. */
const BIG_M_FACTOR = 10;

export function setAvailability(element: Element, values: Values): void {
  if (typeof values === "number") element.vary("max_operating_point", values, 1);
  else element.follow("availability", values);
}

const wasOn = (component: Component): boolean =>
  !(component.number("down_time_before") > 0) && component.number("up_time_before") > 0;

/** The capacity, limits, ramps and commitment of a generator, a link or a process. Gives whether `p` can be negative. */
export function translateOperation(translation: Translation, unit: Unit): boolean {
  const { component, element, life } = unit;
  const isCommitted = component.flag("committable");
  const capacity = isCommitted ? translateCommitment(translation, unit) : translateCapacity(translation, unit);
  const [least, most] = ["p_min_pu", "p_max_pu"].map((name) => times(component.values(name), capacity.share));
  if (capacity.size === Infinity && some(least, (share) => share > 0))
    component.refuse("p_min_pu", "is above 0, which an infinite p_nom cannot meet.");
  setAvailability(element, most);
  // Under commitment our scalar is a share of what is available, and the profile one of the capacity, as PyPSA's is.
  if (typeof least === "number" && least <= 1 && (!isCommitted || most === 1 || least === 0))
    element.vary("min_operating_point", least, 0);
  else element.follow("min_output", least);
  element.vary("fixed_output", translation.horizon.during(life, component.values("p_set"), Number.NaN));
  if (capacity.size < Infinity) translateRamps(translation, unit, capacity, largest(least) + largest(most));
  return isEverNegative(least);
}

/** Ramps are per snapshot, whatever its length. `range` is a change that no share of the capacity can exceed. */
function translateRamps(
  { horizon }: Translation,
  { component, element, life }: Unit,
  capacity: Capacity,
  range: number,
): void {
  const isCommitted = component.flag("committable");
  // Committed modules of a fixed capacity each ramp by a share of the whole.
  const scale =
    isCommitted && !isExtendable(component) && capacity.size > 0
      ? over(component.values("p_nom"), capacity.size)
      : capacity.share;
  const directions = [
    ["ramp_limit_up", "ramp_limit_start_up", "max_ramp_up", "start_up_ramp"],
    ["ramp_limit_down", "ramp_limit_shut_down", "max_ramp_down", "shut_down_ramp"],
  ];
  const limited = directions.filter(
    ([running, switching]) => isEverGiven(component.values(running)) || isEverGiven(component.values(switching)),
  );
  if (limited.length === 0) return;

  for (const [running, switching, rate, jump] of limited) {
    const atSwitch = component.number(switching);
    const otherwise = Number.isNaN(atSwitch) ? range + 1 : 1;
    const limit = mapped(component.values(running), (share) =>
      Number.isNaN(share) ? otherwise : Math.min(share, range + 1 + (atSwitch || 0)),
    );
    element.vary(rate, times(limit, scale));
    if (!isCommitted) continue;
    const whole =
      typeof scale === "number"
        ? scale
        : component.refuse("p_nom", "differs between the scenarios, which is not supported with committed ramps.");
    element.vary(jump, (Number.isNaN(atSwitch) ? 1 : atSwitch) * whole, 1);
  }
  const ramp_method = isCommitted && !element.cells.switched_as_one ? "net_change" : "total";
  element.set({ ramping: true, ramp_method, operation_clock: "timesteps" });
  const before = !isCommitted || wasOn(component) ? component.number("p_init") : Number.NaN;
  if (!Number.isNaN(before) && life[0] === horizon.periods[0])
    element.byYear("initial_output", (period) => (period === life[0] ? before : undefined));
}

function bigM(translation: Translation, { list }: Component): number {
  const loads = [...translation.named("loads").values()].map((load) => load.values("p_set"));
  const peak = largest(loads.reduce((a, b) => combined(a, b, (x, y) => x + y), 0));
  const sizes = [...translation.named(list).values()].flatMap((other) =>
    ["p_nom", "p_nom_max"].flatMap((name) => other.byScenario(name)),
  );
  return BIG_M_FACTOR * sizes.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), peak) || 1e6;
}

/** The units that are switched: the whole component, or each of its modules. */
function committedCapacity(translation: Translation, unit: Unit): Capacity {
  const { component, element } = unit;
  const module = component.number("p_nom_mod");
  if (module > 0 && component.number("min_down_time") > 0)
    component.refuse("min_down_time", "is not supported with p_nom_mod, where PyPSA lets only one module run.");
  if (!isExtendable(component)) {
    const units = module > 0 ? component.number("p_nom") / module : 1;
    if (Math.abs(units - Math.round(units)) > 1e-6) component.refuse("p_nom", "must be a multiple of p_nom_mod.");
    if (largest(component.values("p_nom")) === Infinity)
      component.refuse("p_nom", "must be finite if it is committable.");
    return translateCapacity(translation, unit, { units: Math.round(units) || 1 });
  }
  // PyPSA takes one module to have been on, which must then exist.
  if (module > 0)
    return translateCapacity(translation, unit, {
      least: wasOn(component) && unit.life[0] === translation.horizon.periods[0] ? module : 0,
    });

  if (isEverNegative(component.values("p_min_pu")))
    component.refuse("p_min_pu", "is negative, which is not supported if it is both committable and extendable.");
  element.set({ switched_as_one: true });
  if (rangeOf(component).most < Infinity) return translateCapacity(translation, unit);
  const most = bigM(translation, component);
  translation.warn(
    component,
    "p_nom_max",
    `is infinite, and commitment needs a bound. It is ${most}, PyPSA's own big M.`,
  );
  return translateCapacity(translation, unit, { most });
}

function translateCommitment(translation: Translation, unit: Unit): Capacity {
  const { horizon } = translation;
  const { component, element, life } = unit;
  const capacity = committedCapacity(translation, unit);
  const [up, down] = [component.number("min_up_time"), component.number("min_down_time")];
  element
    .set({ unit_commitment: "3var", unit_commitment_integer: true, operation_clock: "timesteps" })
    .set({ min_up_time: up || undefined, min_down_time: down || undefined })
    .vary("units_on_cost", component.values("stand_by_cost"), 0);

  for (const name of ["stand_by_cost", "start_up_cost", "shut_down_cost"])
    if (isEverNegative(component.values(name))) component.refuse(name, "is negative, which is not supported.");
  const switching = ["start_up_cost", "shut_down_cost"].filter((name) => component.values(name) !== 0);
  for (const name of switching) {
    if (life.some(({ objective }) => objective === 0))
      component.refuse(name, "is not supported in a period whose objective weighting is 0.");
    // PyPSA weights neither cost, not even by its period.
    const costs = component.values(name);
    element.vary(
      name,
      horizon.each((_, { objective }, step) => valueAt(costs, step) / (objective || 1)),
    );
  }

  const [first] = horizon.periods;
  // The status runs on from one investment period into the next, though the ramps do not.
  if (switching.length > 0 || Math.max(up, down) > 1)
    element.byYear("commitment_carry_over", (period) => (period !== first && life.includes(period)) || undefined);
  const passed = horizon.periods.slice(0, horizon.periods.indexOf(life[life.length - 1]));
  if (passed.some(({ start, end }) => Math.max(up, down) > end - start + 1))
    component.refuse(
      up > down ? "min_up_time" : "min_down_time",
      "spans a whole investment period, which is not supported.",
    );
  if (life[0] !== first) return capacity;
  const before = component.number(wasOn(component) ? "up_time_before" : "down_time_before");
  element.byYear("initial_units_on", (period) => (period === first ? Number(wasOn(component)) : undefined));
  if (before > 0 && before < (wasOn(component) ? up : down))
    element.byYear(wasOn(component) ? "initial_up_time" : "initial_down_time", (period) =>
      period === first ? before : undefined,
    );
  return capacity;
}
