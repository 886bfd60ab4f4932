import { type SolveOptions, solveCase } from "@tulipa-ts/engine";
import type { Run, Tables } from "@tulipa-ts/model";
import { refuse } from "../../case/records.ts";
import type { ClusterOptions } from "../clustering/options.ts";
import type { CoarsenOptions } from "../coarsening/coarsen.ts";
import { addingPeriods } from "./add-periods.ts";
import { judge, type RefinementRound, type Trial } from "./judge.ts";
import type { Candidate } from "./refiner.ts";
import { type Reference, replayer } from "./replay.ts";
import { splittingBlocks } from "./split-blocks.ts";

export interface RefineOptions {
  /** Where to start: give this or `coarsen`. */
  readonly cluster?: ClusterOptions;
  readonly coarsen?: CoarsenOptions;
  /** How far the plan's cost in the full case may be from its own and from the optimum, as a share. */
  readonly tolerance: number;
  /** Per MWh, for the demand that a plan cannot meet in the full case. Default: 100 times the dearest supply. */
  readonly lostLoadPrice?: number;
  readonly onRound?: (round: RefinementRound) => void;
}

export interface Refinement {
  /** The smaller case, and its run. */
  readonly tables: Tables;
  readonly plan: Run;
  /** Whether its plan costs in the full case what it says, and is proven near the optimum, both to the tolerance. */
  readonly holds: boolean;
  /** No plan costs less in the full case. `null` if no such bound was found in time. */
  readonly bound: number | null;
  /** The plan costs at most this share more than the full case's optimum. */
  readonly gap: number | null;
  /** The round that gave this case, among all of them. */
  readonly round: RefinementRound;
  readonly rounds: readonly RefinementRound[];
  readonly warnings: readonly string[];
}

/**
 * The solve of the full case that bounds the optimum. Its gap is a share of the tolerance. It gets a share of the time
 * limit; or without one, as long as so many first rounds, and at least so many seconds.
 */
const BOUND = { gap: 0.05, share: 1 / 3, rounds: 10, seconds: 60 };

/** Clusters or coarsens a case, and adds periods or splits blocks until its plan holds in the full case. */
export async function refineCase(tables: Tables, options: RefineOptions & SolveOptions): Promise<Refinement> {
  const { cluster, coarsen, tolerance, lostLoadPrice, onRound, ...solving } = options;
  const { methods, timeLimit } = solving;
  if (!(tolerance > 0 && tolerance < 1)) refuse(`The tolerance must be above 0 and below 1, not ${tolerance}.`);
  if (cluster && coarsen) refuse("Refine either the periods or the blocks, not both at once.");
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const inTime = (): SolveOptions => ({
    ...solving,
    timeLimit: timeLimit && Math.max(0, timeLimit - seconds()),
  });
  const refiner = cluster
    ? addingPeriods(tables, { ...cluster, methods })
    : splittingBlocks(tables, { ...(coarsen ?? refuse("Give cluster or coarsen, to start from.")), methods });
  const full = replayer(refiner.full, methods, lostLoadPrice);

  const tried: Trial[] = [];
  let reference: Reference | undefined;
  const end = (reason: string): Refinement => {
    const { best, holds, gap } = judge(tried, tolerance, reference);
    if (!best) return refuse(`There is no plan to refine: ${reason}`);
    const { tables, plan, round } = best;
    const warnings = [...best.warnings];
    if (!holds)
      warnings.push(`The plan is the best that was tried, but is not shown to hold to the tolerance: ${reason}`);
    if (round.unserved > 0 && lostLoadPrice === undefined) {
      const energy = Number(round.unserved.toPrecision(3));
      warnings.push(
        `The plan cannot meet ${energy} MWh of the full case's demand. No price of lost load was given, so that counts at ${full.price} per MWh.`,
      );
    }
    const rounds = tried.map(({ round }) => round);
    return { tables, plan, holds, bound: reference?.bound ?? null, gap, round, rounds, warnings };
  };

  for (let candidate: Candidate | undefined = refiner.first; candidate; ) {
    const plan = await solveCase(candidate.tables, inTime());
    const { objective: planned, size } = plan.summary;
    if (planned === null) return end(endingOf("the smaller case", plan.summary));
    const replayed = await full.replay(plan, inTime());
    if (!("cost" in replayed)) return end(endingOf("the plan's replay", replayed));
    const periods = candidate.tables.rep_periods_data.columns.rep_period.length;
    const round = { periods, variables: size.columns, planned, replayed: replayed.cost, unserved: replayed.unserved };
    tried.push({ ...candidate, plan, round });
    onRound?.(round);
    reference ??= await full.reference({
      ...solving,
      gap: BOUND.gap * tolerance,
      timeLimit: timeLimit
        ? BOUND.share * Math.max(0, timeLimit - seconds())
        : Math.max(BOUND.seconds, BOUND.rounds * seconds()),
    });
    const { holds, isSettled } = judge(tried, tolerance, reference);
    if (holds) break;
    if (isSettled && !reference.isClosed)
      return end(
        "its two costs agree, but the solve of the full case ended without a close bound on the optimum. With a time limit, that solve gets a third of it.",
      );
    candidate = refiner.next(replayed, reference.optimum);
  }
  return end("the case cannot be made finer.");
}

function endingOf(what: string, { status, explanation }: Pick<Run["summary"], "status" | "explanation">): string {
  return [`${what} ended as ${status.replace("_", " ")}.`, ...explanation.map(({ message }) => message)].join(" ");
}
