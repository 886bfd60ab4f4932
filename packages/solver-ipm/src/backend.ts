import type { Lp } from "@tulipa-ts/lp";
import type { Solver } from "@tulipa-ts/solver";
import { centreOn } from "./centre.ts";
import { type Estimate, estimateOn } from "./estimate.ts";
import { solveOn } from "./solve.ts";
import type { Platform } from "./threads/parts.ts";

export interface InteriorPoint extends Solver {
  /** What solving an LP would take. It is far too high for one that has not been presolved. */
  estimate(lp: Lp, threads?: number): Estimate;
  /** A point well inside an LP's rows and bounds, whatever it costs. Nothing if none was found. */
  centre(lp: Lp): Promise<Float64Array | undefined>;
}

/** It has no `source`, since it runs threads of its own, and leaves its caller's free between iterations. */
export function backendOn(platform: Platform): InteriorPoint {
  return {
    name: "ipm",
    abilities: { integers: false, duals: true, maxSize: Infinity },
    solve: (lp, options = {}) => solveOn(platform, lp, options),
    estimate: (lp, threads) => estimateOn(platform, lp, threads),
    centre: (lp) => centreOn(platform, lp),
  };
}
