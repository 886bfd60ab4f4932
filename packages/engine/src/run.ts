import { type Lp, objectiveScale, sizeOf } from "@tulipa-ts/lp";
import type { Finding, Model, Run, Summary, Tables } from "@tulipa-ts/model";
import { DEFAULT_GAP } from "@tulipa-ts/solver";
import manifest from "../package.json" with { type: "json" };
import { hashTables } from "./hash.ts";
import type { SolveOptions } from "./options.ts";
import type { Outcome } from "./outcome.ts";
import { joinWarnings, warningsOf } from "./warnings.ts";

const FORMAT = 1;

export interface SolvedCase {
  /** The input, for its hash. */
  readonly tables: Tables;
  readonly model: Pick<Model, "lp" | "warnings" | "results">;
  readonly outcome: Outcome;
  readonly explanation?: readonly Finding[];
  readonly buildSeconds: number;
}

/** The summary and the result tables of a model that has been solved, whole or in parts. */
export function runOf(solved: SolvedCase, options: SolveOptions): Run {
  const { tables, model, outcome, explanation = [], buildSeconds } = solved;
  const { answer } = outcome;
  const results = model.results(answer.solution);
  const objective = answer.solution?.objective ?? null;
  const bound = answer.bound !== undefined && Number.isFinite(answer.bound) ? answer.bound : null;
  const summary: Summary = {
    status: answer.status,
    objective,
    bound,
    gap: relativeGap(model.lp, answer.solution, bound),
    solver: answer.solver ?? options.solver.name,
    strategy: answer.strategy ?? "direct",
    ...(answer.algorithms && { algorithms: answer.algorithms }),
    size: sizeOf(model.lp),
    seconds: { read: 0, build: buildSeconds, solve: outcome.seconds, write: 0 },
    // How a proven optimum was reached casts no doubt on it.
    ...joinWarnings(
      warningsOf(model.warnings),
      { warnings: answer.warnings ?? [], notes: answer.status === "optimal" && bound !== null ? answer.warnings : [] },
      results,
    ),
    prices: outcome.prices,
    explanation,
    format: FORMAT,
    version: manifest.version,
    options: recorded(options),
    input: hashTables(tables, options.methods),
  };
  return { summary, tables: results.tables };
}

/** A cost of zero has no relative gap, so one that is zero to the solvers' precision is set against its scale. */
function relativeGap(lp: Lp, solution: Outcome["answer"]["solution"], bound: number | null): number | null {
  if (!solution || bound === null) return null;
  const [size, scale] = [Math.abs(solution.objective), objectiveScale(lp, solution.values)];
  return Math.max(0, solution.objective - bound) / (size > 1e-6 * scale ? size : scale);
}

function recorded({ gap = DEFAULT_GAP, timeLimit, algorithm, raw = {}, methods }: SolveOptions): Summary["options"] {
  return {
    gap,
    time_limit: timeLimit ?? null,
    ...(algorithm && { algorithm }),
    solver_options: Object.entries(raw).map(([name, value]) => `${name}=${value}`),
    methods: methods.map(({ name }) => name).sort(),
  };
}
