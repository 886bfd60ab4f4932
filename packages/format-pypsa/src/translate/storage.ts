import type { Component } from "../network/component.ts";
import { isEverNegative, negated, some, times, valueAt } from "../network/values.ts";
import { isExtendable, translateCapacity } from "./capacity.ts";
import { carrierValues } from "./generators.ts";
import { setAvailability } from "./operation.ts";
import type { Placed, Translation } from "./translation.ts";

type Unit = Pick<Placed, "component" | "element" | "life">;

/** How a store or a storage unit begins, under the names that each has for it. */
export function startOf({ horizon }: Translation, component: Component) {
  const [initial, cyclic] =
    component.list === "stores" ? ["e_initial", "e_cyclic"] : ["state_of_charge_initial", "cyclic_state_of_charge"];
  const perPeriod = (name: string): boolean => horizon.hasPeriods && component.flag(`${name}_per_period`);
  return {
    names: { initial, cyclic },
    isCyclic: component.flag(cyclic),
    cyclesEachPeriod: perPeriod(cyclic),
    restartsEachPeriod: perPeriod(initial),
  } as const;
}

/** What a store and a storage unit share: the level, where it starts, and what it loses and costs. */
function translateLevel(translation: Translation, { component, element, life }: Unit, levelSet: string): void {
  const { horizon } = translation;
  const { names, isCyclic, cyclesEachPeriod, restartsEachPeriod } = startOf(translation, component);
  element
    .vary("storage_loss_from_stored_energy", component.values("standing_loss"), 0)
    .vary("storage_level_cost", component.values("marginal_cost_storage"), 0)
    .vary("fixed_storage_level", horizon.during(life, component.values(levelSet), Number.NaN))
    .vary("fixed_output", horizon.during(life, component.values("p_set"), Number.NaN));

  const isCarried = !cyclesEachPeriod && !restartsEachPeriod && life.length > 1;
  if (isCarried) element.byYear("storage_carry_over", (period) => life.includes(period) || undefined);
  if (cyclesEachPeriod || (isCyclic && !restartsEachPeriod)) return;
  const initial = component.values(names.initial);
  const starting = isCarried ? life.slice(0, 1) : life;
  if (typeof initial === "number")
    element.byYear("initial_storage_level", (period) => (starting.includes(period) ? initial : undefined));
  else if (horizon.periods.length === 1) element.vary("initial_storage_level", initial);
  else
    component.refuse(names.initial, "differs between the scenarios, which is not supported with investment periods.");
  element.byYear("storage_end", (period) => (life.includes(period) ? "free" : undefined));

  const content = isCyclic ? 0 : carrierValues(translation, component, "co2_emissions");
  if (typeof content !== "number")
    component.refuse("carrier", "has co2_emissions that differ between the scenarios, which is not supported.");
  element.vary("stored_emission_factor", content, 0);
}

/** A storage unit charges and discharges by two flows, and its energy capacity goes with its power. */
export function translateStorageUnits(translation: Translation): void {
  const { horizon, draft } = translation;
  translation.forEachAlive("storage_units", (component, life) => {
    const element = draft.asset(component.name, "storage unit", {
      type: "storage",
      technology: component.text("carrier"),
    });
    const unit = { component, element, life };
    const { size, share } = translateCapacity(translation, unit);
    const hours = component.number("max_hours");
    if (isExtendable(component)) {
      if (hours === Infinity) component.refuse("max_hours", "is infinite, which is not supported if it is extendable.");
      element.set({ storage_method_energy: "use_fixed_energy_to_power_ratio", energy_to_power_ratio: hours });
    } else {
      const energy = size * hours || 0;
      element
        .set({ capacity_storage_energy: energy })
        .vary("max_storage_level", energy === Infinity ? horizon.during(life, share, 0) : share, 1);
      if (energy < Infinity) element.byYear("initial_storage_units", (period) => Number(life.includes(period)));
    }
    const [discharging, charging] = [component.values("p_max_pu"), negated(component.values("p_min_pu"))].map(
      (values) => times(values, share),
    );
    if (isEverNegative(charging)) component.refuse("p_min_pu", "is above 0, which no charging can meet.");
    if (some(component.values("efficiency_dispatch"), (value) => value <= 0))
      component.refuse("efficiency_dispatch", "must be above 0.");
    setAvailability(element, discharging);
    element
      .vary("charging_availability", charging, discharging === 1 ? 1 : Number.NaN)
      .vary("storage_charging_efficiency", component.values("efficiency_store"), 1)
      .vary("storage_discharging_efficiency", component.values("efficiency_dispatch"), 1);
    translateLevel(translation, unit, "state_of_charge_set");

    const inflow = horizon.during(life, component.values("inflow"), 0);
    if (inflow !== 0)
      element.set({ storage_inflows: 1 }).follow(
        "inflows",
        horizon.each((at, _, step) => valueAt(inflow, step) * horizon.hours[at]),
      );
    if (some(inflow, (value) => value > 0)) element.vary("spill_cost", component.values("spill_cost"));

    const ports = (["p_dispatch_set", "p_store_set"] as const).map((name, at) => {
      const set = horizon.during(life, component.values(name), Number.NaN);
      const flow = translation.join(component, "bus", element, at === 0 ? "to bus" : "from bus");
      return { number: "", flow: flow.vary("min_flow", set).vary("max_flow", set), sign: at === 0 ? 1 : -1 };
    });
    ports[0].flow.vary("operational_cost", component.values("marginal_cost"), 0);
    translation.placed.push({ ...unit, ports });
  });
}

/** A store has no limit on its power, and one flow that runs both ways, so that its marginal cost is on the net. */
export function translateStores(translation: Translation): void {
  translation.forEachAlive("stores", (component, life) => {
    const cells = { type: "storage", technology: translation.carrierOf(component), capacity: Infinity };
    const element = translation.draft.asset(component.name, "store", cells);
    const unit = { component, element, life };
    const { size, share } = translateCapacity(translation, unit);
    if (isExtendable(component)) element.set({ storage_method_energy: "optimize_storage_capacity" });
    const [lowest, highest] = ["e_min_pu", "e_max_pu"].map((name) => times(component.values(name), share));
    if (size === Infinity && some(lowest, (value) => value > 0))
      component.refuse("e_min_pu", "is above 0, which an infinite e_nom cannot meet.");
    element.vary("max_storage_level", highest, 1);
    // It is the sign of the cell that lets a level fall below zero.
    if (typeof lowest !== "number" && isEverNegative(lowest))
      element.set({ min_storage_level: -1 }).follow("min_storage_level", negated(lowest));
    else element.vary("min_storage_level", lowest, 0);
    translateLevel(translation, unit, "e_set");
    const flow = translation.join(component, "bus", element, "to bus").set({ is_reversible: true });
    flow.vary("operational_cost", component.values("marginal_cost"), 0);
    translation.placed.push({ ...unit, ports: [{ number: "", flow, sign: 1 }] });
  });
}
