import { parentPort } from "node:worker_threads";
import { type Call, localHost } from "./parts.ts";

export type Reply = { readonly result: unknown } | { readonly error: unknown };

const host = localHost();

parentPort?.on("message", (calls: readonly Call[]) =>
  host.run(calls).then(
    (result) => reply({ result }),
    (error) => reply({ error }),
  ),
);

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}
