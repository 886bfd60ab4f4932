import type { Lp } from "@tulipa-ts/lp";
import type { Answer, Solver, WarmModel } from "@tulipa-ts/solver";
import type { Cut } from "../blocks/subproblem.ts";
import { optimumOf } from "../halt.ts";
import { type Limits, optionsWithin } from "../limits.ts";
import { addColumns, concat, dot, type Rows, RowWriter, range, stackRows, withDeviations } from "../rows.ts";
import { attempt, openModel } from "../warm.ts";
import { type CutName, CutPool, type CutWeight } from "./cuts.ts";

/** Cuts are divided down to about this size, at which a solver's absolute tolerances make sense. */
const CUT_SIZE = 1e4;
/** The objective is divided down until a unit of θ costs at most this, since huge duals derail the simplex method. */
const THETA_COST = 1e3;
/** A warm solve may take this many times as long as the longest so far, before it is done again from the start. */
const TIMEOUT_FACTOR = 3;
const LEAST_TIMEOUT_MS = 10_000;

export interface MasterProblem {
  /** The links and the rows that hold nothing else. */
  readonly lp: Lp;
  /** For each block, its links and the least that it can cost. */
  readonly blocks: readonly { readonly links: Int32Array; readonly floor: number }[];
  /** The sums of links along which the trust region measures distance. */
  readonly axes: Rows;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** For each axis: how far the links may move from the centre, and what each unit of that move costs. */
export interface Stabilisation {
  readonly centre: Float64Array;
  readonly radius: Float64Array;
  readonly proximalWeight: Float64Array;
}

/** The cheapest links, as far as the cuts know. */
export interface Proposal {
  readonly point: Float64Array;
  readonly value: number;
  readonly rowDuals: Float64Array;
  readonly weights: readonly CutWeight[];
}

/**
 * Minimises the links' cost plus one estimate θ for each block, which the block's cuts hold up. Its columns are the
 * links, the θs and the moves along each axis; its rows are the links' own, the axes and the cuts.
 */
export class Master {
  readonly #problem: MasterProblem;
  readonly #backend: Solver;
  readonly #limits: Limits;
  readonly #unit: number;
  readonly #divisor: number;
  readonly #cuts: CutPool;
  /** Without axes and cuts. */
  readonly #bare: Lp;
  /** With axes, and without cuts. */
  readonly #stabilised: Lp;
  /** Each of those two keeps its own basis, since the optima with and without the trust region lie far apart. */
  readonly #models = new Map<Lp, WarmModel>();
  #longestMs = 0;

  /** `magnitude` is what a block typically costs. */
  constructor(problem: MasterProblem, magnitude: number, backend: Solver, limits: Limits) {
    const { lp, blocks } = problem;
    this.#problem = problem;
    this.#backend = backend;
    this.#limits = limits;
    this.#unit = Math.max(1, magnitude / CUT_SIZE);
    this.#divisor = Math.max(1, this.#unit / THETA_COST);
    this.#cuts = new CutPool(
      blocks.map(({ links }) => links),
      lp.cost.length,
      this.#unit,
    );
    const floors = Float64Array.from(blocks, ({ floor }) => floor / this.#unit);
    this.#bare = addColumns(lp, new Float64Array(blocks.length).fill(this.#unit), floors);
    this.#stabilised = withDeviations(this.#bare, problem.axes);
  }

  add(cuts: readonly Cut[]): void {
    const rows = this.#cuts.add(cuts);
    if (rows.rowLower.length > 0) for (const model of this.#models.values()) model.addRows(rows);
  }

  prune(): CutName[] {
    if (![...this.#models.values()].every((model) => model.deleteRows)) return [];
    const dropped = this.#cuts.prune();
    for (const [frame, model] of this.#models) {
      model.deleteRows?.(Int32Array.from(dropped, ({ place }) => frame.rowLower.length + place));
    }
    return dropped;
  }

  /** With integrality relaxed. */
  async propose(box: Box, stabilisation?: Stabilisation): Promise<Proposal | "infeasible" | "unbounded"> {
    const { lp } = this.#problem;
    const frame = stabilisation ? this.#stabilised : this.#bare;
    const warm = this.#models.get(frame);
    const model = warm ?? (await this.#open(frame));
    model.setColumnBounds(range(lp.cost.length), box.lower, box.upper);
    const moveCosts = stabilisation ? this.#stabilise(model, stabilisation) : new Float64Array();

    const answer = await this.#attempt(model, warm !== undefined);
    if (warm && (answer.status === "stalled" || answer.status === "infeasible")) {
      warm.dispose();
      this.#models.delete(frame);
      return this.propose(box, stabilisation);
    }
    if (answer.status === "infeasible" || answer.status === "unbounded") return answer.status;
    const { values, objective, rowDuals: dividedDuals } = optimumOf(answer);
    const rowDuals = dividedDuals.map((dual) => dual * this.#divisor);
    return {
      point: box.lower.map((lower, j) => Math.min(Math.max(values[j], lower), box.upper[j])),
      value: objective * this.#divisor + lp.offset - dot(moveCosts, values.subarray(this.#bare.cost.length)),
      rowDuals: rowDuals.slice(0, lp.rowLower.length),
      weights: this.#cuts.weigh(rowDuals.subarray(frame.rowLower.length)),
    };
  }

  proposeIntegers(box: Box, gap: number): Promise<Answer> {
    return this.#backend.solve(this.#within(box), { ...optionsWithin(this.#limits), gap });
  }

  /** The links and θs that cost at most `level`, with integrality relaxed. */
  levelSet(box: Box, level: number): Lp {
    const lp = this.#within(box);
    const row = new RowWriter(1, lp.cost.length);
    for (const [j, cost] of lp.cost.entries()) if (cost !== 0) row.add(j, cost);
    row.end(-Infinity, level - lp.offset);
    return { ...lp, ...stackRows(lp, row.finish()), integer: new Uint8Array(lp.cost.length) };
  }

  dispose(): void {
    for (const model of this.#models.values()) model.dispose();
    this.#models.clear();
  }

  #within({ lower, upper }: Box): Lp {
    return {
      ...this.#bare,
      ...stackRows(this.#bare, this.#cuts.rows()),
      columnLower: concat(lower, this.#bare.columnLower.subarray(lower.length)),
      columnUpper: concat(upper, this.#bare.columnUpper.subarray(upper.length)),
    };
  }

  /** A warm solve among many nearly parallel cuts can cycle for good, so one that runs far too long has stalled. */
  async #attempt(model: WarmModel, warm: boolean): Promise<Answer> {
    const started = Date.now();
    const timeout = warm ? Math.max(LEAST_TIMEOUT_MS, TIMEOUT_FACTOR * this.#longestMs) : Infinity;
    const deadline = Math.min(this.#limits.deadline, started + timeout);
    const answer = await attempt(model, optionsWithin({ ...this.#limits, deadline }));
    if (answer.status === "time_limit" && deadline < this.#limits.deadline) return { status: "stalled" };
    this.#longestMs = Math.max(this.#longestMs, Date.now() - started);
    return answer;
  }

  /** Returns the proximal weight of each move. */
  #stabilise(model: WarmModel, { centre, radius, proximalWeight }: Stabilisation): Float64Array {
    const moves = range(2 * centre.length, this.#bare.cost.length);
    const moveCosts = concat(proximalWeight, proximalWeight);
    model.setColumnBounds(moves, new Float64Array(moves.length), concat(radius, radius));
    model.setCosts(moves, this.#divided(moveCosts));
    model.setRowBounds(range(centre.length, this.#bare.rowLower.length), centre, centre);
    return moveCosts;
  }

  #divided(costs: Float64Array): Float64Array {
    return costs.map((cost) => cost / this.#divisor);
  }

  async #open(frame: Lp): Promise<WarmModel> {
    const model = await openModel(this.#backend, {
      ...frame,
      ...stackRows(frame, this.#cuts.rows()),
      integer: new Uint8Array(frame.cost.length),
      cost: this.#divided(frame.cost),
      offset: 0,
    });
    this.#models.set(frame, model);
    return model;
  }
}
