// Runs every backend on the same problems, and fails if their optima disagree.
import { parseArgs } from "node:util";
import { SolverError } from "@tulipa-ts/solver";
import { commandSolver } from "@tulipa-ts/solver-command";
import { glpk } from "@tulipa-ts/solver-glpk";
import { highs } from "@tulipa-ts/solver-highs";
import { jslp } from "@tulipa-ts/solver-jslp";
import { pythonSolver, pythonSolverNames } from "@tulipa-ts/solver-python";
import { compare } from "./backends/compare.ts";
import { problems } from "./backends/problems.ts";
import { describeMachine, markdownTable } from "./shared/format.ts";
import { hasReference } from "./shared/reference.ts";

const { values: flags } = parseArgs({
  options: { "time-limit": { type: "string", default: "20" }, large: { type: "boolean", default: false } },
});
const timeLimit = Number(flags["time-limit"]);
if (!(timeLimit > 0)) throw new RangeError("--time-limit must be a number of seconds.");
if (!hasReference) console.error("The reference cases are absent, so only the synthetic problems are run.");

const solvers = [highs, glpk, jslp, commandSolver("highs"), commandSolver("cbc")];
for (const solver of pythonSolverNames.map((name) => pythonSolver(name))) {
  try {
    console.error(`Found ${solver.name} ${await solver.version()}.`);
    solvers.push(solver);
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    console.error(error.message);
  }
}
const rows: string[][] = [];
for (const problem of problems(flags.large)) {
  const { cells, disagreements } = await compare(problem, solvers, timeLimit);
  console.error([cells.join("  "), ...disagreements].join("\n"));
  if (disagreements.length > 0) process.exitCode = 1;
  rows.push(cells);
}
console.log(`\n${markdownTable(["Problem", "Rows × columns", "Optimum", ...solvers.map(({ name }) => name)], rows)}`);
console.log(`\n${describeMachine()}. Time limit ${timeLimit} s.`);
