import {
  type Asset,
  availableUnits,
  builtEnergyCapacity,
  builtUnits,
  demand,
  depletion,
  energyCapacity,
  type Flow,
  intake,
  output,
  power,
  type Query,
  type Scenario,
  type Series,
  sum,
  transportUnits,
  type Year,
} from "@tulipa-ts/model";
import { emitterOf, rateOf, released, storedFactor } from "./emissions.ts";
import { fixedWeight, isFlow, type Measure, type Member } from "./groups.ts";

/** Whether a measure is an amount in each year of operation, an amount that is built once, or a state. */
export const KIND: Readonly<Record<Measure, "yearly" | "built" | "state">> = {
  output: "yearly",
  input: "yearly",
  demand: "yearly",
  emissions: "yearly",
  depletion: "yearly",
  built_capacity: "built",
  built_energy_capacity: "built",
  capacity: "state",
  energy_capacity: "state",
  peak_demand: "state",
};

const hasDemand = (element: Asset | Flow): boolean =>
  !isFlow(element) && (element.type === "consumer" || element.type === "hub");
const isStore = (element: Asset | Flow): element is Asset => !isFlow(element) && element.type === "storage";

/** What a member has of a measure, as a rate. `undefined` if it has none of that. */
function rate(element: Asset | Flow, measure: Measure, q: Query): Series | undefined {
  if (measure === "emissions") return rateOf(element, q);
  if (measure === "demand" || measure === "peak_demand")
    return hasDemand(element) ? q(demand, element as Asset) : undefined;
  if (measure !== "output" && measure !== "input") return undefined;
  return isFlow(element) ? q(power, element) : q(measure === "output" ? output : intake, element);
}

/** Likewise, as one amount. */
function amount(element: Asset | Flow, measure: Measure, scenario: Scenario, q: Query): Series | undefined {
  switch (measure) {
    case "emissions":
      return storedFactor(element) === 0 ? undefined : released(element, scenario, q);
    case "depletion":
      return isStore(element) ? q(depletion, element)(scenario) : undefined;
    case "capacity":
      if (isFlow(element))
        return element.isTransport ? q(transportUnits, element).export.times(element.capacity) : undefined;
      return hasDemand(element) ? undefined : q(availableUnits, element).times(element.capacity);
    case "built_capacity":
      return hasDemand(element) || (isFlow(element) && !element.isTransport)
        ? undefined
        : q(builtUnits, element).times(element.capacity);
    case "energy_capacity":
      return isStore(element) ? q(energyCapacity, element) : undefined;
    case "built_energy_capacity":
      return isStore(element) ? q(builtEnergyCapacity, element) : undefined;
    default:
      return undefined;
  }
}

/** A flow's emissions count for an asset, and must not count twice where both are members. */
export function withoutDoubles(members: readonly Member[], measure: Measure): Member[] {
  const emitting = members.filter((member) => (member.measure ?? measure) === "emissions");
  const assets = new Set(emitting.map(({ element }) => element));
  const doubles = new Set(emitting.filter(({ element }) => isFlow(element) && assets.has(emitterOf(element))));
  return members.filter((member) => !doubles.has(member));
}

export interface Count {
  readonly members: readonly Member[];
  /** For the members that name none. */
  readonly measure: Measure;
  readonly year: Year;
  readonly scenario: Scenario;
  /** What each kind of measure is multiplied by. */
  weight(measure: Measure): number;
  refuse(message: string): void;
}

/** The weighted sum over a group in one year and scenario. */
export function total({ members, measure: usual, year, scenario, weight, refuse }: Count, q: Query): Series {
  const [parts, demands]: Series[][] = [[], []];
  for (const member of withoutDoubles(members, usual)) {
    const { element, measure = usual } = member;
    const [perHour, once] = [rate(element, measure, q), amount(element, measure, scenario, q)];
    if (!perHour && !once) continue;
    if (
      !isFlow(element) &&
      element.isUnlimited(measure === "capacity" ? "power" : "energy") &&
      /^(energy_)?capacity$/.test(measure)
    )
      refuse(`The ${measure} of ${element} is Inf, so it cannot be added up.`);
    if (once) parts.push(once.times(fixedWeight(member, measure) * weight(measure)));
    if (!perHour || perHour.isEmpty) continue;
    if (measure === "peak_demand") demands.push(perHour.times(member.weight));
    else parts.push(year.total(perHour.times(member.weight), scenario).times(weight(measure)));
  }
  if (demands.length > 0) parts.push(sum(peakOf(sum(...demands), year) * weight("peak_demand")));
  return sum(...parts);
}

/** The highest of the members' demands together, in any period. */
function peakOf(demands: Series, year: Year): number {
  return demands.valuesOn(year.timesteps).reduce((a, b) => Math.max(a, b));
}
