import {
  type Column,
  column,
  type Entry,
  marginalWeight,
  type Rows,
  type Scenario,
  type Solved,
  type Subject,
  type System,
  type Year,
} from "@tulipa-ts/model";

/** The key columns that say when a row of a table of limits holds. */
export const scopeKey = {
  milestone_year: column.integer({ about: "Blank: each year that has no row of its own, or the horizon." }),
  scenario: column.integer({ about: "Blank: each scenario that has no row of its own." }),
};

export const spanColumn = column.choice(["year", "horizon"], {
  default: "year",
  about:
    "With `horizon` one limit holds on the sum over all years, in which a milestone counts as the `years` that it stands for.",
});

export interface ScopeColumns {
  readonly milestone_year: Column<number | undefined>;
  readonly scenario: Column<number | undefined>;
  readonly span: Column<"year" | "horizon">;
}

/** One row of such a table, in one year or over the horizon, and in one scenario. */
export interface Scope extends Subject {
  readonly entry: Entry;
  readonly years: readonly Year[];
  readonly scenario: Scenario;
}

/**
 * Where each of the rows that share a name holds. A row for one year or scenario replaces the row for all, and
 * `inEachScenario` is false for a limit that is the same in all of them.
 */
export function scopesOf(
  name: Subject["key"],
  entries: readonly Entry[],
  { milestone_year, scenario: scenarioId, span }: ScopeColumns,
  system: System,
  inEachScenario: (entry: Entry) => boolean = () => true,
): Scope[] {
  const specificity = (entry: Entry): number =>
    2 * Number(entry.get(milestone_year) !== undefined) + Number(entry.get(scenarioId) !== undefined);
  const scopes = new Map<string, Scope>();
  const byScenario =
    system.scenarios.length > 1 &&
    entries.some((entry) => entry.get(scenarioId) !== undefined || inEachScenario(entry));
  for (const entry of [...entries].sort((a, b) => specificity(a) - specificity(b))) {
    const [value, id, isWhole] = [entry.get(milestone_year), entry.get(scenarioId), entry.get(span) === "horizon"];
    if (isWhole && value !== undefined)
      entry.refuse(milestone_year, "A limit over the horizon is for all years, so this must be blank.");
    const scenarios = system.scenarios.filter((one) => id === undefined || one.id === id);
    if (scenarios.length === 0) entry.refuse(scenarioId, `There is no scenario ${id}.`);
    for (const year of isWhole
      ? [undefined]
      : system.years.filter((one) => value === undefined || one.value === value)) {
      for (const scenario of byScenario ? scenarios : scenarios.slice(0, 1)) {
        const key = { ...name, ...year?.key, ...(byScenario && scenario.key) };
        scopes.set(JSON.stringify(key), { key, year, years: year ? [year] : system.years, scenario, entry });
      }
    }
  }
  return [...scopes.values()];
}

/** The rise in cost for a unit more on the right side, free of the year's weight and the scenario's probability. */
export function shadowPrice<S extends Scope>(family: Rows<S>, scope: S, solved: Solved): number | null {
  const [dual] = solved.duals(family, scope) ?? [];
  const probability = "scenario" in scope.key ? solved.q(marginalWeight, scope.scenario)(solved) : 1;
  const weight = (scope.year?.weight ?? 1) * probability;
  return dual === undefined || !(weight > 0) ? null : dual / weight + 0;
}
