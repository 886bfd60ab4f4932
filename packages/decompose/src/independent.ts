import { findViolation, hasIntegers, objectiveOf, reducedCosts } from "@tulipa-ts/lp";
import type { Answer, Status } from "@tulipa-ts/solver";
import { mayTakeLong } from "./direct.ts";
import { finite, withinGap } from "./gap.ts";
import { limitReached } from "./limits.ts";
import { openPool, type Worker } from "./pool/pool.ts";
import { scatter } from "./rows.ts";
import type { Run } from "./run.ts";
import { extract, type Layout } from "./split/layout.ts";

/** MILPs are first solved to this gap, so that a run that is stopped early has a solution for each. */
const ROUGH_GAP = 0.05;
/** The first of these that any part ends with is the status of the whole. */
const PRECEDENCE: readonly Status[] = ["infeasible", "interrupted", "time_limit", "stalled", "unbounded"];

/** Solves blocks that share nothing, each as a whole. */
export async function solveApart(layout: Layout, run: Run): Promise<Answer> {
  const { lp, blocks } = layout;
  if (findViolation(extract(layout, layout.master).lp, new Float64Array())) return { status: "infeasible" };
  const answers: Answer[] = blocks.map(() => ({ status: "stalled" }));
  const pool = openPool(run.platform, run, mayTakeLong(lp) ? Math.min(run.threads, blocks.length) : 0);

  const pass = async (gap: number): Promise<void> => {
    const open = [...blocks.keys()].filter((b) => !closed(totals([answers[b]], 0), gap));
    const work = async (worker: Worker): Promise<void> => {
      for (let b = open.shift(); b !== undefined && !limitReached(run.limits); b = open.shift()) {
        const part = extract(layout, blocks[b]).lp;
        const share = hasIntegers(part) ? Math.min(1, pool.workers.length / (open.length + 1)) : 1;
        answers[b] = better(answers[b], await worker.solve(part, { gap, algorithm: run.algorithm }, share));
        if (answers[b].status === "infeasible") open.length = 0;
        const { objective, bound } = totals(answers, lp.offset);
        run.report?.(finite(objective), finite(bound));
      }
    };
    await Promise.all(pool.workers.map(work));
  };

  // Parts whose costs cancel can each be within the gap while their sum is not, hence the last pass.
  const gaps = hasIntegers(lp) ? [...(run.gap < ROUGH_GAP ? [ROUGH_GAP] : []), run.gap, run.gap, 0] : [run.gap];
  try {
    for (const gap of gaps) {
      await pass(gap);
      const hopeless = answers.some(({ status }) => status === "infeasible" || status === "unbounded");
      if (hopeless || closed(totals(answers, lp.offset), run.gap)) break;
    }
  } finally {
    await pool.close();
  }
  return combine(layout, answers, run);
}

interface Totals {
  readonly objective: number;
  readonly bound: number;
}

function totals(answers: readonly Answer[], offset: number): Totals {
  return {
    objective: answers.reduce((sum, { solution }) => sum + (solution?.objective ?? Infinity), offset),
    bound: answers.reduce((sum, { bound }) => sum + (bound ?? -Infinity), offset),
  };
}

function closed({ objective, bound }: Totals, gap: number): boolean {
  return withinGap(gap, objective, bound);
}

function better(old: Answer, fresh: Answer): Answer {
  const cheaper = (fresh.solution?.objective ?? Infinity) <= (old.solution?.objective ?? Infinity) ? fresh : old;
  const bound = finite(Math.max(old.bound ?? -Infinity, fresh.bound ?? -Infinity));
  return { ...fresh, solution: cheaper.solution, bound };
}

function combine({ lp, blocks }: Layout, answers: readonly Answer[], run: Run): Answer {
  const sums = totals(answers, lp.offset);
  const worst = PRECEDENCE.find((status) => answers.some((answer) => answer.status === status));
  const warnings = [...new Set(answers.flatMap((answer) => answer.warnings ?? []))];
  if (worst === "infeasible" || worst === "unbounded") return { status: worst, warnings };
  const status = closed(sums, run.gap) ? "optimal" : (limitReached(run.limits) ?? worst ?? "optimal");
  const rest = { status, bound: finite(sums.bound), warnings };
  if (sums.objective === Infinity) return rest;

  const values = new Float64Array(lp.cost.length);
  const rowDuals = new Float64Array(lp.rowLower.length);
  for (const [b, { solution }] of answers.entries()) {
    if (solution) scatter(values, blocks[b].columns, solution.values);
    if (solution?.rowDuals) scatter(rowDuals, blocks[b].rows, solution.rowDuals);
  }
  const priced = answers.every(({ solution }) => solution?.rowDuals);
  const duals = priced ? { rowDuals, columnDuals: reducedCosts(lp, rowDuals) } : {};
  return { ...rest, solution: { values, objective: objectiveOf(lp, values), ...duals } };
}
