import type { NewtonSystem, Residuals } from "../kkt/system.ts";
import type { Start, Steps } from "../kkt/variables.ts";
import { amend, correct, predict } from "./predictor-corrector.ts";
import { Regulariser } from "./regulariser.ts";

/** Residuals this small pass the check of a solution with room to spare. */
export const FEASIBLE = 1e-7;
const MOST_ITERATIONS = 600;
/** The path has stalled if so many iterations gain less than a fifth on every one of its measures. */
const PATIENCE = 20;
/** An iterate has diverged if it is this many times as large as the start. */
const DIVERGED = 1e9;
/** A cost nearer to zero than this, in units of a typical cost times a typical value, counts as this. */
const LEAST_OBJECTIVE = 1e-3;

/** Every so many iterations, errors below `from` get a step of their own, which goes at most `reach` of the way to a bound. */
const LEAP = { every: 8, from: 0.1, reach: 0.7 };

export type Halt = "time_limit" | "interrupted";
export type End = "reached" | "diverged" | "stalled" | Halt;

/** Sees each iterate, and may end the run. */
export type Monitor = (now: Residuals) => Promise<Halt | undefined>;

export function gapOf({ primalObjective, dualObjective, complementarity }: Residuals): number {
  const apart = Math.max(complementarity, Math.abs(primalObjective - dualObjective));
  return apart / Math.max(Math.abs(primalObjective), LEAST_OBJECTIVE);
}

/** Near enough for a projection to do the rest. */
export function isNearlyFeasible({ primalError, dualError }: Residuals): boolean {
  return primalError <= 100 * FEASIBLE && dualError <= FEASIBLE;
}

/** An infeasible primal-dual path-following method (Wright, 1997), which can be taken up again after each goal. */
export class CentralPath {
  readonly system: NewtonSystem;
  readonly regulariser = new Regulariser();
  now: Residuals;
  iterations = 0;
  monitor: Monitor;
  readonly #first: Residuals;
  /** The steps of the affine direction, if that has been taken at this iterate. */
  #affine: Steps | undefined;

  static async from(system: NewtonSystem, start: Start, monitor: Monitor): Promise<CentralPath> {
    await system.start(start);
    return new CentralPath(system, await system.residuals(), monitor);
  }

  private constructor(system: NewtonSystem, first: Residuals, monitor: Monitor) {
    this.system = system;
    this.now = this.#first = first;
    this.monitor = monitor;
  }

  async followUntil(reached: (now: Residuals) => boolean): Promise<End> {
    const history: number[][] = [];
    for (; !reached(this.now); this.iterations++) {
      const { now } = this;
      const halt = await this.monitor(now);
      if (halt) return halt;
      if (this.#hasDiverged(now)) return "diverged";
      history.push([now.complementarity, Math.max(FEASIBLE, now.primalError), Math.max(FEASIBLE, now.dualError)]);
      if (hasStalled(history) || this.iterations >= MOST_ITERATIONS) return "stalled";
      const steps = await correct(this.system, now, await this.predict(), this.regulariser.refines);
      await this.measure();
      this.regulariser.adapt(now, steps, this.now);
      if (this.iterations % LEAP.every === LEAP.every - 1) await this.#leapToFeasibility();
    }
    return "reached";
  }

  async predict(): Promise<Steps> {
    this.#affine ??= await predict(this.system, this.regulariser.at(this.now.mu));
    return this.#affine;
  }

  /** To be called whenever the iterate has been changed. */
  async measure(): Promise<void> {
    this.now = await this.system.residuals();
    this.#affine = undefined;
  }

  /** Short steps shed the residuals slowly, and until they are gone a run that is stopped has neither solution nor bound. */
  async #leapToFeasibility(): Promise<void> {
    const { primalError, dualError, mu } = this.now;
    const isDue = (error: number): boolean => error > 10 * FEASIBLE && error < LEAP.from;
    if (!isDue(primalError) && !isDue(dualError)) return;
    await this.system.factorise(this.regulariser.at(mu));
    await amend(this.system, { kind: "feasible" });
    const longest = await amend(this.system, { kind: "refine" });
    const share = (step: number): number => Math.min(1, LEAP.reach * step);
    this.system.step({ primal: share(longest.primal), dual: share(longest.dual) });
    await this.measure();
  }

  /** Either objective runs away only if the other problem has no solution. Not a number counts too. */
  #hasDiverged({ primalObjective, dualObjective, largestDual }: Residuals): boolean {
    const size = this.#first.complementarity + Math.abs(this.#first.primalObjective) + 1;
    return !(Math.max(-primalObjective, dualObjective) < DIVERGED * size && largestDual < DIVERGED ** 2);
  }
}

function hasStalled(history: readonly number[][]): boolean {
  if (history.length <= PATIENCE) return false;
  const best = (entries: readonly number[][], k: number): number => Math.min(...entries.map((entry) => entry[k]));
  const [earlier, recent] = [history.slice(0, -PATIENCE), history.slice(-PATIENCE)];
  // Complementarity that falls far ahead of a residual which stays is no progress.
  const errorsStay = [1, 2].every((k) => best(recent, k) > 0.8 * best(earlier, k));
  const isAhead = best(recent, 0) < 1e-6 * best(earlier, 0);
  return errorsStay && (isAhead || best(recent, 0) > 0.8 * best(earlier, 0));
}
