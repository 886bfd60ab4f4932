import { findDefect, hasIntegers, type Lp, sizeOf } from "@tulipa-ts/lp";
import { SolverError } from "./error.ts";
import type { Solver, SolverOptions } from "./solver.ts";

/** Rows, columns and non-zeros that surely fit in the 2 GiB of the `highs` backend. */
const FITS_IN_WASM = 4_000_000;

/** Throws unless the LP and the options are well formed and within the solver's abilities. */
export function admit(solver: Solver, lp: Lp, { gap, timeLimit, start }: SolverOptions): void {
  if (gap !== undefined && !(gap >= 0 && gap < Infinity)) refuse(`The gap must be 0 or more, not ${gap}.`);
  if (timeLimit !== undefined && !(timeLimit >= 0)) refuse(`The time limit must be 0 s or more, not ${timeLimit}.`);

  const { rows, columns, nonzeros } = sizeOf(lp);
  if (start && start.length !== columns) refuse(`The start has ${start.length} values for ${columns} columns.`);
  const size = rows + columns + nonzeros;
  const instead =
    size <= FITS_IN_WASM ? "the solver highs" : "the solver highs-cli or cbc, which runs an installed program";
  if (size > solver.abilities.maxSize) {
    refuse(
      `The model is too large for ${solver.name}: its rows, columns and non-zeros add up to ${count(size)}, ` +
        `and the limit is ${count(solver.abilities.maxSize)}. Use ${instead}.`,
    );
  }
  const defect = findDefect(lp);
  if (defect) refuse(`The LP is malformed: ${defect}.`);
  if (!solver.abilities.integers && hasIntegers(lp)) {
    refuse(`The model has integer variables, which ${solver.name} cannot solve. Use ${instead}.`);
  }
}

function refuse(message: string): never {
  throw new SolverError("refused", message);
}

function count(value: number): string {
  return value.toLocaleString("en-US");
}
