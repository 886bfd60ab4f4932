import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withStrategy } from "@tulipa-ts/decompose";
import { readCase } from "@tulipa-ts/io";
import { dualBound, type Lp } from "@tulipa-ts/lp";
import { standardMethods } from "@tulipa-ts/methods";
import { buildModel, columnTypes } from "@tulipa-ts/model";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasReference, referenceOptima, referencePath } from "#reference";
import { planFor } from "../src/plan.ts";

async function lpOf(folder: string): Promise<Lp> {
  const { tables } = await readCase(folder, columnTypes(standardMethods));
  return buildModel(tables, { methods: standardMethods }).lp;
}

async function expectAgreement(lp: Lp, gap: number) {
  const direct = await solveLp(withStrategy(highs, "direct"), lp, { gap: 1e-9 });
  const { status, strategy, solution, bound } = await solveLp(withStrategy(highs, "decompose"), lp, { gap });
  expect([status, strategy]).toEqual(["optimal", "decompose"]);

  const optimum = direct.solution?.objective ?? NaN;
  const rounding = 1e-9 * Math.abs(optimum);
  const { objective, values, rowDuals } = solution ?? expect.unreachable();
  expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(gap * Math.abs(objective) + rounding);
  expect(bound).toBeLessThanOrEqual(optimum + rounding);
  if (!direct.solution?.rowDuals) return;
  const proven = dualBound(lp, { values, rowDuals: rowDuals ?? expect.unreachable() });
  expect(proven).toBeGreaterThanOrEqual((bound ?? NaN) - rounding);
}

describe.skipIf(!hasReference)("direct and decompose agree", () => {
  const cases = (["spec", "tulipa"] as const).flatMap((collection) =>
    Object.keys(referenceOptima(collection)).map((name) => [collection, name]),
  );
  test.for(cases)("on %s/%s", async ([collection, name], { skip }) => {
    const lp = await lpOf(referencePath(collection, name));
    const plan = planFor(lp, highs, true);
    if (plan.method === "direct") skip(`Only a direct solve applies: ${plan.reason}.`);
    await expectAgreement(lp, 1e-7);
  });

  test.for([
    "--countries 3 --periods 6 --hours 24 --invest",
    "--countries 4 --periods 4 --hours 24 --seasonal",
    "--countries 3 --periods 4 --hours 12 --invest --seasonal",
    "--countries 3 --hours 1344",
  ])("on Europe, %s", async (flags) => {
    const folder = mkdtempSync(join(tmpdir(), "europe-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execFileSync(process.execPath, [referencePath("europe", "make.mjs"), folder, ...flags.split(" ")]);
    await expectAgreement(await lpOf(folder), 1e-6);
  });
});
