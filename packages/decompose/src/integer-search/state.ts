import { findViolation, type Lp, objectiveOf } from "@tulipa-ts/lp";
import { type Answer, SolverError } from "@tulipa-ts/solver";
import { solveDirect } from "../direct.ts";
import { finite, withinGap } from "../gap.ts";
import { checkLimits, optionsWithin } from "../limits.ts";
import { plainData, type Worker } from "../pool/pool.ts";
import { gather, scatter } from "../rows.ts";
import { type Run, usesOwnSimplex } from "../run.ts";
import { relaxed } from "./neighbourhood.ts";
import type { Relaxation } from "./relaxation.ts";
import { type Restriction, restrict } from "./restriction.ts";
import { type Incidence, incidenceOf, type Timeline, timelineOf } from "./timeline.ts";
import { type Span, type Window, windowOf } from "./windows.ts";

/** Where a step is an hour, a window is a day. A small system's is longer, so that it holds this many integers. */
const DAY = 24;
const LEAST_INTEGERS = 1000;
/** An LP is solved to this share of the run's gap; or at least to the second, if it is to show which units are whole. */
const LP_GAP_SHARE = 0.25;
const UNIT_GAP = 1e-6;
/** The relaxation by units gives away this share of the run's gap at most. */
const RELAXATION_GAP_SHARE = 0.02;

/** Of our own search in a window, after its first plunge: about two more. */
export const BRANCHINGS = 100;
/** Where other windows can make up for it, or the core is known, many short searches gain more than a long one. */
export const FEW_BRANCHINGS = 25;

/** What a window may take. */
export interface Effort {
  readonly gap: number;
  readonly seconds: number;
  /** Of our own branch and bound. Without any, the window is the backend's. */
  readonly branchings?: number;
}

/** What an integer search knows: the best solution and the bound. These outlast a `Halt`. */
export class SearchState {
  readonly lp: Lp;
  readonly run: Run;
  /** Those that the windows may use. */
  workers: readonly Worker[];
  readonly timeline: Timeline;
  readonly incidence: Incidence;
  /** The integers that are no links. */
  readonly integersInTime: number;
  /** The usual length of a window. */
  readonly windowLength: number;
  best: { readonly values: Float64Array; readonly objective: number } | undefined;
  bound = -Infinity;
  /** If the relaxation tells: 1 for the columns that would change at somewhat other prices. */
  core: Uint8Array | undefined;

  constructor(lp: Lp, workers: readonly Worker[], run: Run) {
    this.lp = lp;
    this.run = run;
    this.workers = workers;
    this.incidence = incidenceOf(lp);
    this.timeline = timelineOf(lp, this.incidence);
    this.integersInTime = this.timeline.columns.reduce((sum, j) => sum + lp.integer[j], 0);
    this.windowLength =
      DAY * Math.ceil((LEAST_INTEGERS * this.timeline.length) / Math.max(this.integersInTime, 1) / DAY);
  }

  get closed(): boolean {
    return withinGap(this.run.gap, this.best?.objective ?? Infinity, this.bound);
  }

  /** Whether one window with its margins covers the timeline. */
  get isShort(): boolean {
    return this.timeline.length <= 2 * this.windowLength;
  }

  /** Keeps `values` if they are a solution, and the best. */
  offer(values: Float64Array): void {
    const objective = objectiveOf(this.lp, values);
    if (!(objective < (this.best?.objective ?? Infinity)) || findViolation(this.lp, values)) return;
    this.best = { values: values.slice(), objective };
    this.report();
  }

  report(objective = Infinity, bound = -Infinity): void {
    const least = Math.min(objective, this.best?.objective ?? Infinity);
    this.run.report?.(finite(least), finite(Math.min(least, Math.max(bound, this.bound))));
  }

  /** Solves `lp`, which is as large as the whole, without its integrality. */
  async solveRelaxed(lp: Lp): Promise<Answer> {
    const { subsolver, limits, threads } = this.run;
    checkLimits(limits);
    const gap = Math.min(this.integersInTime > 0 ? UNIT_GAP : 1e-4, LP_GAP_SHARE * this.run.gap);
    return orStalled(
      subsolver
        ? subsolver.solve(relaxed(lp), { ...optionsWithin(limits), gap, threads })
        : solveDirect(relaxed(lp), { ...this.run, gap, report: undefined }),
    );
  }

  /** By our own simplex method, for a MILP without links whose columns are at these times. */
  relaxOn(worker: number, lp: Lp, time: Int32Array): Promise<Relaxation | undefined> {
    const options = { time, spanLength: this.windowLength, gap: RELAXATION_GAP_SHARE * this.run.gap };
    return this.workers[worker].relax(plainData(lp), options);
  }

  window(span: Span, margin: number): Window {
    return windowOf(this.lp, this.incidence, this.timeline, span, margin);
  }

  restrict(columns: Int32Array, values: Float64Array): Restriction {
    return restrict(this.lp, this.incidence, columns, values);
  }

  /** By our own short search if that is allowed and will do, and otherwise by the backend. */
  async solveWindow(worker: number, lp: Lp, effort: Effort, start?: Float64Array): Promise<Float64Array | undefined> {
    const { gap, seconds, branchings } = effort;
    if (branchings && usesOwnSimplex(this.run)) {
      const cutoff = start && objectiveOf(lp, start);
      const { values } = await this.workers[worker].branchAndBound(lp, {
        gap,
        branchings,
        cutoff,
        rootSeconds: seconds,
      });
      if (values || start) return values;
    }
    const { solution } = await orStalled(this.workers[worker].solve(lp, { gap, start, timeLimit: seconds }));
    return solution?.values;
  }

  /** Writes a window's solution into `point`, unless that has changed since in a way that the solution does not fit. */
  apply(
    point: Float64Array,
    columns: Int32Array,
    solution: Float64Array,
    restricted = (): Lp => this.restrict(columns, point).lp,
  ): boolean {
    const before = gather(point, columns);
    scatter(point, columns, solution);
    if (!findViolation(relaxed(restricted()), solution)) return true;
    scatter(point, columns, before);
    return false;
  }
}

/** A heuristic's failed solve costs a solution at most, and the backend still gets the whole model. */
export async function orStalled(answer: Promise<Answer>): Promise<Answer> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof SolverError && error.kind !== "refused") return { status: "stalled" };
    throw error;
  }
}
