import { type Fault, InputError } from "@tulipa-ts/model";
import { printParseErrorCode, visit } from "jsonc-parser";

function refuse(message: string, row?: number): never {
  throw new InputError([{ severity: "error", message, ...(row && { row }) }]);
}

/** An instance is five levels deep. */
const DEEPEST = 50;

/** `JSON.parse` does not say where a fault is, and would keep only the last of two generators of one name. */
function checkSyntax(text: string): void {
  const levels: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number): void => {
    if (levels.push(new Set()) > DEEPEST) refuse("The file is nested too deeply to be a pglib-uc instance.", line + 1);
  };
  const leave = (): void => void levels.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        if (levels.at(-1)?.has(key)) refuse(`${describe(key)} is given twice.`, line + 1);
        levels.at(-1)?.add(key);
      },
      onError(code, _offset, _length, line, character) {
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z][a-z]/g, " $&")
          .toLowerCase();
        refuse(`The file is not valid JSON: ${fault} at character ${character + 1}.`, line + 1);
      },
    },
    { disallowComments: true },
  );
}

function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}

/** A value in a JSON file, which knows its path there. */
export class Json {
  readonly path: string;
  readonly #value: unknown;
  readonly #warnings: Fault[];

  constructor(value: unknown, path: string, warnings: Fault[]) {
    this.#value = value;
    this.path = path;
    this.#warnings = warnings;
  }

  static parse(text: string, warnings: Fault[]): Json {
    checkSyntax(text);
    return new Json(JSON.parse(text), "", warnings);
  }

  get isGiven(): boolean {
    return this.#value !== undefined;
  }

  refuse(message: string): never {
    return refuse(`${this.path || "The file"} ${message}`);
  }

  warn(message: string): void {
    this.#warnings.push({ severity: "warning", message: `${this.path} ${message}` });
  }

  #expected(what: string): never {
    return this.refuse(`must be ${what}, and is ${describe(this.#value)}.`);
  }

  #object(): Readonly<Record<string, unknown>> {
    const value = this.#value;
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    return isObject ? (value as Record<string, unknown>) : this.#expected("an object");
  }

  get(key: string): Json {
    const object = this.#object();
    const value = Object.hasOwn(object, key) ? object[key] : undefined;
    return new Json(value, this.path ? `${this.path}.${key}` : key, this.#warnings);
  }

  keys(): string[] {
    return Object.keys(this.#object());
  }

  items(): Json[] {
    if (!Array.isArray(this.#value)) return this.#expected("a list");
    return this.#value.map((item, index) => new Json(item, `${this.path}[${index}]`, this.#warnings));
  }

  number(least = Number.NEGATIVE_INFINITY): number {
    const value = this.#value;
    if (typeof value !== "number" || !Number.isFinite(value)) return this.#expected("a number");
    return value >= least ? value : this.#expected(`at least ${least}`);
  }

  flag(): boolean {
    const value = this.#value;
    return value === 0 || value === 1 || typeof value === "boolean" ? Boolean(value) : this.#expected("0 or 1");
  }

  /** A number for each hour. */
  series(hours: number, least?: number): number[] {
    const items = this.items();
    if (items.length < hours) this.refuse(`has ${items.length} values for ${hours} time_periods.`);
    if (items.length > hours) this.warn(`has ${items.length} values, of which the first ${hours} are read.`);
    return items.slice(0, hours).map((item) => item.number(least));
  }
}
