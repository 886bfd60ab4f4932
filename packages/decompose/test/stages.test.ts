import { withStrategy } from "@tulipa-ts/decompose";
import { type Answer, type Solver, SolverError, solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { describe, expect, test } from "vitest";
import { inOtherUnits } from "#random-lp";
import { shouldGiveWay } from "../src/stages/predict.ts";
import { system } from "./systems.ts";

const byDefault = (interiorPoint = ipm, backend: Solver = highs) => withStrategy(backend, "auto", { interiorPoint });
const first = (lp: Parameters<Solver["solve"]>[0]) => byDefault().forecast(lp)[0].algorithm;

const capped = system({ periods: 1, steps: 3000, gasShare: 0.2, lostLoad: false });
const optimum = (await solveLp(withStrategy(highs, "direct"), capped, { algorithm: "interior-point" })).solution
  ?.objective;
const expectOptimum = ({ status, solution }: Answer) => {
  expect(status).toBe("optimal");
  expect((solution?.objective ?? 0) / (optimum ?? 0)).toBeCloseTo(1, 4);
  expect(solution?.rowDuals).toHaveLength(capped.rowLower.length);
};

describe("the default", () => {
  test("gives a small LP to the simplex method, a capped year to the interior point, and many days to Benders", () => {
    expect(first(system())).toBe("direct");
    expect(first(capped)).toBe("interior-point");
    expect(first(system({ periods: 400, steps: 48 }))).toBe("benders");
  });

  test("says what ran", async () => {
    const answer = await solveLp(byDefault(), capped);
    expectOptimum(answer);
    expect(answer).toMatchObject({ solver: "ipm", algorithms: ["interior-point"], warnings: [] });
  });

  test("leaves the model to a backend that is named, or whose options are set", async () => {
    const named = await solveLp(withStrategy(highs, "auto"), capped, { timeLimit: 0.2 });
    const tuned = await solveLp(byDefault(), capped, { timeLimit: 0.2, raw: { presolve: "on" } });
    for (const { algorithms } of [named, tuned]) expect(algorithms).not.toContain("interior-point");
    expect((await solveLp(withStrategy(ipm, "auto"), system())).algorithms).toEqual(["interior-point"]);
  });

  test.each([
    ["stalls", async (): Promise<Answer> => ({ status: "stalled" })],
    ["fails", () => Promise.reject(new SolverError("out_of_memory", "It ran out."))],
  ])("goes on with the backend if the interior point %s", async (_, solve) => {
    const answer = await solveLp(byDefault({ ...ipm, solve }), capped);
    expectOptimum(answer);
    expect(answer.algorithms).toEqual(["interior-point", "direct"]);
    expect(answer.warnings?.at(-1)).toBe("The interior point stalled, so the model was solved directly.");
  });

  test("keeps the solution and bound of an algorithm that gave way", async () => {
    const solve: Solver["solve"] = async (lp) => ({ ...(await ipm.solve(lp, { gap: 1e-2 })), status: "stalled" });
    const helpless = { ...highs, source: undefined, solve: async (): Promise<Answer> => ({ status: "stalled" }) };
    const { status, solution, bound } = await solveLp(byDefault({ ...ipm, solve }, helpless), capped);
    expect(status).toBe("stalled");
    expect((solution?.objective ?? 0) / (optimum ?? 0)).toBeCloseTo(1, 2);
    expect((bound ?? 0) / (optimum ?? 0)).toBeCloseTo(1, 2);
  });
});

test("Benders brackets the optimum of a capped year that has no producer of last resort", async () => {
  const solver = withStrategy(highs, "decompose", { interiorPoint: ipm });
  const { status, algorithms, solution, bound } = await solveLp(solver, capped, { gap: 0.02 });
  expect([status, algorithms]).toEqual(["optimal", ["benders"]]);
  expect(solution?.objective).toBeGreaterThanOrEqual((optimum ?? 0) * (1 - 1e-6));
  expect(bound).toBeLessThanOrEqual((optimum ?? 0) * (1 + 1e-6));
});

test("Benders gives way when its gap stands still, but neither early nor while it closes fast", () => {
  const endsAt = (gapAt: (seconds: number) => number) => {
    const shouldStop = shouldGiveWay(2, () => 10, 1e-4);
    return Array.from({ length: 30 }, (_, seconds) => seconds).find((seconds) =>
      shouldStop({ seconds, objective: 1, bound: 1 - gapAt(seconds) }),
    );
  };
  expect(endsAt(() => 0.5)).toBe(10);
  expect(endsAt((seconds) => 2 ** -seconds)).toBeUndefined();
});

test.each(["direct", "decompose"] as const)("%s finds one plan whatever the units", async (strategy) => {
  const lp = system({ gasShare: 0.3 });
  const solver = withStrategy(highs, strategy);
  const wanted = (await solveLp(solver, lp, { gap: 1e-8 })).solution ?? expect.unreachable();
  const links = lp.structure?.().block ?? [];
  for (const costs of [1e-12, 1e9]) {
    const { solution } = await solveLp(solver, inOtherUnits(lp, 1, 9, costs), { gap: 1e-8 });
    expect((solution?.objective ?? 0) / costs / wanted.objective).toBeCloseTo(1, 6);
    for (const [j, x] of wanted.values.entries()) if (links[j] < 0) expect(solution?.values[j]).toBeCloseTo(x, 3);
  }
});
