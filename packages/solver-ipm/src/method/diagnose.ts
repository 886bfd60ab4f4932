import { provesInfeasible, provesNoLowerBound } from "@tulipa-ts/lp";
import type { Answer } from "@tulipa-ts/solver";
import type { NewtonSystem } from "../kkt/system.ts";
import type { Start } from "../kkt/variables.ts";
import type { Original } from "../original.ts";
import { CentralPath, FEASIBLE, type Monitor } from "./central-path.ts";

/**
 * After a path that did not converge: the proof that the LP is infeasible or unbounded, if it is.
 * Without costs, the path leads either to a solution or to duals that are a Farkas ray.
 */
export async function diagnose(
  system: NewtonSystem,
  original: Original,
  start: Start,
  monitor: Monitor,
): Promise<Answer | undefined> {
  const infeasible = async (): Promise<Answer | undefined> => {
    const dualRay = original.duals(await system.duals(), true);
    return provesInfeasible(original.lp, dualRay) ? { status: "infeasible", dualRay } : undefined;
  };
  const proven = await infeasible();
  if (proven) return proven;
  const distant = original.values(await system.values());

  const path = await CentralPath.from(system, { ...start, withoutCosts: true }, monitor);
  for (let tried = 0; ; tried = 100 * path.now.dualObjective) {
    const end = await path.followUntil(
      (now) => now.primalError <= FEASIBLE / 100 || now.dualObjective > Math.max(tried, now.complementarity),
    );
    if (end === "time_limit" || end === "interrupted") return { status: end };
    if (path.now.primalError <= FEASIBLE / 100) break;
    const answer = await infeasible();
    if (answer || end !== "reached") return answer;
  }
  const solution = original.solution(await system.values());
  const primalRay = solution && distant.map((value, j) => value - solution.values[j]);
  if (primalRay && provesNoLowerBound(original.lp, primalRay)) return { status: "unbounded", primalRay, solution };
  return undefined;
}
