import type { Clock } from "@tulipa-ts/time";

export const HOUR = 3_600_000;

/** Where the steps of a timeline lie in the calendar. */
export class Dates {
  /** When each step begins, in milliseconds from 1970; NaN for a step without a date. */
  readonly instants: Float64Array;
  readonly clock: Clock;
  readonly #stamps: (string | undefined)[] = [];

  constructor(instants: Float64Array, clock: Clock) {
    this.instants = instants;
    this.clock = clock;
  }

  /** When a step begins, as the result tables say it. */
  stamp(step: number): string | null {
    if (Number.isNaN(this.instants[step])) return null;
    this.#stamps[step] ??= this.clock.stamp(this.instants[step]);
    return this.#stamps[step];
  }
}
