import { denseLp } from "@tulipa-ts/lp";
import { solveLp } from "@tulipa-ts/solver";
import { expect, it, vi } from "vitest";
import { highs } from "../src/index.ts";

/** Gives this answer first, and honest ones after it. */
const claiming = (answer) => ({ ...highs, solve: vi.fn(highs.solve).mockResolvedValueOnce(answer) });
const supply = (most, unit = 1, integer = false) =>
  denseLp({
    columns: [{ cost: 1, upper: most, integer }],
    rows: [{ coefficients: [2 * unit], lower: 5 * unit, upper: 5 * unit }],
  });
const sale = (rows, cost = -1) => denseLp({ columns: [{ cost }, {}], rows });
const wrong = { kind: "wrong_answer" };

it.each([1e-10, 1, 1e9])("confirms or refutes 'infeasible' in a unit of %d", async (unit) => {
  const claim = { status: "infeasible" };
  expect(await solveLp(claiming(claim), supply(2, unit))).toEqual(claim);
  expect(await solveLp(claiming(claim), supply(3, unit, true))).toEqual(claim);
  await expect(solveLp(claiming(claim), supply(3, unit))).rejects.toMatchObject(wrong);
});

it.each([1e-10, 1, 1e9])("confirms or refutes 'unbounded' in a unit of %d", async (unit) => {
  const claim = { status: "unbounded" };
  expect(await solveLp(claiming(claim), sale([{ coefficients: [unit, -unit], upper: -unit }], -unit))).toEqual(claim);
  const limited = sale([{ coefficients: [unit, unit], upper: unit }]);
  await expect(solveLp(claiming(claim), limited)).rejects.toMatchObject(wrong);
  const impossible = sale([{ coefficients: [0, unit], upper: -unit }]);
  expect(await solveLp(claiming(claim), impossible)).toEqual({ status: "infeasible" });
});

it("needs no further solve for a ray that holds, and trusts none that does not", async () => {
  const claim = { status: "infeasible", dualRay: Float64Array.of(1) };
  const solver = claiming(claim);
  expect(await solveLp(solver, supply(2))).toEqual(claim);
  expect(solver.solve).toHaveBeenCalledTimes(1);
  await expect(solveLp(claiming(claim), supply(3))).rejects.toMatchObject(wrong);
  const runaway = claiming({ status: "unbounded", primalRay: Float64Array.of(1, 1) });
  expect((await solveLp(runaway, sale([{ coefficients: [1, -1], upper: 1 }]))).status).toBe("unbounded");
  expect(runaway.solve).toHaveBeenCalledTimes(1);
});

it("keeps the hints in the further solve, and says if it ends early", async () => {
  const solver = claiming({ status: "infeasible" });
  solver.solve.mockResolvedValueOnce({ status: "time_limit" });
  const structure = () => ({ block: Int32Array.of(3), step: Int32Array.of(7) });
  expect(await solveLp(solver, { ...supply(2), structure })).toMatchObject({
    status: "time_limit",
    warnings: [expect.stringMatching(/called the model infeasible/)],
  });
  expect(solver.solve.mock.calls[1][0].structure()).toEqual({ block: Int32Array.of(3, 3), step: Int32Array.of(7, 7) });
});

it("does not call a dearer plan optimal because all costs are small", async () => {
  const lp = denseLp({ columns: [{ cost: 1e-12 }, { cost: 2e-12 }], rows: [{ coefficients: [1, 1], lower: 5 }] });
  const dear = { values: Float64Array.of(0, 5), objective: 1e-11 };
  const claim = { status: "optimal", solution: { ...dear, rowDuals: Float64Array.of(1e-12) } };
  expect((await solveLp(claiming(claim), lp)).status).toBe("stalled");
});
