import type { Lp } from "@tulipa-ts/lp";
import type { Answer, Basis, SolverOptions } from "@tulipa-ts/solver";
import { limitReached } from "../limits.ts";
import { dot, scatter } from "../rows.ts";
import type { BlockModel } from "../warm.ts";
import { acquire, type Instance, release } from "./instance.ts";

/** As `kernels/` numbers them. Any other outcome is a stop at a limit. */
const ARRAYS = ["cost", "lower", "upper", "values", "reducedCosts", "status", "start", "index", "entries"] as const;
const OUTCOMES = ["optimal", "infeasible", "stalled"] as const;

/**
 * The dual simplex method, for an LP that is solved again and again under other bounds: a general solver spends longer
 * on starting such a solve than on its few pivots. It has no presolve and no scaling. It checks each optimum against
 * the matrix, and answers `stalled` at any trouble, so that a backend can take over. Its `infeasible` is no proof.
 */
export class DualSimplex implements BlockModel {
  /** Whether each solve starts a few pivots from its optimum, as a node of a tree does. */
  startsNear = false;
  readonly #instance: Instance;
  readonly #model: number;
  readonly #columns: number;
  /** The columns, then a variable for each row's activity. */
  readonly #variables: number;
  readonly #offset: number;
  #newBasis = true;
  #newCosts = true;

  private constructor(instance: Instance, lp: Lp) {
    const [rows, columns] = [lp.rowLower.length, lp.cost.length];
    const entries = lp.rowStart[rows] + rows;
    this.#instance = instance;
    this.#columns = columns;
    this.#variables = columns + rows;
    this.#offset = lp.offset;
    this.#model = instance.kernels.create(rows, columns, entries);

    const start = new Int32Array(...this.#place("start"), rows + 1);
    const index = new Int32Array(...this.#place("index"), entries);
    const value = new Float64Array(...this.#place("entries"), entries);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        index[at] = lp.column[k];
        value[at++] = lp.coefficient[k];
      }
      index[at] = columns + i;
      value[at++] = -1;
      start[i + 1] = at;
    }
    this.#reals("cost").set(lp.cost);
    this.#reals("lower").set(lp.columnLower);
    this.#reals("lower").set(lp.rowLower, columns);
    this.#reals("upper").set(lp.columnUpper);
    this.#reals("upper").set(lp.rowUpper, columns);
  }

  /** Integrality is left out. */
  static async open(lp: Lp): Promise<DualSimplex> {
    return new DualSimplex(acquire(), lp);
  }

  /** For a small LP, since it cannot be stopped. */
  static findsNoSolution(lp: Lp): boolean {
    const model = new DualSimplex(acquire(), lp);
    model.#instance.host.shouldStop = () => false;
    const outcome = OUTCOMES[model.#run()];
    model.dispose();
    return outcome === "infeasible";
  }

  /** Of the last solve. */
  get pivots(): number {
    return this.#instance.kernels.pivots(this.#model);
  }

  setColumnBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void {
    scatter(this.#reals("lower"), columns, lower);
    scatter(this.#reals("upper"), columns, upper);
  }

  setRowBounds(rows: Int32Array, lower: Float64Array, upper: Float64Array): void {
    scatter(this.#reals("lower").subarray(this.#columns), rows, lower);
    scatter(this.#reals("upper").subarray(this.#columns), rows, upper);
  }

  setCosts(columns: Int32Array, costs: Float64Array): void {
    scatter(this.#reals("cost"), columns, costs);
    this.#newCosts = true;
  }

  basis(): Basis {
    const status = new Int32Array(this.#status());
    return { columns: status.subarray(0, this.#columns), rows: status.subarray(this.#columns) };
  }

  startFrom({ columns, rows }: Basis): void {
    this.#status().set(columns);
    this.#status().set(rows, this.#columns);
    this.#newBasis = true;
  }

  async solve({ timeLimit = Infinity, signal }: SolverOptions = {}): Promise<Answer> {
    const limits = { deadline: Date.now() + 1000 * timeLimit, signal };
    this.#instance.host.shouldStop = () => limitReached(limits) !== undefined;
    const status = OUTCOMES[this.#run()] ?? limitReached(limits);
    this.#newBasis = status !== "optimal";
    this.#newCosts = false;
    if (status !== "optimal") return { status };

    const values = this.#reals("values").slice(0, this.#columns);
    const objective = dot(values, this.#reals("cost")) + this.#offset;
    if (!Number.isFinite(objective)) return { status: "stalled" };
    const duals = this.#reals("reducedCosts").slice();
    const [columnDuals, rowDuals] = [duals.subarray(0, this.#columns), duals.subarray(this.#columns)];
    return { status, solution: { values, objective, rowDuals, columnDuals }, bound: objective };
  }

  dispose(): void {
    release(this.#instance);
  }

  #run(): number {
    try {
      return this.#instance.kernels.solve(this.#model, this.#newBasis, this.#newCosts, this.startsNear);
    } catch (error) {
      // A factor that fills the memory ends in a trap.
      if (error instanceof WebAssembly.RuntimeError) return OUTCOMES.indexOf("stalled");
      throw error;
    }
  }

  /** Views are made for each use, since the memory's growth detaches them. */
  #place(array: (typeof ARRAYS)[number]): [ArrayBuffer, number] {
    const { memory, address } = this.#instance.kernels;
    return [memory.buffer, address(this.#model, ARRAYS.indexOf(array)) >>> 0];
  }

  #reals(array: (typeof ARRAYS)[number]): Float64Array {
    return new Float64Array(...this.#place(array), this.#variables);
  }

  #status(): Int8Array {
    return new Int8Array(...this.#place("status"), this.#variables);
  }
}
