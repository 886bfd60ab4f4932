export { type Clustering, type ClusterOptions, clusterCase } from "./aggregation/clustering/cluster.ts";
export type { ProfileError } from "./aggregation/clustering/profile-errors.ts";
export { type Coarsening, type CoarsenOptions, coarsenCase } from "./aggregation/coarsening/coarsen.ts";
export type { Rolling } from "./staged/rolling/rolling.ts";
export { type Replay, type StudyOptions, solveStudy } from "./staged/solve-study.ts";
