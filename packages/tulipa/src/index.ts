export { standardMethods } from "@tulipa-ts/methods";
export * from "@tulipa-ts/model";
export { type Progress, type Solver, SolverError } from "@tulipa-ts/solver";
export { highs } from "@tulipa-ts/solver-highs";
export { ipm } from "@tulipa-ts/solver-ipm";
export type {
  Alternatives,
  AlternativesOptions,
  Clustering,
  ClusterOptions,
  Coarsening,
  CoarsenOptions,
  ProfileError,
  Refinement,
  RefineOptions,
  Replay,
  Rolling,
} from "@tulipa-ts/studies";
export { type Case, tablesOf } from "./case.ts";
export { type SolveOptions, solve } from "./solve.ts";
export { alternatives, cluster, coarsen, refine } from "./studies.ts";
