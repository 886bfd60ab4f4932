import type { Lp, LpSolution } from "@tulipa-ts/lp";
import type { PlacedRows } from "../assembly/groups.ts";
import { type WeightedCost, yearlyHours } from "../assembly/objective.ts";
import { originalOf } from "../assembly/precedence.ts";
import type { Statement } from "../assembly/statement.ts";
import { idOf } from "../assembly/subjects.ts";
import type { Solved } from "../contract/declarations.ts";
import { marginalWeight } from "../core/quantities.ts";
import { known, type Series, seriesOf } from "../series/series.ts";
import { valuesOf } from "../series/terms.ts";
import { type Grid, ONCE } from "../series/timeline.ts";
import type { Year } from "../system/year.ts";
import type { Tables } from "../tables/table.ts";
import { Duals } from "./duals.ts";

export interface Assembled extends Statement {
  readonly rows: readonly PlacedRows[];
  readonly lp: Lp;
}

/** What the core reads from a solution, beside what the methods do. */
export interface Reading extends Solved {
  readonly hasDuals: boolean;
  readonly columnValues: Float64Array;
  dualsOf(rows: PlacedRows): Float64Array | undefined;
  pricesOf(rows: PlacedRows): Float64Array | undefined;
}

export function weightedSum({ terms, weights, times }: WeightedCost, x: Float64Array): number {
  const values = valuesOf(terms, weights.length, x);
  let total = 0;
  // A period without weight has no prices, and must not spoil the sum.
  for (let block = 0; block < weights.length; block++)
    if (weights[block] !== 0) total += weights[block] * values[block];
  return times * total;
}

export function readSolution(
  { q, rows, lp }: Assembled,
  { values: x, rowDuals, columnDuals }: LpSolution,
  tables: Tables,
): Reading {
  const duals = rowDuals && columnDuals && new Duals(lp, rows, { values: x, rowDuals, columnDuals });
  const byFamily = new Map(rows.map((placed) => [placed.family.name + idOf(placed.subject), placed]));
  const renamed = new Map(rows.map(({ family }) => [originalOf(family), family.name]));
  const byPrice = new Map(
    rows
      .filter(({ family }) => family.price)
      .map((placed) => [placed.family.price?.table + idOf(placed.subject), placed]),
  );
  const weights = new Map<Grid, Float64Array>();

  /** How many times each period of a grid's timeline counts in the objective, in one year. */
  const periodWeights = (grid: Grid, year: Year): Float64Array => {
    const total = new Float64Array(grid.timeline.periods.length);
    for (const { scenario, timeline, periodWeights } of year.timeframes) {
      const weight = q(marginalWeight, scenario)(reading);
      if (timeline === grid.timeline) total[0] = weight;
      if (year.timeline === grid.timeline)
        for (const [period, count] of periodWeights.entries()) total[period] += weight * count;
    }
    return total;
  };

  const overYear = (rate: Series, year: Year, counted: "weightedHours" | "costHours"): number => {
    const grid = year.gridOf(rate);
    return weightedSum({ terms: rate.termsOn(grid), weights: yearlyHours(grid, counted), times: 1 }, x);
  };

  const reading: Reading = {
    q,
    hasDuals: duals !== undefined,
    columnValues: x,
    table: (name) => tables[name],
    values: (series, grid) => valuesOf(seriesOf(series).termsOn(grid), grid.length, x),
    value: (series) => reading.values(series, ONCE)[0],
    yearly: (rate, year, weights) =>
      overYear(seriesOf(rate), year, weights === "costs" ? "costHours" : "weightedHours"),
    dualsOf: (placed) => duals?.of(placed),
    duals(family, subject) {
      const placed = byFamily.get((renamed.get(family) ?? family.name) + idOf(subject));
      return placed && duals?.of(placed);
    },
    pricesOf(placed) {
      const { family, subject, constraint } = placed;
      const { grid } = constraint;
      const { sign = 1, perHour } = family.price ?? {};
      const counts =
        weights.get(grid) ?? (subject.year && grid !== ONCE ? periodWeights(grid, subject.year) : ONCE.hours);
      weights.set(grid, counts);
      const { costHours } = grid;
      return duals?.of(placed).map((dual, block) => {
        const hours = perHour ? costHours[block] : grid.timeline.uneven ? costHours[block] / grid.hours[block] : 1;
        const weight = (subject.year?.weight ?? 1) * counts[grid.period[block]] * hours;
        return weight > 0 ? (sign * dual) / weight + 0 : Number.NaN;
      });
    },
    price(table, subject) {
      const placed = byPrice.get(table + idOf(subject));
      const prices = placed && reading.pricesOf(placed);
      return prices && known(placed.constraint.grid, prices);
    },
  };
  return reading;
}
