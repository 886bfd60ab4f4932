import { LIMITS, overLimit } from "../limits.ts";
import { profileSeries, type Series } from "../series/series.ts";
import type { Timeline } from "../series/timeline.ts";
import type { CaseData } from "../tables/case-data.ts";
import type { Location } from "../tables/fault.ts";
import { refuse } from "../tables/fault-log.ts";
import type { Sheet } from "../tables/sheet.ts";
import { isWide, PROFILES } from "../tables/sheets.ts";
import { suggest } from "../tables/suggest.ts";
import { describeGap, firstOutside, stepsOf, TIME_COLUMNS } from "./profile-steps.ts";
import { profileSheets } from "./profile-tables/find.ts";
import { timeframeProfiles } from "./time-tables.ts";
import type { Timeframe, Year } from "./year.ts";

/** Measured series overshoot a little. */
const SHARE_TOLERANCE = 0.05;

/** The profiles of a case, each laid on the timeline of each year. A timestep without a value is NaN. */
export class Profiles {
  readonly #data: CaseData;
  readonly #values = new Map<Year, Map<string, Float64Array>>();
  readonly #names = new Set<string>();
  readonly #usedOverTimeframe = new Set<string>();
  readonly #used = new Set<string>();
  readonly #repeated = new Set<string>();
  #size = 0;

  constructor(data: CaseData, years: readonly Year[]) {
    this.#data = data;
    for (const year of years) this.#values.set(year, new Map());
    for (const sheet of profileSheets(data.sheets)) this.#read(sheet, years);
  }

  #read(sheet: Sheet, years: readonly Year[]): void {
    const data = this.#data;
    const wide = isWide(PROFILES, sheet.columnNames);
    if (!sheet.values("rep_period") && years.some((year) => year.timeline.periods.length > 1)) {
      data.log.error(
        sheet.locate("rep_period"),
        "This column is missing, and is needed where a year has several periods.",
      );
      return;
    }
    const placed = new Uint8Array(sheet.length);
    for (const year of years) {
      const steps = stepsOf(sheet, year, placed);
      if (!wide) this.#place(sheet, year, steps, "value");
      else
        for (const name of sheet.columnNames)
          if (!TIME_COLUMNS.includes(name)) this.#place(sheet, year, steps, name, name);
    }
    const stray = placed.indexOf(0);
    if (stray >= 0 && !data.log.hasErrors) {
      const count = placed.reduce((total, isPlaced) => total + 1 - isPlaced, 0);
      data.log.warn(
        sheet.locate("timestep", stray),
        `This row lies outside the years, periods and timesteps of rep_periods_data, and is not read${count > 1 ? `; nor are ${count - 1} more` : ""}.`,
      );
    }
  }

  /** Every profile's values in a year, with its gaps. */
  valuesIn(year: Year): ReadonlyMap<string, Float64Array> {
    return this.#values.get(year) ?? new Map();
  }

  /** The profile that the cell at `location` names. One that is missing or has gaps is reported. */
  series(name: string, year: Year, location: Location, isShare = false, mayHaveGaps = false): Series {
    this.#used.add(name);
    const values = this.#values.get(year)?.get(name);
    const source = this.#filesOf(name);
    if (!this.#names.has(name)) {
      const where = this.#data.sheets.has(PROFILES) ? ` in ${source}` : `: the case has no table of profiles`;
      this.#data.log.error(location, `There is no profile "${name}"${where}.`, suggest(name, this.#names));
    }
    const stray = isShare && values ? firstOutside(values, -SHARE_TOLERANCE, 1 + SHARE_TOLERANCE) : -1;
    if (values && stray >= 0 && !Number.isNaN(values[stray])) {
      this.#data.log.warn(
        location,
        `The profile "${name}" is used as a share, from 0 to 1, but has the value ${values[stray]}.`,
      );
    }
    return this.#complete(
      name,
      year.timeline,
      values,
      this.#names.has(name) && !mayHaveGaps ? location : undefined,
      source,
    );
  }

  timeframeSeries(name: string, { year, timeline }: Timeframe, location: Location): Series {
    const { table, columns } = timeframeProfiles;
    const values = new Float64Array(timeline.hours.length).fill(Number.NaN);
    const entries = this.#data.entries(table, name, year.value);
    for (const entry of entries) values[entry.get(columns.period) - 1] = entry.get(columns.value);
    const stray = entries.find((entry) => entry.get(columns.period) > values.length);
    stray?.warn(
      columns.period,
      `"${name}" is not read from here on, since ${timeline.name} has ${values.length} periods.`,
    );
    this.#usedOverTimeframe.add(name);
    return this.#complete(name, timeline, values, location, table);
  }

  reportUnused(): void {
    const { table, columns } = timeframeProfiles;
    this.#warnOfUnused(PROFILES, this.#names, this.#used);
    this.#warnOfUnused(
      table,
      new Set(this.#data.entries(table).map((entry) => entry.get(columns.profile_name))),
      this.#usedOverTimeframe,
    );
  }

  /** Where a profile is, or else where it was looked for. */
  #filesOf(name: string): string {
    const sheets = profileSheets(this.#data.sheets);
    const holders = sheets.filter((sheet) => sheet.values(name));
    return (holders.length > 0 ? holders : sheets).map((sheet) => sheet.locate().file).join(" and ") || PROFILES;
  }

  #warnOfUnused(table: string, names: ReadonlySet<string>, used: ReadonlySet<string>): void {
    const sheet = this.#data.sheets.get(table);
    const unused = [...names].filter((name) => !used.has(name)).sort();
    if (!sheet || unused.length === 0) return;
    const more = unused.length > 5 ? ` and ${unused.length - 5} more` : "";
    const holder = profileSheets(this.#data.sheets).find((other) => table === PROFILES && other.values(unused[0]));
    this.#data.log.note(
      (holder ?? sheet).locate(),
      `Nothing follows these profiles: "${unused.slice(0, 5).join('", "')}"${more}.`,
    );
  }

  #complete(
    name: string,
    timeline: Timeline,
    given: Float64Array | undefined,
    location: Location | undefined,
    source: string,
  ): Series {
    const values = given ?? new Float64Array(timeline.hours.length).fill(Number.NaN);
    const gap = firstOutside(values, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
    if (gap >= 0 && location) {
      this.#data.log.error(
        location,
        `The profile "${name}" has no value in ${source} for ${describeGap(timeline, values, gap)}.`,
      );
    }
    return profileSeries(timeline.steps, values);
  }

  #place(sheet: Sheet, year: Year, steps: Int32Array, column: string, wideName?: string): void {
    const names = sheet.values("profile_name");
    const cells = sheet.values(column) as Float64Array;
    let name: unknown;
    let values: Float64Array | undefined;
    for (let index = 0; index < sheet.length; index++) {
      const rowName = wideName ?? names?.[index];
      if (rowName !== name) {
        name = rowName;
        values = undefined;
        if (typeof name === "string") this.#names.add(name);
      }
      const step = steps[index];
      if (step < 0 || typeof name !== "string") continue;
      values ??= this.#allocate(year, name);
      if (!Number.isNaN(values[step])) {
        const isSame = values[step] === cells[index];
        if (!isSame || !this.#repeated.has(name)) this.#reportRepeat(sheet.locate("timestep", index), name, isSame);
        continue;
      }
      // A cell at fault has been reported, and is no gap as well.
      values[step] =
        Number.isNaN(cells[index]) && (!wideName || sheet.locate(column, index).value !== null) ? 0 : cells[index];
    }
  }

  /** A profile that two assets share is often written out twice, which is harmless while the values agree. */
  #reportRepeat(location: Location, name: string, isSame: boolean): void {
    this.#repeated.add(name);
    if (isSame)
      this.#data.log.note(location, `An earlier row already has this timestep of "${name}", with the same value.`);
    else this.#data.log.error(location, `An earlier row already has this timestep of "${name}", with another value.`);
  }

  #allocate(year: Year, name: string): Float64Array {
    const known = this.#values.get(year)?.get(name);
    if (known) return known;
    this.#size += year.timesteps.length;
    if (this.#size > LIMITS.profileValues)
      refuse(overLimit("profile values or more", this.#size, LIMITS.profileValues), { table: PROFILES });
    const values = new Float64Array(year.timesteps.length).fill(Number.NaN);
    this.#values.get(year)?.set(name, values);
    return values;
  }
}
