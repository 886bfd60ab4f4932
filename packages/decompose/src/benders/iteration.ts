import { withinGap } from "../gap.ts";
import { Halt } from "../halt.ts";
import type { Box, Proposal } from "./master.ts";
import type { BendersState } from "./state.ts";
import type { TrustRegion } from "./trust-region.ts";

/** The iteration has stalled after this many trials in which neither the cost fell nor the bound rose. */
const MOST_IDLE_TRIALS = 200;
/** While the cost still falls, the bound is renewed after this many trials, for the report of progress. */
const BOUND_EVERY = 10;
/** Links are worth a trial if the cuts predict a decrease of this share of the gap, since the cost has to close part of it too. */
const WORTH_A_TRIAL = 0.5;
/** After this many widenings without a trial, every axis is widened. */
const CAREFUL_WIDENINGS = 10;
const MOST_WIDENINGS = 70;

type Step = Pick<Proposal, "point" | "value">;

/**
 * Minimises over `domain`, integrality aside, until nothing in it can beat the best known by more than `gap`.
 * Returns the best links that it found, or nothing if the domain holds no solution. If `shouldHandOver` after a trial,
 * it returns its centre at once.
 */
export async function iterate(
  state: BendersState,
  domain: Box,
  start: Float64Array,
  gap: number,
  shouldHandOver = (): boolean => false,
): Promise<Float64Array | undefined> {
  const region = state.regionAround(start);
  const predictsDecrease = (near: Step | string, share: number): boolean =>
    typeof near !== "string" && !withinGap(share * gap, region.merit, near.value);
  let next: Step = { point: start, value: -Infinity };
  let best: Step = { point: start, value: Infinity };
  let bound = -Infinity;

  for (let trials = 1, idle = 0; idle < MOST_IDLE_TRIALS; trials++, idle++) {
    const trial = await state.evaluate(next.point);
    if (trial.feasible && trial.merit < best.value) [best, idle] = [{ point: next.point, value: trial.merit }, 0];
    if (region.update(next.point, trial.merit, next.value) && trial.penaltyTooLow)
      region.merit = state.raisePenalty(trial);
    if (shouldHandOver()) return region.centre;
    const target = Math.min(best.value, state.best?.objective ?? Infinity);

    let near = await proposeNear(state, domain, region);
    const settled = !predictsDecrease(near, WORTH_A_TRIAL);
    if (!predictsDecrease(near, 1) || trials % BOUND_EVERY === 1) {
      const far = await state.relax(domain);
      // A presolve may call an unbounded master infeasible, which a solution within the trust region disproves.
      if (far === "infeasible" && typeof near === "string") return undefined;
      if (typeof far !== "string" && far.value > bound) [bound, idle] = [far.value, 0];
    }
    if (withinGap(gap, target, bound)) return best.point;

    // A centre that misses some rows must give way, even to dearer links.
    if (settled && region.merit < best.value) region.merit = Infinity;
    // What keeps the bound low is cut off from the inside out, since cuts near the centre are the tightest.
    for (let widenings = 0; typeof near === "string" || !predictsDecrease(near, WORTH_A_TRIAL); widenings++) {
      // Only links that no block holds lie outside the trust region's axes, and no cut will ever stop those.
      if (near === "unbounded") throw new Halt("unbounded");
      if (widenings === MOST_WIDENINGS) throw new Halt("stalled");
      if (near !== "infeasible" && widenings < CAREFUL_WIDENINGS) region.widenTowards(near.point);
      else region.widen();
      near = await state.master.propose(domain, region.stabilisation());
    }
    next = near;
    if (domain === state.whole) await state.prune();
  }
  throw new Halt("stalled");
}

/** Where feasibility cuts have excluded the whole region, it moves to the nearest links that they allow. */
async function proposeNear(
  state: BendersState,
  domain: Box,
  region: TrustRegion,
): Promise<Step | "infeasible" | "unbounded"> {
  const near = await state.master.propose(domain, region.stabilisation());
  if (near !== "infeasible") return near;
  const nearest = await state.master.propose(domain, region.projection());
  if (typeof nearest === "string") return nearest;
  region.centre = nearest.point;
  return state.master.propose(domain, region.stabilisation());
}
