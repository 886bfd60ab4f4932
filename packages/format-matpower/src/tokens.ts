import { InputError } from "@tulipa-ts/model";

export interface Token {
  readonly kind: "number" | "text" | "name" | "sign" | "end of line";
  readonly text: string;
  readonly line: number;
}

export function refuse(message: string, row?: number, column?: string): never {
  throw new InputError([{ severity: "error", message, ...(row && { row }), ...(column && { column }) }]);
}

/** A number ends where MATLAB would not read on, so that `1-2` and `50/3` do not pass as data. */
const TOKEN = new RegExp(
  [
    String.raw`(?<skip>\s+|[%#].*)`,
    String.raw`(?<continued>\.\.\..*)`,
    String.raw`(?<number>[-+]?(?:(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:[ed][-+]?\d+)?|inf|nan)(?=[\s,;\]}%#]|\.\.\.|$))`,
    `(?<text>'[^']*(?:''[^']*)*'|"[^"]*")`,
    String.raw`(?<name>[a-z][\w.]*)`,
    String.raw`(?<sign>[\w.]+|.)`,
  ].join("|"),
  "iy",
);

/** The tokens of a file, without its comments. */
export function* tokensOf(source: string): Generator<Token> {
  let comments = 0;
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    const marker = text.trim();
    if (marker === "%{") comments++;
    else if (marker === "%}" && comments > 0) comments--;
    if (comments > 0) continue;

    let isContinued = false;
    for (let at = 0; at < text.length; ) {
      TOKEN.lastIndex = at;
      const { 0: found = text[at], groups = {} } = TOKEN.exec(text) ?? {};
      at += found.length;
      isContinued = groups.continued !== undefined;
      if (isContinued || groups.skip !== undefined) continue;
      const kind = (["number", "text", "name"] as const).find((name) => groups[name] !== undefined) ?? "sign";
      yield { kind, text: found, line };
    }
    if (!isContinued) yield { kind: "end of line", text: "", line };
  }
}
