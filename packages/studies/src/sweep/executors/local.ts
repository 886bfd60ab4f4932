import { spawn } from "node:child_process";
import { open } from "node:fs/promises";
import { availableParallelism } from "node:os";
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

async function runTask(task: Task, { worker: [program, ...args], signal }: Work): Promise<string> {
  const log = await open(task.log, "w");
  try {
    return await new Promise((resolve) => {
      // The channel closes when the sweep dies, by which a worker knows to stop.
      const child = spawn(program, [...args, task.file], {
        stdio: ["ignore", log.fd, log.fd, "ipc"],
        signal,
        windowsHide: true,
      });
      child.on("error", (error) => child.pid === undefined && resolve(`could not start: ${error.message}`));
      child.on("exit", (code, killer) => resolve(killer ? `was killed by ${killer}` : `exited with code ${code}`));
    });
  } finally {
    await log.close();
  }
}
