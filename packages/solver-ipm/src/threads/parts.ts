import { Part } from "../kkt/part.ts";

export type Method = keyof Part;
export type Result<M extends Method> = ReturnType<Part[M]>;

export interface Call {
  readonly part: number;
  readonly method: Method;
  readonly args: readonly unknown[];
}

/** A thread that holds parts. It runs its calls in order, and answers with the last one's result. */
export interface Host {
  run(calls: readonly Call[]): Promise<unknown>;
  close(): void;
}

/** What the place that we run in offers. */
export interface Platform {
  readonly cores: number;
  readonly memoryBytes: number;
  /** Absent where there are no worker threads. */
  startWorker?(): Host;
}

export function localHost(): Host {
  const parts = new Map<number, Part>();
  return {
    async run(calls) {
      let result: unknown;
      for (const { part, method, args } of calls) {
        if (method === "analyse") parts.set(part, new Part());
        const target = parts.get(part) as Part;
        result = Reflect.apply(target[method], target, args);
      }
      return result;
    },
    close: () => parts.clear(),
  };
}

/** The parts of one LP, spread over this thread and workers. */
export class Parts {
  readonly #hosts: Host[];
  readonly #queued: Call[][];

  /** The first of `hosts` is this thread. */
  constructor(hosts: Host[], count: number) {
    this.#hosts = hosts;
    this.#queued = Array.from({ length: count }, () => []);
  }

  /** A call without a result, which travels with the next one that has one. */
  queue<M extends Method>(method: M, ...args: Parameters<Part[M]>): void {
    for (const [part, calls] of this.#queued.entries()) calls.push({ part, method, args });
  }

  all<M extends Method>(method: M, ...args: Parameters<Part[M]>): Promise<Result<M>[]> {
    return this.each(method, () => args);
  }

  /** Calls each part with arguments of its own. The workers get theirs before this thread starts on its parts. */
  each<M extends Method>(method: M, argsFor: (part: number) => Parameters<Part[M]>): Promise<Result<M>[]> {
    const results: Promise<unknown>[] = [];
    for (const host of this.#hosts.toReversed()) {
      for (let part = this.#hosts.indexOf(host); part < this.#queued.length; part += this.#hosts.length) {
        results[part] = host.run([...this.#queued[part].splice(0), { part, method, args: argsFor(part) }]);
      }
    }
    return Promise.all(results) as Promise<Result<M>[]>;
  }
}
