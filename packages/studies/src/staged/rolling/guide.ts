import { dualBound, hasIntegers, type LpSolution } from "@tulipa-ts/lp";
import type { Model } from "@tulipa-ts/model";
import { type Solver, type SolverOptions, type Status, solveLp } from "@tulipa-ts/solver";
import { aggregateRows, type Bounded, impliedBounds } from "./aggregate.ts";
import type { Layout } from "./windows.ts";

export const GUIDES = ["relaxed", "coarse", "none"] as const;
export type GuideKind = (typeof GUIDES)[number];

/** By default, a guide with more rows than this is coarse. That misses short peaks, so it is the last resort. */
const MOST_ROWS = 2_000_000;
/** The same for a model with integers under a time limit, whose windows need the time more. */
const MOST_ROWS_IN_HASTE = 20_000;
/** A coarse guide has about so many rows at most. */
const COARSE_ROWS = 500_000;
/** The fewest timesteps that a coarse guide takes together. */
const SHORTEST_STRETCH = 4;
/** Of a time limit. */
const SHARE_OF_TIME = 1 / 3;

/** A solution of a relaxation of the whole horizon. */
export interface Guide extends LpSolution, Bounded {
  readonly kind: GuideKind;
  readonly bound: number;
  /** Whether nothing was relaxed, so that it is the optimum. */
  readonly isExact: boolean;
}

/** The guide, or how the search for it ended. */
export async function solveGuide(
  model: Model,
  layout: Layout,
  wanted: GuideKind | undefined,
  options: SolverOptions & { readonly solver: Solver },
): Promise<Guide | Status> {
  const { solver, gap, signal, raw, algorithm } = options;
  const bounded = impliedBounds(model.lp);
  const rows = bounded.isBound.reduce((count, isBound) => count + 1 - isBound, 0);
  const isInHaste = hasIntegers(model.lp) && options.timeLimit !== undefined;
  const kind = wanted ?? (rows > (isInHaste ? MOST_ROWS_IN_HASTE : MOST_ROWS) ? "coarse" : "relaxed");
  const length = Math.max(SHORTEST_STRETCH, Math.ceil(rows / COARSE_ROWS));
  const aggregate = kind === "coarse" ? aggregateRows(model, bounded, stretches(layout, length)) : undefined;
  const lp = { ...(aggregate ?? model).lp, integer: new Uint8Array(model.lp.cost.length) };
  const timeLimit = options.timeLimit && options.timeLimit * SHARE_OF_TIME;
  const { status, solution, bound } = await solveLp(solver, lp, { gap, signal, raw, algorithm, timeLimit });
  if (!wanted && !aggregate && (status === "time_limit" || status === "stalled"))
    return solveGuide(model, layout, "coarse", { ...options, timeLimit });
  if (status !== "optimal" || !solution) return status;
  const { values, rowDuals, columnDuals } = solution;
  return {
    ...bounded,
    kind,
    values,
    ...(aggregate ? { rowDuals: rowDuals && aggregate.spread(rowDuals) } : { rowDuals, columnDuals }),
    bound: bound ?? (rowDuals ? dualBound(lp, { values, rowDuals }) : solution.objective),
    isExact: !aggregate && !hasIntegers(model.lp),
  };
}

/** Stretches of about `length` timesteps. One ends with each window, since only there does a level keep its meaning. */
function stretches({ stages, origins, isSplit }: Layout, length: number): (period: string, timestep: number) => number {
  const ends = new Set(stages.flatMap(({ keep, end }) => [keep, end]));
  const starts = new Int32Array(isSplit.length);
  for (let time = 1; time < starts.length; time++) {
    const isNew = ends.has(time) || (!isSplit[time] && time - starts[time - 1] >= length);
    starts[time] = isNew ? time : starts[time - 1];
  }
  return (period, timestep) => starts[(origins.get(period) ?? 0) + timestep];
}
