import { beforeAll, describe, expect, test } from "vitest";
import { python, skip, useFreeLicences } from "../../solver-python/test/support.ts";
import { pythonSolver, readCase, solve } from "../src/node.ts";
import { example, workFolder } from "./run.ts";

test("solvers lists what is usable with its version, and the rest with the remedy", async () => {
  const { solvers } = await workFolder().json("solvers", "--python", "./absent");
  expect(solvers).toContainEqual({
    name: "highs",
    usable: true,
    version: expect.stringMatching(/^1\.\d+/),
    problem: null,
  });
  expect(solvers).toContainEqual({
    name: "gurobi",
    usable: false,
    version: null,
    problem: expect.stringContaining("./absent was not found"),
  });
});

describe.skipIf(skip)("a solver in Python", () => {
  beforeAll(useFreeLicences);

  test("gives the optimum of the included one, from the command line and from a program", async () => {
    const { tables } = await readCase(example("first"));
    const objective = expect.closeTo((await solve(tables)).summary.objective, 4);
    const summary = await workFolder().json("solve", example("first"), "--solver", "gurobi", "--python", python);
    expect(summary).toMatchObject({ code: 0, solver: "gurobi", objective, prices: "duals" });
    const run = await solve(tables, { solver: pythonSolver("cplex", { python }) });
    expect(run.summary).toMatchObject({ solver: "cplex", objective, prices: "duals" });
  });
});
