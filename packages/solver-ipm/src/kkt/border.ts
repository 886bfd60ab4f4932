import { Layout } from "../analysis/layout.ts";
import type { VariableSet } from "../form/problem.ts";
import { type Arrays, instantiate } from "../wasm/kernels.ts";
import { Cholesky, choleskyArrays } from "./cholesky.ts";
import type { Part } from "./part.ts";
import { type Aim, isFirst, Variables, variableArrays } from "./variables.ts";

/**
 * The linking rows and columns. With the parts eliminated they leave the dense, quasi-definite [M B; Bᵀ −E], which
 * is factored as two positive definite blocks: M, and then E + Bᵀ M⁻¹ B.
 */
export class Border {
  readonly variables: Variables;
  readonly rows: number;
  readonly #cholesky: Cholesky;
  readonly #storage: Arrays<ReturnType<typeof choleskyArrays>>;
  readonly #solution: Float64Array;
  readonly #columnsStart: number;

  constructor(set: VariableSet, rows: number) {
    const none = new Int32Array(1);
    const pattern = { nodeOf: none, stretchOf: none, singles: 0, first: none, belowStart: none, below: none };
    const layout = new Layout(pattern, rows, set.cost.length);
    const [kernels, variables, storage, { solution }] = instantiate(variableArrays(set), choleskyArrays(layout), {
      solution: layout.nodes + 1,
    });
    this.variables = new Variables(kernels, variables, set);
    this.rows = rows;
    this.#cholesky = new Cholesky(kernels, storage, layout);
    this.#storage = storage;
    this.#solution = solution;
    this.#columnsStart = layout.valueMarks[1];
  }

  factorise(parts: readonly ReturnType<Part["factorise"]>[], share: number): void {
    const { factor, diagonal, inverse } = this.#storage;
    const { theta } = this.variables.arrays;
    sum(
      parts.map(({ schur }) => schur),
      factor,
    );
    sum(
      parts.map(({ floors }) => floors),
      inverse,
    );
    this.#cholesky.factor(1);
    negate(factor.subarray(this.#columnsStart));
    for (let j = 0; j < this.variables.count; j++) {
      const at = diagonal[this.rows + j];
      factor[at] += 1 / theta[j];
      inverse[this.rows + j] = share * factor[at];
    }
    this.#cholesky.factor(2);
  }

  /** Solves for the linking rows and columns, given the parts' terms of the right-hand side. */
  solve(aim: Aim, terms: readonly Float64Array[]): Float64Array {
    const { cx } = this.variables.arrays;
    const all = sum(terms, this.#solution.subarray(0, -1));
    const columns = all.subarray(this.rows);
    this.variables.aim(aim);
    if (!isFirst(aim)) this.variables.aimAtResidual();
    for (let j = 0; j < columns.length; j++) columns[j] += cx[j];
    this.#cholesky.forward(1, all);
    this.#cholesky.forward(2, all);
    negate(columns);
    this.#cholesky.backward(2, all);
    this.#cholesky.backward(1, all);
    cx.set(columns);
    return all.slice();
  }
}

export function sum(terms: readonly Float64Array[], into: Float64Array): Float64Array {
  into.set(terms[0]);
  for (const term of terms.slice(1)) for (let k = 0; k < into.length; k++) into[k] += term[k];
  return into;
}

function negate(values: Float64Array): void {
  for (let k = 0; k < values.length; k++) values[k] = -values[k];
}
