import { InvalidArgumentError, Option } from "commander";

export const CASE_HELP = "a folder of tables, a workbook, zip or DuckDB file, or another model's files";

/** A parser for a flag's value, which must be a finite number that passes `test`. */
export function numberThat(description: string, test: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (text.trim() !== "" && Number.isFinite(value) && test(value)) return value;
    throw new InvalidArgumentError(`It must be ${description}.`);
  };
}

export const parseCount = numberThat("a whole number, 1 or more", (value) => Number.isInteger(value) && value >= 1);

export const parseHours = numberThat("a number of hours above 0", (hours) => hours > 0);

/** A parser for a flag that may be repeated. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** It sets the variable, which worker threads and child processes inherit. */
export function pythonOption(): Option {
  const about = "the Python that has gurobi, cplex, xpress, scip or highspy (default: TULIPA_PYTHON or python3)";
  return new Option("--python <path>", about).argParser((path) => {
    process.env.TULIPA_PYTHON = path;
    return path;
  });
}

export function pluginOption(): Option {
  return new Option("--plugin <module>", "add a method, by path or package name; may be repeated").argParser(collect);
}

export function strictOption(): Option {
  return new Option("--strict", "treat each warning that may change the result as an error");
}
