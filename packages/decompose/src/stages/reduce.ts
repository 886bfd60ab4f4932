import { type Lp, objectiveOf, reducedCosts, sizeOf } from "@tulipa-ts/lp";
import { presolve, type Reduction } from "@tulipa-ts/reduce";
import type { Answer } from "@tulipa-ts/solver";
import { weightOf } from "../rows.ts";
import type { Run } from "../run.ts";
import { presolveSeconds } from "./predict.ts";

/** A smaller LP is solved about as soon as it is presolved. */
const WORTH_PRESOLVING = 20_000;

/** An LP for the algorithms that take it whole: presolved once, when the first of them needs that. */
export class Whole {
  readonly #given: Lp;
  #reduction: Reduction | undefined;
  #slowness = 1;

  constructor(lp: Lp) {
    this.#given = lp;
  }

  get lp(): Lp {
    if (!this.#reduction && weightOf(this.#given) >= WORTH_PRESOLVING) {
      const started = performance.now();
      this.#reduction = presolve(this.#given);
      this.#slowness = Math.max(1, (performance.now() - started) / 1000 / presolveSeconds(this.#given));
    }
    return this.#reduction?.lp ?? this.#given;
  }

  /** How many times longer than on an ordinary, idle machine the presolve took. 1 until that has run. */
  get slowness(): number {
    return this.#slowness;
  }

  async solve(solve: (lp: Lp) => Promise<Answer>): Promise<Answer> {
    const answer = await solve(this.lp);
    return this.#reduction ? restore(this.#given, this.#reduction, answer) : answer;
  }
}

/** The run as it goes for the reduced LP. */
export function inReducedUnits<R extends Run>(run: R, { objectiveScale }: Reduction): R {
  const { report } = run;
  const scaled = (value: number | undefined): number | undefined => value && value * objectiveScale;
  return { ...run, report: report && ((objective, bound) => report(scaled(objective), scaled(bound))) };
}

/** The answer for the reduced LP as one for `lp`. */
export function restore(lp: Lp, reduction: Reduction, answer: Answer): Answer {
  if (reduction.lp === lp) return answer;
  const { solution, bound, dualRay, primalRay, ...rest } = answer;
  const { columns, rows } = sizeOf(reduction.lp);
  // An answer of the wrong shape is left for the check to refuse.
  if (solution && (solution.values.length !== columns || (solution.rowDuals?.length ?? rows) !== rows)) return answer;
  const values = solution && reduction.restoreValues(solution.values);
  const rowDuals = solution?.rowDuals && reduction.restoreDuals(solution.rowDuals);
  const duals = rowDuals && { rowDuals, columnDuals: reducedCosts(lp, rowDuals) };
  const moved = solution && primalRay && reduction.restoreValues(solution.values.map((x, j) => x + primalRay[j]));
  return {
    ...rest,
    ...(values && { solution: { values, objective: objectiveOf(lp, values), ...duals } }),
    ...(bound !== undefined && { bound: bound * reduction.objectiveScale }),
    ...(dualRay?.length === rows && { dualRay: reduction.restoreDuals(dualRay, true) }),
    ...(values && moved && { primalRay: moved.map((x, j) => x - values[j]) }),
  };
}
