import { availableParallelism } from "node:os";
import { Worker as NodeWorker } from "node:worker_threads";
import { SolverError } from "@tulipa-ts/solver";
import { type Call, fromFailure, type Reply, type Setup } from "./messages.ts";
import type { Job, Platform, Worker, WorkerPool } from "./pool.ts";

/** A worker waits this long for another run, which spares a series of solves the cost of loading the backend. */
const KEEP_ALIVE_MS = 1000;
const idle = new Map<Thread, NodeJS.Timeout>();

export const threads: Platform = { cores: availableParallelism(), openPool };

function openPool({ limits, onProgress }: Job, source: Setup["source"], size: number): WorkerPool {
  const { signal, deadline, raw } = limits;
  const stop = signal && new Int32Array(new SharedArrayBuffer(4));
  const setup = { source, stop, deadline, raw, reportsProgress: onProgress !== undefined };
  const pool = Array.from({ length: size }, () => Thread.take().begin(setup, onProgress));
  const abort = (): void => {
    if (stop) Atomics.store(stop, 0, 1);
    for (const thread of pool) thread.abort();
  };
  signal?.addEventListener("abort", abort);
  if (signal?.aborted) abort();
  return {
    workers: pool.map((thread) => thread.worker),
    async close() {
      signal?.removeEventListener("abort", abort);
      await Promise.all(pool.map((thread) => thread.release()));
    },
  };
}

class Thread {
  readonly worker = new Proxy({} as Worker, {
    get:
      (_, method: keyof Worker) =>
      (...args: unknown[]) =>
        this.#call({ method, args }),
  });
  // A worker that inherits --input-type refuses to start from a file.
  readonly #worker = new NodeWorker(new URL("./thread-entry.js", import.meta.url), {
    execArgv: process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined,
  });
  readonly #waiting: { resolve(result: unknown): void; reject(error: unknown): void }[] = [];
  #onProgress: Job["onProgress"];
  #ended: unknown;

  private constructor() {
    this.#worker.on("message", (reply: Reply) => this.#receive(reply));
    this.#worker.on("error", (cause) => this.#end(failed(cause.message, cause)));
    this.#worker.on("exit", (code) => this.#end(failed(`it exited with code ${code}`)));
  }

  static take(): Thread {
    const [[thread, timer] = []] = idle;
    if (!thread) return new Thread();
    clearTimeout(timer);
    idle.delete(thread);
    thread.#worker.ref();
    return thread;
  }

  begin(setup: Setup, onProgress: Job["onProgress"]): this {
    this.#onProgress = onProgress;
    this.#worker.postMessage(setup);
    return this;
  }

  abort(): void {
    this.#worker.postMessage("abort");
  }

  async release(): Promise<void> {
    this.#onProgress = undefined;
    if (this.#waiting.length === 0) await this.worker.dispose().catch((error) => this.#end(error));
    if (this.#waiting.length > 0 || this.#ended) {
      await this.#worker.terminate();
      return;
    }
    this.#worker.unref();
    const retire = (): void => {
      idle.delete(this);
      void this.#worker.terminate();
    };
    idle.set(this, setTimeout(retire, KEEP_ALIVE_MS).unref());
  }

  #call(call: Call): Promise<unknown> {
    if (this.#ended) return Promise.reject(this.#ended);
    return new Promise((resolve, reject) => {
      this.#worker.postMessage(call);
      this.#waiting.push({ resolve, reject });
    });
  }

  #receive(reply: Reply): void {
    if ("result" in reply) this.#waiting.shift()?.resolve(reply.result);
    else if ("failure" in reply) this.#waiting.shift()?.reject(fromFailure(reply.failure));
    else {
      try {
        this.#onProgress?.(reply.progress);
      } catch (error) {
        this.#end(error);
      }
    }
  }

  #end(error: unknown): void {
    this.#ended ??= error;
    idle.delete(this);
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }
}

function failed(reason: string, cause?: Error): SolverError {
  return new SolverError("failed", `A solver thread ended without an answer: ${reason}.`, { cause });
}
