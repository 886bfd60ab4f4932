import { type Remote, wrap } from "comlink";
import type { Tasks } from "./worker.ts";

/** A worker that can be ended at any moment, even while WebAssembly runs in it. */
export class TaskWorker {
  readonly #worker = new Worker("worker.js", { type: "module" });
  readonly #tasks = wrap<Tasks>(this.#worker);
  readonly #crash = new Promise<never>((_, reject) => {
    this.#worker.onerror = ({ message }) => reject(new Error(message ?? "The file worker.js could not be loaded."));
  });

  /** Rejects if the worker crashes, and never settles once it has been ended. */
  run<T>(task: (tasks: Remote<Tasks>) => Promise<T>): Promise<T> {
    return Promise.race([task(this.#tasks), this.#crash]);
  }

  end(): void {
    this.#worker.terminate();
  }
}
