import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { referencePath } from "#reference";
import { run } from "./programs.ts";

/** Copies what a stranger might write, from `test/outside`. */
export function copyOutside(folder: string): void {
  cpSync(fileURLToPath(new URL("../outside", import.meta.url)), folder, { recursive: true });
}

/** 4 MW for two hours at 50, in `test/outside/case`. */
export const OPTIMUM = 400;

/** The levy adds 5 to each of those 8 MWh. */
export const OPTIMUM_WITH_LEVY = 440;

export async function solved(folder: string, tulipa: readonly string[], ...args: string[]) {
  return JSON.parse((await run(folder, [...tulipa, "solve", ...args, "--json"])).stdout);
}

/** Starts from an example and solves it into a folder with a report. */
export async function expectFirstSteps(folder: string, tulipa: readonly string[]): Promise<void> {
  await run(folder, [...tulipa, "init", "town"]);
  const summary = await solved(folder, tulipa, "town", "--out", "results");
  const stored = JSON.parse(readFileSync(join(folder, "results", "summary.json"), "utf8"));
  expect(summary).toMatchObject({ status: "optimal", solver: "highs", objective: stored.objective });
  expect(readFileSync(join(folder, "results", "report.html"), "utf8")).toContain("<script");
  const python = process.env.TULIPA_TEST_SOLVERS_PYTHON;
  if (!python) return;
  const bridged = await solved(folder, tulipa, "town", "--solver", "scip", "--python", python);
  expect(bridged).toMatchObject({ status: "optimal", solver: "scip" });
}

/** A PyPSA netCDF file, and a year that the interior point takes in spans on worker threads. Both are reference cases. */
export async function expectRealStudies(folder: string, tulipa: readonly string[]): Promise<void> {
  const optimumOf = (collection: string, name: string) =>
    JSON.parse(readFileSync(referencePath(collection, "expected.json"), "utf8"))[name];
  const network = await solved(folder, tulipa, referencePath("pypsa", "real", "storage-hvdc.nc"));
  expect(network.objective / optimumOf("pypsa", "real/storage-hvdc.nc")).toBeCloseTo(1, 6);

  await run(folder, [process.execPath, referencePath("net-zero", "make.mjs"), "net-zero", "--countries", "1"]);
  const year = await solved(folder, tulipa, "net-zero", "--threads", "2");
  expect(year).toMatchObject({ status: "optimal", prices: "duals", algorithms: ["interior-point"] });
  expect(year.objective / optimumOf("net-zero", "--countries 1")).toBeCloseTo(1, 5);
}
