import type { Lp } from "@tulipa-ts/lp";
import type { Answer, Progress } from "@tulipa-ts/solver";
import { solveBenders } from "../benders/benders.ts";
import { solveDirect } from "../direct.ts";
import { solveApart } from "../independent.ts";
import { searchIntegers } from "../integer-search/search.ts";
import { optionsWithin } from "../limits.ts";
import { algorithmFor, type Plan } from "../plan.ts";
import type { Run } from "../run.ts";
import type { Attempt } from "./attempts.ts";
import { shouldGiveWay } from "./predict.ts";
import type { Whole } from "./reduce.ts";
import type { InteriorPoint, StagedRun } from "./staged-run.ts";

/** The backend on the whole LP. A `start` is a point of the LP as it was given, so that is then not presolved. */
export function directly(whole: Whole, strategy: string, start?: { lp: Lp; values: Float64Array }): Attempt {
  const solve = (run: Run, lp: Lp): Promise<Answer> => {
    const isLeftToBackend = strategy === "direct" || run.backend.abilities.prefersSimplex;
    const algorithm = run.algorithm ?? (isLeftToBackend ? undefined : algorithmFor(lp));
    return solveDirect(lp, { ...run, algorithm }, start?.values);
  };
  return { algorithm: "direct", solve: (run) => (start ? solve(run, start.lp) : whole.solve((lp) => solve(run, lp))) };
}

export function byInteriorPoint(whole: Whole, solver: InteriorPoint): Attempt {
  return {
    algorithm: "interior-point",
    async solve({ limits, gap, threads, report }) {
      const onProgress = report && (({ objective, bound }: Progress): void => report(objective, bound));
      const answer = await whole.solve((lp) =>
        solver.solve(lp, { ...optionsWithin(limits), gap, threads, onProgress }),
      );
      return { ...answer, strategy: "direct", solver: solver.name };
    },
  };
}

/** When Benders' method should end for another algorithm: not before `due` seconds, and by that one's predicted time. */
interface Rivalry {
  readonly due: number;
  rival(): number;
}

/** Decomposition. It takes the LP without presolve, since its blocks share bases only while they have one shape. */
export function split(lp: Lp, plan: Exclude<Plan, { method: "direct" }>, rivalry?: Rivalry): Attempt {
  const decomposed = async (answer: Promise<Answer>): Promise<Answer> => ({ ...(await answer), strategy: "decompose" });
  if (plan.method === "apart") {
    return { algorithm: "independent-parts", solve: (run) => decomposed(solveApart(plan.layout, run)) };
  }
  const solve = (run: Run): Promise<Answer> => {
    const shouldStop = rivalry && shouldGiveWay(rivalry.due, rivalry.rival, run.gap);
    return decomposed(solveBenders(lp, plan.layout, plan.pairs, { ...run, shouldStop }));
  };
  return { algorithm: "benders", isTrial: rivalry !== undefined, solve };
}

/** The attempt as a trial that ends after so many seconds. */
export function within(seconds: number, attempt: Attempt): Attempt {
  const solve = (run: Run): Promise<Answer> => {
    const deadline = Math.min(run.limits.deadline, Date.now() + 1000 * seconds);
    return attempt.solve({ ...run, limits: { ...run.limits, deadline } });
  };
  return { ...attempt, isTrial: true, solve };
}

/** Where Benders' method applies, that closes what gap the search leaves. Otherwise the backend does, within the search. */
export function byIntegerSearch(lp: Lp, plan: Plan, { start }: StagedRun): Attempt {
  const finish = plan.method === "direct";
  return { algorithm: "integer-search", isTrial: !finish, solve: (run) => searchIntegers(lp, run, { start, finish }) };
}
