import { describe, expect, it } from "vitest";
import { denseLp, dualBound, findViolation, provesInfeasible, provesNoLowerBound } from "../src/index.ts";

const UNITS = [1e-12, 1e-9, 1e-3, 1, 1e9];
const of = (...numbers) => Float64Array.from(numbers);

describe.each(UNITS)("in a unit of %d", (unit) => {
  // Coal and wind meet 1000 MW under a cap; the last two columns are an idle store.
  const capped = denseLp({
    columns: [{ cost: 30 }, { cost: 80 }, {}, {}],
    rows: [
      { coefficients: [1, 1, 0, 0], lower: 1000, upper: 1000 },
      { coefficients: [0.8 * unit, 0, 0, 0], upper: 400 * unit },
      { coefficients: [0, 0, unit, -0.9 * unit], lower: 0, upper: 0 },
    ],
  });

  it("a missed cap is found", () => {
    expect(findViolation(capped, of(500, 500, 0, 0))).toBeUndefined();
    expect(findViolation(capped, of(500.01, 499.99, 0, 0))).toMatchObject({ kind: "row", index: 1 });
  });

  it("a row of zeros may hold an interior point's noise, and no more", () => {
    expect(findViolation(capped, of(500, 500, 2e-5, -1e-6))).toBeUndefined();
    expect(findViolation(capped, of(500, 500, 0.01, 0))).toMatchObject({ kind: "row", index: 2 });
  });

  it("emissions that are left out are found", () => {
    const lp = denseLp({
      columns: [{}, {}, {}],
      rows: [
        { coefficients: [1, 1, 0], lower: 1000, upper: 1000 },
        { coefficients: [-0.8 * unit, 0, 1], lower: 0, upper: 0 },
        { coefficients: [0, 0, 1], upper: 400 * unit },
      ],
    });
    expect(findViolation(lp, of(500, 500, 400 * unit))).toBeUndefined();
    expect(findViolation(lp, of(1000, 0, 0))).toMatchObject({ index: 1 });
    expect(findViolation(lp, of(1000, 0, 800 * unit))).toMatchObject({ index: 2 });
  });

  it("duals prove the same, and may hold the same noise", () => {
    const lp = { ...capped, cost: capped.cost.map((cost) => cost * unit) };
    const bound = (...duals) => dualBound(lp, { values: of(500, 500, 0, 0), rowDuals: of(...duals) }) / unit;
    expect(bound(80 * unit, -62.5, 1e-6)).toBeCloseTo(55_000, 3);
    expect(bound(80 * unit, -62.5, 1e-2)).toBe(-Infinity);
    expect(bound(80 * unit, 0, 0)).toBe(-Infinity);
  });

  it("a Farkas ray holds only where there is no solution", () => {
    const ray = of(1, -1.25 / unit, 1e-15 / unit);
    const withWind = (most) => ({ ...capped, columnUpper: of(Infinity, most, Infinity, Infinity) });
    expect([499.999, 500, Infinity].map((most) => provesInfeasible(withWind(most), ray))).toEqual([true, false, false]);
  });

  it("a direction holds only where it meets no row", () => {
    const lp = { ...capped, cost: of(0, 0, -unit, 0) };
    const rays = [of(1e-14, 0, 0.9, 1), of(0, 0, 1, 1), of(0, 0, 0, 0), of(0, 0, Number.NaN, 1)];
    expect(rays.map((ray) => provesNoLowerBound(lp, ray))).toEqual([true, false, false, false]);
  });
});

it("a big M hides nothing", () => {
  const lp = denseLp({
    columns: [{}, { upper: 1e9 }, { upper: 1, integer: true }],
    rows: [
      { coefficients: [1, 1, 0], lower: 1000, upper: 1000 },
      { coefficients: [1, 0, -1e9], upper: 0 },
    ],
  });
  expect(findViolation(lp, of(0.01, 999.99, 0))).toMatchObject({ index: 1 });
});
