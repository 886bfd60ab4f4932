import type { Component } from "../network/component.ts";
import { capitalCost, isExtendable, nominalOf, rangeOf } from "./capacity.ts";
import type { Period } from "./horizon.ts";
import { addLimit, type Term } from "./limits.ts";
import type { Placed, Translation } from "./translation.ts";

const ONE_PORT = ["generators", "storage_units", "stores"] as const;
const WITH_CAPACITY = [...ONE_PORT, "links", "processes", "lines", "transformers"] as const;

export function extendable(translation: Translation, test: (component: Component) => boolean): Placed[] {
  return translation.placed.filter(
    ({ component }) => component.list !== "loads" && isExtendable(component) && test(component),
  );
}

/** What exists in one period, or else all that is ever built. */
export function termsOf(
  members: readonly Placed[],
  period: Period | undefined,
  weigh: (placed: Placed) => number = () => 1,
): Term[] {
  return members
    .filter(({ life }) => !period || life.includes(period))
    .map((of) => {
      const measure = `${period ? "" : "built_"}${of.component.list === "stores" ? "energy_" : ""}capacity`;
      return { of, measure, coefficient: weigh(of) };
    });
}

/** In PyPSA a component that exists in no period still has a capacity, free of cost, which a limit may count. */
function refuseUnused(translation: Translation, isMember: (component: Component) => boolean, sense: string): void {
  for (const list of WITH_CAPACITY) {
    for (const component of translation.named(list).values()) {
      if (!component.flag("active") || translation.horizon.lifeOf(component).length > 0) continue;
      if (isExtendable(component) && isMember(component) && (sense !== "<=" || rangeOf(component).least > 0))
        component.refuse(
          "build_year",
          `puts it in no investment period, yet a limit counts its ${nominalOf(component)}.`,
        );
    }
  }
}

function carrierTerms(
  translation: Translation,
  isMember: (component: Component) => boolean,
  period: Period | undefined,
  sense: string,
): Term[] {
  if (!period) refuseUnused(translation, isMember, sense);
  return termsOf(extendable(translation, isMember), period);
}

const busNameOf = (component: Component): string => component.text(component.columns.includes("bus") ? "bus" : "bus0");

export function technologyTerms(translation: Translation, limit: Component, period: Period | undefined): Term[] {
  const bus = limit.text("bus") && translation.busOf(limit, "bus").name;
  const isMember = (component: Component): boolean =>
    translation.carrierOf(component) === limit.text("carrier_attribute") &&
    (bus === "" || busNameOf(component) === bus);
  return carrierTerms(translation, isMember, period, limit.text("sense"));
}

/** Lines and links by their length, or by their cost. */
export function transmissionTerms(translation: Translation, limit: Component, period: Period | undefined): Term[] {
  const carriers = limit
    .text("carrier_attribute")
    .split(",")
    .map((name) => name.trim().replace(/[[\]()]/g, ""));
  const members = extendable(
    translation,
    (component) => ["lines", "links"].includes(component.list) && carriers.includes(translation.carrierOf(component)),
  );
  if (limit.text("type") === "transmission_volume_expansion_limit")
    return termsOf(members, period, ({ component }) => component.byScenario("length")[0]);
  return termsOf(members, period, ({ component, life }) => {
    const weight = period ? 1 : life.reduce((total, { objective }) => total + objective, 0);
    return capitalCost(translation, component) * weight;
  });
}

/** The columns `nom_max_<carrier>` and `nom_min_<carrier>_<period>` of a bus. */
export function translateBusLimits(translation: Translation): void {
  const carriers = translation.named("carriers");
  translation.forEach("buses", (bus) => {
    for (const column of bus.columns) {
      const [, side, rest] = /^nom_(min|max)_(.+)$/.exec(column) ?? [];
      if (!side || Number.isNaN(bus.number(column))) continue;
      const period =
        carriers.has(rest) || !translation.horizon.hasPeriods
          ? undefined
          : translation.horizon.periods.find(({ year }) => rest.endsWith(`_${year}`));
      const carrier = period ? rest.slice(0, rest.lastIndexOf("_")) : rest;
      const isMember = (component: Component): boolean =>
        ONE_PORT.some((list) => list === component.list) &&
        translation.carrierOf(component) === carrier &&
        busNameOf(component) === bus.name;
      const sense = side === "min" ? ">=" : "<=";
      const terms = carriers.has(carrier) ? carrierTerms(translation, isMember, period, sense) : [];
      if (terms.length === 0)
        translation.warn(bus, column, "limits nothing that is extendable there, and is not read.");
      else addLimit(translation, { name: `${bus.name} ${column}`, sense, bounds: [bus.number(column)], period, terms });
    }
  });
}
