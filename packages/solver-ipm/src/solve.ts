import { dualBound, type Lp } from "@tulipa-ts/lp";
import { type Answer, answerTrivially, DEFAULT_GAP, SolverError, type SolverOptions } from "@tulipa-ts/solver";
import { NewtonSystem } from "./kkt/system.ts";
import type { Start } from "./kkt/variables.ts";
import { CentralPath, type End, FEASIBLE, gapOf, isNearlyFeasible, type Monitor } from "./method/central-path.ts";
import { diagnose } from "./method/diagnose.ts";
import { purify } from "./method/purify.ts";
import { startsFor } from "./method/starts.ts";
import { monitorFor } from "./monitor.ts";
import { Original } from "./original.ts";
import { prepare, usefulThreads } from "./prepare.ts";
import { localHost, type Platform } from "./threads/parts.ts";

/** The last digits come quickly, and settle the plan and its prices. So the path goes on to this gap if it can. */
const SETTLED = 1e-6;
/** It gets this many iterations for that, or this share of those so far. */
const EXTRA = { iterations: 12, share: 0.15 };
/** Rounding allows no smaller gap. */
const LEAST_GAP = 1e-9;

export async function solveOn(platform: Platform, lp: Lp, options: SolverOptions): Promise<Answer> {
  for (const name of Object.keys(options.raw ?? {})) {
    throw new SolverError("refused", `The interior point has no option ${name}, nor any other.`);
  }
  const started = performance.now();
  const trivial = answerTrivially(lp);
  if (trivial) return trivial;
  const hosts = [localHost()];
  try {
    // The workers start while this thread reduces the LP.
    const threads = usefulThreads(lp, options.threads ?? platform.cores);
    while (platform.startWorker && hosts.length < threads) hosts.push(platform.startWorker());
    const original = new Original(lp);
    const prepared = await prepare(original.reduction.lp, hosts, platform.memoryBytes);
    const monitor = monitorFor(options, started, original.reduction.objectiveScale);
    const halt = await monitor();
    if (halt) return { status: halt };
    const system = new NewtonSystem(prepared);

    let answer: Answer = { status: "stalled" };
    for (const start of startsFor(original.reduction.lp)) {
      const attempt = await solveFrom(start, system, original, monitor, options.gap ?? DEFAULT_GAP);
      if (attempt.status !== "stalled") return attempt;
      if ((attempt.solution?.objective ?? Infinity) < (answer.solution?.objective ?? Infinity)) answer = attempt;
    }
    return answer;
  } catch (cause) {
    if (!(cause instanceof RangeError && /memory|alloc/i.test(cause.message))) throw cause;
    const advice = "Use the strategy decompose with the solver highs, or fewer or coarser timesteps.";
    throw new SolverError("out_of_memory", `The interior point ran out of memory. ${advice}`, { cause });
  } finally {
    for (const host of hosts) host.close();
  }
}

async function solveFrom(
  start: Start,
  system: NewtonSystem,
  original: Original,
  monitor: ReturnType<typeof monitorFor>,
  gap: number,
): Promise<Answer> {
  const silent: Monitor = () => monitor();
  const path = await CentralPath.from(system, start, monitor);
  const within = (wanted: number): boolean =>
    isNearlyFeasible(path.now) && gapOf(path.now) <= Math.max(wanted, LEAST_GAP);
  // Half of the gap is left for purifying.
  let end = await path.followUntil(() => within(gap / 2));
  if (end === "reached") {
    const last = path.iterations + Math.max(EXTRA.iterations, EXTRA.share * path.iterations);
    end = await path.followUntil(
      () => within(Math.min(SETTLED, gap / 2)) || (path.iterations >= last && within(gap / 2)),
    );
  }
  const interior = await system.values();
  // Beside values that have run away, any breach looks small to the check.
  const isUsable = path.now.primalError <= 1000 * FEASIBLE;
  const rowDuals = original.duals(await system.duals());

  let answer: Answer | undefined;
  if (end === "reached" || (end === "stalled" && isUsable && gapOf(path.now) <= Math.max(gap, SETTLED))) {
    path.monitor = silent;
    await purify(path, gap, async () => {
      answer = original.optimum(original.solution(await system.values()), rowDuals, gap);
      return answer !== undefined;
    });
  }
  if (answer) return answer;
  const solution = isUsable ? original.solution(interior) : undefined;
  answer = end === "diverged" ? undefined : original.optimum(solution, rowDuals, gap);
  if (answer) return { ...answer, warnings: [NOT_PURIFIED] };
  if (end === "stalled" || end === "diverged") answer = await diagnose(system, original, start, silent);
  const bound = dualBound(original.lp, { values: solution?.values ?? original.values(interior), rowDuals });
  if (answer?.status === "infeasible" || answer?.status === "unbounded") return answer;
  return {
    status: answer?.status ?? statusOf(end),
    solution,
    bound: Number.isFinite(bound) ? Math.min(bound, solution?.objective ?? Infinity) : undefined,
  };
}

const NOT_PURIFIED =
  "The solution is an interior point: where a variable should be zero, it may hold a very small value instead.";

function statusOf(end: End): Answer["status"] {
  return end === "time_limit" || end === "interrupted" ? end : "stalled";
}
