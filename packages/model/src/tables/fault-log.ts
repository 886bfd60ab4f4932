import { type Fault, formatFault, InputError, type Location } from "./fault.ts";

/** A column that is wrong in a million rows is one mistake. */
const MOST_PER_COLUMN = 50;

/** Collects faults, so that all of them are reported at once. */
export class FaultLog {
  readonly #faults = new Map<string, Fault>();
  readonly #counts = new Map<string, { first: Fault; count: number }>();
  #hasErrors = false;

  error(location: Location, message: string, suggestion?: string): void {
    this.#hasErrors = true;
    this.#add({ severity: "error", ...location, message, ...(suggestion !== undefined && { suggestion }) });
  }

  warn(location: Location, message: string, suggestion?: string): void {
    this.#add({ severity: "warning", ...location, message, ...(suggestion !== undefined && { suggestion }) });
  }

  note(location: Location, message: string, suggestion?: string): void {
    this.#add({
      severity: "warning",
      note: true,
      ...location,
      message,
      ...(suggestion !== undefined && { suggestion }),
    });
  }

  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  get faults(): Fault[] {
    const overflow = [...this.#counts.values()]
      .filter(({ count }) => count > MOST_PER_COLUMN)
      .map(({ first: { severity, note, table, file, column }, count }) => {
        return {
          severity,
          ...(note && { note }),
          table,
          file,
          column,
          message: `${count - MOST_PER_COLUMN} more ${severity}s are not shown.`,
        };
      });
    return [...this.#faults.values(), ...overflow];
  }

  throwIfErrors(): void {
    if (this.#hasErrors) throw new InputError(this.faults);
  }

  #add(fault: Fault): void {
    const text = formatFault(fault);
    if (this.#faults.has(text)) return;
    const place = JSON.stringify([fault.severity, fault.note, fault.table, fault.column]);
    const tally = this.#counts.get(place) ?? { first: fault, count: 0 };
    this.#counts.set(place, tally);
    if (++tally.count <= MOST_PER_COLUMN) this.#faults.set(text, fault);
  }
}

/** Stops at a fault after which nothing more can be checked. */
export function refuse(message: string, location: Location = {}): never {
  throw new InputError([{ severity: "error", ...location, message }]);
}
