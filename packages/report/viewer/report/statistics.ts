import { groupBy, sum } from "../../src/groups.ts";
import type { Measure, Statistic } from "../../src/page-data.ts";

const SUMS = [
  "capacity",
  "energy_capacity",
  "energy",
  "consumption",
  "curtailment",
  "capital_cost",
  "operating_cost",
  "purchases",
  "revenue",
] as const;

/** The rows of each technology as one, for all regions. */
export function acrossRegions(rows: readonly Statistic[]): Statistic[] {
  return [...groupBy(rows, ({ type, technology }) => `${type} ${technology}`).values()].map(combined);
}

function combined(rows: readonly Statistic[]): Statistic {
  const having = (measure: Measure): Statistic[] => rows.filter((row) => row[measure] !== undefined);
  const total = (measure: Measure): number | undefined =>
    having(measure).length > 0 ? sum(rows, (row) => row[measure] ?? 0) : undefined;
  const mean = (measure: Measure, weightOf: (row: Statistic) => number | undefined): number | undefined => {
    const weight = sum(having(measure), (row) => weightOf(row) ?? 0);
    return weight > 0 ? sum(having(measure), (row) => (row[measure] ?? 0) * (weightOf(row) ?? 0)) / weight : undefined;
  };
  // What stands idle in one region still costs, so this is no mean of the regions' levelised costs.
  const outlay = (total("capital_cost") ?? 0) + (total("operating_cost") ?? 0) + (total("purchases") ?? 0);
  return {
    ...rows[0],
    region: "",
    ...Object.fromEntries(SUMS.map((measure) => [measure, total(measure)])),
    capacity_factor: mean("capacity_factor", ({ capacity }) => capacity),
    market_value: mean("market_value", ({ energy, consumption }) => energy ?? consumption),
    levelised_cost: having("levelised_cost").length > 0 ? outlay / (total("energy") ?? 0) : undefined,
  };
}
