import type { Tables } from "@tulipa-ts/model";
import type { Priced, Replayed } from "./replay.ts";

export interface Candidate {
  readonly tables: Tables;
  readonly warnings: readonly string[];
}

/** A way to make a case smaller, and then less so. */
export interface Refiner {
  /** The case to replay on. */
  readonly full: Tables;
  readonly first: Candidate;
  /** The next case, given the last one's plan in the full case, and that case's optimum if known. Nothing if it cannot be finer. */
  next(replayed: Replayed, optimum?: Priced): Candidate | undefined;
}
