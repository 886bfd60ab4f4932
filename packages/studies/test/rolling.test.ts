import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReference, referenceOptima } from "#reference";
import { coarsenCase } from "../src/index.ts";
import { caseOf, costOf, gas, methods, peaker, reference, rows, solve, total, town, windyTown } from "./cases.ts";

const battery = {
  asset: "battery",
  type: "storage",
  capacity: 30,
  capacity_storage_energy: 60,
  initial_storage_units: 1,
};
const series = (run: Awaited<ReturnType<typeof solve>>, table: string, where: Record<string, string>) =>
  rows(run.tables, table, where).map(({ solution }) => Math.round(Number(solution) * 1e6) / 1e6 + 0);
const hourByHour = { rolling: { move: 1, window: 1 } };
const unguided = (move: number, window: number) => ({ rolling: { move, window, guide: "none" as const } });

describe("carries between windows", () => {
  test("a storage level", async () => {
    const store = { ...battery, initial_storage_level: 0, cost: 1 };
    const run = await solve(caseOf(town([0.3, 0.3, 0.9, 0.9], [gas, peaker, store])), {
      rolling: { move: 1, window: 3 },
    });
    expect(series(run, "var_storage_level_rep_period", { asset: "battery" }).slice(0, 3)).toEqual([30, 60, 30]);
    expect(run.summary.objective).toBeCloseTo(240 * 50 + 60, 6);
  });

  test("a ramp", async () => {
    const slow = { ...gas, capacity: 100, ramping: true, max_ramp_up: 0.1, max_ramp_down: 1 };
    const run = await solve(caseOf(town([0.2, 0.9, 0.9, 0.9], [slow, peaker])), hourByHour);
    expect(series(run, "var_flow", { from_asset: "gas" })).toEqual([20, 30, 40, 50]);
  });

  const committed = {
    asset: "gas",
    capacity: 100,
    cost: 50,
    unit_commitment: "3var",
    units_on_cost: 1,
    start_up_cost: 1,
  };

  test("a minimum up time that is longer than a window, of part of a unit", async () => {
    const run = await solve(
      caseOf(town([0, 0.4, 0, 0, 0, 0], [{ ...committed, min_up_time: 4 }, peaker])),
      unguided(1, 1),
    );
    expect(series(run, "var_units_on", { asset: "gas" })).toEqual([0, 0.4, 0.4, 0.4, 0.4, 0]);
  });

  test("a minimum down time of a whole unit, with prices from fixed integers", async () => {
    const unit = { ...committed, unit_commitment_integer: true, min_down_time: 3 };
    const run = await solve(caseOf(town([0.5, 0, 0.5, 0.5, 0.5], [unit, peaker])), hourByHour);
    expect(series(run, "var_units_on", { asset: "gas" })).toEqual([1, 0, 0, 0, 1]);
    expect(run.summary.prices).toBe("fixed_integers");
    expect([2, 4].map((hour) => rows(run.tables, "prices", { asset: "town" })[hour].price)).toEqual([200, 50]);
  });
});

test("without anything to carry, windows give the whole solve's cost and prices", async () => {
  const tables = caseOf(windyTown(50));
  const [whole, rolled] = [await solve(tables), await solve(tables, unguided(12, 20))];
  expect(rolled.summary.objective).toBeCloseTo(Number(whole.summary.objective), 6);
  expect(rows(rolled.tables, "prices")).toEqual(rows(whole.tables, "prices"));
  expect(rows(rolled.tables, "windows").map((row) => [row.window_start, row.kept_end, row.window_end])).toEqual([
    [1, 12, 20],
    [13, 24, 32],
    [25, 36, 44],
    [37, 48, 56],
    [49, 50, 68],
  ]);
  expect(total(rows(rolled.tables, "windows").map((row) => row.kept_cost))).toBeCloseTo(
    Number(whole.summary.objective),
    6,
  );
  expect(rolled.summary.bound).toBeNull();
});

test.each([null, 20])(
  "a store that starts at %s never beats foresight, and equals it in one window",
  async (initial_storage_level) => {
    const tables = caseOf(windyTown(36, { ...battery, initial_storage_level, storage_charging_efficiency: 0.9 }));
    const optimum = await costOf(tables);
    expect(await costOf(tables, unguided(36, 36))).toBeCloseTo(optimum, 5);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 4, max: 18 }), fc.nat(18), async (move, ahead) => {
        expect(await costOf(tables, unguided(move, move + ahead))).toBeGreaterThanOrEqual(optimum - 1e-5);
      }),
      { numRuns: 10 },
    );
  },
);

test("windows grow to the cuts of non-uniform blocks", async () => {
  const { tables } = coarsenCase(caseOf(windyTown(96)), { share: 0.2, methods });
  const run = await solve(tables, { rolling: { move: 10, window: 15 } });
  expect(run.summary.objective).toBeCloseTo(await costOf(tables), 5);
  expect(run.summary.warnings).toContainEqual(expect.stringContaining("lengthened"));
});

describe("with blocks that are longer than the move", () => {
  const inBlocks = (system: ReturnType<typeof town>, specification: string, partition: string) => {
    const cut = (table: string) => system[table].map((row) => ({ ...row, specification, partition }));
    return caseOf({ ...system, assets: cut("assets"), flows: cut("flows") });
  };

  test("a window still looks ahead of what it keeps", async () => {
    const store = { ...battery, capacity_storage_energy: 90, initial_storage_level: 0 };
    const tables = inBlocks(town([0.3, 0.3, 0.3, 0.9, 0.9, 0.9], [gas, peaker, store]), "uniform", "3");
    const run = await solve(tables, { rolling: { move: 1, window: 2 } });
    expect(rows(run.tables, "windows")[0]).toMatchObject({ window_start: 1, kept_end: 3, window_end: 6 });
    expect(run.summary.objective).toBeCloseTo(360 * 50, 6);
  });

  test("the last window sees whole blocks of the period's start", async () => {
    // The first block's mean of 50 MW can be met, and its first hour of 90 MW alone cannot.
    const tables = inBlocks(town([0.9, 0.9, 0.1, 0.1, 0.5], [gas]), "explicit", "4;1");
    const run = await solve(tables, unguided(1, 2));
    expect(run.summary.objective).toBeCloseTo(250 * 50, 6);
  });

  test("any blocks give the whole solve's cost, or with a store no less", async () => {
    const lengths = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 6, maxLength: 8 });
    const stores = fc.constantFrom([], [battery], [{ ...battery, initial_storage_level: 20 }]);
    await fc.assert(
      fc.asyncProperty(lengths, stores, fc.integer({ min: 1, max: 3 }), fc.nat(3), async (own, more, move, ahead) => {
        const tables = inBlocks(windyTown(total(own), ...more), "explicit", own.join(";"));
        const optimum = await costOf(tables);
        expect(await costOf(tables, { rolling: { move, window: move + ahead } })).toBeCloseTo(optimum, 4);
        const excess = (await costOf(tables, unguided(move, move + ahead))) - optimum;
        expect(more.length > 0 ? -excess : Math.abs(excess)).toBeLessThan(1e-5);
      }),
      { numRuns: 20 },
    );
  });
});

test("each period of each year rolls by itself, in hours whatever the resolution", async () => {
  const { profiles, ...system } = town([0.3, 0.9, 0.5, 0.7], [gas, peaker]);
  const periods = [2030, 2040].flatMap((milestone_year) =>
    [1, 2].map((rep_period) => ({ milestone_year, rep_period })),
  );
  const tables = caseOf({
    ...system,
    profiles: periods.flatMap((period) => profiles.map((row) => ({ ...row, ...period }))),
    rep_periods_data: periods.map((period) => ({ ...period, num_timesteps: 4, resolution: 3 })),
  });
  const run = await solve(tables, { rolling: { move: 6, window: 9 } });
  expect(rows(run.tables, "windows")).toHaveLength(8);
  expect(run.summary.objective).toBeCloseTo(await costOf(tables), 5);
});

test("a seasonal store in a year of one period is followed block by block", async () => {
  const rolling = { move: 6, window: 12 };
  const run = await solve(caseOf(windyTown(36, { ...battery, is_seasonal: true })), { rolling });
  expect(run.summary.objective).toBeCloseTo(await costOf(caseOf(windyTown(36, battery)), { rolling }), 5);
  expect(run.summary.warnings).toContainEqual(expect.stringContaining("followed block by block"));
});

test("an infeasible window is named and explained", async () => {
  const { summary } = await solve(caseOf(town([0.5, 0.5, 0.5, 0.5, 0.9, 0.5], [gas])), unguided(2, 2));
  expect(summary).toMatchObject({ status: "infeasible", objective: null });
  expect(summary.explanation[0].message).toMatch(/^In timesteps 5 to 6: .*30 MW short/);
});

test("a window that earlier ones made infeasible does not condemn the case", async () => {
  const tables = caseOf(town([0.3, 0.3, 0.9], [gas, { ...battery, initial_storage_level: 0 }]));
  expect((await solve(tables)).summary.status).toBe("optimal");
  const { summary } = await solve(tables, unguided(1, 1));
  expect(summary.status).toBe("infeasible");
  expect(summary.explanation.at(-1)?.message).toContain("may still have a solution");
});

test("stops between windows when told to", async () => {
  const stop = new AbortController();
  const onStep = ({ index }: { index: number }) => index === 2 && stop.abort();
  const run = await solve(caseOf(windyTown(48)), { rolling: { move: 6, window: 6 }, signal: stop.signal, onStep });
  expect(run.summary).toMatchObject({ status: "interrupted", objective: null });
});

test.each([
  [{ ...gas, investable: true }, { move: 2, window: 2 }, "cannot decide assets_investment (gas, 2030)"],
  [{ ...gas, is_seasonal: true, max_energy_timeframe_partition: 9 }, unguided(2, 2).rolling, "spans all its windows"],
  [gas, { move: 3, window: 2 }, "at most the window"],
  [gas, { move: 2, window: 5 }, "longer than period 1"],
])("refuses what windows cannot hold: %#", async (asset, rolling, message) => {
  await expect(solve(caseOf(town([1, 1, 1, 1], [asset, peaker])), { rolling })).rejects.toThrow(message);
});

test.skipIf(!hasReference)("upstream's window objectives, given the levels that it hands over", async () => {
  const run = await solve(await reference("tulipa", "rolling-horizon"), unguided(24, 48));
  expect(run.summary.objective).toBeCloseTo(referenceOptima("tulipa")["rolling-horizon"], 3);

  // Whether the battery discharges before or after midnight is a tie, which each solver breaks its own way. Upstream's
  // left one hour of full discharge, or none. A MWh that is handed over saves 0.9 MWh of thermal power at 50.
  const published = [103424.0, 120393.6, 109303.0, 108443.0, 122910.4, 137268.2, 118006.6];
  const theirLevels = [0, 1, 0, 0, 1, 1, 1].map((hours) => (hours * 10) / 0.9);
  const levels = series(run, "var_storage_level_rep_period", { asset: "battery" });
  const windows = rows(run.tables, "windows");
  expect(windows).toHaveLength(7);
  for (const [index, { objective }] of windows.entries()) {
    const surplus = (levels[24 * index - 1] ?? 0) - theirLevels[index];
    expect(Math.abs((Number(objective) + 0.9 * 50 * surplus) / published[index] - 1)).toBeLessThan(1e-5);
  }
});
