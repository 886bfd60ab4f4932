import { execFileSync } from "node:child_process";
import { vi } from "vitest";

/** An interpreter with the free editions, from `.ci/setup.d/solvers-python.sh`. Never one that happens to be there. */
export const python = process.env.TULIPA_TEST_SOLVERS_PYTHON;

export const skip = !python && !process.env.CI;
if (skip) console.warn("Skipped the tests of solvers in Python: source .ci/setup.d/solvers-python.sh to run them.");

/** Pins the licences to those in the packages, so that none of this machine leads to a licence server. */
export function useFreeLicences() {
  const find = `import pathlib, sysconfig
for name in "gurobi.lic", "community-xpauth.xpr": print(next(pathlib.Path(sysconfig.get_path("platlib")).rglob(name)))`;
  const [gurobi, xpress] = execFileSync(python, ["-c", find], { encoding: "utf8" }).split(/\r?\n/);
  vi.stubEnv("GRB_LICENSE_FILE", gurobi);
  vi.stubEnv("XPAUTH_PATH", xpress);
  vi.stubEnv("CPLEX_STUDIO_KEY", undefined);
}
