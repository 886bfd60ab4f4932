import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { breaks } from "../src/floor.ts";
import { root } from "../src/workspace.ts";
import { filesAt, releases } from "./released.ts";

const LEVEL_PROFILES = "The level profiles now come from columns of their names, and a case states them as before.";

/** Changes that the comparison cannot judge, each with why no released program minds it. */
const HARMLESS: Record<string, Record<string, string>> = {
  engine: { LpOptions: "The option that it omits is new." },
  "method-storage": { storage: LEVEL_PROFILES },
  methods: { standardMethods: LEVEL_PROFILES },
  model: { "block.remaining": "An Operand may be a number." },
};

// api.test.ts holds today's reports to the code.
describe.each(releases)("against release %s", (commit) => {
  test.each(filesAt(commit, /^packages\/release\/api\//))("$path has lost nothing", ({ path, text }) => {
    const today = existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "";
    const found = breaks(text, today);
    for (const name of Object.keys(HARMLESS[basename(path, ".txt")] ?? {})) {
      expect(found.delete(name), `${name} needs no exception`).toBe(true);
    }
    expect(Object.fromEntries(found)).toEqual({});
  });
});

describe("the comparison", () => {
  const released = `// Exports
interface Options { readonly gap?: number; readonly kind: "a" | "b"; }
function solve(lp: Lp, options?: Options): Answer;
class Model { size(): number; }
export { Lp } from "@tulipa-ts/lp";
`;
  const after = (from: string, to: string) => [...breaks(released, released.replace(from, to)).keys()];

  test.each([
    ["an export", "class", "const more: 1;\nclass"],
    ["an optional member", "{ readonly gap", "{ readonly fast?: boolean; readonly gap"],
    ["an alternative", '"b"', '"b" | "c"'],
    ["an optional parameter", "Options): Answer", "Options, log?: Log): Answer"],
    ["a method of a class", "{ size", "{ rows(): number; size"],
  ])("passes %s that is added", (_, from, to) => expect(after(from, to)).toEqual([]));

  test.each([
    ["solve", "function solve", "function optimise"],
    ["solve", "options?:", "options:"],
    ["solve", "Options): Answer", "Options, log: Log): Answer"],
    ["solve", "): Answer", "): Promise<Answer>"],
    ["Options.kind", '"a" | "b"', '"a"'],
    ["Options.kind", "kind:", "kind?:"],
    ["Options.gap", "readonly gap?: number;", ""],
    ["Options.fast", "{ readonly gap", "{ readonly fast: boolean; readonly gap"],
    ["Model.size", "size(): number;", ""],
    ["Model", "class", "// Exports in Node only\nclass"],
    ["Lp", "{ Lp }", "{ Matrix }"],
  ])("fails %s when `%s` becomes `%s`", (name, from, to) => expect(after(from, to)).toContain(name));
});
