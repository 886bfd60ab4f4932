import { hasIntegers } from "@tulipa-ts/lp";
import { type Answer, DEFAULT_GAP, type Progress, type Solver, type SolverOptions } from "@tulipa-ts/solver";

/** Whether a backend tells of its solutions as it finds them. Unknown until it has found one. */
interface Habit {
  reportsSolutions?: boolean;
}

const ROUGH_GAP = 0.01;

export interface Allotment {
  readonly solver: Solver;
  /** Whether the stage has no time to look ahead. */
  readonly isShort: boolean;
}

/**
 * For the stages of one run, gives the solver of each. A MILP would use all the time that is left, so it stops after
 * its `share` in seconds, but never before it has a solution. An LP is of no use until it is solved, so it has it all.
 * Where a first solution and its prices have taken more than a share, a stage aims at a rough gap, or also looks no
 * further than it keeps.
 */
export function sharingTime(solver: Solver): (share: number) => Allotment {
  const habit: Habit = {};
  const needed = { full: 0, rough: 0, short: 0 };
  return (share) => {
    // Until it has been tried, a rough gap is taken to halve the time.
    const effort = needed.full <= share ? "full" : (needed.rough || needed.full / 2) <= share ? "rough" : "short";
    let isMilp = false;
    const solve: Solver["solve"] = async (lp, options = {}) => {
      const started = performance.now();
      const seconds = (): number => (performance.now() - started) / 1000;
      if (!hasIntegers(lp) || share >= (options.timeLimit ?? 0)) {
        const answer = await solver.solve(lp, options);
        if (isMilp) needed[effort] += seconds();
        return answer;
      }
      const { gap = DEFAULT_GAP } = options;
      let first: number | undefined;
      const onProgress = ({ objective }: Progress): void => {
        if (objective !== undefined) first ??= seconds();
      };
      const eased = { ...options, gap: effort === "full" ? gap : Math.max(gap, ROUGH_GAP), onProgress };
      const answer = await solveWithin(share, habit, eased, (changed) => solver.solve(lp, changed));
      [isMilp, needed[effort]] = [true, first ?? 0];
      const { status, solution, bound = -Infinity } = answer;
      const isRough = eased.gap > gap && solution && solution.objective - bound > gap * Math.abs(solution.objective);
      return status === "optimal" && isRough ? { ...answer, status: "time_limit" } : answer;
    };
    return { solver: { name: solver.name, abilities: solver.abilities, solve }, isShort: effort === "short" };
  };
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
      onProgress: (progress) => {
        hasSolution ||= progress.objective !== undefined;
        options.onProgress?.(progress);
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
