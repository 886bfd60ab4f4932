import type { Lp } from "@tulipa-ts/lp";
import { LINK } from "../split/layout.ts";
import { withFixed } from "./neighbourhood.ts";

/** Two values of a column that differ by less than this share are the same. */
const SAME = 1e-9;

/** The columns in which the units' responses to various prices differ, and those of no unit. The rest can be fixed. */
export class Core {
  readonly isFree: Uint8Array;
  /** The first response. */
  readonly values: Float64Array;

  constructor(unit: Int32Array, first: Float64Array) {
    this.isFree = new Uint8Array(unit.length);
    this.values = first.slice();
    for (let j = 0; j < unit.length; j++) if (unit[j] === LINK) [this.isFree[j], this.values[j]] = [1, 0];
  }

  /** Frees the columns in which `response` differs, and counts them. */
  add(response: Float64Array): number {
    const { isFree, values } = this;
    let count = 0;
    for (let j = 0; j < values.length; j++) {
      if (isFree[j] || Math.abs(response[j] - values[j]) <= SAME * (1 + Math.abs(values[j]))) continue;
      isFree[j] = 1;
      count++;
    }
    return count;
  }

  /** `lp` with the other columns fixed. It may have more columns, which stay free. */
  within(lp: Lp): Lp {
    const { isFree, values } = this;
    return withFixed(lp, (j) => (j < values.length && !isFree[j] ? values[j] : undefined));
  }
}
