import type { Lp } from "@tulipa-ts/lp";
import type { Limits } from "../limits.ts";
import { weightOf } from "../rows.ts";
import { relaxByUnits } from "./by-units.ts";
import { solveFromSpans, spansAt } from "./from-spans.ts";
import { relaxed } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";

/** A smaller LP is solved whole as soon as its units are found. */
const LEAST_WEIGHT_BY_UNITS = 50_000;
/** Each method gives up if it is slower than this. */
const WEIGHT_PER_SECOND = 10_000;

export interface RelaxationOptions {
  /** Of each column. */
  readonly time: Int32Array;
  readonly spanLength: number;
  /** How far the values may cost more than the bound. */
  readonly gap: number;
}

/** Solves a MILP without links and without its integrality, by our own simplex method. */
export async function relax(milp: Lp, options: RelaxationOptions, limits: Limits): Promise<Relaxation | undefined> {
  const { time, spanLength, gap } = options;
  const seconds = 2 + weightOf(milp) / WEIGHT_PER_SECOND;
  const trial = (): Limits => ({ ...limits, deadline: Math.min(limits.deadline, Date.now() + 1000 * seconds) });
  const byUnits = weightOf(milp) >= LEAST_WEIGHT_BY_UNITS && (await relaxByUnits(milp, time, gap, trial()));
  if (byUnits) return byUnits;
  const { solution, bound } = await solveFromSpans(relaxed(milp), spansAt(time, spanLength), trial());
  if (!solution?.rowDuals || bound === undefined) return undefined;
  return { values: solution.values, rowDuals: solution.rowDuals, bound };
}
