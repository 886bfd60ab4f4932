import { type Fault, InputError, suggest } from "@tulipa-ts/model";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";

/** A fault at a line of a study file. */
export function faultAt(file: string, line: number, message: string, suggestion?: string): Fault {
  return { severity: "error", file: `${file}, line ${line}`, message, suggestion };
}

interface Source {
  readonly file: string;
  readonly document: Document;
  readonly lines: LineCounter;
}

/** A value in a YAML file that knows its name and its line, so that it can refuse to be read as what it is not. */
export class Field {
  readonly name: string;
  readonly line: number;
  readonly #node: unknown;
  readonly #source: Source;

  /** Every scalar stays text until it is asked for as something else, so a scenario may be called `007` or `no`. */
  static parse(text: string, file: string): Field {
    const lines = new LineCounter();
    const document = parseDocument(text.replace(/\r\n?/g, "\n"), {
      schema: "failsafe",
      lineCounter: lines,
      prettyErrors: false,
    });
    const faults = [...document.errors, ...document.warnings].map(({ pos, message }) =>
      faultAt(file, lines.linePos(pos[0]).line, `${message}.`),
    );
    if (faults.length > 0) throw new InputError(faults.slice(0, 1));
    return new Field("The study", document.contents, 1, { file, document, lines });
  }

  private constructor(name: string, node: unknown, line: number, source: Source) {
    this.name = name;
    this.line = line;
    this.#source = source;
    this.#node = isAlias(node)
      ? (node.resolve(source.document) ?? this.refuse(`There is no anchor &${node.source}.`))
      : node;
  }

  get isMapping(): boolean {
    return isMap(this.#node);
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  get isBlank(): boolean {
    const node = this.#node;
    return node === null || (isScalar(node) && node.type === "PLAIN" && ["", "~", "null"].includes(String(node.value)));
  }

  refuse(message: string, suggestion?: string): never {
    throw new InputError([faultAt(this.#source.file, this.line, message, suggestion)]);
  }

  text(): string {
    if (this.isBlank || !isScalar(this.#node) || String(this.#node.value).trim() === "")
      this.refuse(`${this.name} needs one value.`);
    return String(this.#node.value);
  }

  /** A value for a table. A blank one must be written out, since a forgotten one would pass for it. */
  cell(): string | null {
    if (!this.isBlank) return this.text();
    const isWritten = isScalar(this.#node) && this.#node.value !== "";
    return isWritten ? null : this.refuse(`${this.name} is empty. To blank the cells, write null.`);
  }

  number(description = "a number", test: (value: number) => boolean = () => true): number {
    const value = Number(this.text());
    return Number.isFinite(value) && test(value)
      ? value
      : this.refuse(`${this.name} must be ${description}, not "${this.text()}".`);
  }

  positive(): number {
    return this.number("a number above 0", (value) => value > 0);
  }

  count(): number {
    return this.number("a whole number from 1", (value) => Number.isSafeInteger(value) && value >= 1);
  }

  flag(): boolean {
    if (!/^(true|yes|false|no)$/i.test(this.text()))
      this.refuse(`${this.name} must be true or false, not "${this.text()}".`);
    return /^(true|yes)$/i.test(this.text());
  }

  oneOf<T extends string>(choices: readonly T[]): T {
    const text = this.text();
    return (
      choices.find((choice) => choice === text) ??
      this.refuse(`${this.name} is one of ${choices.join(", ")}, not "${text}".`, suggest(text, choices))
    );
  }

  /** A single value counts as a list of one. */
  list(): Field[] {
    return isSeq(this.#node) ? this.#node.items.map((item) => this.#child(this.name, item, item)) : [this];
  }

  /** The members of a mapping whose names the user chooses. */
  entries(): Field[] {
    if (this.isBlank) return [];
    if (!isMap(this.#node)) this.refuse(`${this.name} must hold names with values, as in "name: value".`);
    return this.#node.items.map(({ key, value }) => this.#child(this.#child("A name", key, key).text(), value, key));
  }

  /** The members of a mapping, which must be among `names`. */
  members<Name extends string>(names: readonly Name[]): Partial<Record<Name, Field>> {
    const members: Partial<Record<Name, Field>> = {};
    for (const entry of this.entries()) {
      const known = names.find((name) => name === entry.name);
      if (!known)
        entry.refuse(
          `"${entry.name}" is not known here, where there can be ${names.join(", ")}.`,
          suggest(entry.name, names),
        );
      else members[known] = entry;
    }
    return members;
  }

  lacks(member: string): never {
    return this.refuse(`${this.name} needs "${member}".`);
  }

  #child(name: string, node: unknown, place: unknown): Field {
    const line = isNode(place) && place.range ? this.#source.lines.linePos(place.range[0]).line : this.line;
    return new Field(name, node, line, this.#source);
  }
}
