import type { Cell, Location } from "@tulipa-ts/model";
import { ATTRIBUTES, type List, roleOf } from "./attributes.ts";
import { type Frame, type Network, numberIn, refuse } from "./network.ts";
import { collapsed, some, type Values } from "./values.ts";

const FLAGS = new Map([
  ...["true", "1", "1.0"].map((text) => [text, true] as const),
  ...["false", "0", "0.0"].map((text) => [text, false] as const),
]);

/** As in PyPSA, an empty text is a value, and only a number or a flag falls back on its default. */
const isBlank = (cell: Cell, fallback: Cell): boolean =>
  cell === null ||
  Number.isNaN(cell) ||
  (typeof fallback === "number"
    ? Number.isNaN(numberIn(cell))
    : cell === "" && typeof fallback !== "string" && fallback !== true);

/** One generator, line or other component. Its attributes are typed and checked as they are read. */
export class Component {
  readonly list: List;
  readonly name: string;
  readonly #network: Network;
  readonly #frame: Frame;
  readonly #index: number;

  constructor(network: Network, list: List, frame: Frame, index: number) {
    this.list = list;
    this.name = frame.names[index];
    this.#network = network;
    this.#frame = frame;
    this.#index = index;
  }

  /** The attributes that its file has a column for. */
  get columns(): string[] {
    return [...this.#frame.cells.keys()];
  }

  text(attribute: string): string {
    const texts = this.#cells(attribute).map((cell) => String(cell ?? ""));
    return this.#same(attribute, texts);
  }

  flag(attribute: string): boolean {
    const read = (cell: Cell): boolean =>
      FLAGS.get(String(cell).toLowerCase()) ?? this.refuse(attribute, `is "${cell}", and must be True or False.`);
    return this.#same(attribute, this.#cells(attribute).map(read));
  }

  number(attribute: string): number {
    return this.#same(attribute, this.byScenario(attribute));
  }

  /** One number for each scenario, or one for all. */
  byScenario(attribute: string): number[] {
    return this.#cells(attribute).map(
      (cell) => numberIn(cell) ?? this.refuse(attribute, `is "${cell}", which is not a number.`),
    );
  }

  /** Its series if it has one, or else its static value. Only an attribute that is blank by default may have gaps. */
  values(attribute: string): Values {
    const series = this.#frame.series.get(attribute)?.get(this.name);
    const values = collapsed(series ?? this.#spread(this.byScenario(attribute)));
    if (series && !Number.isNaN(roleOf(this.list, attribute).default) && some(values, Number.isNaN)) {
      const { labels } = this.#network.snapshots;
      const at = series.findIndex(Number.isNaN) % labels.length;
      this.refuse(attribute, `has no value in snapshot ${labels[at]}.`);
    }
    return values;
  }

  locate(attribute: string): Location {
    return { file: this.#frame.file, row: this.#frame.rows?.[this.#index], column: attribute };
  }

  /** `predicate` ends a sentence that starts with the attribute and the component. */
  describe(attribute: string, predicate: string): string {
    return `${attribute} of ${this} ${predicate}`;
  }

  refuse(attribute: string, predicate: string): never {
    return refuse(this.describe(attribute, predicate), this.locate(attribute));
  }

  toString(): string {
    return `${ATTRIBUTES[this.list].noun} "${this.name}"`;
  }

  #cells(attribute: string): Cell[] {
    const fallback = roleOf(this.list, attribute).default ?? null;
    const column = this.#frame.cells.get(attribute) ?? [];
    const cells: Cell[] = [];
    for (let at = this.#index; at < column.length; at += this.#frame.names.length)
      cells.push(isBlank(column[at], fallback) ? fallback : column[at]);
    return cells.length > 0 ? cells : [fallback];
  }

  #spread(numbers: readonly number[]): Values {
    if (numbers.every((value) => Object.is(value, numbers[0]))) return numbers[0];
    const { length } = this.#network.snapshots.labels;
    return new Float64Array(numbers.length * length).map((_, step) => numbers[Math.floor(step / length)]);
  }

  #same<T>(attribute: string, values: readonly T[]): T {
    if (values.every((value) => value === values[0] || Object.is(value, values[0]))) return values[0];
    return this.refuse(attribute, "differs between the scenarios, which is not supported.");
  }
}

export function componentsOf(network: Network, list: List): Component[] {
  const frame = network.frames.get(list);
  return frame ? frame.names.map((_, index) => new Component(network, list, frame, index)) : [];
}
