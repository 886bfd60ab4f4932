import type { ColumnSpec, Value } from "./schema.ts";
import { suggest } from "./suggest.ts";
import type { Cell } from "./table.ts";

export interface Misfit {
  readonly message: string;
  readonly suggestion?: string;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITE = /^\+?inf(inity)?$/i;
const TRUE = /^(true|t|yes|y|1(\.0*)?)$/i;
const FALSE = /^(false|f|no|n|0(\.0*)?)$/i;

/** The value of a cell in a column; `undefined` for a blank; or why it does not fit. */
export function readCell(cell: Cell | undefined, spec: ColumnSpec): Value | undefined | Misfit {
  if (typeof cell === "number" && (spec.type === "number" || spec.type === "integer")) return inRange(cell, spec);
  const text = String(cell ?? "").trim();
  if (text === "") return spec.required ? { message: "A value is needed here." } : undefined;
  switch (spec.type) {
    case "text":
      return spec.oneOf ? choose(text, spec.oneOf) : text;
    case "boolean":
      if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
      return { message: `"${text}" is neither true nor false.`, suggestion: suggest(text, ["true", "false"]) };
    default:
      if (INFINITE.test(text)) return inRange(Number.POSITIVE_INFINITY, spec);
      return DECIMAL.test(text) ? inRange(Number(text), spec) : { message: `"${text}" is not a number.` };
  }
}

function choose(text: string, oneOf: readonly string[]): string | Misfit {
  const match = oneOf.find((choice) => choice.toLowerCase() === text.toLowerCase());
  return match ?? { message: `"${text}" is not one of ${oneOf.join(", ")}.`, suggestion: suggest(text, oneOf) };
}

export function inRange(value: number, { type, min, max, above, unlimited }: ColumnSpec): number | Misfit {
  if (Number.isNaN(value)) return { message: "NaN is not a number." };
  if (!Number.isFinite(value) && !(unlimited && value > 0)) return { message: `${value} is not a finite number.` };
  if (type === "integer" && !Number.isSafeInteger(value)) return { message: `${value} is not a whole number.` };
  if (min !== undefined && value < min) return { message: `${value} is less than ${min}, the least allowed.` };
  if (max !== undefined && value > max) return { message: `${value} is more than ${max}, the most allowed.` };
  if (above !== undefined && value <= above) return { message: `${value} must be more than ${above}.` };
  return value;
}
