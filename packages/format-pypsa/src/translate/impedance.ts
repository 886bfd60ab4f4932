import type { Component } from "../network/component.ts";
import { LINE_TYPES, TRANSFORMER_TYPES } from "../network/standard-types.ts";
import type { Translation } from "./translation.ts";

/** Per unit on a base of 1 MVA, with a transformer's tap. */
export interface Impedance {
  readonly resistance: number;
  readonly reactance: number;
  /** What a transformer's type sets in place of its own attributes. */
  readonly rating?: number;
  readonly shift?: number;
}

/** A standard type wins over one of the same name in the file, as in PyPSA. */
function typeOf(
  translation: Translation,
  branch: Component,
  attributes: readonly string[],
): readonly number[] | undefined {
  const name = branch.text("type");
  if (name === "") return undefined;
  const standard = branch.list === "lines" ? LINE_TYPES : TRANSFORMER_TYPES;
  if (Object.hasOwn(standard, name)) return standard[name];
  const own = translation.named(branch.list === "lines" ? "line_types" : "transformer_types").get(name);
  if (!own) return branch.refuse("type", `is "${name}", which is neither a standard type nor one in the file.`);
  return attributes.map((attribute) => own.number(attribute));
}

function ofLine(translation: Translation, line: Component): Impedance {
  const perLength = typeOf(translation, line, ["r_per_length", "x_per_length"]);
  const [r, x] = perLength?.map((ohms) => (ohms * line.number("length")) / line.number("num_parallel")) ?? [
    line.number("r"),
    line.number("x"),
  ];
  const base = translation.busOf(line, "bus0").number("v_nom") ** 2;
  return { resistance: r / base, reactance: x / base };
}

function ofTransformer(translation: Translation, transformer: Component): Impedance {
  const type = typeOf(translation, transformer, ["s_nom", "vsc", "vscr", "phase_shift", "tap_step", "tap_neutral"]);
  if (!type) {
    const scale = transformer.number("tap_ratio") / transformer.number("s_nom");
    return { resistance: transformer.number("r") * scale, reactance: transformer.number("x") * scale };
  }
  const [rating, vsc, vscr, shift, step, neutral = 0] = type;
  const tap = 1 + ((transformer.number("tap_position") - neutral) * step) / 100;
  const scale = tap / 100 / transformer.number("num_parallel") / rating;
  return { resistance: vscr * scale, reactance: Math.sqrt(vsc ** 2 - vscr ** 2) * scale, rating, shift };
}

export function impedanceOf(translation: Translation, branch: Component): Impedance {
  return (branch.list === "lines" ? ofLine : ofTransformer)(translation, branch);
}
