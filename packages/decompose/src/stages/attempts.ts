import { type Answer, type Progress, SolverError } from "@tulipa-ts/solver";
import { finite } from "../gap.ts";
import { limitReached } from "../limits.ts";
import type { Run } from "../run.ts";

/** One way to solve an LP. */
export interface Attempt {
  readonly algorithm: Algorithm;
  /** How long it is expected to take, where that can be told. */
  seconds?(): number;
  /** It was meant to end early if it was slow, so that is no cause for a warning. */
  readonly isTrial?: boolean;
  solve(run: Run): Promise<Answer>;
}

export type Algorithm = "direct" | "interior-point" | "benders" | "independent-parts" | "integer-search";

const NAMES: Record<Algorithm, string> = {
  direct: "The direct solve",
  "interior-point": "The interior point",
  benders: "Decomposition",
  "independent-parts": "Decomposition",
  "integer-search": "The integer search",
};

/** Tries each in turn until one settles the model or a limit is reached, and keeps the best solution and bound of all. */
export async function solveInTurn(attempts: readonly Attempt[], run: Run): Promise<Answer> {
  let best: Answer = { status: "stalled" };
  // A backend that has failed would fail again.
  const hasTwoBackends = attempts.some(({ algorithm }) => algorithm === "interior-point");
  const algorithms: string[] = [];
  const warnings: string[] = [];
  const report: Run["report"] =
    run.report && ((objective, bound) => run.report?.(...merged(best, { objective, bound })));

  for (const [index, attempt] of attempts.entries()) {
    const next = attempts.at(index + 1);
    algorithms.push(attempt.algorithm);
    const answer = await attempt.solve({ ...run, report }).catch((error): Answer => {
      const mayGoOn =
        error instanceof SolverError && error.kind !== "refused" && hasTwoBackends && (next || best.solution);
      if (!mayGoOn) throw error;
      return { status: "stalled", warnings: [error.message] };
    });
    // Benders' links can diverge in a model that is bounded.
    const isDoubtful = answer.status === "unbounded" && attempt.algorithm === "benders";
    const status = isDoubtful ? "stalled" : answer.status;
    warnings.push(...(answer.warnings ?? []));
    if (status === "infeasible" || status === "unbounded") return { ...answer, algorithms, warnings };
    best = better(best, { ...answer, status });
    const halt = limitReached(run.limits);
    if (status === "optimal" || (halt && status !== "stalled")) break;
    if (halt && next) return { ...best, status: halt, algorithms, warnings };
    if (!next || attempt.isTrial) continue;
    const how = next.algorithm === "direct" ? "directly" : `by ${NAMES[next.algorithm].toLowerCase()}`;
    warnings.push(
      `${NAMES[attempt.algorithm]} ${isDoubtful ? "found no lower bound" : "stalled"}, so the model was solved ${how}.`,
    );
  }
  return { ...best, algorithms, warnings };
}

function merged(best: Answer, now: Omit<Progress, "seconds">): [number | undefined, number | undefined] {
  return [
    finite(Math.min(best.solution?.objective ?? Infinity, now.objective ?? Infinity)),
    finite(Math.max(best.bound ?? -Infinity, now.bound ?? -Infinity)),
  ];
}

/** An optimum stands as it is, since its duals prove it. Short of that, the cheaper solution and the higher bound. */
function better(earlier: Answer, later: Answer): Answer {
  if (later.status === "optimal") return later;
  const [objective, bound] = merged(earlier, { objective: later.solution?.objective, bound: later.bound });
  const source = earlier.solution && objective !== later.solution?.objective ? earlier : later;
  return { ...source, status: later.status, bound: bound && Math.min(bound, objective ?? Infinity) };
}
