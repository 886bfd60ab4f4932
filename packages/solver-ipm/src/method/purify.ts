import type { Residuals } from "../kkt/system.ts";
import { type CentralPath, type End, FEASIBLE, gapOf, type Halt } from "./central-path.ts";
import { amend } from "./predictor-corrector.ts";

/** Uses get dearer by this share of the objective, or a tenth of the gap if that is less; and tenfold z at least. */
const TIE_BREAK = 1e-5;
const LEAST_FACTOR = 10;
/**
 * For each try: the share of the complementarity that is left, the most iterations to get there, since rounding may
 * have made the steps short, and how near to its bound a variable must be by then.
 * It must head there in the affine direction, and again when only such variables do, to within the two `misses`.
 */
const TRIES = [
  { left: 1e-4, near: 1e-2, misses: [0.9, 0.3] },
  { left: 1e-5, most: 3, near: 1e-2, misses: [0.9, 0.03] },
  { left: 1e-5, near: 1e-2, misses: [0.3, 0.01] },
  { left: 1e-6, near: 1e-3, misses: [0.1, 0.01] },
  { left: 1e-6, near: 1e-6, misses: [0.1, 0.01] },
  { left: 1e-6, near: 1e-9, misses: [0.1, 0.01] },
];
const MOST_PROJECTIONS = 10;

/**
 * Turns a nearly optimal interior point, in which every variable is above zero, into a solution with true zeros.
 *
 * The centre of the optimal face does all that costs nothing, such as charging and discharging at once. So each use
 * is first made dearer by κ z ≈ κ μ / x. That minimises Σ x / x₀, which prefers zeros (Candès, Wakin and Boyd, 2008).
 * Then the variables that are on their way to a bound are put there (Mehrotra and Ye, 1993).
 * Returns whether `accept` took such a solution, or why the run was ended.
 */
export async function purify(path: CentralPath, gap: number, accept: () => Promise<boolean>): Promise<boolean | Halt> {
  const { system } = path;
  await system.onVariables("breakTies", Math.max(LEAST_FACTOR, Math.min(TIE_BREAK, gap / 10) / (gapOf(path.now) || 1)));
  path.regulariser.favourPrimal();
  await path.measure();
  const { complementarity } = path.now;
  let end: End = "reached";
  for (const { left, most = Infinity, near, misses } of TRIES) {
    const last = path.iterations + most;
    const isDue = (now: Residuals): boolean => now.complementarity <= left * complementarity || path.iterations >= last;
    if (end === "reached") end = await path.followUntil(isDue);
    if (end === "time_limit" || end === "interrupted") return end;
    await path.predict();
    await amend(system, { kind: "vanishing", near, miss: misses[0] });
    await system.onVariables("snap", near, misses[1]);
    if ((await project(path)) && (await accept())) return true;
    await system.onVariables("unsnap");
    await path.measure();
  }
  return false;
}

/** Restores A x = b by weighted least squares in the variables that are not held, and holds any that pass a bound. */
async function project(path: CentralPath): Promise<boolean> {
  const { system } = path;
  const mu = path.now.mu || 1;
  for (const errors: number[] = []; ; ) {
    await path.measure();
    const error = path.now.primalError;
    if (error <= FEASIBLE / 1000) return true;
    const gains = error < 3 * (errors[0] ?? Infinity) && error < (errors.at(-2) ?? Infinity) / 1.5;
    // What is left may be nothing beside its row's terms, which the check of the solution decides.
    if (errors.push(error) > MOST_PROJECTIONS || !gains) return error <= 10 * FEASIBLE;
    // Θ ≈ x² / μ is capped at a typical value's, which keeps the system well conditioned.
    await system.factorise({ ...path.regulariser.at(mu), primal: mu, dual: 1e-20 / mu });
    await amend(system, { kind: "refine" });
    await amend(system, { kind: "refine" });
    system.step({ primal: 1, dual: 0 });
    await system.onVariables("clip");
  }
}
