import { allowance, withinGap } from "../gap.ts";
import type { Run } from "../run.ts";
import { iterate } from "./iteration.ts";
import type { Box, Proposal } from "./master.ts";
import type { BendersState } from "./state.ts";

/** The level lies this share of the way from the bound to the least cost so far. */
const LEVEL = 0.5;
/** A trial goes this share of the way from the cheapest links to the centre, which spares the blocks pivots. */
const STEP = 0.5;
/** From this multiple of the wanted gap on, steps are whole, and the bound's plan says what is not worth building. */
const SETTLING = 10;
/** The trust region takes over after this many trials in which neither the cost fell nor the bound rose. */
const MOST_IDLE_TRIALS = 30;

/**
 * As {@link iterate}, by the interior level-set steps of Pecci and Jenkins (2025), "Regularized Benders decomposition
 * for high performance capacity expansion models": each trial is a central point of all the links that, as far as the
 * cuts know, cost at most a level. Far from every cut that excludes links, it follows narrow valleys, in which a trust
 * region shrinks to nothing.
 */
export async function iterateInLevelSets(
  state: BendersState,
  domain: Box,
  start: Float64Array,
  gap: number,
  centreOf: NonNullable<Run["centre"]>,
): Promise<Float64Array | undefined> {
  let best = { point: start, merit: Infinity };
  /** As `best`, but it may pay penalties. */
  let least = best;
  let bound = -Infinity;
  let point = start;
  for (let idle = 0; idle < MOST_IDLE_TRIALS; idle++) {
    // The penalties steer well enough until only feasibility is missing, and a shortfall costs a block two more solves.
    const trial = await state.evaluate(point, withinGap(gap, least.merit, bound));
    if (trial.feasible && trial.merit < best.merit) best = { point, merit: trial.merit };
    if (trial.merit < least.merit) [least, idle] = [{ point, merit: trial.merit }, 0];
    const relaxed = await state.relax(domain);
    if (typeof relaxed === "string") break;
    if (relaxed.value > bound) [bound, idle] = [relaxed.value, 0];
    if (withinGap(gap, best.merit, bound)) return best.point;

    // Links that cost less than the bound do so by missing rows too cheaply.
    if (trial.penaltyTooLow || least.merit < bound - allowance(gap, bound)) {
      const raised = { point, merit: state.raisePenalty(trial) };
      least = raised.merit < best.merit ? raised : best;
    }
    const level = bound + LEVEL * Math.max(least.merit - bound, allowance(gap, bound));
    const settling = withinGap(SETTLING * gap, least.merit, bound);
    const box = bounded(state, settling ? withoutUnbuilt(state, domain, relaxed) : domain, [start, relaxed.point]);
    const centre = await centreOf(await state.master.levelSet(box, level));
    if (!centre) break;
    const wanted = settling ? centre : least.point.map((from, j) => from + STEP * (centre[j] - from));
    point = box.lower.map((lower, j) => Math.min(Math.max(wanted[j], lower), box.upper[j]));
    if (domain === state.whole) await state.prune();
  }
  return iterate(state, domain, least.point, gap);
}

/** A central point builds a little of everything. The bound's plan lies in every level set, so none becomes empty. */
function withoutUnbuilt({ problem }: BendersState, { lower, upper }: Box, { point }: Proposal): Box {
  return { lower, upper: upper.map((most, j) => (problem.lp.cost[j] > 0 && point[j] === lower[j] ? lower[j] : most)) };
}

/** A link that is free and that no row limits has no centre, so it is held to twice its size in the given plans. */
function bounded({ problem: { lp }, steps }: BendersState, box: Box, plans: readonly Float64Array[]): Box {
  const [cannotFall, cannotRise] = [new Uint8Array(steps.length), new Uint8Array(steps.length)];
  for (let i = 0; i < lp.rowLower.length; i++) {
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
      const isPositive = lp.coefficient[k] > 0;
      if (lp.rowUpper[i] < Infinity) (isPositive ? cannotRise : cannotFall)[lp.column[k]] = 1;
      if (lp.rowLower[i] > -Infinity) (isPositive ? cannotFall : cannotRise)[lp.column[k]] = 1;
    }
  }
  const held = (bounds: Float64Array, isLimited: Uint8Array): Float64Array =>
    bounds.map((bound, j) => {
      if (Number.isFinite(bound) || lp.cost[j] !== 0 || isLimited[j]) return bound;
      return 2 * Math.sign(bound) * Math.max(steps[j], ...plans.map((plan) => Math.abs(plan[j])));
    });
  return { lower: held(box.lower, cannotFall), upper: held(box.upper, cannotRise) };
}
