import type { Model, Run, Tables } from "@tulipa-ts/model";
import { describe } from "../../case/groups.ts";
import { refuse, select, sum } from "../../case/records.ts";
import { isDecision } from "../replay/plan.ts";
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
  const warnings = acrossYears(model, years, times);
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
  return withStudy(stitchedRun({ tables, model, staged, buildSeconds }, options), {
    warnings,
    options: { myopic: true },
  });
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

/** Refuses a row of one year that needs a later one, and warns of each limit that the years' operation shares. */
function acrossYears({ lp, rowGroups, locateColumn }: Model, years: readonly Year[], times: Int32Array): string[] {
  return rowGroups.flatMap((group) => {
    const own = years.findIndex(({ year }) => year === group.key.milestone_year);
    let [earliest, latest, isOperated] = [Infinity, -1, false];
    for (let index = 0; index < group.length; index++) {
      const row = group.row(index);
      for (let k = lp.rowStart[row]; row >= 0 && k < lp.rowStart[row + 1]; k++) {
        earliest = Math.min(earliest, times[lp.column[k]]);
        latest = Math.max(latest, times[lp.column[k]]);
        isOperated ||= own < 0 && !isDecision(locateColumn(lp.column[k]).group);
      }
    }
    const name = describe(group.family, group.key);
    if (own >= 0 && latest > own && group.block(0)) {
      const advice = "If a store is carried over from year to year, give it an initial level in the first.";
      refuse(`The years cannot be solved in turn, since ${name} depends on ${years[latest].year}. ${advice}`);
    }
    if (!isOperated || earliest === latest) return [];
    return `${name} spans several years, and each may use all that earlier ones left of it. Give each year its own limit to share it out.`;
  });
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
  // A limit on growth names the units of an earlier year, which need not serve any more.
  for (const group of rowGroups.filter(({ family }) => family !== "group_limit")) {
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
