import type { Lp } from "@tulipa-ts/lp";
import type { Start } from "../kkt/variables.ts";

/** In units of a typical bound and cost. */
const NEAR = 30;
const FAR = 1e5;
/** A mean cost above this comes from penalties, which are seldom paid. */
const MOST_DUAL = 3000;

/**
 * The starts to try on a scaled LP. One should exceed the optimum, so the second is for when the first did not.
 * It also holds free variables back more, which is slower, but leaves less rounding in rows such as those of angles.
 * Where most costs are tokens, the prices follow the few large ones, which the mean shows and the median hides.
 */
export function startsFor({ cost }: Lp): Start[] {
  let sum = 0;
  for (let j = 0; j < cost.length; j++) sum += Math.abs(cost[j]);
  return [
    { distance: NEAR, dual: Math.min(MOST_DUAL, Math.max(NEAR, sum / Math.max(1, cost.length))), freeWeight: 1e-3 },
    { distance: FAR, dual: FAR, freeWeight: 1 },
  ];
}
