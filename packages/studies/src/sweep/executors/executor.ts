import type { Job, Task } from "../job.ts";

/** What an executor is asked to do. */
export interface Work {
  readonly jobs: readonly Job[];
  /** The folder in which it keeps its batches. */
  readonly folder: string;
  /** A program and its arguments, to which the path of a job's file is added. */
  readonly worker: readonly string[];
  /** The most jobs to run at once. */
  readonly limit?: number;
  readonly sbatch: readonly string[];
  readonly signal?: AbortSignal;
  hasResult(job: Job): Promise<boolean>;
  /** `ending` says how the process ended, such as "was killed by SIGKILL". */
  onEnd(task: Task, ending: string): Promise<void>;
  onNote(note: string): void;
}

/** Runs the jobs, and returns when all have ended or the signal is given. */
export type Executor = (work: Work) => Promise<void>;
