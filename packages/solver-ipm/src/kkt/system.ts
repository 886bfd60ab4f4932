import type { StandardForm } from "../form/standard-form.ts";
import type { Prepared } from "../prepare.ts";
import type { Parts } from "../threads/parts.ts";
import { Border, sum } from "./border.ts";
import type { Regularisation, VariableMethod } from "./part.ts";
import type { Aim, Start, Steps, Variables } from "./variables.ts";

/** How far an iterate is from an optimum. */
export interface Residuals {
  readonly primalObjective: number;
  readonly dualObjective: number;
  /** xᵀz, and its mean over the pairs. */
  readonly complementarity: number;
  readonly mu: number;
  /** The largest entries of b − A x and of c − Aᵀy − z, each beside 1 plus the size of its b or c. */
  readonly primalError: number;
  readonly dualError: number;
  readonly largestDual: number;
}

/** The iterate and its Newton system, over all parts and the border that links them. */
export class NewtonSystem {
  /** How many centrality correctors pay for a factorisation. */
  readonly correctors: number;
  readonly #form: StandardForm;
  readonly #parts: Parts;
  readonly #border: Border;
  readonly #linkingRhs: Float64Array;
  #pairs = 0;
  #offset = 0;

  constructor({ form, parts, factorShare }: Prepared) {
    parts.queue("allocate");
    this.correctors = 2 + Math.floor(4 * factorShare);
    this.#form = form;
    this.#parts = parts;
    this.#border = new Border(form.linkingVariables(), form.linkingRows);
    this.#linkingRhs = form.linkingRhs();
  }

  async start(start: Start): Promise<void> {
    this.#offset = start.withoutCosts ? 0 : this.#form.offset;
    this.#border.variables.start(start);
    this.#pairs = total(await this.#parts.all("start", start)) + this.#border.variables.pairs;
  }

  async residuals(): Promise<Residuals> {
    const { variables, rows } = this.#border;
    const { cost, dualResidual } = variables.arrays;
    const parts = await this.#parts.all("measure", variables.arrays.x.slice(0, variables.count));
    const linking = sum(
      parts.map(({ residuals }) => residuals),
      new Float64Array(rows + variables.count),
    );
    for (let j = 0; j < variables.count; j++) dualResidual[j] = cost[j] + linking[rows + j];
    const all = [variables.measure(), ...parts];
    const complementarity = total(all.map((own) => own.complementarity));
    const linkingError = this.#linkingRhs.reduce(
      (most, b, i) => Math.max(most, Math.abs(linking[i]) / (1 + Math.abs(b))),
      0,
    );
    return {
      primalObjective: this.#offset + total(all.map((own) => own.primalObjective)),
      dualObjective: this.#offset + total(all.map((own) => own.dualObjective)),
      complementarity,
      mu: complementarity / Math.max(1, this.#pairs),
      primalError: Math.max(linkingError, ...parts.map((own) => own.primalError)),
      dualError: Math.max(...all.map((own) => own.dualError)),
      largestDual: Math.max(...parts.map((own) => own.largestDual)),
    };
  }

  /** Factorises at the point whose residuals were last taken, and starts a direction of zero. */
  async factorise(regularisation: Regularisation): Promise<void> {
    this.#border.variables.weigh(regularisation.mu, regularisation.primal);
    this.#border.factorise(await this.#parts.all("factorise", regularisation), regularisation.share);
  }

  /** Solves for a correction of the direction. Returns the longest steps that each of four weights of it allows. */
  async solve(aim: Aim, weights: readonly number[]): Promise<Steps[]> {
    const { variables } = this.#border;
    const solution = this.#border.solve(
      aim,
      await this.#parts.all("forward", aim, variables.arrays.dx.slice(0, variables.count)),
    );
    const falls = [variables.complete(weights), ...(await this.#parts.all("backward", solution, weights))];
    const longest = (k: number): number => 1 / Math.max(0, ...falls.map((own) => own[k]));
    return weights.map((_, k) => ({ primal: longest(k), dual: longest(4 + k) }));
  }

  /** Adds the last correction to the direction. */
  accept(weight: Steps): void {
    this.#border.variables.accept(weight);
    this.#parts.queue("accept", weight);
  }

  step(steps: Steps): void {
    this.#border.variables.step(steps);
    this.#parts.queue("step", steps);
  }

  async complementarityAfter(steps: Steps): Promise<number> {
    return total(await this.onVariables("productAfter", steps));
  }

  /** The same call on every set of variables. The linking ones answer last. */
  async onVariables<M extends VariableMethod>(
    method: M,
    ...args: Parameters<Variables[M]>
  ): Promise<ReturnType<Variables[M]>[]> {
    const { variables } = this.#border;
    const own = Reflect.apply(variables[method], variables, args);
    return [...(await this.#parts.all("onVariables", method, ...(args as []))), own];
  }

  async values(): Promise<Float64Array> {
    return this.#form.values([...(await this.#parts.all("values")), this.#border.variables.values()]);
  }

  async duals(): Promise<Float64Array> {
    return this.#form.duals(await this.#parts.all("duals"));
  }
}

function total(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
