import type { Lp } from "@tulipa-ts/lp";
import { scaleIfNeeded } from "@tulipa-ts/reduce";
import {
  type Answer,
  answerTrivially,
  DEFAULT_GAP,
  type Solver,
  SolverError,
  type SolverOptions,
} from "@tulipa-ts/solver";
import { solveDirect } from "./direct.ts";
import type { Platform } from "./pool/pool.ts";
import type { Run } from "./run.ts";
import { type Algorithm, solveInTurn } from "./stages/attempts.ts";
import { choose, STRATEGIES, type Strategy } from "./stages/choose.ts";
import { inReducedUnits, restore } from "./stages/reduce.ts";
import type { InteriorPoint, StagedRun } from "./stages/staged-run.ts";

export type { Strategy };

export interface StrategyOptions {
  /** How many threads to use. Default: one for each core. */
  readonly threads?: number;
  /** A second backend, which takes each LP that it is predicted to solve sooner, and any on which the first fails. */
  readonly interiorPoint?: InteriorPoint;
  /** Finds a point well inside an LP, to choose the trials of Benders' method. Default: that of `interiorPoint`. */
  readonly centre?: InteriorPoint["centre"];
}

/** A solver that can also say what it would do. */
export interface StagedSolver extends Solver {
  /** The algorithms in the order in which they would be tried, each with its expected seconds where those can be told. */
  forecast(lp: Lp): { readonly algorithm: Algorithm; readonly seconds?: number }[];
}

/** The stages of a solve: scale, choose, presolve, solve, and restore. `solveLp` then certifies the answer. */
export function strategyOn(
  platform: Platform,
  backend: Solver,
  strategy: Strategy,
  options: StrategyOptions,
): StagedSolver {
  const { threads = platform.cores } = options;
  if (!STRATEGIES.includes(strategy)) {
    throw new SolverError("refused", `There is no strategy ${strategy}. Choose from ${STRATEGIES.join(", ")}.`);
  }
  if (!Number.isInteger(threads) || threads < 1) {
    throw new SolverError("refused", `The number of threads must be a whole number of 1 or more, not ${threads}.`);
  }
  const runFor = (given: SolverOptions): StagedRun => {
    // Raw options and the simplex method are the backend's own, so to ask for either is to name it.
    const isNamed = given.algorithm === "simplex" || Object.keys(given.raw ?? {}).length > 0;
    const interiorPoint = isInteriorPoint(backend) ? backend : isNamed ? undefined : options.interiorPoint;
    const subsolver = interiorPoint && strategyOn(platform, backend, "auto", options);
    const ownSimplex = interiorPoint !== undefined && interiorPoint !== backend;
    const centre = options.centre ?? interiorPoint?.centre?.bind(interiorPoint);
    return { backend, platform, threads, ownSimplex, interiorPoint, subsolver, centre, ...termsOf(given) };
  };
  const isUnlimited = strategy !== "direct" || options.interiorPoint !== undefined;
  return {
    name: backend.name,
    abilities: isUnlimited ? { ...backend.abilities, maxSize: Infinity } : backend.abilities,
    open: backend.open?.bind(backend),
    findConflict: backend.findConflict?.bind(backend),
    solve: (lp, solverOptions = {}) => solve(lp, strategy, runFor(solverOptions)),
    forecast: (lp) =>
      choose(scaleIfNeeded(lp).lp, strategy, runFor({})).attempts.map(({ algorithm, seconds }) => ({
        algorithm,
        seconds: seconds?.(),
      })),
  };
}

function isInteriorPoint(backend: Solver): backend is InteriorPoint {
  return "estimate" in backend;
}

function termsOf(options: SolverOptions): Pick<StagedRun, "gap" | "algorithm" | "start" | "report" | "limits"> {
  const { gap = DEFAULT_GAP, timeLimit = Infinity, signal, raw, algorithm, start, onProgress } = options;
  const started = Date.now();
  const report: Run["report"] =
    onProgress && ((objective, bound) => onProgress({ seconds: (Date.now() - started) / 1000, objective, bound }));
  return { gap, algorithm, start, report, limits: { deadline: started + 1000 * timeLimit, signal, raw } };
}

async function solve(lp: Lp, strategy: Strategy, run: StagedRun): Promise<Answer> {
  if (answerTrivially(lp)) return solveDirect(lp, run);
  const reduction = scaleIfNeeded(lp);
  // A start is a point of the LP as it was given.
  const reduced = { ...inReducedUnits(run, reduction), start: reduction.lp === lp ? run.start : undefined };
  const { attempts, wholeSince } = choose(reduction.lp, strategy, reduced);
  const answer = restore(lp, reduction, await solveInTurn(attempts, reduced));
  if (!wholeSince) return answer;
  return { ...answer, warnings: [...(answer.warnings ?? []), `The model was solved directly, since ${wholeSince}.`] };
}
