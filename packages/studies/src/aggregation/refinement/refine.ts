import { type SolveOptions, solveCase } from "@tulipa-ts/engine";
import type { Run, Tables } from "@tulipa-ts/model";
import { refuse } from "../../case/records.ts";
import type { ClusterOptions } from "../clustering/options.ts";
import type { CoarsenOptions } from "../coarsening/coarsen.ts";
import { addingPeriods } from "./add-periods.ts";
import type { Candidate } from "./refiner.ts";
import { replayer } from "./replay.ts";
import { splittingBlocks } from "./split-blocks.ts";

export interface RefineOptions {
  /** Where to start: give this or `coarsen`. */
  readonly cluster?: ClusterOptions;
  readonly coarsen?: CoarsenOptions;
  /** How far the plan's cost in the full case may be from its own, as a share. */
  readonly tolerance: number;
  /** Per MWh, for the demand that a plan cannot meet in the full case. Default: 100 times the dearest supply. */
  readonly lostLoadPrice?: number;
  readonly onRound?: (round: RefinementRound) => void;
}

export interface RefinementRound {
  /** The representative periods of all years, and the variables of the model. */
  readonly periods: number;
  readonly variables: number;
  /** The cost of the plan in the smaller case, and in the full one. */
  readonly planned: number;
  readonly replayed: number;
  /** MWh in the full case, counting each milestone year once. */
  readonly unserved: number;
}

export interface Refinement {
  /** The smaller case, and its run. */
  readonly tables: Tables;
  readonly plan: Run;
  /** Whether its plan is within the tolerance. If not, it is the one whose plan did best. */
  readonly holds: boolean;
  readonly rounds: readonly RefinementRound[];
  readonly warnings: readonly string[];
}

/** Clusters or coarsens a case, and adds periods or splits blocks until its plan costs in the full case what it says. */
export async function refineCase(tables: Tables, options: RefineOptions & SolveOptions): Promise<Refinement> {
  const { cluster, coarsen, tolerance, lostLoadPrice, onRound, ...solving } = options;
  const { methods, timeLimit } = solving;
  if (!(tolerance > 0 && tolerance < 1)) refuse(`The tolerance must be above 0 and below 1, not ${tolerance}.`);
  if (cluster && coarsen) refuse("Refine either the periods or the blocks, not both at once.");
  const started = performance.now();
  const inTime = (): SolveOptions => ({
    ...solving,
    timeLimit: timeLimit && Math.max(0, timeLimit - (performance.now() - started) / 1000),
  });
  const refiner = cluster
    ? addingPeriods(tables, { ...cluster, methods })
    : splittingBlocks(tables, { ...(coarsen ?? refuse("Give cluster or coarsen, to start from.")), methods });
  const { replay, price } = replayer(refiner.full, methods, lostLoadPrice);

  const tried: (Candidate & { plan: Run; round: RefinementRound })[] = [];
  const byCost = (): typeof tried => tried.toSorted((a, b) => a.round.replayed - b.round.replayed);
  /** The best plan that costs what it says, unless another has shown that it is not near enough to the optimum. */
  const holding = (): (typeof tried)[number] | undefined =>
    byCost().find(({ round: { planned, replayed } }, _, [least]) => {
      const allowed = tolerance * Math.abs(replayed);
      return Math.abs(replayed - planned) <= allowed && replayed - least.round.replayed <= allowed / 2;
    });
  const end = (reason: string): Refinement => {
    const best = holding() ?? byCost().at(0);
    const failure = holding() ? undefined : reason;
    if (!best) return refuse(`There is no plan to refine: ${failure}`);
    const { tables, plan, round } = best;
    const warnings = [...best.warnings];
    if (failure) warnings.push(`The plan does not hold to the tolerance, and is the best that was tried: ${failure}`);
    if (round.unserved > 0 && lostLoadPrice === undefined) {
      const energy = Number(round.unserved.toPrecision(3));
      warnings.push(
        `The plan cannot meet ${energy} MWh of the full case's demand. No price of lost load was given, so that counts at ${price} per MWh.`,
      );
    }
    return { tables, plan, holds: !failure, rounds: tried.map(({ round }) => round), warnings };
  };

  for (let candidate: Candidate | undefined = refiner.first; candidate; ) {
    const plan = await solveCase(candidate.tables, inTime());
    const { objective: planned, size } = plan.summary;
    if (planned === null) return end(endingOf("the smaller case", plan.summary));
    const replayed = await replay(plan, inTime());
    if (!("cost" in replayed)) return end(endingOf("the plan's replay", replayed));
    const periods = candidate.tables.rep_periods_data.columns.rep_period.length;
    const round = { periods, variables: size.columns, planned, replayed: replayed.cost, unserved: replayed.unserved };
    tried.push({ ...candidate, plan, round });
    onRound?.(round);
    // Two costs may agree by chance, for a poor plan. So one more round must fail to find a better one.
    const before = Math.min(...tried.slice(0, -1).map((earlier) => earlier.round.replayed));
    if (holding() && before - round.replayed <= (tolerance / 2) * Math.abs(round.replayed)) break;
    candidate = refiner.next(replayed);
  }
  return end("the case cannot be made finer.");
}

function endingOf(what: string, { status, explanation }: Pick<Run["summary"], "status" | "explanation">): string {
  return [`${what} ended as ${status.replace("_", " ")}.`, ...explanation.map(({ message }) => message)].join(" ");
}
