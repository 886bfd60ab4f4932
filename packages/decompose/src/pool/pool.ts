import type { Lp } from "@tulipa-ts/lp";
import type { Progress, Solver } from "@tulipa-ts/solver";
import type { Limits } from "../limits.ts";
import { LocalWorker } from "./local-worker.ts";

/** A {@link LocalWorker} in this thread or another. */
export type Worker = Pick<LocalWorker, keyof LocalWorker>;

/** The workers that work on one run. */
export interface WorkerPool {
  readonly workers: readonly Worker[];
  /** Ends the work at once, whatever the workers are doing. */
  close(): Promise<void>;
}

export interface Job {
  readonly backend: Solver;
  readonly limits: Limits;
  /** Receives the progress of {@link LocalWorker.solve}. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What the place that we run in offers. */
export interface Platform {
  readonly cores: number;
  /** Absent where there are no worker threads. */
  openPool?(job: Job, source: NonNullable<Solver["source"]>, size: number): WorkerPool;
}

/** A pool of `size` worker threads; or this thread alone, if `size` is 0 or the backend cannot be moved. */
export function openPool(platform: Platform, job: Job, size: number): WorkerPool {
  const { backend, limits, onProgress } = job;
  if (size > 0 && platform.openPool && backend.source) return platform.openPool(job, backend.source, size);
  const worker = new LocalWorker(backend, limits, onProgress);
  return { workers: [worker], close: () => worker.dispose() };
}

/** The LP without its functions, which cannot be sent to another thread. */
export function plainData({ names: _names, structure: _structure, ...data }: Lp): Lp {
  return data;
}
