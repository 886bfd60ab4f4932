import { hasIntegers } from "@tulipa-ts/lp";
import type { Answer, Solver, SolverOptions } from "@tulipa-ts/solver";

/** Whether a backend tells of its solutions as it finds them. Unknown until it has found one. */
interface Habit {
  reportsSolutions?: boolean;
}

/**
 * For the stages of one run, gives the solver of each. A MILP would use all the time that is left, so it stops after
 * its `share` in seconds, but never before it has a solution. An LP is of no use until it is solved, so it has it all.
 */
export function sharingTime(solver: Solver): (share: number) => Solver {
  const habit: Habit = {};
  return (share) => ({
    name: solver.name,
    abilities: solver.abilities,
    solve: (lp, options = {}) =>
      hasIntegers(lp) && share < (options.timeLimit ?? 0)
        ? solveWithin(share, habit, options, (changed) => solver.solve(lp, changed))
        : solver.solve(lp, options),
  });
}

async function solveWithin(
  share: number,
  habit: Habit,
  options: SolverOptions,
  solve: (options: SolverOptions) => Promise<Answer>,
): Promise<Answer> {
  const { timeLimit = Infinity, signal: outer } = options;
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let hasSolution = false;
  const isOver = (): boolean => outer?.aborted === true || (hasSolution && seconds() >= share);
  // A backend that holds this thread polls `aborted`, and one in another thread waits for the event.
  const stop = new AbortController();
  const signal = Object.defineProperty(stop.signal, "aborted", { get: isOver });
  const timer = setInterval(() => isOver() && signal.dispatchEvent(new Event("abort")), 50);
  try {
    const first = habit.reportsSolutions ?? "unknown";
    const answer = await solve({
      ...options,
      timeLimit: first === "unknown" ? Math.max(share, timeLimit / 2) : first ? timeLimit : share,
      signal,
      onProgress: ({ objective }) => {
        hasSolution ||= objective !== undefined;
      },
    });
    if (answer.solution) habit.reportsSolutions ||= hasSolution;
    if (answer.status === "interrupted" && !outer?.aborted) return { ...answer, status: "time_limit" };
    if (answer.status !== "time_limit" || answer.solution || seconds() >= timeLimit) return answer;
  } finally {
    clearInterval(timer);
  }
  return solveWithin(0, { reportsSolutions: true }, { ...options, timeLimit: timeLimit - seconds() }, solve);
}
