export { type Clustering, clusterCase } from "./aggregation/clustering/cluster.ts";
export type { ClusterOptions } from "./aggregation/clustering/options.ts";
export type { ProfileError } from "./aggregation/clustering/profile-errors.ts";
export { type Coarsening, type CoarsenOptions, coarsenCase } from "./aggregation/coarsening/coarsen.ts";
export type { RefinementRound } from "./aggregation/refinement/judge.ts";
export {
  type Refinement,
  type RefineOptions,
  refineCase,
} from "./aggregation/refinement/refine.ts";
export { type Alternatives, findAlternatives } from "./alternatives/alternatives.ts";
export type { Alternative, AlternativesOptions } from "./alternatives/survey.ts";
export type { Rolling } from "./staged/rolling/rolling.ts";
export { type Replay, type StudyOptions, solveStudy } from "./staged/solve-study.ts";
