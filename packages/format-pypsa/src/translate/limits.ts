import type { Values } from "../network/values.ts";
import type { Period } from "./horizon.ts";
import type { Placed, Translation } from "./translation.ts";

export interface Term {
  readonly of: Placed;
  readonly measure: string;
  readonly coefficient: Values;
  /** Without it, the term counts in every year. */
  readonly period?: Period;
}

export interface Limit {
  readonly name: string;
  readonly sense: string;
  /** One for each scenario, or one for all. An infinite one is no limit. */
  readonly bounds: readonly number[];
  /** Without it, the limit is on the sum over the periods. */
  readonly period?: Period;
  readonly terms: readonly Term[];
}

/** Writes a limit on a group of its own, and gives its name. */
export function addLimit(
  { draft, horizon }: Translation,
  { name: wanted, sense, bounds, period, terms }: Limit,
): string {
  const name = draft.groupName(wanted);
  const [{ measure }] = terms;
  for (const term of terms) {
    const { asset, from_asset, to_asset, circuit } = term.of.element.key;
    const { coefficient } = term;
    draft.add("group_members", {
      group: name,
      asset: asset ?? from_asset,
      to_asset,
      circuit,
      measure: term.measure === measure ? undefined : term.measure,
      milestone_year: term.period?.year,
      coefficient: typeof coefficient === "number" ? coefficient : 1,
      profile_name: typeof coefficient === "number" ? undefined : draft.profile(`${name} ${asset}`, coefficient),
    });
  }
  const isShared = bounds.every((bound) => bound === bounds[0]);
  for (const [at, value] of (isShared ? bounds.slice(0, 1) : bounds).entries()) {
    if (!Number.isFinite(value)) continue;
    const span = !period && horizon.periods.length > 1 ? "horizon" : undefined;
    draft.add("group_limits", {
      name,
      milestone_year: period?.year,
      scenario: isShared ? undefined : at + 1,
      measure,
      sense,
      value,
      span,
    });
  }
  return name;
}
