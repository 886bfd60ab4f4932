import type { Component } from "../network/component.ts";
import { technologyTerms, transmissionTerms } from "./capacity-limits.ts";
import { energyTerms } from "./energy-limits.ts";
import type { Period } from "./horizon.ts";
import { addLimit, type Term } from "./limits.ts";
import type { Translation } from "./translation.ts";

const TERMS = new Map<string, (translation: Translation, limit: Component, period: Period | undefined) => Term[]>([
  ["primary_energy", energyTerms],
  ["operational_limit", energyTerms],
  ["tech_capacity_expansion_limit", technologyTerms],
  ["transmission_volume_expansion_limit", transmissionTerms],
  ["transmission_expansion_cost_limit", transmissionTerms],
]);

const SENSES = new Map([
  ["<=", "<="],
  [">=", ">="],
  ["==", "=="],
  ["=", "=="],
]);

/** PyPSA skips some constraints without a word. Gives the attribute that makes it do so, and why. */
function translateConstraint(
  translation: Translation,
  limit: Component,
): [attribute: string, reason: string] | undefined {
  const { periods, hasPeriods } = translation.horizon;
  const termsOf = TERMS.get(limit.text("type"));
  if (!termsOf) return ["type", `is "${limit.text("type")}", which only Python code can apply`];
  const sense =
    SENSES.get(limit.text("sense")) ?? limit.refuse("sense", `is "${limit.text("sense")}", and must be <=, >= or ==.`);
  const year = limit.number("investment_period");
  const period = hasPeriods ? periods.find((period) => period.year === year) : undefined;
  const isOnEnergy = termsOf === energyTerms;
  if (!Number.isNaN(year) && !period) {
    const reason = `is ${year}, which is not a period of the network`;
    return isOnEnergy && hasPeriods ? ["investment_period", reason] : limit.refuse("investment_period", `${reason}.`);
  }
  const terms = termsOf(translation, limit, period);
  if (terms.length === 0) return ["carrier_attribute", "matches nothing"];

  // PyPSA's constant is for all the years of a period, and ours for one.
  const scale = isOnEnergy ? ((period ?? (periods.length === 1 ? periods[0] : undefined))?.years ?? 1) : 1;
  if (scale === 0) limit.refuse("investment_period", "lasts 0 years, which is not supported.");
  const bounds = limit.byScenario("constant").map((constant) => constant / scale);
  if (bounds.some((bound) => !Number.isFinite(bound) && sense !== (bound > 0 ? "<=" : ">=")))
    limit.refuse("constant", "is infinite, and cannot be met.");
  if (!bounds.some(Number.isFinite)) return undefined;
  translation.limits.set(limit.name, {
    name: addLimit(translation, { name: limit.name, sense, bounds, period, terms }),
    scale,
  });
  return undefined;
}

export function translateGlobalConstraints(translation: Translation): void {
  translation.forEach("global_constraints", (limit) => {
    const skipped = translateConstraint(translation, limit);
    if (skipped) translation.warn(limit, skipped[0], `${skipped[1]}. As in PyPSA, the constraint is left out.`);
  });
}
