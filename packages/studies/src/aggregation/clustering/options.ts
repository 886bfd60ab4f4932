import type { ClusterMethod } from "./representatives.ts";

export const SCENARIO_PERIODS = ["own", "shared"] as const;
export const CLUSTER_METHODS: readonly ClusterMethod[] = ["k-medoids", "extremes"];

export interface ClusterOptions {
  /** The number of representative periods in each milestone year, or in each of its scenarios if they have their own. */
  readonly periods: number;
  /** The length of a period. Default 24. */
  readonly hours?: number;
  /** `extremes` keeps the periods of highest net load, each standing for itself alone. Default `k-medoids`. */
  readonly method?: ClusterMethod;
  /** Default 1. */
  readonly seed?: number;
  /** Stores to mark as seasonal, so that they carry their level from period to period. */
  readonly seasonal?: readonly string[];
  /** Default: `own` where a seasonal store or a yearly limit follows each scenario through its year; else `shared`. */
  readonly scenarios?: (typeof SCENARIO_PERIODS)[number];
}
