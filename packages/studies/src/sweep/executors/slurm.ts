import { readdir, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, readJob, type Task, taskAt, writeBatch } from "../job.ts";
import type { Work } from "./executor.ts";
import { cancel, isTooManyJobs, listQueue, maxArrayTasks, type QueueEntry, submit } from "./slurm-commands.ts";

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
  const { signal, onEnd, onNote } = work;
  const waiting = new Set(await adopt(work));
  const taken = new Set([...waiting].map(({ job }) => job.result));
  const unsent = work.jobs.filter(({ result }) => !taken.has(result));
  const largest = await maxArrayTasks();
  const poll = poller(work);
  let [wave, hasToldOfWaves] = [largest, false];

  /** A cluster does not tell how many more tasks it will take, so the wave is halved until it fits. */
  const submitWaves = async (): Promise<void> => {
    while (unsent.length > 0 && wave > 0 && !signal?.aborted) {
      wave = Math.min(wave, largest, unsent.length);
      try {
        for (const task of await submitArray(unsent.slice(0, wave), work)) waiting.add(task);
        unsent.splice(0, wave);
      } catch (error) {
        const isFull = isTooManyJobs(error as Error);
        if (!isFull || (isFull === "perhaps" && wave === 1 && waiting.size === 0)) throw error;
        wave >>= 1;
        if (wave > 0 || hasToldOfWaves) continue;
        onNote(
          `Slurm takes no more jobs for now. The other ${unsent.length} go out as room is made, so keep this command running.`,
        );
        hasToldOfWaves = true;
      }
    }
  };

  for (
    let pause = POLL.firstMs;
    waiting.size + unsent.length > 0;
    pause = Math.min(pause * POLL.growth, POLL.longestMs)
  ) {
    // The user's other jobs may be what fills the limit.
    if (waiting.size === 0) wave ||= 1;
    await submitWaves();
    await sleep(pause, undefined, { signal }).catch(() => undefined);
    if (signal?.aborted) return;
    for (const { task, ending } of await poll(waiting)) {
      waiting.delete(task);
      wave++;
      if (ending === "preempted") unsent.push(task.job);
      else await onEnd(task, ending);
      pause = Math.max(POLL.firstMs, pause / 2);
    }
  }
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
  ]).catch(async (error) => {
    if (isTooManyJobs(error)) await rm(batch, { recursive: true });
    throw error;
  });
  onNote(
    `Submitted job array ${id} with ${jobs.length} tasks. It goes on if this command is stopped; scancel ${id} ends it.`,
  );
  return tasks.map((task, index) => ({ ...task, jobName, index }));
}

/** Asks which of the tasks have ended, and how. One that was `preempted` and not requeued is worth another try. */
function poller({
  hasResult,
  onNote,
}: Work): (waiting: ReadonlySet<Queued>) => Promise<{ task: Queued; ending: string }[]> {
  const completedAt = new Map<Queued, number>();
  const lastStates = new Map<Queued, string>();
  const isAwaitingFiles = async (task: Queued): Promise<boolean> => {
    const since = completedAt.get(task) ?? Date.now();
    completedAt.set(task, since);
    return Date.now() - since < SHARED_DISK_LAG_MS && !(await hasResult(task.job));
  };
  const endingOf = async (task: Queued, entry: QueueEntry | undefined): Promise<string | undefined> => {
    if (!entry)
      return lastStates.get(task) === "PREEMPTED" && !(await hasResult(task.job)) ? "preempted" : "left Slurm's queue";
    lastStates.set(task, entry.state);
    if (!entry.hasEnded || (entry.state === "COMPLETED" && (await isAwaitingFiles(task)))) return undefined;
    return `ended as ${entry.state} (Slurm job ${entry.id})`;
  };
  let failures = 0;
  return async (waiting) => {
    let queue: QueueEntry[];
    try {
      queue = await listQueue([...new Set([...waiting].map(({ jobName }) => jobName))]);
      failures = 0;
    } catch (error) {
      // A busy controller times out now and then.
      if (++failures >= POLL.failuresInARow) throw error;
      onNote(`${(error as Error).message} Trying again.`);
      return [];
    }
    const entries = new Map(queue.map((entry) => [`${entry.jobName} ${entry.index}`, entry]));
    const ended: { task: Queued; ending: string }[] = [];
    for (const task of waiting) {
      const ending = await endingOf(task, entries.get(`${task.jobName} ${task.index}`));
      if (ending) ended.push({ task, ending });
    }
    return ended;
  };
}
