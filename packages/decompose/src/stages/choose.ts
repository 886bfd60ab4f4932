import { hasIntegers, type Lp } from "@tulipa-ts/lp";
import { paysToSearch } from "../integer-search/search.ts";
import { planFor } from "../plan.ts";
import { weightOf } from "../rows.ts";
import { hasDenseColumn, isTightlyCoupled } from "../split/coupling.ts";
import { byIntegerSearch, byInteriorPoint, directly, split, within } from "./algorithms.ts";
import type { Attempt } from "./attempts.ts";
import { bendersSeconds, simplexSeconds } from "./predict.ts";
import { Whole } from "./reduce.ts";
import type { InteriorPoint, StagedRun } from "./staged-run.ts";

export const STRATEGIES = ["auto", "direct", "decompose"] as const;

/** `direct` solves the LP as a whole, `decompose` splits it wherever that is possible, and `auto` wherever it pays. */
export type Strategy = (typeof STRATEGIES)[number];

export interface Choice {
  /** In order. Each but the first is for when the one before fails or is too slow. */
  readonly attempts: readonly Attempt[];
  /** Why the model stays whole, where it was to be split. */
  readonly wholeSince?: string;
}

/** The simplex method ends at a vertex with exact prices, so it gets every LP that it should solve within this time. */
const QUICK_SECONDS = 0.4;
/** Threads and a master problem cost more than they gain on fewer rows, columns and non-zeros. */
const WORTH_SPLITTING = 500_000;
/** Without investments, decomposition is the likely winner only from this size. */
const LONG_DISPATCH = 1_500_000;
/** Another algorithm goes first only if it promises to be this many times faster, since the interior point's time is surer. */
const MARGIN = 1.5;

/** Chooses among the backend, the interior point and decomposition. */
export function choose(lp: Lp, strategy: Strategy, run: StagedRun): Choice {
  const whole = new Whole(lp);
  const interiorPoint = hasIntegers(lp) ? undefined : run.interiorPoint;
  if (interiorPoint && strategy !== "decompose")
    return { attempts: byPredictedWork(lp, whole, strategy, interiorPoint, run) };

  const plan = strategy === "direct" ? undefined : planFor(lp, run.backend, strategy === "decompose");
  const direct = directly(whole, strategy, run.start && { lp, values: run.start });
  const search = plan && plan.method !== "apart" && paysToSearch(lp, run) ? [byIntegerSearch(lp, plan, run)] : [];
  if (plan?.method === "direct" && search.length > 0) return { attempts: search };
  if (plan && plan.method !== "direct") {
    const fits = interiorPoint !== run.backend && weightOf(lp) <= run.backend.abilities.maxSize;
    const inside = interiorPoint ? [byInteriorPoint(whole, interiorPoint)] : [];
    return { attempts: [...search, split(lp, plan), ...inside, ...(fits ? [direct] : [])] };
  }
  return {
    attempts: interiorPoint ? byPredictedWork(lp, whole, "direct", interiorPoint, run) : [direct],
    wholeSince: strategy === "decompose" ? plan?.reason : undefined,
  };
}

function byPredictedWork(lp: Lp, whole: Whole, strategy: Strategy, solver: InteriorPoint, run: StagedRun): Attempt[] {
  const { backend, threads } = run;
  let estimated: number | undefined;
  // It takes a presolve and a symbolic factorisation, so it is put off until it decides something.
  const estimate = (): number => (estimated ??= solver.estimate(whole.lp, threads).seconds);
  // A trial is timed by the clock, so what it is held against must be as slow as this machine.
  const onThisMachine = (): number => estimate() * whole.slowness;
  const inside = { ...byInteriorPoint(whole, solver), seconds: onThisMachine };
  if (solver === backend) return [inside];

  const fits = weightOf(lp) <= backend.abilities.maxSize;
  const simplex = { ...directly(whole, strategy), seconds: () => (fits ? simplexSeconds(whole.lp) : Infinity) };
  if (simplexSeconds(lp) <= QUICK_SECONDS) return [simplex, inside];
  const rest = fits ? [inside, simplex] : [inside];

  if (strategy === "auto" && weightOf(lp) >= WORTH_SPLITTING) {
    const isTight = isTightlyCoupled(lp);
    const seconds = bendersSeconds(lp, threads, isTight);
    const isLikely = !isTight && (hasDenseColumn(lp) || weightOf(lp) >= LONG_DISPATCH);
    const plan = isLikely || MARGIN * seconds < estimate() ? planFor(lp, backend, true) : undefined;
    if (plan && plan.method !== "direct") {
      return [{ ...split(lp, plan, { due: 3 * seconds, rival: onThisMachine }), seconds: () => seconds }, ...rest];
    }
  }
  if (simplex.seconds() <= QUICK_SECONDS || estimate() === Infinity) return [simplex, inside];
  return MARGIN * simplex.seconds() < estimate() ? [within(2 * onThisMachine(), simplex), ...rest] : rest;
}
