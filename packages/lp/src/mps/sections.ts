import { boundsOf, Draft, type DraftColumn, type DraftRow } from "./draft.ts";
import { MpsError, quote } from "./error.ts";
import { asBound, parseNumber } from "./fields.ts";

const MAX_NAMES = 10_000_000;
const MAX_NONZEROS = 50_000_000;

type Bounds = Partial<Pick<DraftColumn, "lower" | "upper" | "integer">>;

const BOUNDS_WITH_VALUE = new Map<string, (value: number) => Bounds>([
  ["LO", (lower) => ({ lower })],
  ["UP", (upper) => ({ upper })],
  ["FX", (value) => ({ lower: value, upper: value })],
  ["LI", (lower) => ({ lower, integer: true })],
  ["UI", (upper) => ({ upper, integer: true })],
]);

const BOUNDS_WITHOUT_VALUE = new Map<string, Bounds>([
  ["FR", { lower: -Infinity, upper: Infinity }],
  ["MI", { lower: -Infinity }],
  ["PL", { upper: Infinity }],
  ["BV", { lower: 0, upper: 1, integer: true }],
]);

/** Reads the data lines of each section into a draft. */
export class Sections {
  readonly draft = new Draft();
  line = 0;
  objectiveName: string | undefined;
  #column: DraftColumn | undefined;
  #integer = false;
  readonly #sets = new Map<string, { first: string; last: string; warned: boolean }>();

  fail(problem: string): never {
    throw new MpsError(problem, this.line);
  }

  sense([word, ...rest]: string[]): void {
    const isSense = rest.length === 0 && /^(min|max)(imi[sz]e)?$/i.test(word);
    if (!isSense) this.fail(`OBJSENSE must be MIN or MAX, not ${quote([word, ...rest].join(" "))}.`);
    this.draft.maximize = /^max/i.test(word);
  }

  row(fields: string[]): void {
    if (fields.length !== 2) this.fail("Expected a row's type and name.");
    const { draft } = this;
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    if (type !== "N" && type !== "E" && type !== "L" && type !== "G") {
      this.fail(`A row's type must be N, E, L or G, not ${quote(fields[0])}.`);
    }
    if (draft.rows.has(name)) this.fail(`The row ${quote(name)} is declared twice.`);
    if (draft.rows.size === MAX_NAMES) this.fail(`There are more rows than the limit of ${MAX_NAMES}.`);
    const index = draft.rows.size - (draft.objective ? 1 : 0);
    const row: DraftRow = { name, index, type, rhs: undefined, range: undefined, lastColumn: undefined };
    draft.rows.set(name, row);
    if (type === "N" && name === (this.objectiveName ?? name)) draft.objective ??= row;
  }

  /** In fixed MPS, a line whose first name is blank goes on with the column above. */
  column(fields: string[], lacksName: boolean): void {
    const [name, ...pairs] = lacksName && this.#column ? [this.#column.name, ...fields] : fields;
    if (pairs[0] === "'MARKER'") {
      if (pairs[1] !== "'INTORG'" && pairs[1] !== "'INTEND'") this.fail("A marker must be 'INTORG' or 'INTEND'.");
      this.#integer = pairs[1] === "'INTORG'";
      return;
    }
    const { draft } = this;
    const column = this.#column?.name === name ? this.#column : this.#startColumn(name);
    this.#eachPair(pairs, "a column", (row, value) => {
      if (!Number.isFinite(value)) this.fail(`The coefficient in row ${quote(row.name)} is infinite.`);
      if (row.lastColumn === column) this.fail(`The column ${quote(name)} names row ${quote(row.name)} twice.`);
      if (draft.entryRows.length === MAX_NONZEROS)
        this.fail(`There are more entries than the limit of ${MAX_NONZEROS}.`);
      row.lastColumn = column;
      if (row === draft.objective) column.cost = value;
      else if (value !== 0) {
        draft.entryRows.push(row.index);
        draft.entryValues.push(value);
      }
    });
  }

  /** A line of RHS or RANGES, whose set name may be left out. */
  rowValues(section: "RHS" | "RANGES", fields: string[]): void {
    const key = section === "RHS" ? "rhs" : "range";
    const named = fields.length % 2;
    const inUse = this.#isFirstSet(section, named ? fields[0] : "");
    this.#eachPair(fields.slice(named), "a set's name", (row, value) => {
      if (!inUse) return;
      if (row[key] !== undefined) this.fail(`${section} names the row ${quote(row.name)} twice.`);
      if (row.type === "N" && key === "range") this.fail(`The row ${quote(row.name)} is free, so it has no range.`);
      row[key] = row.type === "N" ? value : asBound(value);
      const [lower, upper] = boundsOf(row);
      const possible = row.type === "N" ? Number.isFinite(value) : lower < Infinity && upper > -Infinity;
      if (!possible) this.fail(`The row ${quote(row.name)} cannot have an infinite right-hand side.`);
    });
  }

  bound([word, ...fields]: string[]): void {
    const type = word.toUpperCase();
    if (type === "SC" || type === "SI") this.fail("Semi-continuous columns are not supported.");
    const withValue = BOUNDS_WITH_VALUE.get(type);
    if (!withValue && !BOUNDS_WITHOUT_VALUE.has(type)) this.fail(`${quote(word)} is not a type of bound.`);
    if (fields.length < (withValue ? 2 : 1) || fields.length > 3) {
      this.fail(`Expected a bound's type, a set's name${withValue ? ", a column and a value" : " and a column"}.`);
    }
    // The set's name may be left out, and a type that needs no value may have one.
    const { columns } = this.draft;
    const unnamed = fields.length === 2 && (withValue || (!columns.has(fields[1]) && columns.has(fields[0])));
    const [set, name, text] = unnamed || fields.length === 1 ? ["", ...fields] : fields;
    const column = columns.get(name) ?? this.fail(`The column ${quote(name)} is not in COLUMNS.`);
    const value = text === undefined ? 0 : asBound(this.#number(text));
    const bounds = withValue?.(value) ?? BOUNDS_WITHOUT_VALUE.get(type);
    if (bounds?.lower === Infinity || bounds?.upper === -Infinity) this.fail(`No value meets the bound ${text}.`);
    if (!this.#isFirstSet("BOUNDS", set)) return;
    // Some readers keep the first of two bounds, and some the last.
    for (const side of ["lower", "upper"] as const) {
      const [earlier, later] = [column[side], bounds?.[side]];
      if (earlier === undefined || later === undefined || earlier === later) continue;
      // MOSEK marks an integer with "LI 0", and then frees it.
      if (side === "lower" && column.integer && earlier === 0 && later === -Infinity) continue;
      this.fail(`The column ${quote(name)} has two ${side} bounds, ${earlier} and ${later}.`);
    }
    Object.assign(column, bounds);
  }

  #startColumn(name: string): DraftColumn {
    const { columns, entryRows } = this.draft;
    if (columns.has(name)) this.fail(`The lines of column ${quote(name)} must follow one another.`);
    if (columns.size === MAX_NAMES) this.fail(`There are more columns than the limit of ${MAX_NAMES}.`);
    this.#column = {
      name,
      start: entryRows.length,
      cost: 0,
      integer: this.#integer,
      lower: undefined,
      upper: undefined,
    };
    columns.set(name, this.#column);
    return this.#column;
  }

  #eachPair(fields: string[], first: string, use: (row: DraftRow, value: number) => void): void {
    if (fields.length !== 2 && fields.length !== 4)
      this.fail(`Expected ${first}, then one or two rows with a value each.`);
    for (let k = 0; k < fields.length; k += 2) {
      const row = this.draft.rows.get(fields[k]) ?? this.fail(`The row ${quote(fields[k])} is not in ROWS.`);
      use(row, this.#number(fields[k + 1]));
    }
  }

  #number(text: string): number {
    const value = parseNumber(text);
    return Number.isNaN(value) ? this.fail(`${quote(text)} is not a number.`) : value;
  }

  /** A file may hold several right-hand sides, ranges or bounds, of which the first counts. No name repeats the last. */
  #isFirstSet(section: string, name: string): boolean {
    const sets = this.#sets.get(section) ?? { first: "", last: "", warned: false };
    this.#sets.set(section, sets);
    sets.first ||= name;
    sets.last = name || sets.last;
    if (sets.last === sets.first) return true;
    if (!sets.warned) {
      this.draft.warnings.push(`Line ${this.line}: only the first set of ${section}, ${quote(sets.first)}, is used.`);
    }
    sets.warned = true;
    return false;
  }
}
