import type { Key } from "../assembly/model.ts";
import { type Operand, profileSeries, type Series, sum } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { CaseData } from "../tables/case-data.ts";
import { GIVEN_ONCE_ON, profileColumn } from "../tables/catalogue.ts";
import type { Location } from "../tables/fault.ts";
import type { FaultLog } from "../tables/fault-log.ts";
import { type Column, type ProfileType, profileOf } from "../tables/schema.ts";
import { type Entry, Source } from "../tables/sheet.ts";
import { assetProfiles } from "./graph-tables.ts";
import type { Profiles } from "./profiles.ts";
import { readGrid } from "./read-grid.ts";
import { type Given, givenOn, scaledSteps } from "./varying.ts";
import type { Subject, Year } from "./year.ts";

/** @internal */
export interface Context {
  readonly data: CaseData;
  readonly profiles: Profiles;
}

/** An asset or a flow in one milestone year. It reads its cells from all of the tables that describe it. */
export abstract class Element extends Source implements Subject {
  abstract readonly key: Key;
  readonly year: Year;
  /** @internal */
  readonly context: Context;
  /** @internal Its row of `asset` or `flow`. */
  readonly entry: Entry;
  /** @internal The start of its key in every table. */
  readonly names: readonly string[];
  #grid: Grid | undefined;

  /** @internal */
  constructor(context: Context, entry: Entry, names: readonly string[], year: Year) {
    super();
    this.context = context;
    this.entry = entry;
    this.names = names;
    this.year = year;
  }

  /** @internal */
  get log(): FaultLog {
    return this.context.data.log;
  }

  /** @internal */
  override hides(input: object): boolean {
    return this.context.data.hidden.has(input);
  }

  /** Its own blocks of time. */
  get grid(): Grid {
    const table = `${this.entry.sheet.name}s_rep_periods_partitions`;
    const once = this.entry.sheet.peek("partition", this.entry.index) === undefined ? undefined : this.entry;
    this.#grid ??= readGrid(this.year.timeline, (period) => this.#entries(table, this.year.value, period)[0] ?? once);
    return this.#grid;
  }

  /**
   * The cell for this year, else the one given for all years, else the column's default.
   * `commissionYear` picks a vintage in the tables that have them.
   */
  get<T>(column: Column<T>, commissionYear = this.year.value): T {
    if (this.hides(column)) return column.default as T;
    this.context.data.assertListed(column);
    const entry = this.#entryOf(column.table, commissionYear);
    const value = entry?.sheet.read(column.name, entry.index) ?? this.entry.sheet.read(column.name, this.entry.index);
    if (!entry && value === undefined) this.#warnOfMissingRow(column.table, commissionYear);
    return (value ?? column.default) as T;
  }

  /** A cell that is about to divide something, such as an efficiency. Zero is refused. */
  divisor(column: Column<number>, commissionYear = this.year.value): number {
    const value = this.get(column, commissionYear);
    if (value === 0)
      this.log.error(this.locate(column, commissionYear), `The model divides by this for ${this}, so it cannot be 0.`);
    return value || 1;
  }

  locate(column: Column, commissionYear = this.year.value): Location {
    const entry = this.#entryOf(column.table, commissionYear);
    const holder = [entry, this.entry].find((row) => row?.sheet.peek(column.name, row.index) !== undefined);
    return (holder ?? entry ?? this.entry).locate(column);
  }

  /** The profile of this type that it follows, if any. */
  profile(
    type: ProfileType<"assets_profiles" | "flows_profiles">,
    commissionYear = this.year.value,
  ): Series | undefined {
    return this.#profile(type, commissionYear, false);
  }

  /** Whether a column that `varies` follows a profile here. */
  follows(column: Column<number | undefined>): boolean {
    return this.#steps(column) !== undefined;
  }

  /**
   * A column that `varies`: its cell times its profile, or the one of the two that is given. Each timestep's value
   * goes through `transform` before the mean over a block is taken.
   */
  varying<T extends number | undefined>(column: Column<T>, transform = (value: number): number => value): T | Series {
    const steps = this.#steps(column);
    if (steps) return profileSeries(this.year.timesteps, steps.map(transform));
    const cell = this.get(column);
    return cell === undefined ? cell : (transform(cell) as T);
  }

  /** 1 over a column that `varies`, such as an efficiency. Zero is refused. */
  inverse(column: Column<number>): Operand {
    return this.varying(column, (value) => {
      if (value === 0) this.refuse(column, `The model divides by this for ${this}, so it cannot be 0.`);
      return 1 / (value || 1);
    });
  }

  /** A column that varies `"partly"`, on the blocks of a grid. It holds in the mean, or else at a block's `end`. */
  partial(column: Column<number | undefined>, grid: Grid, at: "mean" | "end" = "mean"): Given | undefined {
    const steps = this.#steps(column);
    if (steps) return givenOn(grid, steps, at, (message) => this.refuse(column, `For ${this}, ${message}`));
    const cell = this.get(column);
    return cell === undefined || !Number.isFinite(cell) ? undefined : { value: sum(cell), mask: sum(1) };
  }

  #steps(column: Column<number | undefined>): Float64Array | undefined {
    const profile = this.#profile(profileOf(column), this.year.value, column.varies === "partly");
    return profile && scaledSteps(this, column, profile.valuesOn(this.year.timesteps));
  }

  #profile(type: ProfileType, commissionYear: number, mayHaveGaps: boolean): Series | undefined {
    if (this.hides(type)) return undefined;
    if (!this.context.data.sheets.has(type.table) && !this.entry.sheet.values(`${type.name}_profile`)) return undefined;
    const [link] = this.#entries(type.table, commissionYear, type.name);
    const [source, column] = link ? [link, assetProfiles.columns.profile_name] : [this.entry, profileColumn(type)];
    const name = source.get<string | undefined>(column);
    if (name !== undefined)
      return this.context.profiles.series(name, this.year, source.locate(column), type.isShare, mayHaveGaps);

    const other = this.#entries(type.table).find(
      (entry) => entry.sheet.peek("profile_type", entry.index) === type.name,
    );
    other?.warn(
      assetProfiles.columns.profile_type,
      `${this} has a profile of this type for other years, but none for ${commissionYear}.`,
    );
    return undefined;
  }

  #entries(table: string, ...key: (string | number)[]): readonly Entry[] {
    const { data } = this.context;
    // A large grid asks this millions of times, mostly of tables that the case does not have.
    return data.sheets.has(table) ? data.entries(table, ...this.names, ...key) : [];
  }

  #entryOf(table: string, commissionYear: number): Entry | undefined {
    const own = this.entry.sheet.name;
    if (table === own) return this.entry;
    if (table === `${own}_milestone`) return this.#entries(table, this.year.value)[0];
    if (table === `${own}_commission`) return this.#entries(table, commissionYear)[0];
    if (table === `${own}_both`) return this.#entries(table, this.year.value, commissionYear)[0];
    throw new TypeError(`${this} has no row in the table ${table}.`);
  }

  /** A table that is filled in for some years or assets, and not for this one, has most likely lost a row. */
  #warnOfMissingRow(table: string, commissionYear: number): void {
    const { sheets, catalogue } = this.context.data;
    const sheet = sheets.get(table);
    if (!sheet || !GIVEN_ONCE_ON[table]) return;
    const own = catalogue.get(this.entry.sheet.name)?.columns;
    const isShortForm = this.entry.sheet.columnNames.some((name) => GIVEN_ONCE_ON[own?.get(name)?.table ?? ""]);
    if (isShortForm && this.#entries(table).length === 0) return;
    this.log.warn(sheet.locate(), `There is no row for ${this} in ${commissionYear}, so it counts as a row of blanks.`);
  }
}
