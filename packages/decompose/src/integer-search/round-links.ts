import { reducedCosts } from "@tulipa-ts/lp";
import type { Answer } from "@tulipa-ts/solver";
import { withinGap } from "../gap.ts";
import { range } from "../rows.ts";
import { LINK } from "../split/layout.ts";
import { isWhole, withFixed } from "./neighbourhood.ts";
import type { SearchState } from "./state.ts";

/** Each is a solve of the whole LP. */
const MOST_TRIALS = 6;
/** Links are turned together if each promises this share of what the first does. */
const WORTH_TURNING = 0.05;

/**
 * Rounds the integers that belong to no time, such as investments, and lets the other columns follow. All go up first,
 * since too little capacity mostly costs more than too much. Then those go the other way whose reduced costs promise
 * most. Returns the cheapest such point, in which other integers are still relaxed.
 */
export async function roundLinks(state: SearchState, relaxation: Float64Array): Promise<Float64Array | undefined> {
  const { lp, timeline } = state;
  const links = range(lp.cost.length).filter((j) => lp.integer[j] === 1 && timeline.time[j] === LINK);
  if (links.every((j) => Math.abs(relaxation[j] - Math.round(relaxation[j])) <= 1e-7)) return relaxation;
  const solveAt = async (round: (j: number) => number): Promise<Answer["solution"]> => {
    const fixed = new Map(Array.from(links, (j) => [j, round(j)]));
    const { solution } = await state.solveRelaxed(withFixed(lp, (j) => fixed.get(j)));
    if (solution) state.offer(solution.values);
    return solution;
  };

  const up = (j: number): number => (isWhole(relaxation[j]) ? Math.round(relaxation[j]) : Math.ceil(relaxation[j]));
  let best = (await solveAt(up)) ?? (await solveAt((j) => Math.round(relaxation[j])));
  let most = links.length;
  for (let trials = 1; best?.rowDuals && trials < MOST_TRIALS; trials++) {
    if (withinGap(state.run.gap, best.objective, state.bound)) break;
    const { values } = best;
    const slopes = reducedCosts(lp, best.rowDuals);
    const promise = (j: number): number => (isWhole(relaxation[j]) ? 0 : slopes[j] * (values[j] - relaxation[j]));
    const ranked = links.filter((j) => promise(j) > 0).sort((a, b) => promise(b) - promise(a));
    const turned = new Set(ranked.filter((j, k) => k < most && promise(j) >= WORTH_TURNING * promise(ranked[0])));
    if (turned.size === 0) break;
    const trial = await solveAt(
      (j) => Math.round(values[j]) + (turned.has(j) ? Math.sign(relaxation[j] - values[j]) : 0),
    );
    if (trial && trial.objective < best.objective) best = trial;
    else most = turned.size >> 1;
  }
  return best?.values;
}
