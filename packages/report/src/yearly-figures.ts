import type { Tables } from "@tulipa-ts/model";
import { groupBy, largest, sum } from "./groups.ts";
import { hourOf } from "./hours.ts";
import type { FlowEnergy, Period, Range, ReportData } from "./page-data.ts";
import { ends, number, optional, records, text, year } from "./records.ts";
import { type Source, sourcesOf } from "./series-sources.ts";

type Yearly = Pick<ReportData, "demand" | "flowEnergy" | "trade" | "lines" | "ranges">;

export function yearlyFiguresOf(tables: Tables): Yearly {
  const energy = { demand: number, imported: number, exported: number, lost_load: number };
  const rows = records(tables.energy, { asset: text, ...year, ...energy });
  return {
    demand: rows.flatMap(({ asset, milestone_year, demand }) => (demand ? { asset, milestone_year, demand } : [])),
    trade: rows.filter(({ imported, exported, lost_load }) => imported || exported || lost_load),
    flowEnergy: flowEnergyOf(tables),
    lines: records(tables.lines, { ...ends, ...year, mean_loading: optional, congested_hours: optional }),
    ranges: rangesOf(tables),
  };
}

/** Of the largest flow. Less than this below zero is the solver's tolerance, and turns no flow round. */
const NOISE = 1e-9;
const LEAST_ENERGY = 1e-6;

function flowEnergyOf({ flow_energy }: Tables): FlowEnergy[] {
  const rows = records(flow_energy, { ...ends, ...year, energy: number });
  const noise = Math.max(LEAST_ENERGY, NOISE * largest(rows, ({ energy }) => energy));
  const parallel = groupBy(rows, (row) => JSON.stringify([row.from_asset, row.to_asset, row.milestone_year]));
  return [...parallel.values()].map((circuits) => {
    const energy = sum(circuits, ({ energy }) => energy);
    return { ...circuits[0], energy: energy < 0 && energy > -noise ? 0 : energy };
  });
}

function rangesOf({ ranges }: Tables): Range[] {
  const rows = records(ranges, {
    technology: text,
    ...year,
    unit: text,
    optimal: number,
    min: optional,
    max: optional,
  });
  // JSON has no infinity.
  return rows.map(({ max, ...row }) =>
    max === Number.POSITIVE_INFINITY ? { ...row, unlimited: true } : { ...row, max },
  );
}

/** Each node's price, averaged over the hours of each year. */
export function meanPricesOf(tables: Tables, periods: readonly Period[]): ReportData["meanPrices"] {
  const byYear = groupBy(periods, ({ milestone_year }) => milestone_year);
  return sourcesOf(tables, "price").flatMap((source) =>
    [...byYear].flatMap(([milestone_year, own]) => {
      const price = meanOf(source, milestone_year, new Map(own.map((period) => [period.rep_period, period])));
      return Number.isNaN(price) ? [] : { asset: source.key[0], milestone_year, price };
    }),
  );
}

function meanOf({ blocks, values, runs }: Source, inYear: number, periods: ReadonlyMap<unknown, Period>): number {
  const [years, numbers, starts, lasts] = blocks;
  let [total, hours] = [0, 0];
  for (const [first, end] of runs) {
    for (let row = first; row < end; row++) {
      const period = years[row] === inYear ? periods.get(numbers[row]) : undefined;
      const value = Number(values[row] ?? Number.NaN);
      if (!period || Number.isNaN(value)) continue;
      const weight = period.weight * (hourOf(period, Number(lasts[row])) - hourOf(period, Number(starts[row]) - 1));
      total += weight * value;
      hours += weight;
    }
  }
  return total / hours;
}
