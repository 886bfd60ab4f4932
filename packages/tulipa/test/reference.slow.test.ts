import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { hasReference, referenceOptima, referencePath } from "#reference";
import { workFolder } from "./run.ts";

describe.skipIf(!hasReference)("the reference cases, through the command line", () => {
  it.each([
    ["spec", "paper-fuel-cell", "highs"],
    ["spec", "paper-exports", "glpk"],
    ["spec", "paper-methane", "jslp"],
    ["spec", "core-03", "highs"],
    ["tulipa", "tiny", "highs"],
    ["tulipa", "variable-resolution", "highs"],
    ["mps", "afiro", "jslp"],
    ["mps", "p0033", "highs"],
  ] as const)("%s/%s reaches its optimum on %s", async (collection, name, solver) => {
    const path = referencePath(collection, collection === "mps" ? `${name}.mps.gz` : name);
    const { code, status, objective } = await workFolder().json("solve", path, "--gap", "1e-7", "--solver", solver);
    expect({ code, status }).toEqual({ code: 0, status: "optimal" });
    expect(Math.abs(objective / referenceOptima(collection)[name] - 1)).toBeLessThan(1e-6);
  });

  it("inspect builds the whole of Europe under the default heap", async () => {
    const { json, folder } = workFolder();
    execFileSync(process.execPath, [referencePath("europe", "make.mjs"), folder]);
    const { code, size } = await json("inspect", ".");
    expect(code).toBe(0);
    expect(size.columns).toBeGreaterThan(5_000_000);
  });
});
