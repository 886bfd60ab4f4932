import { SolverError } from "@tulipa-ts/solver";
import { PACKAGES, type PythonSolverName } from "./packages.ts";

/** Which solver, in which interpreter. */
export interface Target {
  readonly name: PythonSolverName;
  readonly python: string;
}

export interface Failure {
  readonly cause: "python" | "package" | "licence" | "size" | "option" | "memory" | "failure";
  /** In the words of the solver or of the system. */
  readonly detail: string;
}

const OTHER_PYTHON = "name another Python with --python or TULIPA_PYTHON";

/** One line, with the remedy. */
export function errorOf({ name, python }: Target, { cause, detail }: Failure): SolverError {
  const { requirement, licence = "Check its licence" } = PACKAGES[name];
  const words = detail.replace(/\s+/g, " ").replace(/[. ]+$/, "");
  const refusal = (message: string): SolverError => new SolverError("refused", message);
  switch (cause) {
    case "python":
      return refusal(`The solver ${name} needs Python, and ${python} ${words}. Install Python 3, or ${OTHER_PYTHON}.`);
    case "package":
      return refusal(
        `The solver ${name} is not installed (${words}). Run ${python} -m pip install ${requirement}, or ${OTHER_PYTHON}.`,
      );
    case "licence":
      return refusal(`The solver ${name} has no valid licence (${words}). ${licence}, or use the solver highs.`);
    case "size":
      return refusal(`The model is too large for the free edition of ${name}. ${licence}, or use the solver highs.`);
    case "option":
      return refusal(`${name} did not take the option ${words}.`);
    case "memory":
      return new SolverError(
        "out_of_memory",
        `${name} was ended, most likely for want of memory. Use fewer or coarser timesteps, or a larger machine.`,
      );
    default:
      return new SolverError(
        "failed",
        `${name} failed in ${python}: ${words}. Update it with pip, or try another solver.`,
      );
  }
}
