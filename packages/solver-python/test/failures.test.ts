import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { denseLp } from "@tulipa-ts/lp";
import { solveLp } from "@tulipa-ts/solver";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { hardLp } from "../../solver/src/conformance/problems.ts";
import { pythonSolver } from "../src/index.ts";
import { python, skip, useFreeLicences } from "./support.ts";

const lp = denseLp({ columns: [{ cost: 1 }], rows: [{ coefficients: [3], lower: 1 }] });
const scratch = mkdtempSync(join(tmpdir(), "tulipa-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A message of one line. */
const refusal = (pattern: string) => ({
  kind: "refused",
  message: expect.stringMatching(new RegExp(`^.*${pattern}.*$`)),
});

it("says how to name a Python that is missing", async () => {
  const solver = pythonSolver("gurobi", { python: join(scratch, "absent") });
  await expect(solveLp(solver, lp)).rejects.toMatchObject(refusal("absent was not found.*TULIPA_PYTHON"));
});

it("passes on the last words of a program that is no Python", async () => {
  await expect(solveLp(pythonSolver("scip", { python: process.execPath }), lp)).rejects.toMatchObject({
    kind: "failed",
    message: expect.stringContaining("exit code 1"),
  });
});

describe.skipIf(skip)("with Python", () => {
  beforeEach(useFreeLicences);

  it("names the package to install", async () => {
    execFileSync(python, ["-m", "venv", "--without-pip", join(scratch, "bare")]);
    const solver = pythonSolver("gurobi", { python: join(scratch, "bare", "bin", "python") });
    await expect(solver.version()).rejects.toMatchObject(refusal("bare/bin/python -m pip install gurobipy"));
  });

  it.each(["gurobi", "cplex", "xpress"] as const)("says that a model is over the free edition of %s", async (name) => {
    const outcome = solveLp(pythonSolver(name, { python }), hardLp(40_000));
    await expect(outcome).rejects.toMatchObject(refusal(`too large for the free edition of ${name}`));
  });

  it.each([
    ["gurobi", "GRB_LICENSE_FILE"],
    ["xpress", "XPAUTH_PATH"],
  ] as const)("says where %s looks for its licence", async (name, variable) => {
    writeFileSync(join(scratch, "empty.lic"), "");
    vi.stubEnv(variable, join(scratch, "empty.lic"));
    await expect(solveLp(pythonSolver(name, { python }), lp)).rejects.toMatchObject(
      refusal(`no valid licence.*${variable}`),
    );
  });
});
