import type { Model, Run, Tables } from "@tulipa-ts/model";
import { describe } from "../../case/groups.ts";
import { refuse, select, sum } from "../../case/records.ts";
import { type Build, stitchedRun, withStudy } from "../run.ts";
import { type StagedOptions, solveInStages } from "../stages.ts";
import type { Stage } from "../staging.ts";
import { alikeByCohort, retireOldestFirst } from "./retirement.ts";

interface Year {
  readonly year: number;
  /** How many times its yearly costs count, discounted. */
  readonly weight: number;
}

/** Solves the milestone years in turn, each with what earlier ones built and no knowledge of later ones. */
export async function solveMyopic(tables: Tables, build: Build, options: StagedOptions): Promise<Run> {
  const started = performance.now();
  const model = build(tables);
  const years = yearsOf(model);
  const times = yearIndices(model, years);
  const costs = alikeByCohort(model, levelisedCosts(model, years, times));
  const stages = years.map(
    ({ year }, index): Stage => ({
      name: String(year),
      start: index,
      keep: index + 1,
      end: index + 1,
      adjust: () => ({ costs }),
      settle: (part, values) => retireOldestFirst(model, part, values, options),
    }),
  );
  const buildSeconds = (performance.now() - started) / 1000;
  const staged = await solveInStages({ model, times, stages, withAllRows: () => build(tables, true) }, options);
  return withStudy(stitchedRun({ tables, model, staged, buildSeconds }, options), { options: { myopic: true } });
}

function yearsOf(model: Model): Year[] {
  const periods = select(model.results().tables, "periods");
  const weights = new Map(periods.map((row) => [Number(row.milestone_year), Number(row.year_weight)]));
  return [...weights].map(([year, weight]) => ({ year, weight })).sort((a, b) => a.year - b.year);
}

function yearIndices({ lp, columnGroups }: Model, years: readonly Year[]): Int32Array {
  const times = new Int32Array(lp.cost.length);
  for (const { family, key, first, length } of years.length > 1 ? columnGroups : []) {
    const index = years.findIndex(({ year }) => year === key.milestone_year);
    if (index < 0)
      refuse(`The years cannot be solved in turn, since ${describe(family, key)} belongs to none of them.`);
    times.fill(index, first, first + length);
  }
  return times;
}

/**
 * The model charges a unit for all the years that it serves. A year that sees only its own benefit must see only its
 * own share of that cost, or it would build too little. The years served are those of the rows that the unit is in.
 */
function levelisedCosts(
  { lp, columnGroups, rowGroups }: Model,
  years: readonly Year[],
  times: Int32Array,
): Map<number, number> {
  const lasting = columnGroups.filter((group) => group.length === 1 && !group.block(0));
  const served = new Map(lasting.map(({ first }) => [first, new Set([years[times[first]].year])]));
  for (const group of rowGroups) {
    for (let index = 0; index < group.length; index++) {
      const row = group.row(index);
      for (let k = lp.rowStart[row]; row >= 0 && k < lp.rowStart[row + 1]; k++) {
        served.get(lp.column[k])?.add(Number(group.key.milestone_year));
      }
    }
  }
  return new Map(
    [...served].map(([column, own]) => {
      const total = sum(years, ({ year, weight }) => (own.has(year) ? weight : 0));
      return [column, total > 0 ? (lp.cost[column] * years[times[column]].weight) / total : lp.cost[column]];
    }),
  );
}
