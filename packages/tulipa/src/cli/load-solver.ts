import { basename, resolve } from "node:path";
import type { Strategy } from "@tulipa-ts/decompose";
import type { Solver } from "@tulipa-ts/solver";
import { pythonSolver, pythonSolverNames } from "@tulipa-ts/solver-python";
import { stagedSolver } from "../staged-solver.ts";
import { UsageError } from "./failure.ts";

export interface SolverChoice {
  /** The name of a backend of ours, or the path or package name of a module that exports one. */
  readonly solver?: string;
  readonly strategy?: Strategy;
  readonly threads?: number;
  /** A command or a path, for the solvers that are Python packages. */
  readonly python?: string;
}

export const BACKENDS = new Map<string, (folder: string, python?: string) => Promise<Solver>>([
  ["highs", async () => (await import("@tulipa-ts/solver-highs")).highs],
  ["glpk", loadGlpk],
  ["jslp", async () => (await import("@tulipa-ts/solver-jslp")).jslp],
  ["ipm", async () => (await import("@tulipa-ts/solver-ipm")).ipm],
  ["highs-cli", async () => (await import("@tulipa-ts/solver-command")).commandSolver("highs")],
  ["cbc", async () => (await import("@tulipa-ts/solver-command")).commandSolver("cbc")],
  ...pythonSolverNames.map(
    (name) => [name, async (_: string, python?: string) => pythonSolver(name, { python })] as const,
  ),
]);

export async function loadSolver(choice: SolverChoice, folder = "."): Promise<Solver> {
  const { solver, strategy, threads } = choice;
  const python =
    choice.python && basename(choice.python) !== choice.python ? resolve(folder, choice.python) : choice.python;
  const named =
    solver === undefined ? undefined : await (BACKENDS.get(solver)?.(folder, python) ?? loadOutside(solver, folder));
  return stagedSolver(named, strategy, threads);
}

/** glpk.js is under the GPL, so its backend is installed only by those who want it. */
async function loadGlpk(folder: string): Promise<Solver> {
  const name = "@tulipa-ts/solver-glpk";
  const { locateModule } = await import("./import-module.ts");
  const found = [folder, import.meta.dirname].find((place) => locateModule(name, place));
  const apart = "The solver glpk is under the GPL and is installed apart:";
  if (!found) throw new UsageError(`${apart} add the package ${name} from where you got tulipa.`);
  return loadOutside(name, found).catch((error) => {
    // An install from git carries our backend, but not the solver that it drives.
    throw error.cause?.code === "ERR_MODULE_NOT_FOUND" ? new UsageError(`${apart} npm install glpk.js`) : error;
  });
}

async function loadOutside(specifier: string, folder: string): Promise<Solver> {
  const { importModule, locateModule } = await import("./import-module.ts");
  const url = locateModule(specifier, folder);
  if (!url) {
    const choices = `Choose ${[...BACKENDS.keys()].join(", ")}, or the path or package name of a backend.`;
    throw new UsageError(`There is no solver "${specifier}". ${choices}`);
  }
  const module = await importModule(url, `The solver ${specifier}`);
  const names = isSolver(module.default) ? ["default"] : Object.keys(module).filter((name) => isSolver(module[name]));
  const solver = module[names[0]];
  if (names.length === 1 && isSolver(solver)) return lentOnThreads(solver);
  throw new UsageError(`${specifier} must export one backend: an object with a name, abilities and a solve function.`);
}

function lentOnThreads(solver: Solver): Solver {
  if (!solver.source) return solver;
  const url = new URL(`./lent-backend.js?${new URLSearchParams(solver.source)}`, import.meta.url).href;
  return {
    name: solver.name,
    abilities: solver.abilities,
    source: { url, name: "backend" },
    solve: solver.solve.bind(solver),
    open: solver.open?.bind(solver),
    findConflict: solver.findConflict?.bind(solver),
    version: solver.version?.bind(solver),
  };
}

function isSolver(value: unknown): value is Solver {
  const { name, abilities, solve } = Object(value);
  return typeof name === "string" && typeof abilities === "object" && typeof solve === "function";
}
