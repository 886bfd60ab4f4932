import type { Lp } from "@tulipa-ts/lp";
import {
  type Answer,
  answerTrivially,
  DEFAULT_GAP,
  type Solver,
  SolverError,
  type SolverOptions,
} from "@tulipa-ts/solver";
import { solveBenders } from "./benders/benders.ts";
import { solveDirect } from "./direct.ts";
import { solveApart } from "./independent.ts";
import { algorithmFor, planFor } from "./plan.ts";
import type { Platform } from "./pool/pool.ts";
import { weightOf } from "./rows.ts";
import type { Run } from "./run.ts";

const STRATEGIES = ["auto", "direct", "decompose"] as const;

/** `direct` solves the LP as a whole, `decompose` splits it wherever that is possible, and `auto` wherever it pays. */
export type Strategy = (typeof STRATEGIES)[number];

export interface StrategyOptions {
  /** How many worker threads solve blocks. Default: one for each core. */
  readonly threads?: number;
}

export function strategyOn(platform: Platform, backend: Solver, strategy: Strategy, options: StrategyOptions): Solver {
  const { threads = platform.cores } = options;
  if (!STRATEGIES.includes(strategy)) {
    throw new SolverError("refused", `There is no strategy ${strategy}. Choose from ${STRATEGIES.join(", ")}.`);
  }
  if (!Number.isInteger(threads) || threads < 1) {
    throw new SolverError("refused", `The number of threads must be a whole number of 1 or more, not ${threads}.`);
  }
  return {
    name: backend.name,
    abilities: strategy === "direct" ? backend.abilities : { ...backend.abilities, maxSize: Infinity },
    open: backend.open?.bind(backend),
    findConflict: backend.findConflict?.bind(backend),
    solve: (lp, solverOptions = {}) => solve(lp, strategy, { backend, platform, threads, ...termsOf(solverOptions) }),
  };
}

function termsOf(options: SolverOptions): Omit<Run, "backend" | "platform" | "threads"> {
  const { gap = DEFAULT_GAP, timeLimit = Infinity, signal, raw, algorithm, onProgress } = options;
  const started = Date.now();
  const report: Run["report"] =
    onProgress && ((objective, bound) => onProgress({ seconds: (Date.now() - started) / 1000, objective, bound }));
  return { gap, algorithm, report, limits: { deadline: started + 1000 * timeLimit, signal, raw } };
}

async function solve(lp: Lp, strategy: Strategy, run: Run): Promise<Answer> {
  if (strategy === "direct" || answerTrivially(lp)) return solveDirect(lp, run);
  const plan = planFor(lp, run.backend, strategy === "decompose");
  if (plan.method === "direct") {
    const answer = await solveWhole(lp, run);
    return strategy === "auto" ? answer : warn(answer, `The model was solved directly, since ${plan.reason}.`);
  }
  if (plan.method === "apart") return { ...(await solveApart(plan.layout, run)), strategy: "decompose" };

  const answer: Answer = { ...(await solveBenders(lp, plan.layout, plan.pairs, run)), strategy: "decompose" };
  if (answer.status !== "stalled" && answer.status !== "unbounded") return answer;
  const trouble = answer.status === "stalled" ? "Decomposition stalled" : "Decomposition found no lower bound";
  if (weightOf(lp) > run.backend.abilities.maxSize) {
    return warn({ ...answer, status: "stalled" }, `${trouble}, and the model is too large to be solved directly.`);
  }
  const direct = await solveWhole(lp, run);
  if (answer.solution && !direct.solution && direct.status !== "unbounded") return answer;
  return direct.status === "unbounded" ? direct : warn(direct, `${trouble}, so the model was solved directly.`);
}

function solveWhole(lp: Lp, run: Run): Promise<Answer> {
  return solveDirect(lp, { ...run, algorithm: run.algorithm ?? algorithmFor(lp) });
}

function warn(answer: Answer, warning: string): Answer {
  return { ...answer, warnings: [...(answer.warnings ?? []), warning] };
}
