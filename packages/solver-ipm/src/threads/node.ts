import { availableParallelism, totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { SolverError } from "@tulipa-ts/solver";
import type { Host, Platform } from "./parts.ts";
import type { Reply } from "./worker.ts";

export const node: Platform = {
  cores: availableParallelism(),
  memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  startWorker,
};

function startWorker(): Host {
  // A worker that inherits --input-type refuses to start from a file.
  const execArgv = process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined;
  const worker = new Worker(new URL("./worker.js", import.meta.url), { execArgv });
  const waiting: { resolve(result: unknown): void; reject(error: unknown): void }[] = [];
  let ended: SolverError | undefined;
  const end = (reason: string, cause?: Error): void => {
    ended ??= new SolverError("failed", `A thread of the interior point ended without an answer: ${reason}.`, {
      cause,
    });
    for (const { reject } of waiting.splice(0)) reject(ended);
  };
  worker.on("message", (reply: Reply) =>
    "result" in reply ? waiting.shift()?.resolve(reply.result) : waiting.shift()?.reject(reply.error),
  );
  worker.on("error", (cause) => end(cause.message, cause));
  worker.on("exit", (code) => end(`it exited with code ${code}`));
  return {
    run: (calls) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        worker.postMessage(calls);
        waiting.push({ resolve, reject });
      }),
    close: () => void worker.terminate(),
  };
}
