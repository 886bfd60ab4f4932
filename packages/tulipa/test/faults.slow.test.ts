import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { workFolder } from "./run.ts";

interface Expected {
  readonly before?: string[];
  readonly args?: string[];
  readonly objective?: number;
  readonly tolerance?: number;
  readonly says?: string[];
}

const cases: Record<string, Expected> = hasReference
  ? JSON.parse(readFileSync(referencePath("faults", "expected.json"), "utf8"))
  : {};

describe.skipIf(!hasReference)("the command, on inputs that are known to go wrong:", () => {
  test.each(Object.entries(cases))("%s", async (name, { before, args = [], objective, tolerance = 1e-5, says }) => {
    const { tulipa, json } = workFolder();
    const given = referencePath("faults", name);
    if (before) expect(await tulipa(before[0], given, "made", ...before.slice(1))).toMatchObject({ code: 0 });
    const run = await json("solve", before ? "made" : given, ...args);
    if (says) {
      const told: string[] = run.status === "error" ? run.message.split("\n") : run.warnings;
      const grave = told.filter((text) => !run.notes?.includes(text));
      expect(grave.filter((text) => says.every((word) => text.includes(word))).length, told.join("\n")).toBeGreaterThan(
        0,
      );
      return;
    }
    expect(run).toMatchObject({ code: 0, status: "optimal" });
    if (objective !== undefined) expect(Math.abs(run.objective / objective - 1)).toBeLessThan(tolerance);
  });
});
