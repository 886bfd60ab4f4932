import type { Regularisation } from "../kkt/part.ts";
import type { Residuals } from "../kkt/system.ts";
import type { Steps } from "../kkt/variables.ts";

const RHO = { first: 1e-11, least: 1e-14, most: 1e-7 };
/** Errors below these are left alone: while the duals are sought, and once only the solution is. */
const HARMLESS = { forDuals: { primal: 1e-6, dual: 1e-8 }, forSolution: { primal: 1e-8, dual: 1e-7 } };

/**
 * Primal-dual regularisation (Friedlander and Orban, 2012). ρ caps Θ, and so the rounding that a large value, such as
 * a seasonal store's level, leaves in the pivots. Too little of it spoils the primal residual and too much the dual
 * one, so it follows whichever has fallen by less than its step promised.
 */
export class Regulariser {
  /** Whether directions need a last solve that only corrects their errors. That is tried before ρ is raised. */
  refines = false;
  #rho = RHO.first;
  #harmless = HARMLESS.forDuals;

  at(mu: number): Regularisation {
    // δ only fills empty rows, and must stay below Θ ≈ μ / z² of a variable at its bound.
    return { mu, primal: this.#rho, dual: Math.min(1e-12, 1e-13 * mu || 1), share: 1e-15 };
  }

  adapt(before: Residuals, steps: Steps, after: Residuals): void {
    const primal = excess(before.primalError, steps.primal, after.primalError) / this.#harmless.primal;
    const dual = excess(before.dualError, steps.dual, after.dualError) / this.#harmless.dual;
    // Each as a multiple of what is harmless.
    if (!this.refines && primal > 0.03) this.refines = true;
    else if (primal > Math.max(1, dual)) this.#rho = Math.min(RHO.most, this.#rho * 5);
    else if (dual > Math.max(1, 10 * primal)) this.#rho = Math.max(RHO.least, this.#rho / 5);
  }

  favourPrimal(): void {
    this.#harmless = HARMLESS.forSolution;
  }
}

/** The error beyond what an exact step leaves, if that is a good part of it. */
function excess(before: number, step: number, after: number): number {
  const beyond = after - (1 - step) * before;
  return beyond > 0.2 * step * before ? beyond : 0;
}
