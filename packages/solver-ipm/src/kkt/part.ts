import { analyse, type Effort } from "../analysis/analyse.ts";
import { Layout } from "../analysis/layout.ts";
import { renumber } from "../analysis/renumber.ts";
import type { Supernodes } from "../analysis/supernodes.ts";
import type { PartProblem } from "../form/problem.ts";
import { type Arrays, instantiate, type Kernels } from "../wasm/kernels.ts";
import { Cholesky, choleskyArrays } from "./cholesky.ts";
import { type Aim, type Falls, type Start, type Steps, Variables, variableArrays } from "./variables.ts";

export interface Regularisation {
  readonly mu: number;
  /** Added to Θ⁻¹. */
  readonly primal: number;
  /** Added to each row's diagonal, and that diagonal's share which is added too. */
  readonly dual: number;
  readonly share: number;
}

export type PartMeasure = ReturnType<Variables["measure"]> & {
  readonly primalError: number;
  readonly largestDual: number;
  /** This part's terms of b − A x for the linking rows, and then of −Aᵀ y for the linking columns. */
  readonly residuals: Float64Array;
};

function matrixArrays({ own, linking, rhs: b }: PartProblem, layout: Layout) {
  const [row, linkingRow] = [own.index, linking.index];
  const linkingTarget = new Int32Array(linkingRow.length);
  for (let j = 0; j + 1 < linking.start.length; j++) {
    for (let k = linking.start[j]; k < linking.start[j + 1]; k++)
      linkingTarget[k] = layout.place(linkingRow[k], b.length + j);
  }
  const links = linking.start.length - 1;
  return {
    ...{ start: own.start, row, value: own.value, target: layout.pairPlaces(own.start, row, 0) },
    ...{ linkingStart: linking.start, linkingRow, linkingValue: linking.value, linkingTarget },
    ...{ b, y: b.length, dy: b.length, cy: layout.nodes + 1, residual: b.length, links, zeros: links },
  };
}

/** One part's share of every operation of the method. Arguments and results are plain data, to cross threads. */
export class Part {
  #analysed: { problem: PartProblem; supernodes: Supernodes } | undefined;
  #kernels!: Kernels;
  #matrix!: Arrays<ReturnType<typeof matrixArrays>>;
  #storage!: Pick<Arrays<ReturnType<typeof choleskyArrays>>, "diagonal" | "factor" | "inverse">;
  #variables!: Variables;
  #cholesky!: Cholesky;
  #nodeOf!: Int32Array;
  #order!: Int32Array;
  #schurStart = 0;

  analyse(problem: PartProblem): Effort {
    const { supernodes, effort } = analyse(problem);
    this.#analysed = { problem, supernodes };
    return effort;
  }

  allocate(): void {
    if (!this.#analysed) throw new Error("The part has not been analysed.");
    const { supernodes } = this.#analysed;
    const { problem, order } = renumber(this.#analysed.problem, supernodes);
    this.#order = order;
    const layout = new Layout(supernodes, problem.linkingRows, problem.linking.start.length - 1);
    const [kernels, matrix, variables, storage] = instantiate(
      matrixArrays(problem, layout),
      variableArrays(problem.variables),
      choleskyArrays(layout),
    );
    [this.#kernels, this.#matrix, this.#storage] = [kernels, matrix, storage];
    this.#variables = new Variables(kernels, variables, problem.variables);
    this.#cholesky = new Cholesky(kernels, storage, layout);
    [this.#nodeOf, this.#schurStart, this.#analysed] = [supernodes.nodeOf, layout.valueMarks[0], undefined];
  }

  /** Returns how many complementary pairs it has. */
  start(start: Start): number {
    this.#variables.start(start);
    this.#matrix.y.fill(0);
    return this.#variables.pairs;
  }

  measure(linkingValues: Float64Array): PartMeasure {
    const { subtractProduct, subtractTransposed, dot, largestShare, largestMagnitude } = this.#kernels;
    const { start, row, value, b, y, residual, cy } = this.#matrix;
    const { x, cost, dualResidual } = this.#variables.arrays;
    const rows = this.#nodeOf.length;
    residual.set(b);
    subtractProduct(start, row, value, this.#variables.count, x, residual);
    this.#subtractLinking(linkingValues, residual);
    subtractTransposed(start, row, value, this.#variables.count, y, cost, dualResidual);
    cy.set(residual);
    this.#priceLinking(y);
    const residuals = cy.slice(rows, -1);
    cy.fill(0, rows);
    const sums = this.#variables.measure();
    const dualObjective = sums.dualObjective + dot(b, y, b.length);
    return {
      ...sums,
      dualObjective,
      primalError: largestShare(cy, b, rows),
      largestDual: largestMagnitude(y, y.length),
      residuals,
    };
  }

  /** Returns this part's Schur complement on the linking rows and columns, and its share of their pivots' floors. */
  factorise({ mu, primal, dual, share }: Regularisation): { schur: Float64Array; floors: Float64Array } {
    const { addNormalMatrix, addEntries, regularise } = this.#kernels;
    const { start, value, target, linkingValue, linkingTarget, b, dy } = this.#matrix;
    const { factor, diagonal, inverse } = this.#storage;
    this.#variables.weigh(mu, primal);
    dy.fill(0);
    factor.fill(0);
    addNormalMatrix(start, value, this.#variables.count, this.#variables.arrays.theta, target, factor);
    addEntries(linkingValue, linkingValue.length, linkingTarget, factor);
    regularise(diagonal, b.length, dual, share, factor, inverse);
    this.#cholesky.factor(0);
    return { schur: factor.slice(this.#schurStart), floors: inverse.slice(this.#nodeOf.length) };
  }

  /** The first half of a solve. Returns this part's terms of the right-hand side for the linking rows and columns. */
  forward(aim: Aim, linkingDirection: Float64Array): Float64Array {
    const { subtractTransposed, addWeighted } = this.#kernels;
    const { start, row, value, residual, dy, cy } = this.#matrix;
    const { theta, cx, dx } = this.#variables.arrays;
    this.#variables.aim(aim);
    subtractTransposed(start, row, value, this.#variables.free, dy, cx, cx);
    cy.set(residual);
    addWeighted(start, row, value, this.#variables.count, theta, cx, dx, cy);
    this.#subtractLinking(linkingDirection, cy);
    this.#priceLinking(dy);
    this.#cholesky.forward(0, cy);
    return cy.slice(this.#nodeOf.length, -1);
  }

  /** The second half, given the solution for the linking rows and columns. */
  backward(linkingSolution: Float64Array, weights: readonly number[]): Falls {
    const { start, row, value, cy } = this.#matrix;
    const { theta, cx } = this.#variables.arrays;
    cy.set(linkingSolution, this.#nodeOf.length);
    this.#cholesky.backward(0, cy);
    // A pass that goes two at a time must find a zero after the rows.
    cy.fill(0, this.#matrix.b.length);
    this.#kernels.recoverPrimal(start, row, value, this.#variables.count, theta, cy, cx);
    return this.#variables.complete(weights);
  }

  accept(weight: Steps): void {
    const { dy, cy } = this.#matrix;
    this.#variables.accept(weight);
    this.#kernels.addScaled(dy, weight.dual, cy, dy.length);
  }

  step(steps: Steps): void {
    const { y, dy } = this.#matrix;
    this.#variables.step(steps);
    this.#kernels.addScaled(y, steps.dual, dy, y.length);
  }

  /** For what concerns the variables alone. */
  onVariables<M extends VariableMethod>(method: M, ...args: Parameters<Variables[M]>): ReturnType<Variables[M]> {
    return Reflect.apply(this.#variables[method], this.#variables, args);
  }

  values(): Float64Array {
    const moved = this.#variables.values();
    const values = new Float64Array(moved.length);
    for (let j = 0; j < moved.length; j++) values[this.#order[j]] = moved[j];
    return values;
  }

  duals(): Float64Array {
    const { y } = this.#matrix;
    const duals = y.slice();
    for (let i = 0; i < this.#nodeOf.length; i++) duals[i] = y[this.#nodeOf[i]];
    return duals;
  }

  /** out −= B u */
  #subtractLinking(u: Float64Array, out: Float64Array): void {
    const { linkingStart, linkingRow, linkingValue, links } = this.#matrix;
    links.set(u);
    this.#kernels.subtractProduct(linkingStart, linkingRow, linkingValue, links.length, links, out);
  }

  /** Puts −Bᵀ y in the linking columns' nodes of `cy`. */
  #priceLinking(y: Float64Array): void {
    const { linkingStart, linkingRow, linkingValue, zeros, cy, b } = this.#matrix;
    this.#kernels.subtractTransposed(
      linkingStart,
      linkingRow,
      linkingValue,
      zeros.length,
      y,
      zeros,
      cy.subarray(b.length),
    );
  }
}

export type VariableMethod = "productAfter" | "breakTies" | "snap" | "clip" | "unsnap";
