import type { Cut } from "../blocks/subproblem.ts";
import { finite, withinGap } from "../gap.ts";
import { Halt } from "../halt.ts";
import { checkLimits } from "../limits.ts";
import type { Worker } from "../pool/pool.ts";
import { dot } from "../rows.ts";
import type { Run } from "../run.ts";
import type { Box, MasterProblem, Proposal } from "./master.ts";
import type { Scales } from "./scales.ts";
import { TrustRegion } from "./trust-region.ts";

/** Links that lie this many first steps from zero are diverging. */
const DIVERGENCE = 1e9;
const PENALTY_FACTOR = 4;
const MOST_PENALTY_RISES = 20;
const YIELD_MS = 50;

export interface Trial {
  /** The cost, penalties included. */
  readonly merit: number;
  readonly feasible: boolean;
  /** The part of the cost that is penalties. */
  readonly penalties: number;
  /** Whether the blocks chose to pay those, though they could all have met their rows. */
  readonly penaltyTooLow: boolean;
}

/** What a run of Benders' method knows: the cuts, the best solution and the bound. These outlast a {@link Halt}. */
export class BendersState {
  readonly problem: MasterProblem;
  /** The worker that holds the master. */
  readonly master: Worker;
  /** The links' own bounds. */
  readonly whole: Box;
  best: { readonly point: Float64Array; readonly objective: number } | undefined;
  bound = -Infinity;
  /** Whether some links have left a block without the means to meet its demand. */
  hasShed = false;
  /** The master's solution that gave the bound of the relaxation. Its duals prove that bound. */
  proof: Proposal | undefined;
  readonly #workers: readonly Worker[];
  readonly #run: Run;
  readonly #scales: Scales;
  #penaltyRises = 0;
  #opened = false;
  readonly #started: number;
  #yielded = Date.now();

  constructor(problem: MasterProblem, scales: Scales, workers: readonly Worker[], run: Run, started = Date.now()) {
    this.#started = started;
    this.problem = problem;
    this.master = workers[0];
    this.whole = { lower: problem.lp.columnLower, upper: problem.lp.columnUpper };
    this.#scales = scales;
    this.#workers = workers;
    this.#run = run;
  }

  get closed(): boolean {
    return withinGap(this.#run.gap, this.best?.objective ?? Infinity, this.bound);
  }

  /** For each link, a step that would be noticed. */
  get steps(): Float64Array {
    return this.#scales.steps;
  }

  regionAround(point: Float64Array): TrustRegion {
    return new TrustRegion(point, this.#scales.axes, this.#scales.radii);
  }

  /** Solves the blocks at `point`, gives the master their cuts, and keeps the solution if it is the best. */
  async evaluate(point: Float64Array, withShortfalls = true): Promise<Trial> {
    const { lp } = this.problem;
    if (point.some((value, j) => Math.abs(value) > DIVERGENCE * this.#scales.steps[j])) throw new Halt("unbounded");
    const cuts = await this.#solveBlocks(point, withShortfalls);
    const costs = cuts.filter(({ kind }) => kind === "optimality");
    this.hasShed ||= costs.some((cut) => cut.sheds);
    const shortfalls = cuts.filter(({ kind }) => kind === "feasibility");
    if (!this.#opened) {
      await this.master.openMaster(
        this.problem,
        costs.reduce((sum, { value }) => sum + Math.abs(value), 0) / costs.length,
      );
      this.#opened = true;
    }
    await this.master.addCuts(cuts.filter((cut) => cut.kind === "optimality" || !cut.feasible));

    const linkCost = lp.offset + dot(lp.cost, point);
    const merit = costs.reduce((sum, { value }) => sum + value, linkCost);
    const feasible = costs.every((cut) => cut.feasible);
    const whole = point.every((value, j) => !lp.integer[j] || Number.isInteger(value));
    if (feasible && whole && merit < (this.best?.objective ?? Infinity)) {
      await Promise.all(this.#workers.map((worker) => worker.keep()));
      this.best = { point, objective: merit };
    }
    this.raiseBound(this.bound);
    const penalties = costs.reduce((sum, { missed }) => sum + this.#penalty * missed, 0);
    return {
      merit,
      feasible,
      penalties,
      penaltyTooLow: withShortfalls && !feasible && shortfalls.every((cut) => cut.feasible),
    };
  }

  /** The master's optimum over `domain`, without a trust region: a lower bound there. */
  async relax(domain: Box): ReturnType<Worker["propose"]> {
    const proposal = await this.master.propose(domain);
    if (typeof proposal !== "string" && domain === this.whole && proposal.value >= this.bound) {
      this.proof = proposal;
      this.raiseBound(proposal.value);
    }
    return proposal;
  }

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
    this.#run.report?.(this.best?.objective, finite(Math.min(this.bound, this.best?.objective ?? Infinity)));
  }

  /** Returns what the trial's solution costs under the new penalty. */
  raisePenalty({ merit, penalties }: Trial): number {
    if (++this.#penaltyRises > MOST_PENALTY_RISES) throw new Halt("stalled");
    return merit + (PENALTY_FACTOR - 1) * penalties;
  }

  /** Drops the master's idle cuts, and the duals behind those that the proof does not need. */
  async prune(): Promise<void> {
    const needed = new Set(this.proof?.weights.map(({ block, id }) => `${block} ${id}`));
    const dropped = (await this.master.prune()).filter(({ block, id }) => !needed.has(`${block} ${id}`));
    if (dropped.length > 0) await Promise.all(this.#workers.map((worker) => worker.forget(dropped)));
  }

  get #penalty(): number {
    return this.#scales.penalty * PENALTY_FACTOR ** this.#penaltyRises;
  }

  async #solveBlocks(point: Float64Array, withShortfalls: boolean): Promise<Cut[]> {
    // Solves in this thread would otherwise keep an abort from ever being delivered.
    if (Date.now() - this.#yielded > YIELD_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#yielded = Date.now();
    }
    checkLimits(this.#run.limits);
    const seconds = (Date.now() - this.#started) / 1000;
    const round = { seconds, objective: this.best?.objective, bound: finite(this.bound) };
    if (this.#run.shouldStop?.(round)) throw new Halt("stalled");
    const cuts = await Promise.all(
      this.#workers.map((worker) => worker.evaluate(point, this.#penalty, withShortfalls)),
    );
    return cuts.flat().sort((a, b) => a.block - b.block);
  }
}
