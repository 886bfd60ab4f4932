import type { Component } from "../network/component.ts";
import { carrierValues, perOutput } from "./generators.ts";
import type { Period } from "./horizon.ts";
import { addLimit, type Term } from "./limits.ts";
import { startOf } from "./storage.ts";
import type { Placed, Translation } from "./translation.ts";

/** `e_sum_min` and `e_sum_max` are on all the snapshots, without the years that a period stands for. */
export function translateEnergySums(translation: Translation): void {
  const generators = new Map(translation.placed.map((placed) => [placed.component, placed]));
  translation.forEach("generators", (generator) => {
    for (const [attribute, sense] of [
      ["e_sum_min", ">="],
      ["e_sum_max", "<="],
    ]) {
      const bounds = generator.byScenario(attribute);
      const of = generators.get(generator);
      if (
        !of &&
        generator.flag("active") &&
        sense === ">=" &&
        bounds.some((bound) => bound > 0) &&
        translation.horizon.lifeOf(generator).length === 0
      )
        generator.refuse(attribute, "cannot be met, since it exists in no investment period.");
      if (!of || !bounds.some(Number.isFinite)) continue;
      const { periods } = translation.horizon;
      if (periods.length > 1 && periods.some(({ years }) => years === 0))
        generator.refuse(attribute, "is not supported with a period of 0 years.");
      const term = { of, measure: "output", coefficient: 1 };
      const terms =
        periods.length > 1 ? periods.map((period) => ({ ...term, coefficient: 1 / period.years, period })) : [term];
      addLimit(translation, { name: `${generator.name} ${attribute}`, sense, bounds, terms });
    }
  });
}

/** A store that is not cyclic counts by how far its level falls. PyPSA measures that from its initial level. */
function countsFall(
  translation: Translation,
  limit: Component,
  { component, life }: Placed,
  period: Period | undefined,
): boolean {
  const { names, isCyclic, cyclesEachPeriod, restartsEachPeriod } = startOf(translation, component);
  if (isCyclic) return false;
  const where = `is not supported where its level counts in ${limit}`;
  if (cyclesEachPeriod) component.refuse(`${names.cyclic}_per_period`, `without ${names.cyclic} ${where}.`);
  const isWeighted = (period ? [period] : translation.horizon.periods).some(({ years }) => years !== 1);
  if (!restartsEachPeriod && (isWeighted || (period && period !== life[0])))
    component.refuse(
      `${names.initial}_per_period`,
      `is False, which ${where}, unless that is on all periods and each is one year.`,
    );
  return true;
}

/** The terms of a limit on primary energy, or of an operational limit. */
export function energyTerms(translation: Translation, limit: Component, period: Period | undefined): Term[] {
  const attribute = limit.text("carrier_attribute");
  const isPrimary = limit.text("type") === "primary_energy";
  const isEmission = isPrimary && attribute === "co2_emissions";
  if (isPrimary && !isEmission && !translation.network.frames.get("carriers")?.cells.has(attribute))
    limit.refuse("carrier_attribute", `is "${attribute}", which the carriers do not have.`);

  return translation.placed.flatMap((of): Term[] => {
    const { component, life } = of;
    const isGenerator = component.list === "generators";
    if (!isGenerator && component.list !== "stores" && component.list !== "storage_units") return [];
    if (period && !life.includes(period)) return [];
    const coefficient = isPrimary
      ? (isGenerator ? perOutput : carrierValues)(translation, component, attribute)
      : Number(translation.carrierOf(component) === attribute);
    if (coefficient === 0 || (!isGenerator && !countsFall(translation, limit, of, period))) return [];
    if (isEmission) return [{ of, measure: "emissions", coefficient: 1 }];
    if (!isGenerator && typeof coefficient !== "number")
      component.refuse("carrier", `has ${attribute} that differs between the scenarios, which is not supported.`);
    return [{ of, measure: isGenerator ? "output" : "depletion", coefficient }];
  });
}
