import { readdir, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, readJob, type Task, taskAt, writeBatch } from "../job.ts";
import type { Work } from "./executor.ts";
import { cancel, listQueue, maxArrayTasks, type QueueEntry, submit } from "./slurm-commands.ts";

/** The same for every study. Slurm starts it in the batch's folder, with the worker's command as its arguments. */
const SCRIPT = '#!/bin/sh\nexec "$@" "$SLURM_ARRAY_TASK_ID.json"\n';

/** A batch's folder and its job array have one name, by which a later sweep finds the array again. */
const PREFIX = "tulipa-";

/** Slurm asks that its controller is not polled in a tight loop, so the pause grows while nothing ends. */
const POLL = { firstMs: 500, growth: 1.3, longestMs: 30_000, failuresInARow: 12 };

/** What a node wrote may show on the login node only when NFS's cache of the folder expires, by default in a minute. */
const SHARED_DISK_LAG_MS = 75_000;

interface Queued extends Task {
  readonly jobName: string;
  readonly index: number;
}

/** Submits the runs as job arrays and waits for them. Those that an earlier sweep left in the queue are taken over. */
export async function runOnSlurm(work: Work): Promise<void> {
  const adopted = await adopt(work);
  const taken = new Set(adopted.map(({ job }) => job.result));
  const jobs = work.jobs.filter(({ result }) => !taken.has(result));
  const size = await maxArrayTasks();
  const queued = [...adopted];
  for (let first = 0; first < jobs.length; first += size)
    queued.push(...(await submitArray(jobs.slice(first, first + size), work)));
  await wait(queued, work);
}

async function adopt({ folder, jobs, onNote }: Work): Promise<Queued[]> {
  const names = (await readdir(folder)).filter((name) => name.startsWith(PREFIX));
  const wanted = new Map(jobs.map(({ result, fingerprint }) => [result, fingerprint]));
  const adopted: Queued[] = [];
  const stale: string[] = [];
  for (const { id, jobName, index } of (await listQueue(names)).filter(({ hasEnded }) => !hasEnded)) {
    const job = await readJob(join(folder, jobName, `${index}.json`));
    if (wanted.get(job.result) === job.fingerprint)
      adopted.push({ ...taskAt(join(folder, jobName), index, job), jobName, index });
    else if (wanted.has(job.result)) stale.push(id);
  }
  await cancel(stale);
  if (stale.length > 0) onNote(`Cancelled ${stale.length} earlier tasks, whose input has changed.`);
  if (adopted.length > 0) onNote(`Waiting for ${adopted.length} tasks that were already in the queue.`);
  return adopted;
}

async function submitArray(jobs: readonly Job[], { folder, worker, limit, sbatch, onNote }: Work): Promise<Queued[]> {
  const threads = Number(sbatch.find((argument) => argument.startsWith("--cpus-per-task="))?.split("=")[1] ?? 1);
  const { batch, tasks } = await writeBatch(
    join(folder, PREFIX),
    jobs.map((job) => ({ ...job, threads })),
  );
  const [jobName, script] = [basename(batch), join(batch, "job.sh")];
  await writeFile(script, SCRIPT);
  const id = await submit([
    ...sbatch,
    `--job-name=${jobName}`,
    `--array=0-${jobs.length - 1}${limit ? `%${limit}` : ""}`,
    `--chdir=${batch}`,
    `--output=${join(batch.replaceAll("%", "%%"), "%a.log")}`,
    script,
    ...worker,
  ]);
  onNote(
    `Submitted job array ${id} with ${jobs.length} tasks. It goes on if this command is stopped; scancel ${id} ends it.`,
  );
  return tasks.map((task, index) => ({ ...task, jobName, index }));
}

async function wait(queued: readonly Queued[], { signal, hasResult, onEnd, onNote }: Work): Promise<void> {
  const waiting = new Set(queued);
  const completedAt = new Map<Queued, number>();
  const isAwaitingFiles = async (task: Queued): Promise<boolean> => {
    const since = completedAt.get(task) ?? Date.now();
    completedAt.set(task, since);
    return Date.now() - since < SHARED_DISK_LAG_MS && !(await hasResult(task.job));
  };
  let failures = 0;
  for (let pause = POLL.firstMs; waiting.size > 0; pause = Math.min(pause * POLL.growth, POLL.longestMs)) {
    await sleep(pause, undefined, { signal }).catch(() => undefined);
    if (signal?.aborted) return;
    let queue: QueueEntry[];
    try {
      queue = await listQueue([...new Set([...waiting].map(({ jobName }) => jobName))]);
      failures = 0;
    } catch (error) {
      // A busy controller times out now and then.
      if (++failures >= POLL.failuresInARow) throw error;
      onNote(`${(error as Error).message} Trying again.`);
      continue;
    }
    const entries = new Map(queue.map((entry) => [`${entry.jobName} ${entry.index}`, entry]));
    for (const task of waiting) {
      const entry = entries.get(`${task.jobName} ${task.index}`);
      if (entry && !entry.hasEnded) continue;
      if (entry?.state === "COMPLETED" && (await isAwaitingFiles(task))) continue;
      waiting.delete(task);
      await onEnd(task, entry ? `ended as ${entry.state} (Slurm job ${entry.id})` : "left Slurm's queue");
      pause = Math.max(POLL.firstMs, pause / 2);
    }
  }
}
