import { type Progress, type Solver, SolverError, type SolverErrorKind } from "@tulipa-ts/solver";
import { Halt } from "../halt.ts";
import type { Limits } from "../limits.ts";
import type { Worker } from "./pool.ts";

/** Starts a run in a worker. */
export interface Setup extends Omit<Limits, "signal"> {
  readonly source: NonNullable<Solver["source"]>;
  /** Shared memory that turns 1 on an abort: a thread that is in Wasm receives no message. */
  readonly stop?: Int32Array;
  readonly reportsProgress: boolean;
}

export interface Call {
  readonly method: keyof Worker;
  readonly args: readonly unknown[];
}

/** A worker answers calls in the order in which they came. */
export type Reply = { readonly result: unknown } | { readonly failure: Failure } | { readonly progress: Progress };

/** An error as data, since a copy between threads loses its class. */
export type Failure =
  | { readonly status: Halt["status"] }
  | { readonly kind: SolverErrorKind; readonly message: string }
  | { readonly error: unknown };

export function toFailure(error: unknown): Failure {
  if (error instanceof Halt) return { status: error.status };
  return error instanceof SolverError ? { kind: error.kind, message: error.message } : { error };
}

export function fromFailure(failure: Failure): unknown {
  if ("status" in failure) return new Halt(failure.status);
  return "kind" in failure ? new SolverError(failure.kind, failure.message) : failure.error;
}
