import type { Cell } from "./table.ts";

/** Where in the input something stands. */
export interface Location {
  readonly table?: string;
  readonly file?: string;
  /** As an editor or a spreadsheet numbers it, from 1. */
  readonly row?: number;
  readonly column?: string;
  readonly value?: Cell;
}

export interface Fault extends Location {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Set on a warning that is a mere note. Any other may mean that the result is not the one intended. */
  readonly note?: true;
  /** A valid name or value close to the one given. */
  readonly suggestion?: string;
}

export function formatFault({ table, file, row, column, message, suggestion }: Fault): string {
  const place = [file ?? table, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(", ");
  return `${place && `${place}: `}${message}${suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`}`;
}

const SHOWN_IN_MESSAGE = 20;

/** The input is at fault. `faults` lists every error found, and the warnings too. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    const errors = faults.filter((fault) => fault.severity === "error");
    const lines = errors.slice(0, SHOWN_IN_MESSAGE).map(formatFault);
    if (errors.length > lines.length) lines.push(`… and ${errors.length - lines.length} more.`);
    super(lines.join("\n"));
    this.faults = faults;
  }
}
