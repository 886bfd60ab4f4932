import type { Run } from "../run.ts";
import { iterate } from "./iteration.ts";
import { iterateInLevelSets } from "./level-set.ts";
import type { BendersState } from "./state.ts";

/**
 * The best links with integrality relaxed, or nothing if there is no solution. A trust region is quicker on a loosely
 * coupled model, but only while the blocks can meet their demand: the penalties make valleys that it cannot follow.
 */
export async function minimise(
  state: BendersState,
  start: Float64Array,
  gap: number,
  { centre }: Run,
  isTight: boolean,
): Promise<Float64Array | undefined> {
  const { whole } = state;
  if (!centre) return iterate(state, whole, start, gap);
  const links = isTight ? start : await iterate(state, whole, start, gap, () => state.hasShed);
  return links && (isTight || state.hasShed) ? iterateInLevelSets(state, whole, links, gap, centre) : links;
}
