import { hasIntegers, type Lp, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import type { Answer, Status } from "@tulipa-ts/solver";
import { finite } from "../gap.ts";
import { Halt } from "../halt.ts";
import { openPool, type Worker } from "../pool/pool.ts";
import { scatter, weightOf } from "../rows.ts";
import { type Run, WORTH_A_THREAD } from "../run.ts";
import { isTightlyCoupled } from "../split/coupling.ts";
import type { Layout } from "../split/layout.ts";
import type { Pairs } from "../split/spans.ts";
import { coarseStart } from "./coarse-start.ts";
import { distribute } from "./distribute.ts";
import { solveIntegerMaster } from "./integers.ts";
import { minimise } from "./minimise.ts";
import { scalesOf } from "./scales.ts";
import { startingPoint } from "./start.ts";
import { BendersState } from "./state.ts";
import { trimFreeLinks } from "./trim.ts";

/** The share of its usual size that the first trust region has around the optimum of a coarse model. */
const RADIUS_AT_GUESS = 0.3;

/**
 * The multi-cut form (Birge and Louveaux, 1988) of Benders' method (1962), with rows over several blocks split into
 * budgets as in Jacobson, Pecci, Sepulveda, Xu and Jenkins (2024).
 *
 * Solves `lp`, whose columns and rows come first in the layout's. The status `unbounded` only says that the links
 * diverged, which a penalty that is too low can cause as well.
 */
export async function solveBenders(lp: Lp, layout: Layout, pairs: Pairs, run: Run): Promise<Answer> {
  const threads = weightOf(lp) < WORTH_A_THREAD ? 0 : Math.min(run.threads, layout.blocks.length);
  const pool = openPool(run.platform, run, threads);
  try {
    const started = Date.now();
    const hints = lp.structure?.();
    const scales = scalesOf(layout, pairs);
    const isTight = isTightlyCoupled(lp);
    const guess = hints && (await coarseStart(layout, hints, scales, pool.workers, run, isTight));
    const radii = scales.radii.map((radius) => (guess ? RADIUS_AT_GUESS * radius : radius));
    const problem = await distribute(layout, scales, pool.workers, run);
    const state = new BendersState(problem, { ...scales, radii }, pool.workers, run, started);
    let status: Status = "optimal";
    try {
      const start = await startingPoint(problem.lp, scales.steps, state.master, guess);
      const gap = hasIntegers(problem.lp) ? run.gap / 2 : run.gap;
      const relaxed = await minimise(state, start, gap, run, isTight);
      if (!relaxed) throw new Halt("infeasible");
      await solveIntegerMaster(state, problem.lp.integer, relaxed, run.gap);
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      status = error.status === "infeasible" && state.best ? "stalled" : error.status;
    }
    if (status === "infeasible" || status === "unbounded") return { status };
    const solution = await recover(lp, layout, state, pool.workers, status === "optimal" && !hasIntegers(lp));
    return { status, solution, bound: finite(Math.min(state.bound, solution?.objective ?? Infinity)) };
  } finally {
    await pool.close();
  }
}

/**
 * The best solution. Its duals are the blocks' duals behind each cut, weighted by the master's duals for those cuts:
 * a feasible point of the whole LP's dual, whose objective is the bound.
 */
async function recover(
  lp: Lp,
  layout: Layout,
  { best, proof }: BendersState,
  workers: readonly Worker[],
  priced: boolean,
): Promise<Answer["solution"]> {
  if (!best) return undefined;
  const allValues = new Float64Array(layout.lp.cost.length);
  const allDuals = new Float64Array(layout.lp.rowLower.length);
  scatter(allValues, layout.master.columns, best.point);
  if (proof) scatter(allDuals, layout.master.rows, proof.rowDuals);
  for (const { block, values, duals } of (
    await Promise.all(workers.map((worker) => worker.results(proof?.weights ?? [])))
  ).flat()) {
    scatter(allValues, layout.blocks[block].columns, values);
    scatter(allDuals, layout.blocks[block].rows, duals);
  }
  const values = allValues.subarray(0, lp.cost.length);
  trimFreeLinks(
    lp,
    layout.master.columns.filter((j) => j < values.length),
    values,
  );
  const rowDuals = allDuals.subarray(0, lp.rowLower.length);
  const duals = priced ? { rowDuals, columnDuals: reducedCosts(lp, rowDuals) } : {};
  return { values, objective: objectiveOf(lp, values), ...duals };
}
