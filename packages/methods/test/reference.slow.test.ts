import { readdirSync, readFileSync } from "node:fs";
import { readCase } from "@tulipa-ts/io";
import { readMps } from "@tulipa-ts/lp";
import { buildModel, columnTypes, longForm } from "@tulipa-ts/model";
import { solveLp } from "@tulipa-ts/solver";
import { glpk } from "@tulipa-ts/solver-glpk";
import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import { describe, expect, test } from "vitest";
import { hasReference, referenceOptima, referencePath } from "#reference";
import { standardMethods as methods } from "../src/index.ts";
import { bytesOf } from "./support/cases.ts";

async function tablesOf(collection, name) {
  const { tables, faults } = await readCase(referencePath(collection, name), columnTypes(methods));
  expect(faults.filter((fault) => fault.severity === "error")).toEqual([]);
  return tables;
}

const lpOf = async (collection, name) => buildModel(await tablesOf(collection, name), { methods }).lp;

async function expectOptimum(solver, lp, optimum) {
  const { status, solution } = await solveLp(solver, lp, { gap: 1e-7 });
  expect(status).toBe("optimal");
  expect(Math.abs(solution.objective / optimum - 1)).toBeLessThan(1e-6);
}

describe.skipIf(!hasReference)("the reference cases", () => {
  for (const collection of ["spec", "tulipa"] as const) {
    test.each(Object.entries(referenceOptima(collection)))("%s reaches its optimum", async (name, optimum) => {
      await expectOptimum(highs, await lpOf(collection, name), optimum);
    });
  }

  for (const solver of [glpk, jslp]) {
    test.each(Object.entries(referenceOptima("spec")).filter(([name]) => name.startsWith("paper-")))(
      `%s reaches it on ${solver.name}`,
      async (name, optimum) => {
        await expectOptimum(solver, await lpOf("spec", name), optimum);
      },
    );
  }

  test("norse solves to a gap of 1%", async () => {
    const { status, solution, bound } = await solveLp(highs, await lpOf("tulipa", "norse"), { gap: 0.01 });
    expect(status).toBe("optimal");
    expect(1 - bound / solution.objective).toBeLessThanOrEqual(0.01);
  });

  // An integer optimum can hide a wrong coefficient that the relaxation shows.
  test.each(hasReference ? readdirSync(referencePath("tulipa-mps")) : [])(
    "%s relaxes to the same optimum as our matrix",
    async (file) => {
      const relaxed = (lp) => ({ ...lp, integer: new Uint8Array(lp.cost.length) });
      const theirs = await solveLp(highs, relaxed((await readMps(readFileSync(referencePath("tulipa-mps", file)))).lp));
      await expectOptimum(highs, relaxed(await lpOf("tulipa", file.replace(".mps", ""))), theirs.solution.objective);
    },
  );

  test.each(["norse", "multi-year-investments", "mimo"])("the long form of %s is the same model", async (name) => {
    const tables = await tablesOf("tulipa", name);
    expect(bytesOf(buildModel(longForm(tables, methods), { methods }).lp)).toBe(
      bytesOf(buildModel(tables, { methods }).lp),
    );
  });
});
