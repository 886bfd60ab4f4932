import { type Fault, formatFault, InputError, type Summary } from "@tulipa-ts/model";

type Warnings = Pick<Summary, "warnings" | "notes">;

export function warningsOf(faults: readonly Fault[]): Required<Warnings> {
  return { warnings: faults.map(formatFault), notes: faults.filter(({ note }) => note).map(formatFault) };
}

/** Several lists as one, in which those that may change the result come before the notes. */
export function joinWarnings(...lists: readonly Warnings[]): Required<Warnings> {
  const all = lists.flatMap(({ warnings }) => warnings);
  const noted = new Set(lists.flatMap(({ notes = [] }) => notes));
  const notes = all.filter((warning) => noted.has(warning));
  return { warnings: [...all.filter((warning) => !noted.has(warning)), ...notes], notes };
}

/** The same faults, with each warning that may change the result as an error. */
export function strictly(faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => (fault.note ? fault : { ...fault, severity: "error" }));
}

/** @throws {InputError} unless all the faults are mere notes. */
export function refuseWarnings(faults: readonly Fault[]): void {
  if (faults.some(({ note }) => !note)) throw new InputError(strictly(faults));
}
