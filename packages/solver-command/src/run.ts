import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { hasIntegers, type Lp, writeMps } from "@tulipa-ts/lp";
import { DEFAULT_GAP, SolverError, type SolverOptions } from "@tulipa-ts/solver";
import { type Exit, runChild } from "./child.ts";
import { type Job, MODEL_FILE, type Outcome, type Program } from "./program.ts";

export interface Command {
  readonly path: string;
  readonly dialect: (job: Job) => Program;
  readonly howToInstall: string;
}

/** A program's own limit ends it more gently than we can, so it gets this long to notice. */
const OVERRUN_SECONDS = 2;

/** Writes the LP to a temporary folder, and runs the program there. The time limit runs from `started`. */
export async function run(command: Command, lp: Lp, options: SolverOptions, started: number): Promise<Outcome> {
  const { signal, onProgress, timeLimit = Infinity, gap = DEFAULT_GAP, algorithm, raw } = options;
  const seconds = (): number => (performance.now() - started) / 1000;
  const stopAfter = (limit: number): Outcome["status"] | undefined =>
    signal?.aborted ? "interrupted" : seconds() >= limit ? "time_limit" : undefined;

  const folder = await mkdtemp(join(tmpdir(), "tulipa-"));
  try {
    const chunks = until(() => stopAfter(timeLimit), writeMps({ ...lp, names: undefined }));
    await pipeline(chunks, createWriteStream(join(folder, MODEL_FILE)));
    const early = stopAfter(timeLimit);
    if (early) return { status: early };

    const left = Math.max(0, timeLimit - seconds());
    const program = command.dialect({ folder, isMip: hasIntegers(lp), gap, timeLimit: left, algorithm, raw });
    const exit = await runChild(command.path, await program.prepare(), {
      folder,
      shouldStop: () => stopAfter(timeLimit + OVERRUN_SECONDS) !== undefined,
      onLine(line) {
        const progress = program.readLine(line);
        if (progress) onProgress?.({ seconds: seconds(), ...progress });
      },
    });
    // Ctrl-C at a terminal reaches the child too, perhaps before it reaches us.
    const stopped = stopAfter(timeLimit) ?? (exit.signal === "SIGINT" ? "interrupted" : undefined);
    const outcome = exit.signal ? undefined : await program.readOutcome();
    if (outcome?.status === "optimal" || (outcome && !stopped)) return outcome;
    if (stopped) return { ...(outcome ?? (await program.salvage())), status: stopped };
    throw failureOf(command, exit);
  } catch (error) {
    throw explain(command, folder, error);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function versionOf(command: Command, flag: string): Promise<string> {
  let version: string | undefined;
  const onLine = (line: string): void => {
    version ??= /version:? (\S+)/i.exec(line)?.[1];
  };
  const exit = await runChild(command.path, [flag], { folder: tmpdir(), shouldStop: () => false, onLine }).catch(
    (error) => {
      throw explain(command, tmpdir(), error);
    },
  );
  if (version === undefined) throw failureOf(command, exit);
  return version;
}

function* until<T>(isOver: () => unknown, items: Iterable<T>): Generator<T> {
  for (const item of items) {
    if (isOver()) return;
    yield item;
  }
}

function failureOf({ path }: Command, { code, signal, lastLines }: Exit): SolverError {
  if (signal === "SIGKILL" || lastLines.some((line) => /bad_alloc|out of memory/i.test(line))) {
    const advice = "Use the strategy decompose, fewer or coarser timesteps, or a larger machine.";
    return new SolverError("out_of_memory", `${path} was ended, most likely for want of memory. ${advice}`);
  }
  const heading = `${path} ended with ${signal ?? `the exit code ${code}`} and no result.`;
  return new SolverError("failed", [heading, ...lastLines].join("\n  "));
}

function explain({ path, howToInstall }: Command, folder: string, cause: unknown): unknown {
  const { syscall, code } = cause as NodeJS.ErrnoException;
  if (syscall?.startsWith("spawn")) {
    const problem = code === "ENOENT" ? "was not found" : `could not be started (${code})`;
    return new SolverError("refused", `The program ${path} ${problem}. ${howToInstall}`, { cause });
  }
  return syscall ? new SolverError("failed", `The solver's files in ${folder} failed: ${cause}`, { cause }) : cause;
}
