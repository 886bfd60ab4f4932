import { buildModel, type Finding, type Run, type Tables } from "@tulipa-ts/model";
import { explain } from "./explain/explain.ts";
import { solveWithLazyRows } from "./lazy-rows.ts";
import { afterwards, type SolveOptions, stopwatch } from "./options.ts";
import { runOf } from "./run.ts";

/**
 * Builds a case and solves it. An infeasible or unbounded case is not an error: its run says so, and why.
 *
 * @throws {InputError} for faults in the tables.
 * @throws {SolverError} for a model beyond the solver.
 */
export async function solveCase(tables: Tables, options: SolveOptions): Promise<Run> {
  const { methods, onStage } = options;
  onStage?.("build");
  const building = stopwatch();
  const built = buildModel(tables, { methods, lazyRows: true });
  const buildSeconds = building();

  const solving = stopwatch();
  const { model, outcome } = await solveWithLazyRows(built, () => buildModel(tables, { methods }), options);
  const { status } = outcome.answer;
  let explanation: Finding[] = [];
  if (status === "infeasible" || status === "unbounded") {
    onStage?.("explain");
    explanation = await explain(
      model.lazy?.withRowsKept() ?? buildModel(tables, { methods, keepRows: true }),
      status,
      afterwards(options, solving()),
    );
  }
  return runOf({ tables, model, outcome: { ...outcome, seconds: solving() }, explanation, buildSeconds }, options);
}
