export * from "./index.ts";
export { readPlan } from "./staged/replay/read-plan.ts";
export { runAlternatives, type StoredAlternativesOptions } from "./sweep/alternatives.ts";
export type { SweepRun } from "./sweep/comparison.ts";
export type { Toolkit } from "./sweep/inputs.ts";
export { runJob } from "./sweep/solve-job.ts";
export { runSweep, type Sweep, type SweepHost, type SweepOptions } from "./sweep/sweep.ts";
