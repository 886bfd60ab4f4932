import { hasIntegers, type Lp, sizeOf } from "@tulipa-ts/lp";
import {
  type Answer,
  type Basis,
  type Conflict,
  SolverError,
  type SolverOptions,
  type WarmModel,
  withWholeBounds,
} from "@tulipa-ts/solver";
import type { IndexSelection, Model, SparseMatrix } from "highs";
import { readAnswer, statusOf } from "./answer.ts";
import { callbacksFor } from "./callbacks.ts";
import { setOptions } from "./options.ts";
import { Runtime } from "./runtime.ts";

type Rows = Parameters<WarmModel["addRows"]>[0];

/** The default, steepest edge, would first solve a system for each row of a basis that it did not reach itself. */
const DEVEX = { simplex_dual_edge_weight_strategy: 1 };

/** An LP loaded into HiGHS. */
export class HighsModel implements WarmModel {
  readonly #runtime: Runtime;
  readonly #model: Model;
  readonly #size: number;
  readonly #columns: number;
  readonly #integer: Uint8Array;
  readonly #isMip: boolean;
  #options = "";
  #borrowsBasis = false;
  #disposed = false;

  private constructor(runtime: Runtime, lp: Lp, size: number) {
    this.#runtime = runtime;
    this.#size = size;
    this.#columns = lp.cost.length;
    this.#integer = lp.integer;
    this.#isMip = hasIntegers(lp);
    this.#model = runtime.call(() => runtime.highs.createModel());
  }

  static async open(lp: Lp): Promise<HighsModel> {
    const { rows, columns, nonzeros } = sizeOf(lp);
    const size = rows + columns + nonzeros;
    const model = new HighsModel(await Runtime.reserve(size), lp, size);
    try {
      model.#runtime.call(() => model.#load(withWholeBounds(lp)));
      return model;
    } catch (error) {
      model.dispose();
      throw error;
    }
  }

  setColumnBounds(columns: Int32Array, columnLower: Float64Array, columnUpper: Float64Array): void {
    const integer = this.#isMip ? Uint8Array.from(columns, (j) => this.#integer[j]) : new Uint8Array();
    const whole = withWholeBounds({ columnLower, columnUpper, integer });
    const bounds = [whole.columnLower, whole.columnUpper];
    this.#change(columns, bounds, (set, [low, high]) => this.#model.changeColsBounds(set, low, high));
  }

  setRowBounds(rows: Int32Array, lower: Float64Array, upper: Float64Array): void {
    this.#change(rows, [lower, upper], (set, [low, high]) => this.#model.changeRowsBounds(set, low, high));
  }

  setCosts(columns: Int32Array, costs: Float64Array): void {
    this.#change(columns, [costs], (set, [values]) => this.#model.changeColsCost(set, values));
  }

  addRows(rows: Rows): void {
    const matrix = matrixOf(rows, this.#columns);
    this.#runtime.call(() => this.#model.addRows({ lower: rows.rowLower, upper: rows.rowUpper, matrix }));
  }

  deleteRows(rows: Int32Array): void {
    this.#change(rows, [], (set) => this.#model.deleteRows(set));
  }

  basis(): Basis | undefined {
    return this.#runtime.call(() => {
      if (this.#model.info.get("basis_validity") !== this.#runtime.highs.constants.basisValidity.valid)
        return undefined;
      const { colStatus, rowStatus } = this.#model.getBasis();
      return { columns: colStatus, rows: rowStatus };
    });
  }

  startFrom({ columns, rows }: Basis): void {
    this.#borrowsBasis = true;
    this.#runtime.call(() => this.#model.setBasis({ colStatus: columns, rowStatus: rows }));
  }

  async solve(options: SolverOptions = {}): Promise<Answer> {
    if (options.signal?.aborted) return { status: "interrupted" };
    const { highs } = this.#runtime;
    return this.#runtime.call(() => {
      const started = performance.now();
      this.#configure(options);
      if (options.start && this.#isMip) this.#model.setSolution({ colValue: options.start });
      this.#run(options);
      const status = statusOf(highs, this.#model);
      if (status === "empty") return this.#answerWithoutColumns();
      // The presolve calls some unbounded models infeasible.
      const inDoubt = status === "unboundedOrInfeasible" || (status === "infeasible" && !this.#iterated);
      if (!inDoubt) return readAnswer(highs, this.#model, this.#isMip);
      const probe = this.#solveWithoutCosts(options);
      if (!probe.solution) return { status: probe.status };
      if (status !== "infeasible") return { status: "unbounded" };
      const timeLimit = (options.timeLimit ?? Infinity) - (performance.now() - started) / 1000;
      return this.#solveWithoutPresolve({ ...options, timeLimit });
    });
  }

  /** An irreducible infeasible subsystem, integrality aside. */
  findConflict(options: SolverOptions): Conflict | undefined {
    const { highs } = this.#runtime;
    return this.#runtime.call(() => {
      this.#configure(options);
      this.#model.options.set("iis_strategy", highs.constants.iis.strategyRowPriority);
      if (Number.isFinite(options.timeLimit)) this.#model.options.set("iis_time_limit", options.timeLimit ?? 0);
      const iis = this.#model.raw.getIis().value;
      if (!iis || iis.rowIndex.length + iis.colIndex.length === 0) return undefined;
      const { boundFree, maybeInConflict } = highs.constants.iis;
      if (iis.rowIndex.some((row) => iis.rowStatus[row] === maybeInConflict)) return undefined;
      return { rows: iis.rowIndex, columns: iis.colIndex.filter((_, k) => iis.colBound[k] !== boundFree) };
    });
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    if (!this.#runtime.crashed) this.#runtime.call(() => this.#model.dispose());
    this.#runtime.release(this.#size);
  }

  #load(lp: Lp): void {
    this.#model.options.set("output_flag", false);
    const { status } = this.#model.raw.passModel({
      numCols: this.#columns,
      numRows: lp.rowLower.length,
      offset: lp.offset,
      colCost: lp.cost,
      colLower: lp.columnLower,
      colUpper: lp.columnUpper,
      rowLower: lp.rowLower,
      rowUpper: lp.rowUpper,
      matrix: matrixOf(lp, this.#columns),
      ...(this.#isMip && { integrality: new Int32Array(lp.integer) }),
    });
    if (status === this.#runtime.highs.constants.status.error) {
      const limits = "it takes no coefficient of 1e15 or more, and reads a bound of 1e20 or more as infinite";
      throw new SolverError("refused", `HiGHS refused the model: ${limits}. Use larger units.`);
    }
  }

  #configure(options: SolverOptions): void {
    const key = JSON.stringify([options.gap, options.algorithm, options.raw, this.#borrowsBasis]);
    if (key !== this.#options) {
      this.#options = "";
      const raw = this.#borrowsBasis ? { ...DEVEX, ...options.raw } : options.raw;
      setOptions(this.#runtime.highs, this.#model, { ...options, raw }, this.#isMip);
      this.#options = key;
    }
    // The limit applies to the total of all runs of a model.
    this.#model.zeroAllClocks();
    if (options.raw?.time_limit !== undefined) return;
    const seconds = Math.min(options.timeLimit ?? Infinity, Number.MAX_VALUE);
    this.#model.options.set("time_limit", Math.max(0, seconds));
  }

  #run(options: SolverOptions): void {
    this.#model.run(callbacksFor(this.#runtime.highs, options));
  }

  /** Without its costs the model cannot be unbounded, so it has a solution exactly if it is feasible. */
  #solveWithoutCosts(options: SolverOptions): Answer {
    const all = { kind: "range", from: 0, to: this.#columns - 1 } as const;
    const { cost } = this.#model.getCols(all);
    this.#model.changeColsCost(all, new Float64Array(this.#columns));
    this.#run({ signal: options.signal });
    const answer: Answer =
      statusOf(this.#runtime.highs, this.#model) === "unboundedOrInfeasible"
        ? { status: "infeasible" }
        : readAnswer(this.#runtime.highs, this.#model, this.#isMip);
    this.#model.changeColsCost(all, cost);
    return answer;
  }

  #solveWithoutPresolve(options: SolverOptions): Answer {
    this.#configure({ ...options, raw: { ...options.raw, presolve: "off" } });
    this.#run(options);
    if (statusOf(this.#runtime.highs, this.#model) === "unboundedOrInfeasible") return { status: "unbounded" };
    return readAnswer(this.#runtime.highs, this.#model, this.#isMip);
  }

  get #iterated(): boolean {
    return ["simplex", "ipm"].some((method) => Number(this.#model.info.get(`${method}_iteration_count`)) > 0);
  }

  /** HiGHS looks at neither the rows nor the offset of a model without columns. */
  #answerWithoutColumns(): Answer {
    const { rowLower, rowUpper, offset } = this.#model.getLp();
    if (rowLower.some((lower, i) => lower > 1e-7 || rowUpper[i] < -1e-7)) return { status: "infeasible" };
    const values = new Float64Array();
    const solution = { values, rowDuals: new Float64Array(rowLower.length), columnDuals: values, objective: offset };
    return { status: "optimal", solution, bound: offset };
  }

  /** HiGHS wants a set in increasing order. */
  #change(indices: Int32Array, data: Float64Array[], apply: (set: IndexSelection, data: Float64Array[]) => void): void {
    if (indices.length === 0) return;
    if (indices.every((index, k) => k === 0 || indices[k - 1] <= index)) {
      this.#runtime.call(() => apply({ kind: "set", indices }, data));
      return;
    }
    const order = Int32Array.from(indices.keys()).sort((a, b) => indices[a] - indices[b]);
    const sorted = data.map((values) => values.map((_, k) => values[order[k]]));
    this.#change(indices.toSorted(), sorted, apply);
  }
}

function matrixOf({ rowLower, rowStart, column, coefficient }: Rows, numCols: number): SparseMatrix {
  const numRows = rowLower.length;
  const end = rowStart[numRows];
  const [indices, values] = [column.subarray(0, end), coefficient.subarray(0, end)];
  return { format: "csr", numRows, numCols, starts: rowStart, indices, values };
}
