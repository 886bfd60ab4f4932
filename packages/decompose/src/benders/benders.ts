import { hasIntegers, type Lp, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import type { Answer, Status } from "@tulipa-ts/solver";
import { Halt } from "../halt.ts";
import { openPool, type Worker } from "../pool/pool.ts";
import { scatter, weightOf } from "../rows.ts";
import { finite, type Run, WORTH_A_THREAD } from "../run.ts";
import { extract, type Layout } from "../split/layout.ts";
import type { Pairs } from "../split/spans.ts";
import { solveIntegerMaster } from "./integers.ts";
import { iterate } from "./iteration.ts";
import type { MasterProblem } from "./master.ts";
import { scalesOf } from "./scales.ts";
import { startingPoint } from "./start.ts";
import { BendersState } from "./state.ts";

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
    const scales = scalesOf(layout, pairs);
    const problem = { ...(await distribute(layout, pool.workers)), axes: scales.axes };
    const state = new BendersState(problem, scales, pool.workers, run);
    let status: Status = "optimal";
    try {
      const start = await startingPoint(problem.lp, scales.steps, state.master);
      const relaxed = await iterate(state, state.whole, start, hasIntegers(problem.lp) ? run.gap / 2 : run.gap);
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

/** Assigns the blocks to the workers in turn, since neighbours tend to be equally hard. */
async function distribute(layout: Layout, workers: readonly Worker[]): Promise<Omit<MasterProblem, "axes">> {
  const loading: Promise<void>[] = [];
  const blocks = layout.blocks.map((part, index) => {
    const block = extract(layout, part);
    loading.push(workers[index % workers.length].load(index, block));
    return { links: block.links, floor: leastCost(block.lp) };
  });
  await Promise.all(loading);
  return { lp: { ...extract(layout, layout.master).lp, offset: layout.lp.offset }, blocks };
}

function leastCost({ cost, columnLower, columnUpper }: Lp): number {
  let sum = 0;
  for (let j = 0; j < cost.length; j++)
    if (cost[j] !== 0) sum += cost[j] * (cost[j] > 0 ? columnLower : columnUpper)[j];
  return sum;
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
  const rowDuals = allDuals.subarray(0, lp.rowLower.length);
  const duals = priced ? { rowDuals, columnDuals: reducedCosts(lp, rowDuals) } : {};
  return { values, objective: objectiveOf(lp, values), ...duals };
}
