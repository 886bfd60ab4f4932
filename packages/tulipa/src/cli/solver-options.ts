import { type Command, InvalidArgumentError, Option } from "commander";
import type { SolverChoice } from "./load-solver.ts";
import { numberThat, pythonOption } from "./options.ts";

export interface SolverFlags extends Pick<SolverChoice, "solver" | "python" | "strategy"> {
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly solverOption?: Readonly<Record<string, string | number | boolean>>;
}

export const SOLVER_FLAGS: readonly (keyof SolverFlags)[] = [
  "solver",
  "python",
  "strategy",
  "gap",
  "timeLimit",
  "solverOption",
];

export const parseGap = numberThat("from 0 to below 1, as in 0.01 for 1%", (gap) => gap >= 0 && gap < 1);

/** For the commands that solve on their way to something else. */
export function addSolverOptions(command: Command): void {
  command
    .option("--solver <name>", "as for solve")
    .addOption(pythonOption())
    .addOption(new Option("--strategy <strategy>", "as for solve").choices(["auto", "direct", "decompose"]))
    .option("--gap <ratio>", "as for solve", parseGap)
    .option(
      "--time-limit <seconds>",
      "stop then, and keep the best so far",
      numberThat("a number of seconds above 0", (seconds) => seconds > 0),
    )
    .option("--solver-option <name=value>", "as for solve", parseSolverOption);
}

export function parseSolverOption(
  text: string,
  earlier: SolverFlags["solverOption"] = {},
): SolverFlags["solverOption"] {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a name and a value, as in presolve=off.");
  if (value === "true" || value === "false") return { ...earlier, [name]: value === "true" };
  return { ...earlier, [name]: Number.isNaN(Number(value)) ? value : Number(value) };
}
