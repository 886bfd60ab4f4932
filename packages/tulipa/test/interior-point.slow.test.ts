import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { buildModel, readCase, solve, standardMethods } from "@tulipa-ts/tulipa";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasReference, referencePath } from "#reference";

const casesIn = (collection: string) =>
  hasReference ? readdirSync(referencePath(collection)).filter((name) => !name.includes(".")) : [];

describe.skipIf(!hasReference)("the interior point", () => {
  const cases = ["spec", "tulipa"].flatMap((collection) => casesIn(collection).map((name) => [collection, name]));
  test.each(cases)("agrees with HiGHS on %s/%s, with any integers relaxed", async (collection, name) => {
    const { lp: built } = buildModel((await readCase(referencePath(collection, name))).tables, {
      methods: standardMethods,
    });
    const lp = { ...built, integer: new Uint8Array(built.cost.length) };
    const [found, wanted] = [await solveLp(ipm, lp, { gap: 1e-7 }), await solveLp(highs, lp)];
    expect([found.status, found.warnings]).toEqual(["optimal", undefined]);
    expect((found.solution?.objective ?? 0) / (wanted.solution?.objective ?? 0)).toBeCloseTo(1, 6);
  });

  test("is the default for investment in a grid with DC flow", async () => {
    const { summary } = await solve((await readCase(referencePath("grids", "rts-gmlc", "invest-4w"))).tables);
    expect(summary).toMatchObject({ status: "optimal", algorithms: ["interior-point"] });
    expect(Number(summary.objective) / 625_570_000).toBeCloseTo(1, 4);
  });

  const optima = hasReference ? JSON.parse(readFileSync(referencePath("net-zero", "expected.json"), "utf8")) : {};
  test.each(Object.keys(optima))("solves net zero, %s, on the defaults and with prices", async (flags) => {
    const folder = mkdtempSync(join(tmpdir(), "net-zero-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execFileSync(process.execPath, [referencePath("net-zero", "make.mjs"), folder, ...flags.split(" ")]);
    const { summary, tables } = await solve((await readCase(folder)).tables);
    expect(summary).toMatchObject({ status: "optimal", prices: "duals" });
    expect(Math.abs(Number(summary.objective) / optima[flags] - 1)).toBeLessThan(1e-5);
    const built = Array.from(tables.var_assets_investment.columns.solution, Number);
    expect(built.filter((units) => units !== 0 && units < 1e-3)).toEqual([]);
  });
});
