import { type Command, Option } from "commander";
import { parseCount } from "./options.ts";

export function addExecutorOptions(command: Command): void {
  command
    .addOption(
      new Option("--executor <executor>", "local processes, or a job array")
        .choices(["local", "slurm"])
        .default("local"),
    )
    .option("--jobs <count>", "the most runs at once (default: one for each core; on Slurm, no limit)", parseCount);
}

/** Given at the first Ctrl-C. The second ends this process. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  return stop.signal;
}
