import type { Lp } from "@tulipa-ts/lp";
import { type Answer, type Progress, solveLp } from "@tulipa-ts/solver";
import { type Limits, limitReached } from "./limits.ts";
import { openPool, plainData } from "./pool/pool.ts";
import { weightOf } from "./rows.ts";
import { type Run, WORTH_A_THREAD } from "./run.ts";

/** Even a small MILP can take long once it has more integers than this. */
const FEW_INTEGERS = 20;
/** How long a backend that holds no solution is given to notice that it should stop. */
const GRACE_MS = 500;

/** Solves the LP as a whole: in a worker if it may take long and someone may want to stop it. */
export async function solveDirect(lp: Lp, run: Run, start?: Float64Array): Promise<Answer> {
  const { backend, limits, gap, algorithm, report } = run;
  // solveLp refuses this at once, and names a backend that will do.
  if (weightOf(lp) > backend.abilities.maxSize) return solveLp(backend, lp);

  let holdsSolution = false;
  const onProgress = ({ objective, bound }: Progress): void => {
    holdsSolution ||= objective !== undefined;
    report?.(objective, bound);
  };
  const apart = limits.signal !== undefined && mayTakeLong(lp);
  const pool = openPool(
    run.platform,
    { backend, limits, onProgress: apart || report ? onProgress : undefined },
    +apart,
  );
  const watch = apart ? overrun(limits, () => holdsSolution) : undefined;
  try {
    const solved = pool.workers[0].solve(apart ? plainData(lp) : lp, { gap, algorithm, start });
    return { ...(await Promise.race([solved, watch?.answer ?? solved])), strategy: "direct" };
  } finally {
    watch?.cancel();
    await pool.close();
  }
}

export function mayTakeLong(lp: Lp): boolean {
  return weightOf(lp) >= WORTH_A_THREAD || lp.integer.reduce((sum, flag) => sum + flag, 0) > FEW_INTEGERS;
}

/** Answers in the place of a backend that is past its limits, as in a presolve, and has no solution to lose. */
function overrun(limits: Limits, holdsSolution: () => boolean): { answer: Promise<Answer>; cancel(): void } {
  let timer: ReturnType<typeof setInterval> | undefined;
  const answer = new Promise<Answer>((resolve) => {
    let due: Answer["status"] | undefined;
    timer = setInterval(() => {
      if (due && !holdsSolution()) resolve({ status: due });
      due = limitReached(limits);
    }, GRACE_MS);
  });
  return { answer, cancel: () => clearInterval(timer) };
}
