import type { Run } from "@tulipa-ts/model";
import type { Candidate } from "./refiner.ts";
import type { Reference } from "./replay.ts";

export interface RefinementRound {
  /** The representative periods of all years, and the variables of the model. */
  readonly periods: number;
  readonly variables: number;
  /** The cost of the plan in the smaller case, and in the full one. */
  readonly planned: number;
  readonly replayed: number;
  /** MWh in the full case, counting each milestone year once. */
  readonly unserved: number;
}

export interface Trial extends Candidate {
  readonly plan: Run;
  readonly round: RefinementRound;
}

interface Verdict {
  /** The cheapest plan that holds, or else the cheapest. */
  readonly best?: Trial;
  readonly holds: boolean;
  readonly gap: number | null;
  /** Whether more rounds promise nothing: the best plan's two costs agree, and no plan is known to be much better. */
  readonly isSettled: boolean;
}

/** Two costs may agree for a poor plan, so only a bound on the optimum shows that a plan holds. */
export function judge(tried: readonly Trial[], tolerance: number, { bound, cost }: Partial<Reference> = {}): Verdict {
  const excess = (value: number, least: number): number =>
    value <= least ? 0 : (value - least) / Math.min(Math.abs(value), Math.abs(least));
  const gapOf = ({ round }: Trial): number => (bound === undefined ? Infinity : excess(round.replayed, bound));
  const agrees = ({ round }: Trial): boolean =>
    Math.abs(round.replayed - round.planned) <= tolerance * Math.abs(round.replayed);
  const byCost = tried.toSorted((a, b) => a.round.replayed - b.round.replayed);
  const holding = byCost.find((trial) => agrees(trial) && gapOf(trial) <= tolerance);
  const best = holding ?? byCost.at(0);
  if (!best) return { holds: false, gap: null, isSettled: false };
  const { replayed } = best.round;
  const before = Math.min(...tried.slice(0, -1).map(({ round }) => round.replayed));
  const isSettled =
    agrees(best) && excess(before, replayed) <= tolerance / 2 && excess(replayed, cost ?? replayed) <= tolerance;
  return { best, holds: holding !== undefined, gap: gapOf(best) < Infinity ? gapOf(best) : null, isSettled };
}
