import { WITH_CAPACITY } from "../network/attributes.ts";
import type { Component } from "../network/component.ts";
import { isEverNegative, negated, times } from "../network/values.ts";
import type { Translation } from "./translation.ts";

/** PyPSA puts a bus without coordinates at (0, 0). Those of another reference system are no degrees. */
function placeOf({ network }: Translation, bus: Component): { longitude: number; latitude: number } | undefined {
  const [longitude, latitude] = [bus.number("x"), bus.number("y")];
  const isDegrees =
    Number(network.attributes.srid ?? 4326) === 4326 && Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
  return isDegrees && (longitude !== 0 || latitude !== 0) ? { longitude, latitude } : undefined;
}

/** A bus is a hub. Its region is its `location`, or else the first bus at the same place. */
export function translateBuses(translation: Translation): void {
  const used = new Set<string>();
  for (const list of ["loads", ...WITH_CAPACITY] as const) {
    translation.forEach(list, (component) => {
      if (list === "loads" ? !component.flag("active") : translation.horizon.lifeOf(component).length === 0) return;
      for (const column of component.columns) if (/^bus\d*$/.test(column)) used.add(component.text(column));
    });
  }
  const regions = new Map<string, string>();
  translation.forEach("buses", (bus) => {
    if (!used.has(bus.name)) return;
    const hub = translation.draft.asset(bus.name, "bus", { type: "hub" });
    translation.hubs.set(bus.name, hub);
    const place = placeOf(translation, bus);
    const spot = JSON.stringify(place);
    if (place && !regions.has(spot)) regions.set(spot, bus.name);
    hub.set({ technology: bus.text("carrier"), region: bus.text("location") || regions.get(spot), ...place });
  });
}

/** A load is a consumer, whose profile is in MW. */
export function translateLoads(translation: Translation): void {
  translation.forEach("loads", (load) => {
    if (!load.flag("active")) return;
    const demand = times(load.values("p_set"), negated(load.number("sign")));
    const technology = `${load.text("carrier") || translation.busOf(load, "bus").text("carrier")} demand`;
    const element = translation.draft.asset(load.name, "load", { type: "consumer", technology });
    if (typeof demand === "number" && demand >= 0) element.set({ peak_demand: demand });
    else element.set({ peak_demand: 1 }).follow("demand", demand);
    const flow = translation.join(load, "bus", element, "from bus");
    if (isEverNegative(demand)) flow.set({ is_reversible: true });
    translation.placed.push({
      component: load,
      element,
      life: translation.horizon.periods,
      ports: [{ number: "", flow, sign: -1 }],
    });
  });
}
