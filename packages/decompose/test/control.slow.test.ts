import { withStrategy } from "@tulipa-ts/decompose";
import { denseLp } from "@tulipa-ts/lp";
import { type Progress, type Solver, solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { describe, expect, test } from "vitest";
import { withStrategy as inBrowser } from "../src/index.ts";
import { system } from "./systems.ts";

const large = system({ periods: 40, steps: 120 });

/** A market split problem: any choice is a solution, and proving the best takes hours. */
function hardMilp() {
  const [rows, choices] = [6, 50];
  const weight = (i: number, j: number) => Math.floor(1e4 * Math.abs(Math.sin(1 + 97 * i + j * j))) % 100;
  return denseLp({
    columns: [...Array(choices).fill({ upper: 1, integer: true }), ...Array(2 * rows).fill({ cost: 1 })],
    rows: Array.from({ length: rows }, (_, i) => {
      const weights = Array.from({ length: choices }, (_, j) => weight(i, j));
      const slacks = Array.from({ length: 2 * rows }, (_, k) => (k === 2 * i ? 1 : k === 2 * i + 1 ? -1 : 0));
      const half = Math.floor(weights.reduce((a, b) => a + b) / 2);
      return { coefficients: [...weights, ...slacks], lower: half, upper: half };
    }),
  });
}

describe("stopping", () => {
  test.each([
    ["on threads", withStrategy],
    ["in one thread", inBrowser],
  ])("an abort keeps Benders' best solution and its bound, %s", async (_, wrap) => {
    const aborter = new AbortController();
    const reports: Progress[] = [];
    const onProgress = (progress: Progress) => {
      reports.push(progress);
      if (progress.objective !== undefined && progress.bound !== undefined) aborter.abort();
    };
    const answer = await solveLp(wrap(highs, "decompose"), large, { gap: 0, signal: aborter.signal, onProgress });
    expect(answer.status).toBe("interrupted");
    expect(answer.solution?.objective).toBeCloseTo(reports.at(-1)?.objective ?? NaN, 2);
    expect(answer.bound).toBeLessThan(answer.solution?.objective ?? NaN);
  });

  test("an abort reaches a direct solve inside Wasm, and keeps its best solution", async () => {
    const aborter = new AbortController();
    // A timer fires only if the solve leaves this thread free.
    const onProgress = ({ objective }: Progress) => objective !== undefined && setTimeout(() => aborter.abort());
    const options = { signal: aborter.signal, onProgress, timeLimit: 60 };
    const answer = await solveLp(withStrategy(highs, "direct"), hardMilp(), options);
    expect(answer).toMatchObject({ status: "interrupted", solution: { objective: expect.any(Number) } });
  });

  test.each(["direct", "decompose"] as const)("%s stops at a time limit", async (strategy) => {
    expect(await solveLp(withStrategy(highs, strategy), large, { timeLimit: 0 })).toMatchObject({
      status: "time_limit",
    });
  });
});

test("a warm solve of the master that never ends is done again from the start", async () => {
  let cycles = 0;
  const open: Solver["open"] = async (lp) => {
    const model = await highs.open(lp);
    const solve = model.solve.bind(model);
    // The run has no time limit, so only the master's own timeout sets one.
    model.solve = async (options) => (options?.timeLimit && cycles++ < 3 ? { status: "time_limit" } : solve(options));
    return model;
  };
  const answer = await solveLp(inBrowser({ ...highs, open }, "decompose"), system(), { gap: 1e-8 });
  const { solution } = await solveLp(highs, system());
  expect(cycles).toBeGreaterThan(3);
  expect(answer).toMatchObject({ status: "optimal", strategy: "decompose" });
  expect((answer.solution?.objective ?? NaN) / (solution?.objective ?? NaN)).toBeCloseTo(1, 7);
});

describe("threads", () => {
  test("their number leaves the optimum alone", async () => {
    const [one, three] = await Promise.all(
      [1, 3].map((threads) => solveLp(withStrategy(highs, "decompose", { threads }), large, { gap: 1e-8 })),
    );
    expect(one.status).toBe("optimal");
    expect((one.solution?.objective ?? NaN) / (three.solution?.objective ?? NaN)).toBeCloseTo(1, 7);
  });

  test("a backend's error keeps its kind", async () => {
    const solving = withStrategy(highs, "decompose").solve(large, { raw: { no_such_option: 1 } });
    await expect(solving).rejects.toMatchObject({
      kind: "refused",
      message: expect.stringContaining("no_such_option"),
    });
  });

  test("a source that does not export the backend is named", async () => {
    const lost: Solver = { ...highs, source: { url: highs.source?.url ?? "", name: "lost" } };
    await expect(withStrategy(lost, "decompose").solve(large)).rejects.toThrow("does not export lost");
  });
});

describe("auto", () => {
  test("solves a small LP directly and decomposes a large one", async () => {
    expect((await withStrategy(highs, "auto").solve(system())).strategy).toBe("direct");
    expect((await withStrategy(highs, "auto").solve(large)).strategy).toBe("decompose");
  });

  test("takes an LP that is too large for the backend if its blocks are not", async () => {
    const tiny: Solver = { ...highs, abilities: { ...highs.abilities, maxSize: 400 } };
    const lp = system({ periods: 8 });
    expect(await solveLp(withStrategy(tiny, "auto"), lp)).toMatchObject({ status: "optimal", strategy: "decompose" });
    await expect(solveLp(withStrategy(tiny, "direct"), lp)).rejects.toThrow("too large");
    await expect(solveLp(withStrategy(tiny, "auto"), { ...lp, structure: undefined })).rejects.toThrow("too large");
    await expect(solveLp(withStrategy(tiny, "auto"), system({ steps: 100 }))).rejects.toThrow("too large");
  });
});

test("bad arguments are refused", async () => {
  expect(() => withStrategy(highs, "fast" as "auto")).toThrow("no strategy fast");
  expect(() => withStrategy(highs, "auto", { threads: 0 })).toThrow("threads");
  const structure = () => ({ block: new Int32Array(1), step: new Int32Array(1) });
  await expect(withStrategy(highs, "decompose").solve({ ...system(), structure })).rejects.toThrow("gives 1 blocks");
});
