import { denseLp } from "@tulipa-ts/lp";
import { solveLp } from "@tulipa-ts/solver";
import { expect, it } from "vitest";
import { highs } from "../dist/index.js";

// Weights that only a search can make add up, unless it is given the answer.
const weights = (row: number) =>
  Array.from({ length: 40 }, (_, j) => Math.floor(1e4 * Math.abs(Math.sin(97 * row + j * j + 1))));
const start = Float64Array.from({ length: 40 }, (_, j) => +(j % 3 === 0));
const split = denseLp({
  columns: Array(40).fill({ upper: 1, integer: true }),
  rows: [0, 1, 2, 3, 4].map(weights).map((coefficients) => {
    const sum = coefficients.reduce((total, weight, j) => total + weight * start[j], 0);
    return { coefficients, lower: sum, upper: sum };
  }),
});

it("takes a start as its first solution", async () => {
  const raw = { mip_max_nodes: 1 };
  expect((await solveLp(highs, split, { raw })).solution).toBeUndefined();
  expect((await solveLp(highs, split, { raw, start })).solution?.values).toEqual(start);
});

it("passes over a start that is not feasible, and refuses one of the wrong length", async () => {
  const lp = denseLp({ columns: [{ cost: 1, integer: true }], rows: [{ coefficients: [2], lower: 3 }] });
  expect((await solveLp(highs, lp, { start: Float64Array.of(0) })).solution?.objective).toBe(2);
  await expect(solveLp(highs, lp, { start })).rejects.toThrow("40 values for 1 columns");
});
