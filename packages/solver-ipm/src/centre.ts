import type { Lp } from "@tulipa-ts/lp";
import { equilibrate } from "@tulipa-ts/reduce";
import { NewtonSystem } from "./kkt/system.ts";
import { CentralPath, FEASIBLE } from "./method/central-path.ts";
import { startsFor } from "./method/starts.ts";
import { prepare } from "./prepare.ts";
import { localHost, type Platform } from "./threads/parts.ts";

/** Without costs the central path is one point, the analytic centre, and its first feasible iterate is near that. */
export async function centreOn(platform: Platform, lp: Lp): Promise<Float64Array | undefined> {
  const reduction = equilibrate({ ...lp, cost: new Float64Array(lp.cost.length) });
  const system = new NewtonSystem(await prepare(reduction.lp, [localHost()], platform.memoryBytes));
  const path = await CentralPath.from(system, startsFor(reduction.lp)[0], async () => undefined);
  await path.followUntil((now) => now.primalError <= FEASIBLE / 10);
  return path.now.primalError <= FEASIBLE ? reduction.restoreValues(await system.values()) : undefined;
}
