import { describe, expect, it } from "vitest";
import { denseLp, dualBound, findDefect, findViolation, objectiveOf, reducedCosts } from "../src/index.ts";

const lp = denseLp({
  columns: [{ cost: 1, upper: 2 }, { cost: 3 }],
  rows: [{ coefficients: [1, 1], lower: 5 }],
  offset: 10,
});
const values = Float64Array.of(2, 3);

describe("findViolation", () => {
  it("passes a feasible point, up to rounding", () => {
    expect(findViolation(lp, Float64Array.of(2 + 1e-7, 3 - 1e-6))).toBeUndefined();
    expect(objectiveOf(lp, values)).toBe(21);
  });

  it.each([
    [[2, 2.999], "row r0 is missed by 0.001"],
    [[2.5, 3], "column x0 is 0.5 outside its bounds"],
    [[2.001, 1], "row r0 is missed by 2"],
    [[2, Number.NaN], "column x1 is NaN"],
    [[2, Infinity], "column x1 is Infinity"],
  ])("names the worst fault of %j", (point, message) => {
    expect(findViolation(lp, Float64Array.from(point))?.message).toBe(message);
  });

  it("holds a large integer to the same tolerance as a small one", () => {
    const whole = { ...lp, integer: Uint8Array.of(0, 1) };
    expect(findViolation(whole, Float64Array.of(2, 1e7 + 0.25))).toMatchObject({ kind: "integer", index: 1 });
  });
});

describe("dualBound", () => {
  const boundOf = (dual: number) => dualBound(lp, { values, rowDuals: Float64Array.of(dual) });

  it("meets the optimum at the optimal duals, and stays below it at others", () => {
    expect([3, 2, 0].map(boundOf)).toEqual([21, 18, 10]);
    expect([...reducedCosts(lp, Float64Array.of(3))]).toEqual([-2, 0]);
  });

  it("proves nothing from duals that are too large, of the wrong sign or NaN", () => {
    expect([3.001, -1, Number.NaN].map(boundOf)).toEqual([-Infinity, -Infinity, -Infinity]);
  });

  it("judges the reduced cost of a free voltage angle by the flow that it moves", () => {
    const grid = denseLp({
      columns: [{ cost: 10 }, { lower: -100, upper: 100 }, { lower: -Infinity }],
      rows: [
        { coefficients: [1, 0, 0], lower: 50 },
        { coefficients: [0, 0.2, -100], lower: 0, upper: 0 },
      ],
    });
    const withLineDual = (dual: number) =>
      dualBound(grid, { values: Float64Array.of(50, 20, 0.04), rowDuals: Float64Array.of(10, dual) });
    // This leaves 8e-8 on the flow, which a solver accepts, and 4e-5 on the angle.
    expect(withLineDual(4e-7)).toBeCloseTo(500, 6);
    expect(withLineDual(1e-3)).toBe(-Infinity);
  });

  it("does not take costs for noise because all are small", () => {
    const cheap = denseLp({ columns: [{ cost: -1e-8, upper: 1e9 }] });
    expect(dualBound(cheap, { values: Float64Array.of(0), rowDuals: new Float64Array() })).toBeCloseTo(-10);
  });
});

it.each([
  [{}, undefined],
  [{ cost: Float64Array.of(1, Number.NaN) }, "column x1 costs NaN"],
  [{ column: Int32Array.of(1, 1) }, "row r0 names column x1 twice"],
  [{ column: Int32Array.of(0, 2) }, "row r0 names column 2, which does not exist"],
  [{ coefficient: Float64Array.of(1, Infinity) }, "row r0 has the coefficient Infinity on column x1"],
  [{ rowLower: Float64Array.of(Infinity) }, "row r0 has the bounds Infinity and Infinity"],
  [{ integer: new Uint8Array(1) }, "integer has 1 entries instead of 2"],
])("findDefect names what is malformed (%#)", (change, defect) => {
  expect(findDefect({ ...lp, ...change })).toBe(defect);
});
