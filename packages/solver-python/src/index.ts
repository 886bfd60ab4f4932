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
import { Bridge } from "./bridge.ts";
import { errorOf, type Target } from "./failures.ts";
import { PACKAGES, type PythonSolverName } from "./packages.ts";
import { type Outcome, run } from "./run.ts";

export type { PythonSolverName };

export interface PythonOptions {
  /** The interpreter that has the solver's package. Default: `TULIPA_PYTHON`, or else `python3` on the PATH. */
  readonly python?: string;
}

export const pythonSolverNames = Object.keys(PACKAGES) as readonly PythonSolverName[];

/** A licence server that does not answer is waited for this long. */
const LONGEST_START_MS = 60_000;

/** A solver that is installed as a Python package, run in a child process. */
export function pythonSolver(
  name: PythonSolverName,
  options: PythonOptions = {},
): Solver & Required<Pick<Solver, "version">> {
  if (!Object.hasOwn(PACKAGES, name))
    throw new SolverError("refused", `Expected one of ${pythonSolverNames.join(", ")}, not ${name}.`);
  const usual = process.platform === "win32" ? "python" : "python3";
  const target = { name, python: options.python || process.env.TULIPA_PYTHON || usual };

  async function solve(given: Lp, options: SolverOptions = {}): Promise<Answer> {
    const started = performance.now();
    const lp = withWholeBounds(given);
    const trivial = answerTrivially(lp);
    if (trivial) return trivial;
    // Bounds may still cross by rounding, which some solvers call infeasible.
    const rowUpper = lp.rowUpper.map((upper, i) => Math.max(upper, lp.rowLower[i]));
    const columnUpper = lp.columnUpper.map((upper, j) => Math.max(upper, lp.columnLower[j]));
    const outcome = await run(target, { ...lp, rowUpper, columnUpper }, options, started);
    const { status } = outcome;
    if (status === "no_optimum") return unboundedOrInfeasible(solve, lp, options, started);
    const warnings = status === "stalled" ? [`${name} stopped with the status "${outcome.reason}".`] : undefined;
    const solution = solutionOf(lp, outcome);
    const lpBound = status === "optimal" ? solution?.objective : undefined;
    return { status, solution, bound: hasIntegers(lp) ? outcome.bound : lpBound, warnings };
  }
  const abilities = { integers: true, duals: true, maxSize: 2 ** 31 - 1 };
  return { name, abilities, solve, version: () => versionOf(target) };
}

function solutionOf(lp: Lp, { status, values, rowDuals }: Outcome): Answer["solution"] {
  // A solver that stops early hands over whatever point it had reached.
  if (!values || (status !== "optimal" && findViolation(lp, values))) return undefined;
  const point = { values, objective: objectiveOf(lp, values) };
  const hasDuals = rowDuals && status === "optimal" && !hasIntegers(lp);
  return hasDuals ? { ...point, rowDuals, columnDuals: reducedCosts(lp, rowDuals) } : point;
}

async function versionOf(target: Target): Promise<string> {
  const bridge = new Bridge(target);
  const timer = setTimeout(() => bridge.kill(), LONGEST_START_MS);
  try {
    for await (const message of bridge.messages()) if (message.kind === "ready") return message.version;
    throw errorOf(target, { cause: "failure", detail: "it did not start within a minute" });
  } finally {
    clearTimeout(timer);
    await bridge.kill();
  }
}
