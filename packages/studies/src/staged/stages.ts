import { explain, type Outcome, type SolveOptions, solveWithDuals } from "@tulipa-ts/engine";
import type { Lp, LpSolution } from "@tulipa-ts/lp";
import type { Finding, Model } from "@tulipa-ts/model";
import type { Status } from "@tulipa-ts/solver";
import { sum } from "../case/records.ts";
import { once, type Slice, sliceLp, sliceModel } from "./slice.ts";
import { type Adjustment, GIVEN, type Part, type Stage, type Staging, slicer } from "./staging.ts";
import { sharingTime } from "./time-share.ts";

export interface StagedOptions extends SolveOptions {
  /** Called as each window or year begins. */
  readonly onStep?: (step: { readonly name: string; readonly index: number; readonly count: number }) => void;
}

export interface Staged {
  /** Its answer has neither a solution nor a bound. */
  readonly outcome: Outcome;
  /** Present if every stage found a solution. */
  readonly solution?: LpSolution;
  /** For each stage that was solved, the cost of all that it saw. */
  readonly objectives: readonly number[];
  readonly explanation: readonly Finding[];
  /** The stages that saw only what they kept, for lack of time. */
  readonly shortened?: ReadonlySet<number>;
}

const UNPROVEN =
  "The status is that of each window or year. The whole is not proven optimal, and may cost less with foresight.";
const REOPENED = "Some windows had no solution from what earlier ones left, and were solved again together with those.";

/** The shares of a time limit that are held back, since a stage may overrun its own before it has a solution. */
const RESERVE = 0.5;

export async function solveInStages(staging: Staging, options: StagedOptions): Promise<Staged> {
  const { model, times, stages, guide } = staging;
  const { lp } = model;
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const values = lp.columnLower.map((lower, column) =>
    times[column] === GIVEN ? lower : (guide?.values[column] ?? 0),
  );
  const whole = {
    values,
    rowDuals: new Float64Array(lp.rowLower.length),
    columnDuals: new Float64Array(values.length),
  };
  const partOf = guide?.partOf ?? plainParts(staging);
  const allot = sharingTime(options.solver);
  const shortened = new Set<number>();
  const outcomes: Outcome[] = [];
  const objectives: number[] = [];
  const notes = new Set(stages.length > 1 && !guide ? [UNPROVEN] : []);

  options.onStage?.("solve");
  for (const [index, stage] of stages.entries()) {
    options.onStep?.({ name: stage.name, index, count: stages.length });
    const solveFrom = async (back: number): Promise<{ part: Part; outcome: Outcome }> => {
      const timeLimit = options.timeLimit && Math.max(0, options.timeLimit - seconds());
      const { solver, isShort } = allot((timeLimit ?? Infinity) / (stages.length - index + RESERVE));
      // Only a guide can stand in for the look-ahead.
      if (isShort && guide && stage.keep < stage.end) shortened.add(index);
      const end = shortened.has(index) ? stage.keep : stage.end;
      const part = partOf({ ...stage, start: stages[Math.max(0, index - back)].start, end }, values);
      const quiet = { onStage: undefined, onProgress: undefined };
      const outcome = await solveWithDuals(part.lp, { ...options, ...quiet, solver, timeLimit });
      if (!guide || outcome.answer.status !== "infeasible" || back >= index) return { part, outcome };
      notes.add(REOPENED);
      return solveFrom(2 * back + 1);
    };
    const { part, outcome } = await solveFrom(0);
    const { solution, status } = outcome.answer;
    outcomes.push({ ...outcome, answer: { ...outcome.answer, solution: undefined } });
    if (!solution) {
      const explanation = await (guide
        ? explainWhole(staging.withAllRows, status, options)
        : explainStage(staging, { stage, values, status }, options));
      return {
        outcome: combine(outcomes, seconds(), `The solve ended in ${stage.name}.`),
        objectives,
        explanation,
        shortened,
      };
    }
    // The look-ahead is written too, and then written over by the stage that keeps it.
    scatter(solution.values, part.columns, values);
    for (const [alias, column] of part.aliases ?? []) values[alias] = values[column];
    scatter(solution.columnDuals, part.columns, whole.columnDuals);
    scatter(solution.rowDuals, part.rows, whole.rowDuals);
    await stage.settle?.(part, values);
    objectives.push(sum(part.columns, (own) => (times[own] >= stage.start ? lp.cost[own] * values[own] : 0)));
  }
  const outcome = combine(outcomes, seconds(), ...notes);
  return { outcome, solution: outcome.prices === "none" ? { values } : whole, objectives, explanation: [], shortened };
}

function plainParts(staging: Staging): (stage: Stage, values: Float64Array) => Part {
  const { lp } = staging.model;
  const sliceOf = slicer(staging.model, staging);
  const hinted = { ...lp, structure: lp.structure && once(lp.structure) };
  return (stage, values) => {
    const slice = { ...sliceOf(stage), ...stage.adjust?.(values) };
    return { ...slice, lp: adjusted(sliceLp(hinted, slice, values), slice, slice) };
  };
}

function adjusted(part: Lp, { columns }: Slice, { bounds, costs }: Adjustment): Lp {
  return {
    ...part,
    cost: part.cost.map((cost, place) => costs?.get(columns[place]) ?? cost),
    columnLower: part.columnLower.map((lower, place) => Math.max(lower, bounds?.get(columns[place])?.[0] ?? lower)),
    columnUpper: part.columnUpper.map((upper, place) => Math.min(upper, bounds?.get(columns[place])?.[1] ?? upper)),
  };
}

function scatter(from: Float64Array | undefined, indices: Int32Array, to: Float64Array): void {
  for (let place = 0; from && place < indices.length; place++)
    if (indices[place] >= 0) to[indices[place]] = from[place];
}

function combine(outcomes: readonly Outcome[], seconds: number, ...notes: string[]): Outcome {
  const answers = outcomes.map(({ answer }) => answer);
  const status = answers.findLast((answer) => answer.status !== "optimal")?.status ?? "optimal";
  const strategy = answers.some((answer) => answer.strategy === "decompose") ? "decompose" : "direct";
  const warnings = [...new Set(answers.flatMap((answer) => answer.warnings ?? [])), ...notes];
  const prices = (["none", "fixed_integers"] as const).find((kind) =>
    outcomes.some((outcome) => outcome.prices === kind),
  );
  const algorithms = [...new Set(answers.flatMap((answer) => answer.algorithms ?? []))];
  const ran = { solver: answers.at(-1)?.solver, algorithms: algorithms.length > 0 ? algorithms : undefined };
  return { answer: { status, strategy, warnings, ...ran }, prices: prices ?? "duals", seconds };
}

interface Failure {
  readonly stage: Stage;
  readonly values: Float64Array;
  readonly status: Status;
}

export async function explainWhole(
  withAllRows: () => Model,
  status: Status,
  options: SolveOptions,
): Promise<Finding[]> {
  if (status !== "infeasible" && status !== "unbounded") return [];
  options.onStage?.("explain");
  return explain(withAllRows(), status, options);
}

async function explainStage(staging: Staging, failure: Failure, options: SolveOptions): Promise<Finding[]> {
  const { stage, values, status } = failure;
  if (status !== "infeasible" && status !== "unbounded") return [];
  options.onStage?.("explain");
  const model = staging.withAllRows();
  const slice = { ...slicer(model, staging)(stage), ...stage.adjust?.(values) };
  const part = sliceModel(model, slice, values);
  const findings = await explain({ ...part, lp: adjusted(part.lp, slice, slice) }, status, options);
  const named = findings.map((finding) => ({ ...finding, message: `In ${stage.name}: ${finding.message}` }));
  if (staging.stages.length === 1) return named;
  const message = `Only ${stage.name} proved ${status}. Solved whole, the case may still have a solution.`;
  return [...named, { message, assets: [], flows: [] }];
}
