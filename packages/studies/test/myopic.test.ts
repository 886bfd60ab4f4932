import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import { describe, expect, test } from "vitest";
import { hasReference, referenceOptima } from "#reference";
import { caseOf, costOf, reference, rows, solve, total, town } from "./cases.ts";

/** Demand in 2030 and 2040, which count 10 times and once. A unit that is built in 2030 serves both. */
function twoYears(demands: number[], supply: Parameters<typeof town>[1]) {
  const { profiles: _, ...system } = town([], supply);
  return caseOf({
    ...system,
    profiles: demands.map((demand, index) => ({ milestone_year: 2030 + 10 * index, timestep: 1, demand })),
  });
}
const candidate = {
  asset: "wind",
  capacity: 1,
  initial_units: 0,
  investable: true,
  technical_lifetime: 20,
  economic_lifetime: 20,
};
const imports = { asset: "imports", capacity: 200, cost: 100 };
const built = (run: Awaited<ReturnType<typeof solve>>) =>
  rows(run.tables, "capacity", { asset: "wind" }).map((row) => Number(row.built) + 0);

test("builds for a demand that foresight knows will vanish", async () => {
  const tables = twoYears([1, 0], [{ ...candidate, investment_cost: 20 * 95 }, imports]);
  const [foresight, myopic] = [await solve(tables), await solve(tables, { myopic: true })];
  expect([built(foresight), built(myopic)]).toEqual([
    [0, 0],
    [100, 0],
  ]);
  expect(myopic.summary.objective).toBeCloseTo(100 * 95 * 11, 4);
  expect(total(rows(myopic.tables, "costs").map(({ cost }) => cost))).toBeCloseTo(100 * 95 * 11, 4);
  expect(myopic.summary.bound).toBeNull();
  expect(myopic.summary.warnings).toContainEqual(expect.stringContaining("not proven optimal"));
});

test.each([95, 105])(
  "where nothing changes it agrees with foresight, at a yearly cost of %d against 100",
  async (yearly) => {
    const tables = twoYears([1, 1], [{ ...candidate, investment_cost: 20 * yearly }, imports]);
    const run = await solve(tables, { myopic: true });
    expect(run.summary.objective).toBeCloseTo(await costOf(tables), 4);
    expect(rows(run.tables, "prices", { milestone_year: 2030 })[0].price).toBeCloseTo(Math.min(yearly, 100), 6);
  },
);

test("a later year adds to what an earlier one built", async () => {
  expect(built(await solve(twoYears([0.4, 1], [{ ...candidate, investment_cost: 100 }]), { myopic: true }))).toEqual([
    40, 60,
  ]);
});

test("an infeasible year is named", async () => {
  const { summary } = await solve(twoYears([1, 3], [imports]), { myopic: true });
  expect(summary.explanation[0].message).toMatch(/^In 2040: .*100 MW short/);
});

test("does not go with a rolling horizon", async () => {
  await expect(solve(twoYears([1, 1], [imports]), { myopic: true, rolling: { move: 1, window: 1 } })).rejects.toThrow(
    "myopic",
  );
});

describe.skipIf(!hasReference)("reference cases", () => {
  test("with retirements, it retires only what there is, and costs no less than foresight", async () => {
    const cost = await costOf(await reference("tulipa", "multi-year-investments"), { myopic: true, gap: 1e-3 });
    expect(cost).toBeGreaterThanOrEqual(referenceOptima("tulipa")["multi-year-investments"]);
  });

  test("one year is an ordinary solve", async () => {
    expect(await costOf(await reference("tulipa", "tiny"), { myopic: true })).toBeCloseTo(
      referenceOptima("tulipa").tiny,
      3,
    );
  });
});

describe.each([highs, jslp])("with $name", (solver) => {
  const fleet = (units: number[], fixed_cost: number) => {
    const years = [2030, 2040, 2050];
    const coal = { asset: "coal", capacity: 1, initial_units: null, decommissionable: true, fixed_cost, cost: 10 };
    return caseOf({
      ...town([], [coal, imports]),
      profiles: years.map((milestone_year) => ({ milestone_year, timestep: 1, demand: 0.5 })),
      asset_both: years.map((year, index) => ({
        asset: "coal",
        milestone_year: year,
        commission_year: year,
        initial_units: units[index],
      })),
    });
  };
  const available = async (tables: ReturnType<typeof caseOf>) =>
    rows((await solve(tables, { myopic: true, solver })).tables, "capacity", { asset: "coal" }).map((row) =>
      Math.round(Number(row.available)),
    );

  test("the units that would end first are those that retire", async () => {
    expect(await available(fleet([90, 70, 30], 4))).toEqual([50, 50, 30]);
  });

  test("units that cost nothing to keep are kept", async () => {
    expect(await available(fleet([90, 70, 30], 0))).toEqual([90, 70, 30]);
  });
});
