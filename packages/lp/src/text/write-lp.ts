import type { Lp, LpNames } from "../lp.ts";
import { inChunks, requireWellFormed } from "./chunks.ts";
import { ENCODING_NOTE, encodeName, OBJECTIVE, uniqueNames } from "./names.ts";

const UNSAFE = /[^A-Za-z0-9_.,()[\]@&!?~]/gu;
/** Names that a reader would take for a number or a keyword. */
const RESERVED =
  /^([\d.]|e\d|inf|nan)|^(e|(min|max)(imi[sz]e|imum)?|subject|such|s\.?t\.?|bounds?|free|gen(erals?)?|bin(ary|aries)?|int(egers?)?|semis?|sos|end)$/i;
/** CPLEX stops at 560 characters a line. */
const LINE_LENGTH = 200;
/** Gurobi and CBC lose a constant in the objective, so it is the cost of this column, fixed at 1. No name can clash. */
const CONSTANT = "constant#";

/** CPLEX LP text, in pieces to be written one after another. A row with two different bounds becomes two rows. */
export function writeLp(lp: Lp): Iterable<string> {
  requireWellFormed(lp);
  const names = uniqueNames(lp, encode);
  const head = [`\\ ${ENCODING_NOTE} Braces stand for square brackets.`];
  return inChunks(head, objective(lp, names), rows(lp, names), bounds(lp, names), integers(lp, names), ["End"]);
}

function encode(name: string): string {
  const safe = encodeName(name, UNSAFE).replaceAll("[", "{").replaceAll("]", "}");
  return RESERVED.test(safe) ? encodeName(safe, /^./g) : safe;
}

function signed(value: number): string {
  return value < 0 ? `- ${-value}` : `+ ${value}`;
}

function* sum(label: string, count: number, term: (k: number) => string, ending: string): Generator<string> {
  let line = ` ${label}:`;
  for (let k = 0; k < count; k++) {
    if (line.length > LINE_LENGTH) {
      yield line;
      line = " ";
    }
    line += ` ${term(k)}`;
  }
  yield line + ending;
}

/** Every column appears, so that a reader numbers them as we do. */
function* objective({ cost, offset }: Lp, names: LpNames): Generator<string> {
  yield "Minimize";
  yield* sum(
    OBJECTIVE,
    cost.length,
    (j) => `${signed(cost[j])} ${names.column(j)}`,
    offset ? ` ${signed(offset)} ${CONSTANT}` : "",
  );
}

function* rows(lp: Lp, names: LpNames): Generator<string> {
  yield "Subject To";
  for (let i = 0; i < lp.rowLower.length; i++) {
    const [lower, upper, start] = [lp.rowLower[i], lp.rowUpper[i], lp.rowStart[i]];
    const count = lp.rowStart[i + 1] - start;
    const term = (k: number): string => `${signed(lp.coefficient[start + k])} ${names.column(lp.column[start + k])}`;
    const placeholder = count === 0 && lp.cost.length > 0 ? ` 0 ${names.column(0)}` : "";
    const row = (suffix: string, relation: string): Iterable<string> =>
      sum(names.row(i) + suffix, count, term, `${placeholder} ${relation}`);

    if (lower === upper) yield* row("", `= ${lower}`);
    else if (upper === Infinity) yield* row("", `>= ${lower === -Infinity ? "-1e30" : lower}`);
    else if (lower === -Infinity) yield* row("", `<= ${upper}`);
    else yield* [...row("#lower", `>= ${lower}`), ...row("#upper", `<= ${upper}`)];
  }
}

function* bounds(lp: Lp, names: LpNames): Generator<string> {
  yield "Bounds";
  for (let j = 0; j < lp.cost.length; j++) {
    const [lower, upper] = [lp.columnLower[j], lp.columnUpper[j]];
    if (lower === upper) yield ` ${names.column(j)} = ${lower}`;
    else if (upper < Infinity) yield ` ${lower === -Infinity ? "-inf" : lower} <= ${names.column(j)} <= ${upper}`;
    else if (lower === -Infinity) yield ` ${names.column(j)} free`;
    else if (lower !== 0) yield ` ${names.column(j)} >= ${lower}`;
  }
  if (lp.offset) yield ` ${CONSTANT} = 1`;
}

function* integers(lp: Lp, names: LpNames): Generator<string> {
  if (lp.integer.includes(1)) yield "Generals";
  for (let j = 0; j < lp.cost.length; j++) if (lp.integer[j]) yield ` ${names.column(j)}`;
}
