import { parentPort } from "node:worker_threads";
import { type Progress, type Solver, SolverError } from "@tulipa-ts/solver";
import { LocalWorker } from "./local-worker.ts";
import { type Call, type Reply, type Setup, toFailure } from "./messages.ts";

let setup: Setup;
let worker: LocalWorker | undefined;
let aborter = new AbortController();
let queue = Promise.resolve();

parentPort?.on("message", (message: Setup | Call | "abort") => {
  if (message === "abort") aborter.abort();
  else queue = queue.then(() => ("method" in message ? answer(message) : begin(message)));
});

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function begin(message: Setup): void {
  setup = message;
  worker = undefined;
  aborter = new AbortController();
}

async function answer({ method, args }: Call): Promise<void> {
  try {
    worker ??= await createWorker(setup);
    reply({ result: await Reflect.apply(worker[method], worker, args) });
  } catch (error) {
    reply({ failure: toFailure(error) });
  }
}

async function createWorker({ source, stop, reportsProgress, deadline, raw }: Setup): Promise<LocalWorker> {
  const backend: Solver | undefined = (await import(source.url))[source.name];
  if (!backend) throw new SolverError("failed", `The solver's source, ${source.url}, does not export ${source.name}.`);
  const signal = stop && Object.defineProperty(aborter.signal, "aborted", { get: () => Atomics.load(stop, 0) !== 0 });
  const onProgress = reportsProgress ? (progress: Progress): void => reply({ progress }) : undefined;
  return new LocalWorker(backend, { deadline, raw, signal }, onProgress);
}
