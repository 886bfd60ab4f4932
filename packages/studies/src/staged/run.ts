import { joinWarnings, runOf, type SolveOptions } from "@tulipa-ts/engine";
import { findViolation, objectiveOf } from "@tulipa-ts/lp";
import type { Model, Run, Summary, Tables } from "@tulipa-ts/model";
import { refuse } from "../case/records.ts";
import type { Staged } from "./stages.ts";

/** Builds the model of a case. A study may fix some of its columns on the way. */
export type Build = (tables: Tables, keepRows?: boolean) => Model;

interface Stitched {
  readonly tables: Tables;
  readonly model: Model;
  readonly staged: Staged;
  readonly buildSeconds: number;
  /** A proven bound on the whole model's optimum. */
  readonly bound?: number;
}

/** The run of a model that was solved in stages. Its cost is the whole model's, and so are the rows that it is held to. */
export function stitchedRun({ staged, bound, ...solved }: Stitched, options: SolveOptions): Run {
  const { lp } = solved.model;
  const violation = staged.solution && findViolation(lp, staged.solution.values);
  if (violation)
    refuse(`This case cannot be solved in stages, which together break the whole model: ${violation.message}`);
  const solution = staged.solution && { ...staged.solution, objective: objectiveOf(lp, staged.solution.values) };
  const proven = bound !== undefined && solution ? Math.min(bound, solution.objective) : undefined;
  const outcome = { ...staged.outcome, answer: { ...staged.outcome.answer, solution, bound: proven } };
  return runOf({ ...solved, outcome, explanation: staged.explanation }, options);
}

interface Additions {
  readonly warnings?: readonly string[];
  /** Warnings that leave the result as it is. */
  readonly notes?: readonly string[];
  readonly options?: Summary["options"];
  readonly study?: Summary["study"];
  readonly tables?: Tables;
}

export function withStudy({ summary, tables }: Run, added: Additions): Run {
  const fresh = [...new Set([...(added.warnings ?? []), ...(added.notes ?? [])])].filter(
    (text) => !summary.warnings.includes(text),
  );
  return {
    summary: {
      ...summary,
      ...joinWarnings(summary, { warnings: fresh, notes: added.notes }),
      options: { ...summary.options, ...added.options },
      ...(added.study && { study: { ...summary.study, ...added.study } }),
    },
    // Copying the getters keeps the tables lazy.
    tables: Object.defineProperties({ ...added.tables }, Object.getOwnPropertyDescriptors(tables)),
  };
}
