import { refuse, type Token, tokensOf } from "./tokens.ts";

export interface FieldRow {
  readonly line: number;
  readonly cells: readonly (number | string)[];
}

/** A matrix or a cell array. A single value is one of one row. */
export interface Field {
  readonly line: number;
  readonly rows: readonly FieldRow[];
}

const CLOSING: Readonly<Record<string, string | undefined>> = { "[": "]", "{": "}" };

const endsStatement = ({ kind, text }: Token): boolean => kind === "end of line" || text === ";" || text === ",";

function notData({ text, line }: Token): never {
  const what = text ? `"${text.slice(0, 40)}"` : "The end of the line";
  return refuse(
    `${what} is not data. The file is never run, so it may only assign numbers, text and matrices of them. If it has code, load it in MATPOWER and write it again with savecase.`,
    line,
  );
}

function cellOf(token: Token): number | string {
  if (token.kind === "text") return token.text.slice(1, -1).replaceAll("''", "'");
  if (token.kind !== "number") notData(token);
  return Number(token.text.toLowerCase().replace("d", "e").replace("inf", "Infinity"));
}

function readValue(first: Token, tokens: Iterator<Token>): Field {
  const closing = first.kind === "sign" ? CLOSING[first.text] : undefined;
  if (typeof closing !== "string") return { line: first.line, rows: [{ line: first.line, cells: [cellOf(first)] }] };
  const rows: FieldRow[] = [];
  let cells: (number | string)[] = [];
  for (;;) {
    const { value: token, done } = tokens.next();
    if (done) refuse(`The "${first.text}" on this line is never closed. Is the file cut short?`, first.line);
    if (token.text === closing) return { line: first.line, rows };
    if (token.text === ",") continue;
    if (endsStatement(token)) cells = [];
    else if (cells.push(cellOf(token)) === 1) rows.push({ line: token.line, cells });
  }
}

/** What a case file assigns, by the name of the field. Anything else is refused, since it might change the data. */
export function readFields(source: string): Map<string, Field> {
  const fields = new Map<string, Field>();
  const tokens = tokensOf(source);
  let last: Token = { kind: "end of line", text: "", line: 1 };
  const next = (): Token => {
    last = tokens.next().value ?? { kind: "end of line", text: "", line: last.line };
    return last;
  };
  let owner = "mpc.";
  let hasEnded = false;
  for (let step = tokens.next(); !step.done; step = tokens.next()) {
    const token = step.value;
    last = token;
    if (endsStatement(token)) continue;
    if (["end", "endfunction", "return"].includes(token.text)) hasEnded = true;
    else if (token.kind !== "name" || hasEnded) notData(token);
    else if (token.text === "function" && fields.size === 0) {
      // Version 1 of the format returns a list of matrices, and version 2 one structure.
      const results: string[] = [];
      while (next().text !== "=" && last.kind !== "end of line") if (last.kind === "name") results.push(last.text);
      owner = results.length === 1 ? `${results[0]}.` : "";
      while (last.kind !== "end of line") next();
    } else {
      if (!token.text.startsWith(owner) || next().text !== "=") notData(token);
      fields.set(token.text.slice(owner.length), readValue(next(), tokens));
      if (!endsStatement(next())) notData(last);
    }
  }
  return fields;
}
