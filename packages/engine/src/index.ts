export { explain } from "./explain/explain.ts";
export { hashTables } from "./hash.ts";
export type { SolveOptions, Stage } from "./options.ts";
export { type Outcome, solveWithDuals } from "./outcome.ts";
export { runOf, type SolvedCase } from "./run.ts";
export { solveCase } from "./solve-case.ts";
export { joinWarnings, refuseWarnings, strictly, warningsOf } from "./warnings.ts";
