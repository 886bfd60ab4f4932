import type { LpStructure } from "@tulipa-ts/lp";
import { type Solver, SolverError } from "@tulipa-ts/solver";
import { Halt } from "../halt.ts";
import { optionsWithin, secondsLeft } from "../limits.ts";
import type { Worker } from "../pool/pool.ts";
import { gather, weightOf } from "../rows.ts";
import type { Run } from "../run.ts";
import { type Coarse, coarsen } from "../split/coarsen.ts";
import type { Layout } from "../split/layout.ts";
import { distribute } from "./distribute.ts";
import { minimise } from "./minimise.ts";
import type { Scales } from "./scales.ts";
import { startingPoint } from "./start.ts";
import { BendersState } from "./state.ts";

/** So many timesteps become one. Where a step is an hour, that still leaves a day its shape. */
const FACTOR = 4;
/** The coarse model is a percent or so from the real one, so it is solved no closer. */
const GAP = 0.01;
const MOST_ROUNDS = 60;
/** A tightly coupled system may have no producer of last resort, so it starts with more built than the coarse one needs. */
const MARGIN = 1.2;
/** It yields no solution of the real model, so it gets only this share of a time limit. */
const TIME_SHARE = 0.25;
/** It is made for a model of at least this many rows, columns and non-zeros, and used if it has at most this share. */
const LEAST_WEIGHT = 300_000;
const LARGEST_SHARE = 0.4;

/** The links at the optimum of a model with longer timesteps; nothing where that does not pay or has none. */
export async function coarseStart(
  layout: Layout,
  hints: LpStructure,
  scales: Scales,
  workers: readonly Worker[],
  run: Run,
  isTight: boolean,
): Promise<Float64Array | undefined> {
  const { lp, master } = layout;
  // Without investments, the first links are about as good as any.
  if (weightOf(lp) < LEAST_WEIGHT || master.columns.every((j) => lp.cost[j] === 0)) return undefined;
  const coarse = coarsen(layout, hints, FACTOR);
  if (weightOf(coarse.layout.lp) > LARGEST_SHARE * weightOf(lp)) return undefined;
  const deadline = Date.now() + 1000 * TIME_SHARE * secondsLeft(run.limits);
  const coarseRun = { ...run, gap: GAP, limits: { ...run.limits, deadline }, report: undefined };
  // Loosely coupled blocks are solved sooner apart, in the coarse model too.
  const links = await (run.subsolver && isTight
    ? solveWhole(coarse, run.subsolver, coarseRun)
    : solveInBlocks(coarse, scales, workers, coarseRun, isTight));
  if (!isTight) return links;
  return links?.map((value, k) => (lp.cost[master.columns[k]] > 0 ? MARGIN * value : value));
}

async function solveWhole({ layout, hints }: Coarse, solver: Solver, run: Run): Promise<Float64Array | undefined> {
  try {
    const lp = { ...layout.lp, structure: () => hints };
    const { solution } = await solver.solve(lp, { ...optionsWithin(run.limits), gap: run.gap });
    return solution && gather(solution.values, layout.master.columns);
  } catch (error) {
    if (error instanceof SolverError) return undefined;
    throw error;
  }
}

async function solveInBlocks(
  { layout }: Coarse,
  scales: Scales,
  workers: readonly Worker[],
  run: Run,
  isTight: boolean,
): Promise<Float64Array | undefined> {
  let rounds = 0;
  const shouldStop: Run["shouldStop"] = ({ seconds }) => run.shouldStop?.({ seconds }) || ++rounds > MOST_ROUNDS;
  const state = new BendersState(await distribute(layout, scales, workers, run), scales, workers, {
    ...run,
    shouldStop,
  });
  let links: Float64Array | undefined;
  try {
    const start = await startingPoint(state.problem.lp, scales.steps, state.master);
    links = await minimise(state, start, run.gap, run, isTight);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  await Promise.all(workers.map((worker) => worker.dispose()));
  return links ?? state.best?.point;
}
