import type { Lp } from "@tulipa-ts/lp";
import type { Answer, Progress, Solver, SolverOptions } from "@tulipa-ts/solver";
import type { CutName, CutWeight } from "../benders/cuts.ts";
import { type Box, Master, type MasterProblem } from "../benders/master.ts";
import { type Cut, Subproblem } from "../blocks/subproblem.ts";
import { finite } from "../gap.ts";
import { branchAndBound, type TreeOptions, type TreeResult } from "../integer-search/branch-and-bound.ts";
import { type RelaxationOptions, relax } from "../integer-search/relax.ts";
import type { Relaxation } from "../integer-search/relaxation.ts";
import { checkLimits, type Limits, optionsWithin, secondsLeft } from "../limits.ts";
import type { Block } from "../split/layout.ts";

export interface BlockResult {
  readonly block: number;
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

/** All that one thread does for a run. Arguments and results are plain data, so that they can cross threads. */
export class LocalWorker {
  readonly #backend: Solver;
  readonly #limits: Limits;
  readonly #onProgress: SolverOptions["onProgress"];
  readonly #blocks = new Map<number, Subproblem>();
  #opened: Master | undefined;

  constructor(backend: Solver, limits: Limits, onProgress?: (progress: Progress) => void) {
    this.#backend = backend;
    this.#limits = limits;
    this.#onProgress = onProgress;
  }

  /** Solves an LP as a whole, in at most `share` of the time that is left. */
  async solve(
    lp: Lp,
    options: Pick<SolverOptions, "gap" | "algorithm" | "start" | "timeLimit">,
    share = 1,
  ): Promise<Answer> {
    const within = optionsWithin(this.#limits);
    const timeLimit = finite(Math.min(options.timeLimit ?? Infinity, share * secondsLeft(this.#limits)));
    return this.#backend.solve(lp, { ...within, ...options, timeLimit, onProgress: this.#onProgress });
  }

  /** Solves a MILP, but stops at a solution that costs no more than `enough`. */
  async solveUntil(
    lp: Lp,
    options: Pick<SolverOptions, "gap" | "start" | "timeLimit">,
    enough: number,
  ): Promise<Answer> {
    const { raw, signal } = this.#limits;
    const timeLimit = finite(Math.min(options.timeLimit ?? Infinity, secondsLeft(this.#limits)));
    const aborter = new AbortController();
    const onProgress = ({ objective = Infinity }: Progress): void => {
      if (objective <= enough || signal?.aborted) aborter.abort();
    };
    return this.#backend.solve(lp, { ...options, raw, timeLimit, signal: aborter.signal, onProgress });
  }

  async branchAndBound(lp: Lp, options: TreeOptions): Promise<TreeResult> {
    return branchAndBound(lp, options, this.#limits);
  }

  async relax(lp: Lp, options: RelaxationOptions): Promise<Relaxation | undefined> {
    return relax(lp, options, this.#limits);
  }

  async load(index: number, block: Block, ownSimplex: boolean): Promise<void> {
    this.#blocks.set(index, new Subproblem(index, block, this.#backend, this.#limits, ownSimplex));
  }

  async evaluate(point: Float64Array, penalty: number, withShortfalls: boolean): Promise<Cut[]> {
    const cuts: Cut[] = [];
    let neighbour: Subproblem | undefined;
    for (const block of this.#blocks.values()) {
      checkLimits(this.#limits);
      const cut = await block.evaluate(point, penalty, neighbour);
      cuts.push(cut);
      if (!cut.feasible && withShortfalls) cuts.push(await block.shortfall());
      neighbour = block;
    }
    return cuts;
  }

  async keep(): Promise<void> {
    for (const block of this.#blocks.values()) block.keep();
  }

  async forget(cuts: readonly CutName[]): Promise<void> {
    for (const { block, id } of cuts) this.#blocks.get(block)?.forget(id);
  }

  async results(weights: readonly CutWeight[]): Promise<BlockResult[]> {
    const byBlock = new Map(Array.from(this.#blocks.keys(), (block) => [block, new Map<number, number>()]));
    for (const { block, id, weight } of weights) byBlock.get(block)?.set(id, weight);
    return Array.from(this.#blocks, ([block, own]) => ({ block, ...own.result(byBlock.get(block) ?? new Map()) }));
  }

  async openMaster(problem: MasterProblem, magnitude: number): Promise<void> {
    this.#opened = new Master(problem, magnitude, this.#backend, this.#limits);
  }

  async addCuts(cuts: readonly Cut[]): Promise<void> {
    this.#master.add(cuts);
  }

  async prune(): Promise<CutName[]> {
    return this.#master.prune();
  }

  async propose(...terms: Parameters<Master["propose"]>): ReturnType<Master["propose"]> {
    return this.#master.propose(...terms);
  }

  async levelSet(box: Box, level: number): Promise<Lp> {
    return this.#master.levelSet(box, level);
  }

  async proposeIntegers(box: Box, gap: number): Promise<Answer> {
    return this.#master.proposeIntegers(box, gap);
  }

  async dispose(): Promise<void> {
    for (const block of this.#blocks.values()) block.dispose();
    this.#blocks.clear();
    this.#opened?.dispose();
    this.#opened = undefined;
  }

  get #master(): Master {
    if (!this.#opened) throw new Error("This worker holds no master.");
    return this.#opened;
  }
}
