import { spawn } from "node:child_process";
import { mkdtemp, open, rm } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import pMap from "p-map";
import { type Task, writeBatch } from "../job.ts";
import type { Work } from "./executor.ts";

/** A process for each run, so that one that crashes or runs out of memory takes no other with it. */
export async function runLocally(work: Work): Promise<void> {
  const cores = availableParallelism();
  const concurrency = Math.min(work.limit ?? cores, work.jobs.length);
  const threads = Math.max(1, Math.floor(cores / concurrency));
  const { tasks } = await writeBatch(
    join(work.folder, "local-"),
    work.jobs.map((job) => ({ ...job, threads })),
  );
  const attend = async (task: Task): Promise<void> => {
    if (work.signal?.aborted) return;
    const ending = await runTask(task, work);
    if (!work.signal?.aborted) await work.onEnd(task, ending);
  };
  await pMap(tasks, attend, { concurrency });
}

/**
 * A worker leads a process group and has a temporary folder of its own, so that however it ends, no solver that it
 * started outlives it, nor that solver's files. On Windows, a process takes its children with it anyway.
 */
async function runTask(task: Task, { worker: [program, ...args], signal }: Work): Promise<string> {
  const log = await open(task.log, "w");
  const scratch = await mkdtemp(join(tmpdir(), "tulipa-run-"));
  const detached = process.platform !== "win32";
  const env = { ...process.env, TMPDIR: scratch, TMP: scratch, TEMP: scratch, TULIPA_SCRATCH: scratch };
  // The channel closes when the sweep dies, by which a worker knows to stop.
  const child = spawn(program, [...args, task.file], {
    stdio: ["ignore", log.fd, log.fd, "ipc"],
    detached,
    env,
    windowsHide: true,
  });
  const end = (): void => {
    try {
      if (child.pid !== undefined && detached) process.kill(-child.pid, "SIGKILL");
      else child.kill();
    } catch {
      // Nothing is left of the group.
    }
  };
  signal?.addEventListener("abort", end);
  if (signal?.aborted) end();
  try {
    return await new Promise((resolve) => {
      child.on("error", (error) => child.pid === undefined && resolve(`could not start: ${error.message}`));
      child.on("exit", (code, killer) => resolve(killer ? `was killed by ${killer}` : `exited with code ${code}`));
    });
  } finally {
    signal?.removeEventListener("abort", end);
    end();
    await log.close();
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
