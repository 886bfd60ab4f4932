import { readCell } from "./cells.ts";
import type { Location } from "./fault.ts";
import type { FaultLog } from "./fault-log.ts";
import type { Column, ColumnSpec, Value } from "./schema.ts";
import { type Cell, type Cells, cellAt, rowCount } from "./table.ts";
import type { Translated } from "./versions/translate.ts";

/** A column's checked values. A blank, or a cell at fault, is NaN among numbers and `undefined` otherwise. */
export type Values = Float64Array | readonly (Value | undefined)[];

/** An input table whose cells have been checked against their columns' types. It notes which cells are read. */
export class Sheet {
  readonly name: string;
  readonly length: number;
  readonly log: FaultLog;
  /** Columns that read as blank, since a plugin has their names. */
  hidden: ReadonlyMap<object, string> = new Map();
  readonly #source: Translated;
  readonly #values = new Map<string, Values>();
  readonly #read = new Map<string, Uint8Array>();

  constructor(name: string, source: Translated, specs: ReadonlyMap<string, ColumnSpec>, log: FaultLog) {
    this.name = name;
    this.length = rowCount(source);
    this.log = log;
    this.#source = source;
    for (const [column, spec] of specs) {
      if (Object.hasOwn(source.columns, column)) this.#values.set(column, this.#check(column, spec));
    }
  }

  /** Every column given, known or not. */
  get headers(): string[] {
    return Object.keys(this.#source.columns);
  }

  get columnNames(): string[] {
    return [...this.#values.keys()];
  }

  values(column: string): Values | undefined {
    return this.#values.get(column);
  }

  /** A cell's value, without counting it as read. */
  peek(column: string, index: number): Value | undefined {
    const value = this.#values.get(column)?.[index];
    return Number.isNaN(value) ? undefined : value;
  }

  read(column: string, index: number): Value | undefined {
    if (!this.#values.has(column)) return undefined;
    const read = this.#read.get(column) ?? new Uint8Array(this.length);
    this.#read.set(column, read);
    read[index] = 1;
    return this.peek(column, index);
  }

  wasRead(column: string, index: number): boolean {
    return this.#read.get(column)?.[index] === 1;
  }

  locate(column?: string, index?: number): Location {
    const { file, lines, columns, givenAs } = this.#source;
    const given = column !== undefined && index !== undefined && Object.hasOwn(columns, column);
    return {
      table: this.name,
      ...(file !== undefined && { file }),
      ...(index !== undefined && { row: lines?.[index] ?? index + 2 }),
      ...(column !== undefined && { column: givenAs?.get(column) ?? column }),
      ...(given && { value: cellAt(columns[column], index) }),
    };
  }

  #check(column: string, spec: ColumnSpec): Values {
    const cells: Cells = this.#source.columns[column];
    const numeric = spec.type === "number" || spec.type === "integer";
    if (numeric && cells instanceof Float64Array && allFit(cells, spec)) return cells;
    if (spec.type === "text" && Array.isArray(cells) && allClean(cells, spec)) return cells;

    const values: (Value | undefined)[] = new Array(this.length);
    for (let index = 0; index < this.length; index++) {
      const value = readCell(cellAt(cells, index), spec);
      if (typeof value === "object") this.log.error(this.locate(column, index), value.message, value.suggestion);
      else values[index] = value;
      if (typeof value === "number" && value > (spec.usualMax ?? value)) {
        this.log.warn(
          this.locate(column, index),
          `${value} means ${Number((value * 100).toPrecision(12))}%. If ${value}% is meant, write ${Number((value / 100).toPrecision(12))}.`,
        );
      }
    }
    return numeric ? new Float64Array(values as number[]) : values;
  }
}

/** Long tables repeat a name for thousands of rows, so only a change needs a look. */
function allClean(cells: readonly Cell[], spec: ColumnSpec): boolean {
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if ((index === 0 || cell !== cells[index - 1]) && (typeof cell !== "string" || readCell(cell, spec) !== cell))
      return false;
  }
  return true;
}

function allFit(cells: Float64Array, spec: ColumnSpec): boolean {
  const { min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER, above = Number.NEGATIVE_INFINITY } = spec;
  const most = Math.min(max, spec.usualMax ?? max);
  const whole = spec.type === "integer";
  for (let index = 0; index < cells.length; index++) {
    const value = cells[index];
    if (!(value >= min && value <= most && value > above) || (whole && value !== Math.floor(value))) return false;
  }
  return true;
}

/** Anything whose cells a method can read and object to: an asset, a flow, or a row of a table. */
export abstract class Source {
  /** @internal */
  abstract readonly log: FaultLog;

  /** The cell's value, or the column's default. */
  abstract get<T>(column: Column<T>): T;

  abstract locate(column: Column): Location;

  /** @internal */
  hides(_column: object): boolean {
    return false;
  }

  /** Whether the cell is filled in, even if only with the default. */
  isGiven(column: Column): boolean {
    return !this.hides(column) && (this.locate(column).value ?? "") !== "";
  }

  /** Reports a cell as an error. Checking goes on, but no model is built. */
  refuse(column: Column, message: string): void {
    this.log.error(this.locate(column), message);
  }

  /** Reports a cell that may make the result other than intended. */
  warn(column: Column, message: string): void {
    this.log.warn(this.locate(column), message);
  }

  /** Reports what is worth knowing, but casts no doubt on the result. */
  note(column: Column, message: string): void {
    this.log.note(this.locate(column), message);
  }
}

/** One row of an input table. */
export class Entry extends Source {
  /** @internal */
  readonly sheet: Sheet;
  /** @internal */
  readonly index: number;

  /** @internal */
  constructor(sheet: Sheet, index: number) {
    super();
    this.sheet = sheet;
    this.index = index;
  }

  /** @internal */
  get log(): FaultLog {
    return this.sheet.log;
  }

  /** @internal */
  override hides(column: object): boolean {
    return this.sheet.hidden.has(column);
  }

  get<T>(column: Column<T>): T {
    if (this.hides(column)) return column.default as T;
    return (this.sheet.read(column.name, this.index) ?? column.default) as T;
  }

  locate(column: Pick<Column, "name">): Location {
    return this.sheet.locate(column.name, this.index);
  }
}
