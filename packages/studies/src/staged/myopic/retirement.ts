import type { Lp } from "@tulipa-ts/lp";
import type { ColumnGroup, Model } from "@tulipa-ts/model";
import { type Solver, type SolverOptions, solveLp } from "@tulipa-ts/solver";
import { withRow } from "../../case/extend-lp.ts";
import { idOf } from "../../case/groups.ts";
import { groupBy, sum, without } from "../../case/records.ts";
import { sliceLp } from "../slice.ts";
import type { Part } from "../staging.ts";

const isRetirement = (group: ColumnGroup): boolean => group.family.includes("decommission") && !group.block(0);

/** Oldest first. A cohort is named as `initial 2030-2040` or `built 2030`; initial units came before all that is built. */
function byAge(a: ColumnGroup, b: ColumnGroup): number {
  const [first, second] = [a, b].map(({ key }) => {
    const [, kind, from, to = from] = /^(\w+) (-?\d+)(?:-(-?\d+))?/.exec(String(key.cohort)) ?? [];
    return [Number(key.commission_year), Number(from), Number(kind === "built"), Number(to)];
  });
  return first.map((value, place) => value - second[place]).find(Boolean) ?? 0;
}

function cohortsOf(groups: readonly ColumnGroup[], apartFrom: readonly string[]): ColumnGroup[][] {
  const cohorts = groups.filter(({ key }) => "cohort" in key).sort(byAge);
  return [...groupBy(cohorts, ({ family, key }) => idOf(family, without(key, apartFrom))).values()];
}

/** Within a year, one cohort of a vintage is as good as another. Costs that tell them apart come from later years. */
export function alikeByCohort({ columnGroups }: Model, costs: ReadonlyMap<number, number>): Map<number, number> {
  const alike = new Map(costs);
  for (const cohorts of cohortsOf(columnGroups.filter(isRetirement), ["cohort"]))
    for (const { first } of cohorts) alike.set(first, costs.get(cohorts[0].first) ?? 0);
  return alike;
}

/**
 * A year that sees no other cannot tell which units to retire, or whether to retire those that cost nothing. Of the
 * choices that allow its operation at no more cost, this takes the one that retires the fewest and the oldest.
 */
export async function retireOldestFirst(
  model: Model,
  part: Part,
  values: Float64Array,
  { solver, signal }: SolverOptions & { readonly solver: Solver },
): Promise<void> {
  const places = new Map(Array.from(part.columns, (column, place) => [column, place]));
  const own = model.columnGroups.filter((group) => isRetirement(group) && places.has(group.first));
  if (own.every(({ first }) => values[first] === 0)) return;
  const columns = Int32Array.from(own, ({ first }) => places.get(first) ?? 0);
  const solved = Float64Array.from(part.columns, (column) => values[column]);
  const isFree = new Set(columns);
  const rows = Int32Array.from(part.rows.keys()).filter((row) =>
    part.lp.column.subarray(part.lp.rowStart[row], part.lp.rowStart[row + 1]).some((column) => isFree.has(column)),
  );
  const present = Float64Array.from(columns, (place) => solved[place]);
  let lp = admitting(sliceLp(part.lp, { columns, rows, isOpen: () => false }, solved), present);

  const cost = new Float64Array(own.length);
  for (const cohorts of cohortsOf(own, ["cohort", "commission_year"])) {
    const indices = cohorts.map((cohort) => own.indexOf(cohort));
    for (const [rank, index] of indices.entries()) cost[index] = 1 + rank / indices.length;
    const costly = indices.filter((index) => lp.cost[index] !== 0);
    const upper = sum(costly, (index) => lp.cost[index] * present[index]);
    const coefficients = costly.map((index) => lp.cost[index]);
    if (costly.length > 0) lp = withRow(lp, { columns: costly, coefficients, lower: -Infinity, upper });
  }
  const { solution } = await solveLp(solver, { ...lp, cost, structure: undefined }, { gap: 1e-7, signal });
  for (const [index, { first }] of own.entries()) values[first] = solution?.values[index] ?? values[first];
}

/** Widens the rows by what a solver's tolerance left of them at `values`. */
function admitting(lp: Lp, values: Float64Array): Lp {
  const activities = lp.rowLower.map((_, row) => {
    let activity = 0;
    for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) activity += lp.coefficient[k] * values[lp.column[k]];
    return activity;
  });
  return {
    ...lp,
    rowLower: lp.rowLower.map((lower, row) => Math.min(lower, activities[row])),
    rowUpper: lp.rowUpper.map((upper, row) => Math.max(upper, activities[row])),
  };
}
