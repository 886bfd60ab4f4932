import { parentPort } from "node:worker_threads";
import { type Call, localHost } from "./parts.ts";

export type Reply = { readonly result: unknown } | { readonly error: unknown };

const host = localHost();
let queue = Promise.resolve();

parentPort?.on("message", (calls: readonly Call[]) => {
  queue = queue
    .then(() => host.run(calls))
    .then(
      (result) => reply({ result }),
      (error) => reply({ error }),
    );
});

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}
