import { rmSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { fitAddressSpace } from "./address-space.ts";
import { describeFailure, ExitCode, printFailure } from "./failure.ts";

/** Does what the sweep would have done: removes this run's temporary files, and ends the solvers that it started. */
function endWithSweep(): void {
  const scratch = process.env.TULIPA_SCRATCH;
  try {
    if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  } finally {
    process.kill(scratch && process.platform !== "win32" ? -process.pid : process.pid, "SIGKILL");
  }
}

// A solver holds its thread, so it gets its own: this one must hear when a local sweep dies, and end with it.
if (isMainThread) {
  // A local sweep has seen to this, but a cluster's node may have a limit of its own.
  if (!process.connected) await fitAddressSpace();
  process.once("disconnect", endWithSweep);
  new Worker(new URL(import.meta.url), { workerData: process.argv[2] }).once("exit", (code) => process.exit(code));
} else {
  const [{ runJob }, { toolkit }] = await Promise.all([import("@tulipa-ts/studies"), import("../sweep.ts")]);
  try {
    await runJob(workerData, toolkit);
    process.exit(ExitCode.ok);
  } catch (error) {
    const failure = describeFailure(error);
    printFailure(failure);
    process.exit(failure.exitCode);
  }
}
