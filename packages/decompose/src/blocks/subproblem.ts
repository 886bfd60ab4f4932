import type { Basis, Solver } from "@tulipa-ts/solver";
import { Halt, type Optimum, optimumOf } from "../halt.ts";
import { type Limits, optionsWithin } from "../limits.ts";
import { gather, range } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";
import type { Block } from "../split/layout.ts";
import { attempt, type BlockModel, openModel } from "../warm.ts";
import { type Binding, blockDuals, fixLinks, slopeOf } from "./fixing.ts";
import { type Elasticity, type Form, formOf } from "./form.ts";
import { Substitution } from "./substitution.ts";

/** A row that is missed by no more than this holds: a tenth of what the check of a solution allows. */
const FEASIBLE = 1e-6;

/** A plane below a block's cost, or for a feasibility cut its shortfall: `value + slope · (links − at)`. */
export interface Cut {
  readonly kind: "optimality" | "feasibility";
  readonly block: number;
  /** Counts the block's cuts. */
  readonly id: number;
  readonly value: number;
  readonly slope: Float64Array;
  readonly at: Float64Array;
  /** Whether the block met all its rows. */
  readonly feasible: boolean;
  /** By how much it missed them, in all. */
  readonly missed: number;
  /** Whether it has ever needed slack in more rows than those that hold links. */
  readonly sheds: boolean;
}

/**
 * One block, kept warm in a backend. Rows that hold links may be missed at a penalty. That only lowers the block's
 * cost, so its cuts hold at any penalty, and links that leave it infeasible still teach the master something.
 */
export class Subproblem {
  readonly #index: number;
  readonly #substitution: Substitution;
  readonly #block: Block;
  readonly #backend: Solver;
  readonly #limits: Limits;
  readonly #duals = new Map<number, { kind: Cut["kind"]; duals: Float64Array }>();
  #form: Form;
  #elasticity: Elasticity = "links";
  /** Until {@link DualSimplex} has failed on this block. */
  #ownSimplex: boolean;
  #model: BlockModel | undefined;
  #penalty = 0;
  #cuts = 0;
  #last: { cut: Cut; values: Float64Array } | undefined;
  #kept: Float64Array = new Float64Array();

  constructor(index: number, block: Block, backend: Solver, limits: Limits, ownSimplex = false) {
    this.#ownSimplex = ownSimplex;
    this.#index = index;
    this.#substitution = new Substitution(block);
    this.#block = this.#substitution.block;
    this.#backend = backend;
    this.#limits = limits;
    this.#form = formOf(this.#block, this.#elasticity);
  }

  /** The block's cost with the master's columns at `point`. A first solve starts from the basis of `neighbour`. */
  async evaluate(point: Float64Array, penalty: number, neighbour?: Subproblem): Promise<Cut> {
    const at = gather(point, this.#block.links);
    const last = this.#last?.cut;
    if (last?.at.every((value, k) => value === at[k]) && (last.feasible || penalty === this.#penalty)) return last;

    const basis =
      !this.#model && neighbour && neighbour.#ownSimplex === this.#ownSimplex ? neighbour.basis() : undefined;
    const cold = !this.#model && !basis;
    const model = this.#model ?? (await this.#open(basis));
    if (penalty !== this.#penalty) this.#setPenalty(model, penalty);
    const binding = fixLinks(model, this.#form, at);
    const answer = binding && (await attempt(model, optionsWithin(this.#limits, this.#form.lp.cost.length)));
    const mayRetry = !cold || this.#ownSimplex;
    if (!binding || !answer || answer.status === "infeasible" || (answer.status === "stalled" && mayRetry)) {
      if (answer?.status !== "stalled") this.#loosen(binding !== undefined);
      else if (cold) this.#ownSimplex = false;
      this.dispose();
      return this.evaluate(point, penalty);
    }
    if (model instanceof DualSimplex) model.startsNear = true;
    const optimum = optimumOf(answer);
    this.#last = { cut: this.#cut("optimality", at, binding, optimum), values: optimum.values };
    if (at.length === 0) this.dispose();
    return this.#last.cut;
  }

  /** The least by which the block must miss its rows at the links of its last evaluation. */
  async shortfall(): Promise<Cut> {
    const [model, at] = [this.#model, this.#last?.cut.at];
    const binding = model && at && fixLinks(model, this.#form, at);
    if (!binding) throw new Halt("stalled");
    const { cost } = this.#form.lp;
    const basis = model.basis?.();
    model.setCosts(range(cost.length), new Float64Array(cost.length).fill(1, cost.length - this.#form.slacks.length));
    const optimum = optimumOf(await attempt(model, optionsWithin(this.#limits, cost.length)));
    model.setCosts(range(cost.length), cost);
    this.#setPenalty(model, this.#penalty);
    if (basis) model.startFrom?.(basis);
    return this.#cut("feasibility", at, binding, optimum);
  }

  /** Remembers the last evaluation as the best. */
  keep(): void {
    if (this.#last) this.#kept = this.#last.values;
  }

  forget(cut: number): void {
    this.#duals.delete(cut);
  }

  /** The best evaluation's values, and the cuts' duals added up by the given weights. */
  result(weights: ReadonlyMap<number, number>): { values: Float64Array; duals: Float64Array } {
    const { lp } = this.#block;
    const duals = new Float64Array(lp.rowLower.length);
    // What the optimality cuts leave of 1 rests on the block's floor, whose duals are all zero.
    let share = 0;
    for (const [cut, weight] of weights) {
      const own = this.#duals.get(cut);
      if (!own) throw new Error(`Block ${this.#index} has forgotten cut ${cut}.`);
      for (let i = 0; i < duals.length; i++) duals[i] += weight * own.duals[i];
      if (own.kind === "optimality") share += weight;
    }
    return { values: this.#substitution.values(this.#kept), duals: this.#substitution.duals(duals, share) };
  }

  dispose(): void {
    this.#model?.dispose();
    this.#model = undefined;
  }

  basis(): Basis | undefined {
    return this.#model?.basis?.();
  }

  async #open(basis: Basis | undefined): Promise<BlockModel> {
    const { lp, slacks } = this.#form;
    lp.columnUpper.fill(Infinity, lp.cost.length - slacks.length);
    this.#model = this.#ownSimplex ? await DualSimplex.open(lp) : await openModel(this.#backend, lp);
    this.#penalty = 0;
    if (basis?.columns.length === lp.cost.length && basis.rows.length === lp.rowLower.length) {
      this.#model.startFrom?.(basis);
    }
    return this.#model;
  }

  #setPenalty(model: BlockModel, penalty: number): void {
    model.setCosts(this.#form.slacks, new Float64Array(this.#form.slacks.length).fill(penalty));
    this.#penalty = penalty;
  }

  /** Slack in the balances is no help where the links make a column's bounds cross. */
  #loosen(boundsHold: boolean): void {
    if (this.#elasticity !== "capacities" && this.#form.bounded.length > 0) {
      const mayShed = this.#elasticity === "links" && boundsHold && this.#block.links.length > 0;
      this.#elasticity = mayShed ? "balances" : "capacities";
      this.#form = formOf(this.#block, this.#elasticity);
    } else if (this.#ownSimplex) this.#ownSimplex = false;
    else throw new Halt("infeasible");
  }

  #cut(kind: Cut["kind"], at: Float64Array, binding: Binding, optimum: Optimum): Cut {
    const duals = blockDuals(this.#form, binding, optimum);
    const id = this.#cuts++;
    this.#duals.set(id, { kind, duals });
    const slope = slopeOf(this.#form, duals, at.length);
    const feasible = this.#form.slacks.every((j) => optimum.values[j] <= FEASIBLE);
    const missed = this.#form.slacks.reduce((sum, j) => sum + optimum.values[j], 0);
    const value = kind === "optimality" ? optimum.objective : missed;
    return { kind, block: this.#index, id, value, slope, at, feasible, missed, sheds: this.#elasticity !== "links" };
  }
}
