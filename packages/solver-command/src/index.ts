import { basename, resolve } from "node:path";
import { findViolation, hasIntegers, type Lp, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import {
  type Answer,
  answerTrivially,
  type Solver,
  SolverError,
  type SolverOptions,
  unboundedOrInfeasible,
  withWholeBounds,
} from "@tulipa-ts/solver";
import { cbc } from "./cbc.ts";
import { highs } from "./highs.ts";
import type { Outcome } from "./program.ts";
import { run, versionOf } from "./run.ts";

const PROGRAMS = {
  highs: { name: "highs-cli", dialect: highs, howToInstall: "Install HiGHS, and put its highs on the PATH." },
  cbc: { name: "cbc", dialect: cbc, howToInstall: "Install CBC (coinor-cbc on Debian), and put its cbc on the PATH." },
};

export interface CommandOptions {
  /** The executable, if it is not on the PATH under its usual name. */
  readonly path?: string;
}

/** An installed `highs` or `cbc`, run as a child process, for a model that does not fit in WebAssembly. */
export function commandSolver(program: "highs" | "cbc", { path = program }: CommandOptions = {}): Solver {
  if (!Object.hasOwn(PROGRAMS, program)) throw new SolverError("refused", `Expected highs or cbc, not ${program}.`);
  const { name, ...dialect } = PROGRAMS[program];
  // The child runs in another folder.
  const command = { ...dialect, path: basename(path) === path ? path : resolve(path) };

  async function solve(given: Lp, options: SolverOptions = {}): Promise<Answer> {
    const started = performance.now();
    checkRawOptions(options);
    const lp = withWholeBounds(given);
    const trivial = answerTrivially(lp);
    if (trivial) return trivial;
    // MPS cannot state a row whose bounds cross, even if only by rounding.
    const rowUpper = lp.rowUpper.map((upper, i) => Math.max(upper, lp.rowLower[i]));
    const columnUpper = lp.columnUpper.map((upper, j) => Math.max(upper, lp.columnLower[j]));
    const { status, ...outcome } = await run(command, { ...lp, rowUpper, columnUpper }, options, started);
    if (status === "no_optimum") return unboundedOrInfeasible(solve, lp, options, started);
    const warnings = status === "stalled" ? [`${program} stopped with the status "${outcome.reason}".`] : undefined;
    const solution = solutionOf(lp, status === "optimal", outcome);
    const lpBound = status === "optimal" ? solution?.objective : undefined;
    return { status, solution, bound: hasIntegers(lp) ? outcome.bound : lpBound, warnings };
  }
  // CBC's barrier does not finish models that its simplex method solves in seconds.
  const abilities = { integers: true, duals: true, maxSize: 2 ** 31 - 1, prefersSimplex: program === "cbc" };
  return { name, abilities, solve, version: () => versionOf(command, program === "cbc" ? "-quit" : "--version") };
}

/** Options end up in a file or among the arguments, where one must not be able to pass for several. */
function checkRawOptions({ raw = {} }: SolverOptions): void {
  for (const [name, value] of Object.entries(raw)) {
    if (/^[a-z]\w*$/i.test(name) && /^[^\r\n\0]+$/.test(String(value))) continue;
    throw new SolverError("refused", `${JSON.stringify(name)} = ${JSON.stringify(value)} is not a valid option.`);
  }
}

function solutionOf(lp: Lp, isOptimal: boolean, outcome: Omit<Outcome, "status">): Answer["solution"] {
  const { values, rowDuals: stated } = outcome;
  if (values?.length !== lp.cost.length) return undefined;
  const objective = objectiveOf(lp, values);
  // A program that stops early writes out whatever point it had reached.
  if (!isOptimal) return findViolation(lp, values) ? undefined : { values, objective };
  if (!stated || hasIntegers(lp)) return { values, objective };
  // Both programs drop free rows as they read.
  let next = 0;
  const rowDuals = lp.rowLower.map((lower, i) =>
    lower === -Infinity && lp.rowUpper[i] === Infinity ? 0 : stated[next++],
  );
  return { values, objective, rowDuals, columnDuals: reducedCosts(lp, rowDuals) };
}
