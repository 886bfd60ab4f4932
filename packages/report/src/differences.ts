import { ascending, distinct, groupBy, sum } from "./groups.ts";
import type { Difference, Indicators, Plan } from "./page-data.ts";

/** Of the largest figure of its kind. A smaller change is within what a solver's gap leaves open. */
const NOTICEABLE = 1e-3;
const NOTHING = 1e-6;

const spreadOf = ({ values }: Difference): number => {
  const known = values.filter((value) => value !== null);
  return known.length < 2 ? 0 : Math.max(...known) - Math.min(...known);
};
const sizeOf = ({ values }: Difference): number => Math.max(...values.map((value) => Math.abs(value ?? 0)));

const INDICATORS: readonly [string, string, (row: Indicators) => number | undefined][] = [
  ["Emissions", "t", ({ emitted }) => emitted],
  ["Renewable share", "%", ({ renewable_share: share }) => share && 100 * share],
  ["Curtailment", "MWh", ({ curtailment }) => curtailment],
  ["Unserved energy", "MWh", ({ unserved, served }) => (unserved > NOTHING * served ? unserved : 0)],
];

/** The figures in which plans differ: those of the system, then by technology, the largest change of each kind first. */
export function differencesOf(plans: readonly Plan[]): Difference[] {
  const years = ascending(plans.flatMap(({ indicators }) => indicators.map((row) => row.milestone_year)));
  const when = (year: number): string => (years.length > 1 ? ` in ${year}` : "");
  const system = INDICATORS.flatMap(([name, unit, amountOf]) =>
    years.map((year) => {
      const rows = plans.map(({ indicators }) => indicators.find((row) => row.milestone_year === year));
      return {
        section: "System",
        name: name + when(year),
        unit,
        values: rows.map((row) => (row && amountOf(row)) ?? null),
      };
    }),
  );
  const money = plans.find(({ currency }) => currency)?.currency ?? "";
  const last = years[years.length - 1];
  return [
    ...system.filter((row) => spreadOf(row) > Math.max(NOTHING, NOTICEABLE * sizeOf(row))),
    ...byName("Built", "MW", plans, (plan) => builtBy(plan, "MW")),
    ...byName("Built", "MWh", plans, (plan) => builtBy(plan, "MWh")),
    ...byName(`Energy${when(last)}`, "MWh", plans, ({ statistics }) =>
      statistics.length === 0
        ? undefined
        : statistics.filter((row) => row.milestone_year === last).map((row) => [row.technology, row.energy ?? 0]),
    ),
    ...byName("Cost", money, plans, ({ costs }) => costs.map(({ kind, cost }) => [kind.replaceAll("_", " "), cost])),
  ];
}

type Amounts = readonly (readonly [name: string, amount: number])[];

function builtBy({ capacity, assets }: Plan, unit: string): Amounts {
  const technologies = new Map(assets.map(({ asset, technology }) => [asset, technology]));
  return capacity
    .filter((row) => row.unit === unit)
    .map(({ asset, to_asset, built }) => [to_asset ? "transport" : (technologies.get(asset) ?? asset), built]);
}

function byName(
  section: string,
  unit: string,
  plans: readonly Plan[],
  amountsOf: (plan: Plan) => Amounts | undefined,
): Difference[] {
  const all = plans.map((plan) => {
    const amounts = plan.summary.objective === null ? undefined : amountsOf(plan);
    return amounts && groupBy(amounts, ([name]) => name);
  });
  const rows = distinct(all.flatMap((amounts) => [...(amounts?.keys() ?? [])])).map((name) => {
    const values = all.map((amounts) => (amounts ? sum(amounts.get(name) ?? [], ([, amount]) => amount) : null));
    return { section, name, unit, values };
  });
  const yardstick = Math.max(0, ...rows.map(sizeOf));
  return rows
    .filter((row) => spreadOf(row) > Math.max(NOTHING, NOTICEABLE * Math.max(sizeOf(row), NOTICEABLE * yardstick)))
    .sort((a, b) => spreadOf(b) - spreadOf(a));
}
