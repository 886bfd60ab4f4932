import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

export interface NativeRun {
  readonly seconds: number;
  /** Whether it reached the gap. */
  readonly finished: boolean;
  readonly objective: number;
  readonly bound: number;
}

export function nativeVersion(): string {
  try {
    return /HiGHS version \S+/.exec(execFileSync("highs", ["--version"], { encoding: "utf8" }))?.[0] ?? "HiGHS";
  } catch (cause) {
    throw new Error("The program highs must be on the PATH: .ci/setup.d/solvers.sh installs it.", { cause });
  }
}

/** A whole run of the highs program on an MPS file. `folder` takes its options. */
export function nativeSolve(model: string, gap: number, cap: number, folder: string): NativeRun {
  const options = join(folder, "highs.options");
  writeFileSync(options, `mip_rel_gap = ${gap}\ntime_limit = ${cap}\nthreads = ${availableParallelism()}\n`);
  const started = performance.now();
  // It does not look at the clock in every phase.
  const limits = { timeout: Math.ceil(1500 * cap), killSignal: "SIGKILL", maxBuffer: 2 ** 28 } as const;
  const { stdout, error } = spawnSync("highs", ["--options_file", options, model], {
    cwd: folder,
    encoding: "utf8",
    ...limits,
  });
  const seconds = (performance.now() - started) / 1000;
  const status = /^\s*Status\s+(.+)$/m.exec(stdout ?? "")?.[1].trim();
  const isCapped =
    status === "Time limit reached" || (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  if (status !== "Optimal" && !isCapped) throw new Error(`highs failed: ${error?.message ?? stdout.slice(-500)}`);
  const read = (name: string): number => Number(new RegExp(`^\\s*${name} bound\\s+(\\S+)`, "m").exec(stdout)?.[1]);
  return { seconds, finished: !isCapped, objective: read("Primal") || Infinity, bound: read("Dual") || -Infinity };
}
