import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAlternatives } from "./commands/alternatives.ts";
import { addCheck } from "./commands/check.ts";
import { addCluster } from "./commands/cluster.ts";
import { addCoarsen } from "./commands/coarsen.ts";
import { addCompare } from "./commands/compare.ts";
import { addExport } from "./commands/export.ts";
import { addImport } from "./commands/import.ts";
import { addInit } from "./commands/init.ts";
import { addInspect } from "./commands/inspect.ts";
import { addSolve } from "./commands/solve.ts";
import { addSolvers } from "./commands/solvers.ts";
import { addSweep } from "./commands/sweep.ts";
import { addUi } from "./commands/ui.ts";
import { describeFailure, ExitCode, printFailure, printFailureAsJson } from "./failure.ts";

const EPILOGUE = `
To start:
  tulipa init my-case
  tulipa solve my-case --out results

Exit codes: 0 a solution, 2 bad input or usage, 3 infeasible or unbounded,
4 stopped with no solution, 1 a fault in tulipa.`;

/** Each command imports what it needs when it runs, so that start-up stays quick. */
function createProgram(): Command {
  const program = new Command("tulipa")
    .description("Least-cost investment and operation of multi-carrier energy systems.")
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", EPILOGUE)
    .exitOverride();
  addSolve(program);
  addCheck(program);
  addInspect(program);
  addImport(program);
  addExport(program);
  addInit(program);
  addCluster(program);
  addCoarsen(program);
  addSweep(program);
  addAlternatives(program);
  addCompare(program);
  addUi(program);
  addSolvers(program);
  return program;
}

/** Runs a command line and gives its exit code. A command that ends otherwise than well sets `process.exitCode`. */
export async function main(args: readonly string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) outliveOutput(stream);
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return Number(process.exitCode ?? ExitCode.ok);
  } catch (error) {
    const isParsing = error instanceof CommanderError;
    if (isParsing && error.exitCode === 0) return ExitCode.ok;
    const failure = isParsing ? { message: error.message, exitCode: ExitCode.badInput } : describeFailure(error);
    // The parser prints its own errors.
    if (!isParsing) printFailure(failure);
    if (args.includes("--json")) printFailureAsJson(failure);
    return failure.exitCode;
  }
}

/**
 * A reader that has seen enough, such as `head`, closes the pipe, and a disk may be full. The results must be written
 * all the same, so the command runs on, and only ends in failure if output was lost that someone wanted.
 */
function outliveOutput(stream: NodeJS.WriteStream): void {
  let hasFailed = false;
  stream.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (hasFailed || code === "EPIPE" || code === "EOF") return;
    hasFailed = true;
    const reason = code === "ENOSPC" ? "the disk is full" : message;
    if (stream === process.stdout) console.error(`error: Standard output could not be written: ${reason}.`);
    process.once("exit", (exitCode) => {
      process.exitCode = exitCode || ExitCode.badInput;
    });
  });
}
