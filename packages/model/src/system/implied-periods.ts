import type { Catalogue } from "../tables/catalogue.ts";
import type { FaultLog } from "../tables/fault-log.ts";
import { Sheet } from "../tables/sheet.ts";
import { type Row, tableOf } from "../tables/table.ts";
import { profileSheets } from "./profile-tables/find.ts";
import { mapping, repPeriods } from "./time-tables.ts";

/** Stands in where no table names a year. With one year, its number changes no cost. */
const UNNAMED_YEAR = 2030;

/** Fills in the tables of periods that a small case leaves out, and says what it assumed. */
export function implyPeriods(sheets: Map<string, Sheet>, catalogue: Catalogue, log: FaultLog): void {
  const add = (table: string, rows: readonly Row[]): void => {
    const specs = catalogue.get(table)?.columns ?? new Map();
    sheets.set(table, new Sheet(table, { ...tableOf(rows), file: `the implied ${table}` }, specs, log));
  };
  const assumed: string[] = [];

  if (!sheets.has(repPeriods.table)) {
    const lengths = periodLengths(profileSheets(sheets));
    const years = namedYears(sheets);
    const rows = years.flatMap((year) => {
      const periods = lengths.get(year) ?? lengths.get(undefined) ?? new Map([[1, 1]]);
      return [...periods].map(([period, length]) => ({
        milestone_year: year,
        rep_period: period,
        num_timesteps: length,
      }));
    });
    add(repPeriods.table, rows);
    const spans = [...new Set(rows.map((row) => row.num_timesteps))].join(" or ");
    const count = rows.length === years.length ? "one period" : "periods";
    assumed.push(
      `Without ${repPeriods.table}, the case has ${count} of ${spans} ${spans === "1" ? "hour" : "hours"} in ${years.join(", ")}.`,
    );
  }

  const periods = sheets.get(repPeriods.table);
  if (periods && !sheets.has(mapping.table)) {
    const pairs = Array.from({ length: periods.length }, (_, index) =>
      ["milestone_year", "rep_period"].map((name) => Number(periods.peek(name, index))),
    )
      .filter((pair) => pair.every(Number.isFinite))
      .sort((a, b) => a[1] - b[1]);
    const counts = new Map<number, number>();
    const rows = pairs.map(([year, period]) => {
      counts.set(year, (counts.get(year) ?? 0) + 1);
      return { milestone_year: year, period: counts.get(year), rep_period: period };
    });
    add(mapping.table, rows);
    assumed.push(`Without ${mapping.table}, each period counts once a year.`);
  }
  if (assumed.length > 0) log.note({}, assumed.join(" "));
}

function namedYears(sheets: ReadonlyMap<string, Sheet>): number[] {
  const years = new Set<number>();
  for (const sheet of sheets.values()) for (const year of sheet.values("milestone_year") ?? []) years.add(Number(year));
  const named = [...years].filter(Number.isFinite).sort((a, b) => a - b);
  return named.length > 0 ? named : [UNNAMED_YEAR];
}

/** The last timestep of each period in the profiles, by year; under `undefined` when they hold for all years. */
function periodLengths(sheets: readonly Sheet[]): Map<number | undefined, Map<number, number>> {
  const lengths = new Map<number | undefined, Map<number, number>>();
  for (const profiles of sheets) {
    for (let index = 0; index < profiles.length; index++) {
      const year = profiles.peek("milestone_year", index) as number | undefined;
      const period = Number(profiles.peek("rep_period", index) ?? 1);
      const periods = lengths.get(year) ?? new Map<number, number>();
      lengths.set(
        year,
        periods.set(period, Math.max(periods.get(period) ?? 1, Number(profiles.peek("timestep", index) ?? 1))),
      );
    }
  }
  return lengths;
}
