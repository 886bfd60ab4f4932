import type { Lp } from "@tulipa-ts/lp";
import { range } from "../rows.ts";

const WHOLE = 1e-7;

export interface Branching {
  readonly column: number;
  readonly value: number;
  /** How many integers are not whole, this among them. */
  readonly fractional: number;
}

/** Chooses the column to branch on by what branching has cost so far (Achterberg, Koch and Martin, 2005). */
export class Pseudocosts {
  readonly #integers: Int32Array;
  /** A column's largest entry, such as a unit's size. Until it is branched on, it is taken to cost in proportion. */
  readonly #sizes: Float64Array;
  /** For each column, down and then up: the rise in cost for each unit that it was moved. */
  readonly #seen = new Map<number, { readonly sums: [number, number]; count: number }>();
  #meanPerSize = 1;
  #branchings = 0;

  constructor({ cost, integer, rowLower, rowStart, column, coefficient }: Lp) {
    this.#integers = range(cost.length).filter((j) => integer[j] === 1);
    this.#sizes = new Float64Array(cost.length).fill(1);
    for (let k = 0; k < rowStart[rowLower.length]; k++) {
      this.#sizes[column[k]] = Math.max(this.#sizes[column[k]], Math.abs(coefficient[k]));
    }
  }

  /** Nothing if all integers are whole. */
  choose(values: Float64Array): Branching | undefined {
    let [best, most, fractional] = [-1, -1, 0];
    for (const j of this.#integers) {
      const fraction = values[j] - Math.floor(values[j]);
      if (fraction <= WHOLE || fraction >= 1 - WHOLE) continue;
      fractional++;
      const seen = this.#seen.get(j);
      const rate = seen ? Math.sqrt(seen.sums[0] * seen.sums[1]) / seen.count : this.#meanPerSize * this.#sizes[j];
      const score = rate * Math.sqrt(fraction * (1 - fraction));
      if (score > most) [best, most] = [j, score];
    }
    return best < 0 ? undefined : { column: best, value: values[best], fractional };
  }

  /** `down` and `up` are the rises in cost from a value with this `fraction`. An infeasible side counts as the other. */
  record(j: number, fraction: number, down: number, up: number): void {
    const rises = [down < Infinity ? down : up, up < Infinity ? up : down];
    if (rises[0] === Infinity) return;
    const least = 1e-6 * Math.max(...rises, 1e-6);
    const rates = [Math.max(rises[0], least) / fraction, Math.max(rises[1], least) / (1 - fraction)];
    const seen = this.#seen.get(j) ?? { sums: [0, 0], count: 0 };
    seen.sums[0] += rates[0];
    seen.sums[1] += rates[1];
    seen.count++;
    this.#seen.set(j, seen);
    this.#meanPerSize += (Math.sqrt(rates[0] * rates[1]) / this.#sizes[j] - this.#meanPerSize) / ++this.#branchings;
  }
}
