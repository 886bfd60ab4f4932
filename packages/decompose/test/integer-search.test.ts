import { withStrategy } from "@tulipa-ts/decompose";
import { findViolation, type Lp, objectiveOf } from "@tulipa-ts/lp";
import { type Solver, solveLp } from "@tulipa-ts/solver";
import { glpk } from "@tulipa-ts/solver-glpk";
import { highs } from "@tulipa-ts/solver-highs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { branchAndBound } from "../src/integer-search/branch-and-bound.ts";
import { relaxByUnits } from "../src/integer-search/by-units.ts";
import { searchCore } from "../src/integer-search/improve.ts";
import { relaxed } from "../src/integer-search/neighbourhood.ts";
import { relaxAndFix } from "../src/integer-search/relax-and-fix.ts";
import { relaxRolling } from "../src/integer-search/rolling.ts";
import { searchIntegers } from "../src/integer-search/search.ts";
import { SearchState } from "../src/integer-search/state.ts";
import { incidenceOf, timelineOf } from "../src/integer-search/timeline.ts";
import { spansOf, takeBatch } from "../src/integer-search/windows.ts";
import { LocalWorker } from "../src/pool/local-worker.ts";
import { range, stackRows } from "../src/rows.ts";
import { arbitraryLps, Builder, system } from "./systems.ts";

/** Units with start-up costs and least times on, over a cycle. No demand may go unserved. */
function commitment(units: number, steps: number, seed = 1): Lp {
  const b = new Builder();
  const series = (column: object) =>
    Array.from({ length: steps }, (_, step) => b.column({ ...column, block: 0, step }));
  const before = (t: number, back = 1) => (t + steps - back) % steps;
  let capacity = 0;
  const outputs = Array.from({ length: units }, (_, k) => {
    const size = 20 + ((37 * k + 11 * seed) % 80);
    const binary = (cost: number) => series({ cost, upper: 1, integer: true });
    const [on, start, stop, output] = [binary(4 * size), binary(10 * size), binary(0), series({ cost: 10 + k })];
    capacity += size;
    for (let t = 0; t < steps; t++) {
      b.row(
        [
          [on[t], 1],
          [on[before(t)], -1],
          [start[t], -1],
          [stop[t], 1],
        ],
        0,
        0,
      );
      b.row(
        [
          [on[t], -1],
          [start[t], 1],
          [start[before(t)], 1],
          [start[before(t, 2)], 1],
        ],
        -Infinity,
        0,
      );
      b.row(
        [
          [output[t], 1],
          [on[t], -size],
        ],
        -Infinity,
        0,
      );
      b.row(
        [
          [output[t], 1],
          [on[t], -0.5 * size],
        ],
        0,
        Infinity,
      );
    }
    return output;
  });
  for (let t = 0; t < steps; t++) {
    const demand = capacity * (0.55 + 0.25 * Math.sin((t * Math.PI) / 12) + 0.05 * Math.sin(seed + t * t));
    b.row(
      outputs.map((output) => [output[t], 1]),
      demand,
      demand,
    );
  }
  return b.lp();
}

function runOf(gap: number, more = {}) {
  return {
    backend: highs,
    platform: { cores: 1 },
    threads: 1,
    limits: { deadline: Infinity },
    gap,
    algorithm: undefined,
    ...more,
  };
}

/** `solveLp` checks that the solution is feasible and whole, and that the bound is within the gap. */
function search(lp: Lp, gap: number, more = {}, options = {}) {
  return solveLp({ ...highs, solve: (model) => searchIntegers(model, runOf(gap, more), options) }, lp, { gap });
}

describe("the windows alone reach the gap, under the relaxation's bound", () => {
  const lp = commitment(14, 72);
  test.each([
    ["with hints", lp, {}],
    ["without hints", { ...lp, structure: undefined }, {}],
    ["on a backend that does all the solving", commitment(8, 12), { backend: glpk }],
  ])("%s", async (_, model, more) => {
    const { status, bound } = await search(model, 0.05, more, { finish: false });
    const relaxation = await solveLp(highs, { ...model, integer: new Uint8Array(model.cost.length) });
    expect(status).toBe("optimal");
    expect((bound ?? NaN) / (relaxation.solution?.objective ?? NaN)).toBeCloseTo(1, 7);
  });
});

describe("at a gap of 0 it finds the backend's optimum", () => {
  test.each([
    ["commitment", commitment(3, 12), {}],
    ["integer investments", system({ invest: "integer", lostLoad: false }), {}],
    ["integer investments, by rounding", system({ invest: "integer", lostLoad: false }), { ownSimplex: false }],
    [
      "investment with commitment",
      system({ invest: "integer", commitment: true, periods: 2, steps: 4 }),
      { ownSimplex: false },
    ],
  ])("%s", async (_, lp, more) => {
    const [ours, theirs] = [await search(lp, 0, more), await solveLp(highs, lp, { gap: 0 })];
    expect(ours.status).toBe("optimal");
    expect((ours.solution?.objective ?? NaN) / (theirs.solution?.objective ?? NaN)).toBeCloseTo(1, 6);
  });
});

const NO_LIMITS = { deadline: Infinity };

async function relaxedOptimum(lp: Lp): Promise<number> {
  return (await solveLp(highs, relaxed(lp))).solution?.objective ?? NaN;
}

function stateOf(lp: Lp, gap: number, workers = 1) {
  return new SearchState(
    lp,
    Array.from({ length: workers }, () => new LocalWorker(highs, NO_LIMITS)),
    runOf(gap),
  );
}

describe("the relaxation by units", () => {
  test.each([1, 2, 3])(
    "reaches the backend's optimum and proves it, with most columns outside the core (%i)",
    async (seed) => {
      const lp = commitment(30, 24, seed);
      const found = await relaxByUnits(lp, timelineOf(lp, incidenceOf(lp)).time, 0, NO_LIMITS);
      const { values, bound, core } = found ?? expect.unreachable();
      const optimum = await relaxedOptimum(lp);
      expect(findViolation(relaxed(lp), values)).toBeUndefined();
      expect(objectiveOf(lp, values) / optimum).toBeCloseTo(1, 7);
      expect(bound / optimum).toBeCloseTo(1, 7);
      expect(core?.reduce((sum, flag) => sum + flag)).toBeLessThan(values.length / 2);
    },
  );

  test("gives nothing where the units cannot meet the demand", async () => {
    const lp = commitment(30, 24);
    lp.rowLower[lp.rowLower.length - 1] = lp.rowUpper[lp.rowLower.length - 1] = 1e5;
    expect(await relaxByUnits(lp, timelineOf(lp, incidenceOf(lp)).time, 0, NO_LIMITS)).toBeUndefined();
  });
});

describe("the relaxation in pieces", () => {
  const lp = commitment(14, 240);

  test("has a bound just below the backend's optimum, and leads to a schedule around the cycle", async () => {
    const state = stateOf(lp, 0.01);
    const found = (await relaxRolling(state)) ?? expect.unreachable();
    const { values, bound } = found;
    const optimum = await relaxedOptimum(lp);
    expect(bound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    expect(optimum / bound).toBeLessThan(1.005);
    expect(await relaxAndFix(state, values, 60, found)).toBe(true);
    expect(findViolation(lp, values)).toBeUndefined();
    expect(objectiveOf(lp, values) / bound).toBeLessThan(1.05);
  });

  test("leaves a model with a budget over all its time to other methods", async () => {
    const long = commitment(14, 1000);
    const column = range(long.cost.length);
    const budget = {
      rowLower: Float64Array.of(-Infinity),
      rowUpper: Float64Array.of(1e9),
      rowStart: Int32Array.of(0, column.length),
      column,
      coefficient: long.cost,
    };
    expect(await relaxRolling(stateOf({ ...long, ...stackRows(long, budget) }, 0.01))).toBeUndefined();
  });
});

test("where no whole schedule fits the fractions beyond a window, the rows that reach them are priced", async () => {
  const b = new Builder();
  // The unit never switches, and half of it would do.
  const on = Array.from({ length: 3000 }, (_, step) => b.column({ cost: 1, upper: 1, integer: true, block: 0, step }));
  for (let t = 1; t < on.length; t++)
    b.row(
      [
        [on[t], 1],
        [on[t - 1], -1],
      ],
      0,
      0,
    );
  for (let t = 1; t < on.length; t++)
    b.row(
      [
        [on[t], 1],
        [on[t - 1], 1],
      ],
      1,
      Infinity,
    );
  const lp = b.lp();
  const state = stateOf(lp, 0.01);
  const found = (await state.relaxOn(0, lp, state.timeline.time)) ?? expect.unreachable();
  const solve = vi.spyOn(state, "solveWindow");
  expect(await relaxAndFix(state, found.values, 60, found)).toBe(true);
  expect(findViolation(lp, found.values)).toBeUndefined();
  // One failure, and then each of the three windows once.
  expect(solve).toHaveBeenCalledTimes(4);
});

test("the backend's search of the core stops at a solution within the gap, and leaves the bound alone", async () => {
  const lp = commitment(30, 24);
  const state = stateOf(lp, 0.02);
  const found = (await relaxByUnits(lp, state.timeline.time, 0, NO_LIMITS)) ?? expect.unreachable();
  Object.assign(state, { bound: found.bound, core: found.core });
  await searchCore(state, state.workers[0], found.values, 60);
  expect([state.closed, state.bound]).toEqual([true, found.bound]);
});

test("on any MILP, our own tree has a true bound, and the whole search the backend's verdict", async () => {
  const property = fc.asyncProperty(arbitraryLps, fc.boolean(), async (continuous, ownSimplex) => {
    const lp = {
      ...continuous,
      integer: Uint8Array.from(
        continuous.columnLower,
        (lower, j) => +(lower > -Infinity && continuous.columnUpper[j] < Infinity),
      ),
    };
    const exact = await solveLp(highs, lp, { gap: 0 });
    const optimum = exact.solution?.objective ?? (exact.status === "infeasible" ? Infinity : -Infinity);
    const tree = await branchAndBound(lp, { gap: 0, branchings: 20 }, { deadline: Infinity });
    expect(tree.bound ?? -Infinity).toBeLessThanOrEqual(optimum + 1e-6);
    if (tree.values) expect(findViolation(lp, tree.values)).toBeUndefined();
    const { status, solution } = await search(lp, 0, { ownSimplex });
    expect(status).toBe(exact.status);
    if (solution) expect(solution.objective).toBeCloseTo(optimum, 4);
  });
  await fc.assert(property, { numRuns: 40 });
});

test("the backend gets the best solution as its start, and that outlives the backend's failure", async () => {
  const lp = commitment(3, 12);
  let given: Float64Array | undefined;
  const solve: Solver["solve"] = async (model, options) => {
    if (options?.timeLimit || !model.integer.includes(1)) return highs.solve(model, options);
    given = options?.start;
    return { status: "infeasible" };
  };
  const { status, solution, bound } = await search(lp, 0, { backend: { ...highs, solve } });
  expect(status).toBe("stalled");
  expect(solution?.objective).toBe(objectiveOf(lp, given ?? expect.unreachable()));
  expect(bound).toBeLessThan(solution?.objective ?? NaN);
});

test("an abort keeps the first solution and the bound", async () => {
  const aborter = new AbortController();
  const report = (objective) => objective !== undefined && aborter.abort();
  const answer = await search(commitment(3, 12), 0, { report, limits: { deadline: Infinity, signal: aborter.signal } });
  expect(answer).toMatchObject({
    status: "interrupted",
    bound: expect.any(Number),
    solution: { objective: expect.any(Number) },
  });
});

test("windows cover the timeline, and those that are solved at once lie apart", () => {
  const lp = commitment(1, 96);
  const timeline = timelineOf(lp, incidenceOf(lp));
  expect(spansOf(timeline, 24, true).map(({ to }) => to)).toEqual([12, 36, 60, 84, 96]);
  const pending = spansOf(timeline, 24);
  expect(takeBatch(pending, 3, 12).map(({ from }) => from)).toEqual([0, 48]);
  expect(pending.map(({ from }) => from)).toEqual([24, 72]);
});

test("the default takes it for a large commitment, on threads, and not for a small one", async () => {
  const auto = withStrategy(highs, "auto", { threads: 2 });
  const [large, small] = [
    await solveLp(auto, commitment(28, 96), { gap: 0.05 }),
    await solveLp(auto, commitment(3, 12)),
  ];
  expect(large).toMatchObject({ status: "optimal", algorithms: ["integer-search"] });
  expect(small.algorithms).toEqual(["direct"]);
});
