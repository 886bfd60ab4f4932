import { solveCase } from "@tulipa-ts/engine";
import { type Run, type Tables, tableOf } from "@tulipa-ts/model";
import { withStudy } from "../staged/run.ts";
import type { StagedOptions } from "../staged/stages.ts";
import { searcher } from "./search.ts";
import { type AlternativesOptions, type Findings, prepareSurvey } from "./survey.ts";

export interface Alternatives extends Findings {
  /** With `ranges` among its tables, which a report of it then shows. Without a solution, there are no plans. */
  readonly optimal: Run;
}

/** Finds the optimum, and then the plans that go furthest within a share above its cost. A time limit is for each. */
export async function findAlternatives(
  tables: Tables,
  options: AlternativesOptions & StagedOptions,
): Promise<Alternatives> {
  const { slack, methods, signal, onStep } = options;
  const { model, around } = prepareSurvey(tables, methods, options);
  const optimal = await solveCase(tables, options);
  const optimum = optimal.summary.objective;
  if (optimum === null) return withoutPlans(optimal);
  const { directions, findings } = around(optimal);
  const search = searcher(tables, model, { optimum, slack }, options);
  const runs = new Map<string, Run>();
  try {
    for (const [index, direction] of directions.entries()) {
      if (signal?.aborted) break;
      onStep?.({ name: direction.name, index, count: directions.length });
      runs.set(direction.name, await search.find(direction));
    }
  } finally {
    search.dispose();
  }
  return withFindings(optimal, findings(runs), slack);
}

export function withoutPlans(optimal: Run): Alternatives {
  return { optimal, plans: [], built: tableOf([]), isComplete: false, warnings: [] };
}

export function withFindings(optimal: Run, findings: Findings, slack: number): Alternatives {
  const { ranges, warnings } = findings;
  return { ...findings, optimal: withStudy(optimal, { warnings, study: { slack }, tables: ranges && { ranges } }) };
}
