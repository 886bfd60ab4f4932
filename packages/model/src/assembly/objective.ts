import type { Lp } from "@tulipa-ts/lp";
import type { Term } from "../series/terms.ts";
import { type Grid, ONCE } from "../series/timeline.ts";
import { blame, NotFinite } from "./resolver.ts";
import { type StatedCost, yearOf } from "./statement.ts";

/** A cost as `times · Σ_b weights[b] · terms[b]`. */
export interface WeightedCost {
  readonly terms: readonly Term[];
  readonly weights: Float64Array;
  readonly times: number;
}

/** The hours of a year that each block stands for, in totals or in costs. */
export function yearlyHours(grid: Grid, counted: "weightedHours" | "costHours"): Float64Array {
  return grid.derive(counted, () =>
    grid[counted].map((hours, block) => hours * grid.timeline.periods[grid.period[block]].weight),
  );
}

export function weigh(cost: StatedCost): WeightedCost {
  const { family, subject, amount } = cost;
  if (family.per === "hour") {
    const grid = yearOf(cost).gridOf(amount);
    return { terms: amount.termsOn(grid), weights: yearlyHours(grid, "costHours"), times: yearOf(cost).weight };
  }
  if (amount.grid !== ONCE) throw new TypeError(`The cost "${family.name}" varies in time, so it must be per hour.`);
  const times = family.per === "year" ? yearOf(cost).weight : (subject.year?.discount ?? 1);
  return { terms: amount.termsOn(ONCE), weights: ONCE.hours, times };
}

export function objectiveOf(costs: readonly StatedCost[], columns: number): Pick<Lp, "cost" | "offset"> {
  const cost = new Float64Array(columns);
  let offset = 0;
  for (const stated of costs) {
    offset += blame(stated.method, () => addCost(weigh(stated), cost), stated.subject);
  }
  return { cost, offset };
}

/** Adds the variable part to `cost`, and returns the constant part. */
function addCost({ terms, weights, times }: WeightedCost, cost: Float64Array): number {
  let offset = 0;
  for (const { scale, factor, variable, map } of terms) {
    if (scale === 0) continue;
    let total = 0;
    for (let block = 0; block < weights.length; block++) {
      const weight = times * scale * weights[block] * (factor ? factor[block] : 1);
      total += weight;
      if (!variable || !map) continue;
      for (let at = map.start[block]; at < map.start[block + 1]; at++)
        cost[variable.first + map.block[at]] += weight * map.weight[at];
    }
    if (!Number.isFinite(total)) throw new NotFinite("A cost");
    if (!variable) offset += total;
  }
  return offset;
}
