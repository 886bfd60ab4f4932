import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { refuse } from "../../case/records.ts";

/** From squeue(1), JOB STATE CODES. In any other state a task may yet run: one that is PREEMPTED may be requeued. */
const ENDED = ["BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "TIMEOUT"];

/** From slurm.conf(5). */
const DEFAULT_MAX_ARRAY_SIZE = 1001;

/** With SLURM_CLUSTERS set, squeue prints this even without a header. */
const CLUSTER_HEADING = /^CLUSTER:/;

export interface QueueEntry {
  /** Such as `41_7`. */
  readonly id: string;
  readonly jobName: string;
  readonly index: number;
  readonly state: string;
  readonly hasEnded: boolean;
}

async function call(command: string, args: readonly string[]): Promise<string> {
  // These would filter the queue, where a task that is not listed counts as ended; or block; or split the logs.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ERROR)$)/.test(name)),
  );
  try {
    return (await promisify(execFile)(command, args, { env, maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === "ENOENT") refuse(`Slurm's ${command} is not on the PATH. Run this on a login node of the cluster.`);
    return refuse(`${command} failed: ${stderr?.trim() || message}`);
  }
}

/** The most tasks that one array may have. */
export async function maxArrayTasks(): Promise<number> {
  const config = await call("scontrol", ["show", "config"]);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? DEFAULT_MAX_ARRAY_SIZE);
  if (size === 0) refuse("This cluster has job arrays switched off (MaxArraySize = 0).");
  return Math.min(size, Number(/\bmax_array_tasks=(\d+)/.exec(config)?.[1] ?? size));
}

/** Returns the array's job number. */
export async function submit(args: readonly string[]): Promise<string> {
  if (process.env.SBATCH_CLUSTERS)
    refuse("SBATCH_CLUSTERS would send the runs where squeue does not look. Set SLURM_CLUSTERS, which both read.");
  const output = await call("sbatch", ["--parsable", ...args]);
  return /^(\d+)(;.*)?$/m.exec(output)?.[1] ?? refuse(`sbatch gave no job number, but: ${output.trim()}`);
}

/**
 * Whether sbatch refused for the number of jobs, in which each task of an array counts. Some versions name the limit,
 * such as AssocMaxSubmitJobLimit; others give only a sentence that covers the limits on size and time too.
 */
export function isTooManyJobs({ message }: Error): "surely" | "perhaps" | undefined {
  if (/(Max|Grp)Submit/.test(message)) return "surely";
  return /job submit limit/.test(message) && !/\b(QOS|Assoc)[A-Z]/.test(message) ? "perhaps" : undefined;
}

/**
 * The tasks of the arrays of these names. One that has ended may be missing: Slurm forgets it after some minutes, and
 * lists those that were cancelled before they began on one line, without an index.
 */
export async function listQueue(jobNames: readonly string[]): Promise<QueueEntry[]> {
  if (jobNames.length === 0) return [];
  // By name, since squeue takes the number of a job that it has forgotten for an error.
  const args = [
    "--noheader",
    "--all",
    "--array",
    "--states=all",
    `--name=${jobNames.join(",")}`,
    "--format=%i %j %K %T",
  ];
  const lines = (await call("squeue", args))
    .split("\n")
    .filter((line) => line.trim() !== "" && !CLUSTER_HEADING.test(line));
  return lines.map((line) => {
    const [id, jobName, index, state] = line.trim().split(/\s+/);
    return { id, jobName, index: Number(index), state, hasEnded: ENDED.includes(state) };
  });
}

export async function cancel(ids: readonly string[]): Promise<void> {
  if (ids.length > 0) await call("scancel", ids);
}
