import type { VariableSet } from "../form/problem.ts";
import type { Arrays, Kernels } from "../wasm/kernels.ts";

/** What a solve of the Newton system adds to the direction so far. Each also corrects that direction's errors. */
export type Aim =
  | { readonly kind: "affine" | "feasible" | "refine" }
  | { readonly kind: "vanishing"; readonly near: number; readonly miss: number }
  | { readonly kind: "secondOrder"; readonly target: number; readonly share: number }
  | { readonly kind: "central"; readonly trial: Steps; readonly low: number; readonly high: number };

/** Whether the aim starts a direction, and so takes on the dual residual. */
export function isFirst({ kind }: Aim): boolean {
  return kind === "affine" || kind === "feasible";
}

export interface Steps {
  readonly primal: number;
  readonly dual: number;
}

/** For each of four weights of a correction, the inverse of the longest primal step; and then of the dual one. */
export type Falls = Float64Array;

export interface Start {
  /** How far inside its bounds each variable starts. */
  readonly distance: number;
  readonly dual: number;
  /** A free variable gets this share of the barrier that a bound at zero would give it. */
  readonly freeWeight: number;
  /** To find any solution at all. */
  readonly withoutCosts?: boolean;
}

/** A variable that is held at its bound is this far from it, so that no division fails. */
const AT_BOUND = 1e-40;
/** What a projection leaves of a zero. */
const ROUNDING = 1e-11;

export function variableArrays({ cost, upper }: VariableSet) {
  const all = cost.length + upper.length;
  const pairs = { x: all, z: all, overX: all, overZ: all, dx: all, dz: all, cx: all, cz: all, theta: all };
  return { cost, upper, ...pairs, dualResidual: cost.length, weights: 4, falls: 8 };
}

/**
 * A set of variables with their bounds' duals, and all that a Newton step does to them without the matrix.
 * Each array has the variables, and after them the distances of the last ones from their upper bounds.
 */
export class Variables {
  readonly arrays: Arrays<ReturnType<typeof variableArrays>>;
  readonly count: number;
  readonly free: number;
  /** How many complementary pairs there are. */
  readonly pairs: number;
  readonly #kernels: Kernels;
  readonly #set: VariableSet;
  /** The arrays from the first pair, from the first variable with an upper bound, and from the first such bound. */
  readonly #paired: Variables["arrays"];
  readonly #boxed: Variables["arrays"];
  readonly #uppers: Variables["arrays"];
  readonly #boxes: number;
  #saved: Float64Array | undefined;
  #freeWeight = 1;

  constructor(kernels: Kernels, arrays: Variables["arrays"], set: VariableSet) {
    this.#kernels = kernels;
    this.#set = set;
    this.arrays = arrays;
    this.count = set.cost.length;
    this.free = set.free;
    this.#boxes = set.upper.length;
    this.pairs = this.count + this.#boxes - set.free;
    const from = (first: number): Variables["arrays"] =>
      Object.fromEntries(Object.entries(arrays).map(([name, array]) => [name, array.subarray(first)])) as never;
    [this.#paired, this.#boxed, this.#uppers] = [from(set.free), from(this.count - this.#boxes), from(this.count)];
  }

  /** A point at which all products x z are alike, but for those of very dear variables. */
  start({ distance, dual, freeWeight, withoutCosts }: Start): void {
    this.#freeWeight = freeWeight;
    const { x, z, cost, upper } = this.arrays;
    const firstBoxed = this.count - this.#boxes;
    if (withoutCosts) cost.fill(0);
    else cost.set(this.#set.cost);
    x.fill(0);
    for (let j = this.free; j < this.count; j++) {
      x[j] = Math.max(distance, this.#set.size[j]);
      if (j >= firstBoxed) {
        const t = j + this.#boxes;
        x[j] = Math.min(x[j], upper[j - firstBoxed] / 2);
        x[t] = upper[j - firstBoxed] - x[j];
        z[t] = (distance * dual) / x[t] + Math.max(0, -cost[j]);
      }
      z[j] = (distance * dual) / x[j] + Math.max(0, cost[j]);
    }
  }

  /** Completes `dualResidual`, which holds c − Aᵀy, and sums up. */
  measure(): Record<"primalObjective" | "dualObjective" | "complementarity" | "dualError", number> {
    const { dot, largestShare } = this.#kernels;
    const { x, cost, upper, dualResidual } = this.arrays;
    this.#addBoundDuals("dualResidual", "z", -1);
    return {
      primalObjective: dot(cost, x, this.count),
      dualObjective: -dot(upper, this.#uppers.z, this.#boxes),
      complementarity: dot(this.#paired.x, this.#paired.z, this.pairs),
      dualError: largestShare(dualResidual, cost, this.count),
    };
  }

  /** Sets Θ = 1 / (Z / X + ρ), and starts a direction. A free variable is weighed as if it had a distant bound. */
  weigh(mu: number, rho: number): void {
    const { invertPairs, invertShifted, addScaled } = this.#kernels;
    const { x, z, overX, overZ, theta } = this.#paired;
    invertPairs(x, z, overX, overZ, theta, this.pairs);
    addScaled(this.#boxed.theta, 1, this.#uppers.theta, this.#boxes);
    const all = this.arrays;
    for (let j = 0; j < this.free; j++) all.theta[j] = this.#freeWeight * Math.min(1, mu / Math.max(1, all.x[j] ** 2));
    invertShifted(all.theta, rho, this.count);
    all.dx.fill(0);
    all.dz.fill(0);
  }

  /** Puts in `cx` the h of Aᵀ cy − Θ⁻¹ cx = h, as far as the pairs and the dual residual at the iterate give it. */
  aim(aim: Aim): void {
    const { addScaled, aimSecondOrder, aimCentral } = this.#kernels;
    const { x, z, overX, dx, dz, cx, cz } = this.#paired;
    if (aim.kind === "secondOrder") aimSecondOrder(overX, dx, dz, aim.target, aim.share, cz, cx, this.pairs);
    else if (aim.kind === "central") {
      aimCentral(x, z, overX, dx, dz, aim.trial.primal, aim.trial.dual, aim.low, aim.high, cz, cx, this.pairs);
    } else if (aim.kind === "vanishing") {
      // The affine direction is taken back for all pairs but those whose x it brings to zero.
      for (let j = 0; j < this.pairs; j++) {
        cz[j] = vanishes(x[j], dx[j], aim.near, aim.miss) ? -z[j] : 0;
        cz[j] -= dz[j] + z[j] * overX[j] * dx[j];
        cx[j] = -cz[j];
      }
    } else {
      cz.fill(0);
      if (aim.kind === "affine") {
        cx.set(z);
        addScaled(cz, -1, z, this.pairs);
      } else cx.fill(0);
      if (isFirst(aim)) addScaled(cx, 1, this.#paired.dualResidual, this.count - this.free);
    }
    addScaled(this.#boxed.cx, -1, this.#uppers.cx, this.#boxes);
    this.arrays.cx.set(this.arrays.dualResidual.subarray(0, this.free));
  }

  /** Adds to h the dual residual that `dz` leaves, for variables whose equations are not met by construction. */
  aimAtResidual(): void {
    this.#kernels.addScaled(this.#paired.cx, 1, this.#paired.dualResidual, this.count - this.free);
    this.#addBoundDuals("cx", "dz", -1);
  }

  /** Given `cx` for the variables, completes the correction, and tests the steps that these weights of it allow. */
  complete(weights: readonly number[]): Falls {
    const { addScaled, recoverDual, steepestFalls } = this.#kernels;
    const { z, overX, overZ, dx, dz, cx, cz } = this.#paired;
    const { falls } = this.arrays;
    this.#uppers.cx.fill(0);
    addScaled(this.#uppers.cx, -1, this.#boxed.cx, this.#boxes);
    recoverDual(z, overX, cx, cz, this.pairs);
    this.arrays.weights.set(weights);
    steepestFalls(overX, dx, cx, this.arrays.weights, falls, this.pairs);
    steepestFalls(overZ, dz, cz, this.arrays.weights, falls.subarray(4), this.pairs);
    return falls.slice();
  }

  accept(weight: Steps): void {
    this.#kernels.addScaled(this.arrays.dx, weight.primal, this.arrays.cx, this.count + this.#boxes);
    this.#kernels.addScaled(this.#paired.dz, weight.dual, this.#paired.cz, this.pairs);
  }

  productAfter({ primal, dual }: Steps): number {
    const { x, z, dx, dz } = this.#paired;
    return this.#kernels.productAfter(x, z, dx, dz, primal, dual, this.pairs);
  }

  step({ primal, dual }: Steps): void {
    this.#kernels.addScaled(this.arrays.x, primal, this.arrays.dx, this.count + this.#boxes);
    this.#kernels.addScaled(this.#paired.z, dual, this.#paired.dz, this.pairs);
  }

  /** Raises the cost of each use by `share` times its dual, and that dual with it, so that no residual changes. */
  breakTies(share: number): void {
    const { z, cost } = this.arrays;
    for (let j = this.free; j < this.count; j++) {
      if (!this.#set.isUse[j]) continue;
      cost[j] += share * z[j];
      z[j] += share * z[j];
    }
  }

  /** Saves x, and holds at its bound each variable that the direction takes there. */
  snap(near: number, miss: number): void {
    const { x, dx } = this.arrays;
    this.#saved = x.slice();
    for (let j = this.free; j < x.length; j++) if (vanishes(x[j], dx[j], near, miss)) this.#hold(j);
  }

  /** Holds at its bound each variable that has passed it. */
  clip(): void {
    const { x } = this.arrays;
    for (let j = 0; j < this.free; j++) if (Math.abs(x[j]) < ROUNDING) x[j] = 0;
    for (let j = this.free; j < x.length; j++) if (x[j] < ROUNDING) this.#hold(j);
  }

  unsnap(): void {
    if (this.#saved) this.arrays.x.set(this.#saved);
  }

  values(): Float64Array {
    const values = this.arrays.x.slice(0, this.count);
    for (let j = 0; j < values.length; j++) if (values[j] === AT_BOUND) values[j] = 0;
    return values;
  }

  #hold(j: number): void {
    const { x, upper } = this.arrays;
    const box = j - this.count + (j < this.count ? this.#boxes : 0);
    x[j] = AT_BOUND;
    if (box >= 0) x[j < this.count ? j + this.#boxes : j - this.#boxes] = upper[box];
  }

  /** `to` += factor · (the dual of the lower bound − that of the upper bound) */
  #addBoundDuals(to: "dualResidual" | "cx", duals: "z" | "dz", factor: number): void {
    this.#kernels.addScaled(this.#paired[to], factor, this.#paired[duals], this.count - this.free);
    this.#kernels.addScaled(this.#boxed[to], -factor, this.#uppers[duals], this.#boxes);
  }
}

/** Tapia's indicator: x is `near` its bound, and dx leads there to within the share `miss`. */
function vanishes(x: number, dx: number, near: number, miss: number): boolean {
  return x < near && Math.abs(x + dx) < miss * x;
}
