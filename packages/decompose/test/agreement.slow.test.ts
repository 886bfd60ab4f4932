import { withStrategy } from "@tulipa-ts/decompose";
import { dualBound, type Lp } from "@tulipa-ts/lp";
import { conformanceChecks, type Solver, solveLp } from "@tulipa-ts/solver";
import { glpk } from "@tulipa-ts/solver-glpk";
import { highs } from "@tulipa-ts/solver-highs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryLps, system, systems } from "./systems.ts";

const numRuns = 80;

/** Holds a decomposed answer against a direct one. `solveLp` has already checked that its solution is feasible. */
async function compare(lp: Lp, gap: number, backend: Solver = highs, options = {}) {
  const direct = await solveLp(highs, lp, { gap: 0 });
  const answer = await solveLp(withStrategy(backend, "decompose", options), lp, { gap });
  expect(answer.status).toBe(direct.status);
  if (!direct.solution) return answer;

  const optimum = direct.solution.objective;
  const rounding = 1e-8 * Math.abs(optimum) + 1e-6;
  const { objective, values, rowDuals } = answer.solution ?? expect.unreachable();
  expect(answer.bound).toBeLessThanOrEqual(optimum + rounding);
  expect(objective - (answer.bound ?? -Infinity)).toBeLessThanOrEqual(gap * Math.abs(objective) + rounding);
  if (direct.solution.rowDuals) {
    const proven = dualBound(lp, { values, rowDuals: rowDuals ?? expect.unreachable() });
    expect(proven).toBeGreaterThanOrEqual((answer.bound ?? Infinity) - rounding);
  }
  return answer;
}

/** With an interior point beside it, HiGHS is the default and not a named backend, so blocks get our own simplex method. */
const defaults = fc.constantFrom({}, { interiorPoint: { ...highs, estimate: () => ({ seconds: 1 }) } });
const gaps = fc.constantFrom(0, 1e-7, 1e-4, 0.05);

describe("the bound never exceeds the optimum, the cost is within the gap, and the duals prove the bound", () => {
  test("on energy systems, without a fall back to a direct solve", async () => {
    const property = fc.asyncProperty(systems, gaps, defaults, async (options, gap, more) => {
      expect((await compare(system(options), gap, highs, more)).strategy).toBe("decompose");
    });
    await fc.assert(property, { numRuns });
  });

  test("on any LP under any hints", async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(arbitraryLps, gaps, async (lp, gap) => {
      const { status, strategy, warnings } = await compare(lp, gap);
      seen.add(`${status} ${strategy}`);
      expect(warnings?.join() ?? "").not.toContain("stalled");
    });
    await fc.assert(property, { numRuns: 4 * numRuns, endOnFailure: true });
    expect([...seen]).toEqual(
      expect.arrayContaining(["optimal decompose", "infeasible decompose", "unbounded direct"]),
    );
  });

  test.each([
    { invest: "none", lostLoad: false },
    { invest: "continuous", gasShare: 0.3 },
    { invest: "integer" },
  ] as const)("on one long period, cut into spans: %o", async (options) => {
    expect((await compare(system({ ...options, periods: 1, steps: 1700 }), 1e-6)).strategy).toBe("decompose");
  });

  test("on a backend without warm models", async () => {
    const answer = await compare(system({ gasShare: 0.3, lostLoad: false }), 1e-6, glpk);
    expect(answer.strategy).toBe("decompose");
  });
});

describe("what Benders' method cannot take", () => {
  test("commitment in independent periods is solved apart", async () => {
    expect((await compare(system({ invest: "none", commitment: true }), 1e-6)).strategy).toBe("decompose");
  });

  test("commitment under investment is solved directly, with a warning", async () => {
    const answer = await compare(system({ commitment: true, periods: 2, steps: 3 }), 1e-6);
    expect(answer).toMatchObject({ strategy: "direct", warnings: [expect.stringContaining("integer variables")] });
  });

  test("independent parts are found without hints", async () => {
    expect((await compare({ ...system({ invest: "none" }), structure: undefined }, 0)).strategy).toBe("decompose");
  });

  test("a backend without duals solves linked periods directly, with a warning", async () => {
    const backend = { ...highs, abilities: { ...highs.abilities, duals: false } };
    const answer = await withStrategy(backend, "decompose").solve(system({ periods: 2, steps: 2 }));
    expect(answer).toMatchObject({ strategy: "direct", warnings: [expect.stringContaining("no duals")] });
  });
});

describe.each(["auto", "direct", "decompose"] as const)("conformance of %s", (strategy) => {
  test.each(conformanceChecks(withStrategy(highs, strategy)))("$name", (check) => check.run());
});
