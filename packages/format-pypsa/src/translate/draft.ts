import { type Cell, type Row, type Table, type Tables, tableOf } from "@tulipa-ts/model";
import { type Values, valueAt } from "../network/values.ts";
import type { Horizon, Period } from "./horizon.ts";

/** The columns that are set year by year and do not belong to the table `*_milestone`. */
const BOTH = /^initial_(storage_|export_|import_)?units$/;

/** Columns of the table of profiles, which no profile can be named after. */
const PLACING = ["milestone_year", "rep_period", "timestep"];

/** Names that stay apart however a file system, a spreadsheet or a header folds them. */
class Names {
  readonly #taken = new Set<string>();
  readonly #fold: (name: string) => string;

  constructor(fold: (name: string) => string, reserved: readonly string[] = []) {
    this.#fold = fold;
    for (const name of reserved) this.#taken.add(fold(name));
  }

  /** `wanted` if it is free, or else with `suffix` and perhaps a number. */
  take(wanted: string, suffix = ""): string {
    const longer = `${wanted} ${suffix}`.trim();
    let name = wanted.trim();
    for (let count = 1; this.#taken.has(this.#fold(name)); count++) name = count > 1 ? `${longer} ${count}` : longer;
    this.#taken.add(this.#fold(name));
    return name;
  }
}

/** An asset or a flow that is being written. */
export class Element {
  readonly key: Row;
  readonly cells: Record<string, Cell> = {};
  readonly yearly = new Map<string, Cell[]>();
  readonly #draft: Draft;
  readonly #label: string;

  constructor(draft: Draft, key: Row, label: string) {
    this.#draft = draft;
    this.key = key;
    this.#label = label;
  }

  /** What is `undefined` or NaN stays blank. */
  set(cells: Readonly<Record<string, Cell | undefined>>): this {
    for (const [column, cell] of Object.entries(cells))
      if (cell !== undefined && cell !== "" && !Number.isNaN(cell)) this.cells[column] = cell;
    return this;
  }

  /** A cell if the values are constant, or else a profile. Nothing if they are the column's default. */
  vary(column: string, values: Values, unless = Number.NaN): this {
    if (typeof values !== "number") return this.follow(column, values);
    return values === unless ? this : this.set({ [column]: values });
  }

  /** A profile, even of constant values. */
  follow(profileType: string, values: Values): this {
    return this.set({ [`${profileType}_profile`]: this.#draft.profile(`${this.#label} ${profileType}`, values) });
  }

  byYear(column: string, cell: (period: Period) => Cell | undefined): this {
    const cells = this.#draft.horizon.periods.map((period) => cell(period) ?? null);
    if (cells.some((other) => other !== cells[0])) this.yearly.set(column, cells);
    else this.set({ [column]: cells[0] ?? undefined });
    return this;
  }
}

/** The tables of a case while they are being written, in their short forms wherever a value holds for all years. */
export class Draft {
  readonly horizon: Horizon;
  readonly #elements = { asset: [] as Element[], flow: [] as Element[] };
  readonly #rows = new Map<string, Row[]>();
  readonly #profiles = new Map<string, Values>();
  readonly #assetNames = new Names((name) => name.normalize());
  readonly #groupNames = new Names((name) => name.normalize());
  readonly #flowNames = new Names((name) => name);
  readonly #profileNames = new Names((name) => name.toLowerCase().replace(/[\s_-]/g, ""), PLACING);

  constructor(horizon: Horizon) {
    this.horizon = horizon;
  }

  /** Components of different kinds may share a name. The later one gets `noun` after it. */
  asset(wanted: string, noun: string, cells: Parameters<Element["set"]>[0]): Element {
    const asset = this.#assetNames.take(wanted, noun);
    const element = new Element(this, { asset }, asset).set(cells);
    this.#elements.asset.push(element);
    return element;
  }

  /** A line has its name as its `circuit`. Any other flow has one only if it needs one. */
  flow(from: Element, to: Element, line?: string): Element {
    const ends = { from_asset: from.key.asset, to_asset: to.key.asset };
    const pair = `${ends.from_asset}\0${ends.to_asset}\0`;
    const circuit =
      this.#flowNames
        .take(`${pair}${line ?? ""}`, line ? "" : "port")
        .split("\0")[2]
        .trim() || undefined;
    const label = line ?? `${ends.from_asset} to ${ends.to_asset}`;
    const element = new Element(this, circuit ? { ...ends, circuit } : ends, label);
    this.#elements.flow.push(element);
    return element;
  }

  groupName(wanted: string): string {
    return this.#groupNames.take(wanted);
  }

  add(table: string, row: Row): void {
    if (!this.#rows.get(table)?.push(row)) this.#rows.set(table, [row]);
  }

  /** Gives the profile's name. Constant ones are shared. */
  profile(wanted: string, values: Values): string {
    const constant = typeof values === "number" ? `constant ${values}`.replace(/ -/, " minus ") : undefined;
    if (constant && this.#profiles.get(constant) === values) return constant;
    const name = this.#profileNames.take(constant ?? wanted);
    this.#profiles.set(name, values);
    return name;
  }

  tables(): Tables {
    const tables: Record<string, Table> = {};
    for (const [owner, elements] of Object.entries(this.#elements)) {
      const header = owner === "asset" ? ["asset", "type"] : ["from_asset", "to_asset"];
      tables[`${owner}s`] = tableOf(
        elements.map(({ key, cells }) => ({ ...key, ...cells })),
        header,
      );
      for (const isBoth of [false, true]) {
        const rows = this.#yearlyRows(
          elements.filter(({ cells }) => !isBoth || owner === "asset" || cells.is_transport),
          isBoth,
        );
        if (rows.length > 0) tables[`${owner}_${isBoth ? "both" : "milestone"}`] = tableOf(rows);
      }
    }
    for (const [name, rows] of this.#rows) tables[name] = tableOf(rows.map(withoutBlanks));
    return this.#profiles.size > 0 ? { ...tables, profiles: this.#profileTable() } : tables;
  }

  /** A row for every element and year, if any needs one. */
  #yearlyRows(elements: readonly Element[], isBoth: boolean): Row[] {
    const columnsOf = ({ yearly }: Element): [string, Cell[]][] =>
      [...yearly].filter(([name]) => BOTH.test(name) === isBoth);
    if (elements.every((element) => columnsOf(element).length === 0)) return [];
    return elements.flatMap((element) =>
      this.horizon.periods.map(({ year }, at) => ({
        ...element.key,
        milestone_year: year,
        ...(isBoth && { commission_year: year }),
        ...Object.fromEntries(columnsOf(element).map(([name, cells]) => [name, cells[at]])),
      })),
    );
  }

  #profileTable(): Table {
    const { horizon } = this;
    const { length } = horizon.probabilities;
    const column = (values: Values): Float64Array =>
      new Float64Array(length * horizon.snapshots).map((_, step) => valueAt(values, step));
    const columns: [string, Values][] = [
      ["timestep", horizon.each((at, { start }) => at - start + 1)],
      ...this.#profiles,
    ];
    if (length > 1) columns.unshift(["rep_period", horizon.each((at, _, step) => (step - at) / horizon.snapshots + 1)]);
    if (horizon.periods.length > 1) columns.unshift(["milestone_year", horizon.each((_, { year }) => year)]);
    return {
      columns: Object.fromEntries(
        columns.map(([name, values]) => [name, typeof values === "number" ? column(values) : values]),
      ),
    };
  }
}

const withoutBlanks = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== undefined));
