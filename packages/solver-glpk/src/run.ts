import type { Lp } from "@tulipa-ts/lp";
import { SolverError } from "@tulipa-ts/solver";
import load, { type GLPK, type Options, type Result } from "glpk.js/node";
import { problemOf } from "./problem.ts";

export interface RunOptions extends Pick<Options, "mipgap" | "presol"> {
  shouldStop(): boolean;
  onLine(line: string): void;
}

export type Outcome = Omit<Result["result"], "status"> & { readonly status: "optimal" | "feasible" | "none" };

/** GLPK counts milliseconds in 32 bits, and the largest value switches its clock off. */
const LONGEST_LIMIT_SECONDS = 2_000_000;

let instance: Promise<GLPK> | undefined;
let listener: RunOptions["onLine"] | undefined;

export async function run(lp: Lp, { shouldStop, onLine, ...options }: RunOptions): Promise<Outcome> {
  instance ??= loadWithLog();
  const glpk = await instance;
  const problem = problemOf(glpk, lp);
  let outOfMemory = false;
  listener = (line) => {
    outOfMemory ||= /no memory available|memory allocation/.test(line);
    onLine(line);
  };
  try {
    const settings = { ...options, msglev: glpk.GLP_MSG_ALL, tmlim: LONGEST_LIMIT_SECONDS };
    const { result } = stoppable(shouldStop, () => glpk.solve(problem, settings));
    const status = result.status === glpk.GLP_OPT ? "optimal" : result.status === glpk.GLP_FEAS ? "feasible" : "none";
    return { ...result, status };
  } catch (cause) {
    instance = undefined;
    if (outOfMemory) throw new SolverError("out_of_memory", "GLPK ran out of memory. Use the solver highs.", { cause });
    throw new SolverError("failed", `GLPK crashed (${cause}). Use the solver highs.`, { cause });
  } finally {
    listener = undefined;
  }
}

/** glpk.js writes to whatever `console.log` is while it loads, and takes no other destination. */
export async function loadWithLog(): Promise<GLPK> {
  const { log } = console;
  console.log = (...data: unknown[]) => (listener ? listener(String(data[0])) : log.apply(console, data));
  try {
    return await load();
  } catch (cause) {
    instance = undefined;
    throw new SolverError("failed", `GLPK could not be loaded: ${cause}`, { cause });
  } finally {
    console.log = log;
  }
}

/**
 * glpk.js cannot be interrupted, and GLPK starts its time limit afresh in each phase. But it reads the clock on
 * every iteration, so during this one synchronous call the clock leaps past the limit whenever it should stop.
 */
function stoppable<T>(shouldStop: () => boolean, solve: () => T): T {
  const now = Date.now;
  let leaps = 0;
  Date.now = () => now() + (shouldStop() ? ++leaps : leaps) * LONGEST_LIMIT_SECONDS * 1001;
  try {
    return solve();
  } finally {
    Date.now = now;
  }
}
