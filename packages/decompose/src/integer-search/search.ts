import type { Lp } from "@tulipa-ts/lp";
import { type Answer, SolverError, type Status } from "@tulipa-ts/solver";
import { solveDirect } from "../direct.ts";
import { allowance, finite } from "../gap.ts";
import { Halt } from "../halt.ts";
import { checkLimits } from "../limits.ts";
import { openPool, plainData } from "../pool/pool.ts";
import { weightOf } from "../rows.ts";
import { type Run, usesOwnSimplex } from "../run.ts";
import { LINK } from "../split/layout.ts";
import { improve, type Sweep, searchCore } from "./improve.ts";
import { withFixed } from "./neighbourhood.ts";
import { relaxAndFix } from "./relax-and-fix.ts";
import type { Relaxation } from "./relaxation.ts";
import { relaxRolling } from "./rolling.ts";
import { roundLinks } from "./round-links.ts";
import { BRANCHINGS, FEW_BRANCHINGS, SearchState } from "./state.ts";

/** With fewer rows, columns and non-zeros, a backend finds a good solution about as soon by itself. */
const LEAST_WEIGHT = 50_000;
/** A window gets this many times its share of what the relaxation took, which keeps pace with the machine. */
const WINDOW_TIME = 10;
const LEAST_WINDOW_SECONDS = 5;
/** In units of a window's time: what the search of the core gets, and how long it waits to run beside the windows. */
const CORE_TIME = 4;
const CORE_DELAY = 0.2;
/** A sweep pays if it gains this share of what the gap still asks for. */
const WORTH_A_SWEEP = 0.1;

/** A model with at most so many integers along time, and of at most this size, is first searched as a whole. */
const FEW_INTEGERS = 100;
const LARGEST_TREE_WEIGHT = 1_000_000;
/** With hints, other methods solve the relaxation sooner from this size on. */
const LARGEST_HINTED_TREE_WEIGHT = 200_000;
const TREE_BRANCHINGS = 2000;
/** A simplex method that is slower than this on the relaxation would be too slow on the nodes. */
const ROOT_WEIGHT_PER_SECOND = 25_000;

export interface SearchOptions {
  readonly start?: Float64Array;
  /** If false, a search that leaves the gap open ends as `stalled`, for another method to go on. */
  readonly finish?: boolean;
}

/** Our own simplex method gets a whole relaxation of at most this size. */
const LARGEST_SIMPLEX_WEIGHT = 5_000_000;
/** Its time grows faster than the timeline, so one of this size and so many windows is first tried in pieces. */
const LEAST_ROLLING_WEIGHT = 750_000;
const LEAST_ROLLING_WINDOWS = 8;

/** Raw options are meant for the backend's search of the whole model. */
export function paysToSearch(lp: Lp, { backend, limits }: Run): boolean {
  const isTuned = Object.keys(limits.raw ?? {}).length > 0;
  return weightOf(lp) >= LEAST_WEIGHT && backend.abilities.integers && !isTuned && lp.integer.includes(1);
}

/**
 * Solves a MILP from its relaxation, which gives the bound: it rounds the links, relaxes and fixes along time, and
 * improves window by window. If the gap is then still open, the backend gets the whole model and the best solution.
 */
export async function searchIntegers(lp: Lp, run: Run, { start, finish = true }: SearchOptions = {}): Promise<Answer> {
  const pool = openPool(run.platform, run, run.threads);
  let status: Status = "stalled";
  let state: SearchState;
  try {
    state = new SearchState(lp, pool.workers, run);
    if (start) state.offer(start);
    await search(state).catch((error) => {
      if (!(error instanceof Halt)) throw error;
      status = error.status;
    });
  } finally {
    await pool.close();
  }
  if (state.closed) return answerOf(state, { status: "optimal" });
  if (status !== "stalled" || !finish) return answerOf(state, { status });
  if (weightOf(lp) > run.backend.abilities.maxSize) {
    const warning = `The search by windows gains no more, and the model is too large for ${run.backend.name} to go on.`;
    return answerOf(state, { status, warnings: [warning] });
  }
  return finishInBackend(state);
}

async function search(state: SearchState): Promise<void> {
  const { lp, timeline, windowLength, run } = state;
  if (state.integersInTime <= FEW_INTEGERS && (await searchWhole(state))) return;
  const started = Date.now();
  const relaxation = await solveRelaxation(state);
  checkLimits(run.limits);
  if (!relaxation) return;
  state.bound = Math.max(state.bound, relaxation.bound);
  state.core = relaxation.core;
  state.report();
  state.offer(relaxation.values);
  const share = Math.min(1, windowLength / timeline.length);
  const seconds = Math.max(LEAST_WINDOW_SECONDS, (WINDOW_TIME * share * (Date.now() - started)) / 1000);

  const guide = state.closed ? undefined : await roundLinks(state, relaxation.values);
  if (!guide || state.closed || state.integersInTime === 0) return;
  await schedule(state, guide, seconds, relaxation);
  // The windows held the links, which may do better for this schedule.
  const { best } = state;
  if (!best || state.closed || !timeline.time.some((t, j) => t === LINK && !lp.integer[j])) return;
  const polished = await state.solveRelaxed(
    withFixed(lp, (j) => (lp.integer[j] ? Math.round(best.values[j]) : undefined)),
  );
  if (polished.solution) state.offer(polished.solution.values);
}

async function solveRelaxation(
  state: SearchState,
): Promise<(Pick<Relaxation, "values" | "bound"> & Partial<Relaxation>) | undefined> {
  const { lp, timeline, run } = state;
  // A link is in the rows of every span, which makes each pivot dear.
  if (usesOwnSimplex(run) && !timeline.time.includes(LINK)) {
    const fits = weightOf(lp) <= LARGEST_SIMPLEX_WEIGHT;
    const isLong =
      weightOf(lp) >= LEAST_ROLLING_WEIGHT && timeline.length >= LEAST_ROLLING_WINDOWS * state.windowLength;
    const found =
      ((isLong || !fits) && (await relaxRolling(state))) || (fits && (await state.relaxOn(0, lp, timeline.time)));
    if (found) return found;
  }
  const { status, solution, bound } = await state.solveRelaxed(lp);
  return status === "optimal" && solution ? { values: solution.values, bound: bound ?? solution.objective } : undefined;
}

/** With few integers, as for investments, a plain branch and bound is quick. Says whether it found a solution. */
async function searchWhole(state: SearchState): Promise<boolean> {
  const { lp, run, workers } = state;
  if (!usesOwnSimplex(run) || weightOf(lp) > (lp.structure ? LARGEST_HINTED_TREE_WEIGHT : LARGEST_TREE_WEIGHT))
    return false;
  const options = { gap: run.gap, branchings: TREE_BRANCHINGS, rootSeconds: 2 + weightOf(lp) / ROOT_WEIGHT_PER_SECOND };
  const { values, bound = -Infinity } = await workers[0].branchAndBound(plainData(lp), options);
  state.bound = bound;
  if (values) state.offer(values);
  checkLimits(run.limits);
  return state.best !== undefined;
}

/**
 * On a short timeline the backend searches the core too: after the windows, or if a thread is to spare, beside them once
 * they have taken a while. Should they then close the gap, the end of the pool cuts it short.
 */
async function schedule(
  state: SearchState,
  guide: Float64Array,
  seconds: number,
  relaxation: Partial<Relaxation>,
): Promise<void> {
  const { workers } = state;
  const hasCore = state.isShort && state.core !== undefined;
  let searched: Promise<void> | undefined;
  const inCore = (): Promise<void> => {
    searched ??= searchCore(state, workers[workers.length - 1], guide, CORE_TIME * seconds);
    return searched;
  };
  const isBeside = hasCore && workers.length > 1;
  if (isBeside) state.workers = workers.slice(0, -1);
  const timer = isBeside ? setTimeout(() => inCore().catch(() => {}), 1000 * CORE_DELAY * seconds) : undefined;
  try {
    const point = guide.slice();
    if (await relaxAndFix(state, point, seconds, relaxation)) state.offer(point);
    await sweepWhileItPays(state, guide, seconds);
  } finally {
    clearTimeout(timer);
  }
  if (hasCore && !state.closed) await inCore();
}

/** Each kind of sweep is repeated, with its spans shifted, until it no longer pays. */
async function sweepWhileItPays(state: SearchState, guide: Float64Array, seconds: number): Promise<void> {
  const { timeline, windowLength, run, core, isShort } = state;
  const inCore: Omit<Sweep, "seconds">[] = [
    { length: (2 * windowLength) / 3, among: "core", shifted: false, branchings: FEW_BRANCHINGS },
    { length: windowLength, among: "core", shifted: true, branchings: BRANCHINGS },
  ];
  // A unit's run of hours must fit in the span to be changed, so the cheaper searches get the longer spans.
  const wider: Omit<Sweep, "seconds">[] = [
    { length: 2 * windowLength, among: "units", shifted: false, branchings: 2 * BRANCHINGS },
    { length: windowLength, among: "all", shifted: true, branchings: BRANCHINGS },
    { length: windowLength, among: "all", shifted: false, branchings: 0 },
  ];
  const kinds = [...(core ? inCore : []), ...(core && isShort ? [] : wider)].filter(
    ({ length, branchings }) => (branchings && usesOwnSimplex(run)) || 3 * length <= timeline.length,
  );
  for (const kind of kinds) {
    for (let { shifted } = kind; state.best && !state.closed; shifted = !shifted) {
      const before = state.best.objective;
      await improve(state, guide, { ...kind, shifted, seconds });
      if (before - state.best.objective <= WORTH_A_SWEEP * (before - state.bound - allowance(run.gap, before))) break;
    }
  }
}

async function finishInBackend(state: SearchState): Promise<Answer> {
  const { lp, run, best } = state;
  const report: Run["report"] = run.report && ((objective, bound) => state.report(objective, bound));
  const answer = await solveDirect(lp, { ...run, report }, best?.values).catch((error): Answer => {
    if (!best || !(error instanceof SolverError) || error.kind === "refused") throw error;
    return { status: "stalled", warnings: [error.message] };
  });
  if (!best) return answer.status === "infeasible" || answer.status === "unbounded" ? answer : answerOf(state, answer);
  // A solution and the relaxation's bound disprove either verdict.
  const isWrong = answer.status === "infeasible" || answer.status === "unbounded";
  return answerOf(state, isWrong ? { status: "stalled" } : answer);
}

/** `answer`, with the search's solution and bound where those are better. */
function answerOf(state: SearchState, answer: Answer): Answer {
  const { best } = state;
  const solution = best && best.objective < (answer.solution?.objective ?? Infinity) ? best : answer.solution;
  const bound = Math.min(Math.max(state.bound, answer.bound ?? -Infinity), solution?.objective ?? Infinity);
  // With a bound for the relaxation, nobody need ask whether the model is bounded.
  return {
    ...answer,
    solution,
    bound: finite(bound),
    strategy: state.bound > -Infinity ? "decompose" : answer.strategy,
  };
}
