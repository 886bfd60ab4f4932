import type { Rows } from "../rows.ts";
import type { Stabilisation } from "./master.ts";

/** What a radius is multiplied by: when its axis keeps moving one way, when it turns back, and after a bad trial. */
const GROW = 1.5;
const TURN = 0.6;
const SHRINK = 0.6;
/** A trial is bad if it keeps less than this share of the predicted decrease. */
const BAD = -0.5;
/** An axis stays still unless its move would gain this much of an even share of the last predicted decrease. */
const PROXIMAL_SHARE = 0.1;
/** A move of this share of its radius has reached the edge. */
const AT_EDGE = 0.999;

/**
 * Keeps the master near the best links so far, since further away it has no cuts to go by. Distance is measured
 * along axes, each with its own radius, which grows while the links keep moving one way and shrinks when they turn.
 * After the box-shaped trust region of Linderoth and Wright (2003), "Decomposition algorithms for stochastic programming
 * on a computational grid", with a proximal term in the 1-norm.
 */
export class TrustRegion {
  centre: Float64Array;
  /** The cost at the centre, penalties included. Infinity makes the next trial the centre. */
  merit = Infinity;
  readonly #axes: Rows;
  readonly #radius: Float64Array;
  readonly #direction: Int8Array;
  #predictedDecrease = 0;
  /** The magnitude of the cost at the centre. */
  #size = 1;

  constructor(centre: Float64Array, axes: Rows, radius: Float64Array) {
    this.centre = centre;
    this.#axes = axes;
    this.#radius = radius.slice();
    this.#direction = new Int8Array(radius.length);
  }

  /** The proximal term keeps still those links whose move would add little to the gain, and so spares the blocks pivots. */
  stabilisation(): Stabilisation {
    const proximalWeight = this.#radius.map(
      (radius) => (PROXIMAL_SHARE * this.#predictedDecrease) / (this.#radius.length * radius),
    );
    return { centre: this.#along(this.centre), radius: this.#radius, proximalWeight };
  }

  /** Allows any move, at so high a proximal weight that the master makes the shortest one that meets its rows. */
  projection(): Stabilisation {
    const proximalWeight = this.#radius.map((radius) => this.#size / radius);
    return { centre: this.#along(this.centre), radius: proximalWeight.map(() => Infinity), proximalWeight };
  }

  /** Learns from a trial that the cuts had predicted would cost `predicted`. Returns whether it is the new centre. */
  update(point: Float64Array, merit: number, predicted: number): boolean {
    const improved = merit < this.merit;
    this.#predictedDecrease = Number.isFinite(this.merit - predicted) ? Math.max(0, this.merit - predicted) : 0;
    if (this.#predictedDecrease > 0) this.#adapt(point, (this.merit - merit) / this.#predictedDecrease);
    if (improved) [this.centre, this.merit, this.#size] = [point, merit, Math.abs(merit) || 1];
    return improved;
  }

  widen(): void {
    this.#predictedDecrease = 0;
    for (let k = 0; k < this.#radius.length; k++) this.#radius[k] *= 2;
  }

  /** Widens only the axes that hold `point` back. An idle axis would grow unchecked, until a trial leapt along it. */
  widenTowards(point: Float64Array): void {
    const [steps, radius] = [this.#stepsTo(point), this.#radius];
    this.#predictedDecrease /= 2;
    for (let k = 0; k < radius.length; k++) if (Math.abs(steps[k]) > AT_EDGE * radius[k]) radius[k] *= 2;
  }

  /** `ratio` is the share of the predicted decrease that came true. */
  #adapt(point: Float64Array, ratio: number): void {
    const [steps, radius] = [this.#stepsTo(point), this.#radius];
    for (let k = 0; k < radius.length; k++) {
      const step = steps[k];
      const reach = Math.abs(step) / radius[k];
      if (reach < 1e-6) continue;
      if (ratio <= 0) {
        if (ratio < BAD && reach < 1.001) radius[k] *= SHRINK;
        continue;
      }
      if (step * this.#direction[k] < 0) radius[k] *= TURN;
      else if (reach > AT_EDGE && (this.#direction[k] !== 0 || ratio > 0.5)) radius[k] *= GROW;
      this.#direction[k] = Math.sign(step);
    }
  }

  #stepsTo(point: Float64Array): Float64Array {
    const from = this.#along(this.centre);
    return this.#along(point).map((to, k) => to - from[k]);
  }

  #along(point: Float64Array): Float64Array {
    const { rowLower, rowStart, column, coefficient } = this.#axes;
    return rowLower.map((_, i) => {
      let sum = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) sum += coefficient[k] * point[column[k]];
      return sum;
    });
  }
}
