import type { Solver } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasReference, referenceOptima } from "#reference";
import { clusterCase } from "../src/index.ts";
import { caseOf, costOf, gas, methods, peaker, reference, rows, solve, total, town, windyTown } from "./cases.ts";

const lake = {
  asset: "lake",
  type: "storage",
  capacity: 100,
  capacity_storage_energy: 2000,
  initial_storage_units: 1,
  storage_inflows: 80,
  inflows_profile: "rain",
};
/** Twelve dry hours, each 40 MW beyond the gas plant, and then twelve wet ones. */
const drySpell = (store: object, ...more: (typeof gas)[]) =>
  caseOf(
    town(Array(24).fill(1), [gas, { ...lake, ...store }, ...more], {
      rain: [...Array(12).fill(0), ...Array(12).fill(1)],
    }),
  );
const GAS_ALL_DAY = 24 * 60 * 50;

describe.each(["relaxed", "coarse"] as const)("a %s guide", (guide) => {
  const rolling = { move: 2, window: 4, guide };

  test.each([{ initial_storage_level: 700 }, {}])("draws on a lake through a dry spell: %o", async (store) => {
    for (const more of [[], [{ asset: "ens", capacity: 100, cost: 3000 }]]) {
      const { summary } = await solve(drySpell(store, ...more), { rolling });
      expect(summary.objective).toBeCloseTo(GAS_ALL_DAY, 4);
      expect(summary.gap).toBeLessThan(1e-8);
    }
  });

  test("saves a yearly limit for the hours that need it", async () => {
    const limited = { asset: "hydro", capacity: 40, cost: 0, is_seasonal: true, max_energy_timeframe_partition: 320 };
    const tables = caseOf(town([...Array(16).fill(0.5), ...Array(8).fill(1)], [gas, peaker, limited]));
    expect(await costOf(tables, { rolling })).toBeCloseTo((16 * 50 + 8 * 60) * 50, 4);
  });

  test("bounds the optimum, whatever the store and the windows", async () => {
    const store = fc.record({
      initial_storage_level: fc.constantFrom(null, 100),
      storage_loss_from_stored_energy: fc.constantFrom(0, 0.02),
      storage_charging_efficiency: fc.constantFrom(1, 0.8),
    });
    await fc.assert(
      fc.asyncProperty(store, fc.integer({ min: 5, max: 14 }), fc.nat(9), async (own, move, ahead) => {
        const battery = { asset: "battery", type: "storage", capacity: 20, capacity_storage_energy: 300 };
        const tables = caseOf(windyTown(48, { ...battery, initial_storage_units: 1, ...own }));
        const optimum = await costOf(tables);
        const { summary } = await solve(tables, { rolling: { move, window: move + ahead, guide } });
        expect(summary.bound).toBeLessThan(optimum + 1e-4);
        expect(summary.objective).toBeGreaterThan(optimum - 1e-4);
        if (guide === "relaxed") expect(summary.objective).toBeCloseTo(optimum, 4);
      }),
      { numRuns: 8 },
    );
  });
});

test("without a guide, the dry spell has no solution", async () => {
  const rolling = { move: 2, window: 4, guide: "none" } as const;
  expect((await solve(drySpell({ initial_storage_level: 700 }), { rolling })).summary.status).toBe("infeasible");
});

test("a solver without duals keeps to the guide too", async () => {
  const options = { rolling: { move: 4, window: 4 }, solver: jslp };
  expect(await costOf(drySpell({ initial_storage_level: 700 }), options)).toBeCloseTo(GAS_ALL_DAY, 3);
});

test("a seasonal store is followed through representative periods", async () => {
  const store = {
    asset: "store",
    type: "storage",
    capacity: 30,
    capacity_storage_energy: 900,
    initial_storage_units: 1,
  };
  const { tables } = clusterCase(caseOf(windyTown(240, store)), { periods: 3, seasonal: ["store"], methods });
  expect(await costOf(tables, { rolling: { move: 8, window: 12 } })).toBeCloseTo(await costOf(tables), 3);
});

describe("with commitment", () => {
  const unit = { ...gas, capacity: 100, unit_commitment: "3var", unit_commitment_integer: true, units_on_cost: 500 };

  test("a window that earlier ones left without a solution is solved again with them", async () => {
    const tables = caseOf(town([0.5, 0, 0, 0.5, 0.5], [{ ...unit, min_down_time: 4 }]));
    const { summary, tables: results } = await solve(tables, { rolling: { move: 1, window: 1 } });
    expect(summary.objective).toBeCloseTo(150 * 50 + 5 * 500, 6);
    expect(summary.warnings).toContainEqual(expect.stringContaining("solved again"));
    expect(summary.bound).toBeCloseTo(150 * 50 + 1.5 * 500, 6);
    expect(total(rows(results, "windows").map(({ kept_cost }) => kept_cost))).toBeCloseTo(10_000, 6);
  });

  test("windows that would not all fit in the time limit settle for a rough gap, and then look ahead no more", async () => {
    let now = 0;
    const real = performance.now.bind(performance);
    const clock = vi.spyOn(performance, "now").mockImplementation(() => real() + now);
    onTestFinished(() => clock.mockRestore());
    let whole = 0;
    const gaps: unknown[] = [];
    const slow: Solver = {
      ...highs,
      async solve(lp, options) {
        const integers = total([...lp.integer]);
        if (integers === 0) return highs.solve(lp);
        gaps.push(options?.gap);
        whole ||= integers;
        const seconds = 90 * (integers / whole) ** 2;
        now += 1000 * Math.min(seconds, Number(options?.timeLimit));
        if (seconds > Number(options?.timeLimit)) return { status: "time_limit" };
        const answer = await highs.solve(lp);
        options?.onProgress?.({ seconds, objective: answer.solution?.objective });
        return answer;
      },
    };
    const options = { rolling: { move: 1, window: 2 }, timeLimit: 400, solver: slow };
    const { summary, tables } = await solve(caseOf(town(Array(7).fill(0.5), [unit])), options);
    expect(summary.objective).toBeCloseTo(350 * 50 + 3500, 6);
    expect(gaps.slice(0, 2)).toEqual([1e-9, 0.01]);
    expect(rows(tables, "windows").map(({ window_end }) => window_end)).toEqual([2, 3, 3, 4, 5, 6, 7]);
    expect(summary.warnings).toContainEqual(expect.stringContaining("only the guide for a look-ahead"));
  });

  test("a window may overrun its share of the time limit until it has a solution", async () => {
    const slowToStart: Solver = {
      ...highs,
      solve: (lp, options) =>
        lp.integer.includes(1) && Number(options?.timeLimit) < 700
          ? Promise.resolve({ status: "time_limit" })
          : highs.solve(lp, options),
    };
    const options = { rolling: { move: 1, window: 2 }, timeLimit: 1000, solver: slowToStart };
    expect(await costOf(caseOf(town([0.5, 0.5, 0.5], [unit])), options)).toBeCloseTo(150 * 50 + 1500, 6);
  });
});

test("a case without a solution is explained as a whole", async () => {
  const { summary } = await solve(caseOf(town([0.5, 0.5, 0.9, 0.5], [gas])), { rolling: { move: 2, window: 2 } });
  expect(summary.status).toBe("infeasible");
  expect(summary.explanation[0].message).toContain("30 MW short");
});

test.skipIf(!hasReference)("upstream's rolling case keeps its cost", async () => {
  const cost = await costOf(await reference("tulipa", "rolling-horizon"), { rolling: { move: 24, window: 48 } });
  expect(cost).toBeCloseTo(referenceOptima("tulipa")["rolling-horizon"], 3);
});
