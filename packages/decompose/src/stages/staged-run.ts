import type { Lp } from "@tulipa-ts/lp";
import type { Solver } from "@tulipa-ts/solver";
import type { Run } from "../run.ts";

/** A backend for LPs that can tell beforehand what one will take. */
export interface InteriorPoint extends Solver {
  estimate(lp: Lp, threads?: number): { readonly seconds: number };
  centre?(lp: Lp): Promise<Float64Array | undefined>;
}

/** A run, with what only the choice of its algorithm needs. */
export interface StagedRun extends Run {
  readonly interiorPoint?: InteriorPoint;
  readonly start?: Float64Array;
}
