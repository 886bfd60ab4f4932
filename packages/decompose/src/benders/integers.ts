import { Halt } from "../halt.ts";
import { iterate } from "./iteration.ts";
import type { Box } from "./master.ts";
import type { BendersState } from "./state.ts";

/** The master is solved no closer than half the gap that is still open, and at first only to this. */
const ROUGH_GAP = 0.02;
const FINEST_GAP = 1e-10;

/**
 * Closes the gap from the optimum of the relaxation. The master, as a MILP, chooses whole links and gives the bound;
 * each choice is then held while the other links settle, which leaves the cuts that keep it from being chosen again.
 */
export async function solveIntegerMaster(
  state: BendersState,
  integer: Uint8Array,
  relaxed: Float64Array,
  gap: number,
): Promise<void> {
  const { whole } = state;
  const around = (point: Float64Array): Box => ({
    lower: whole.lower.map((lower, j) => (integer[j] ? Math.max(lower, Math.floor(point[j])) : lower)),
    upper: whole.upper.map((upper, j) => (integer[j] ? Math.min(upper, Math.ceil(point[j])) : upper)),
  });
  const tried = new Set<string>();
  let rough = ROUGH_GAP;
  for (let box = around(relaxed); !state.closed; box = whole) {
    const { objective = Infinity } = state.best ?? {};
    if (objective < Infinity) rough = Math.min(rough, (objective - state.bound) / Math.abs(objective) / 2);
    const { status, solution, bound } = await state.master.proposeIntegers(box, Math.max(rough, gap / 4));
    if (box === whole) state.raiseBound(bound ?? -Infinity);
    else if (status === "infeasible") continue;
    if (state.closed) return;
    if (status !== "optimal" || !solution) throw new Halt(status === "optimal" ? "stalled" : status);

    const point = relaxed.map((_, j) => (integer[j] ? Math.round(solution.values[j]) : solution.values[j]));
    const choice = point.filter((_, j) => integer[j]).join();
    if (!tried.has(choice)) await iterate(state, around(point), point, gap / 2);
    else if (rough > Math.max(gap / 4, FINEST_GAP)) rough /= 4;
    else throw new Halt("stalled");
    tried.add(choice);
  }
}
