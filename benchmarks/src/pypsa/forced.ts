import { DEFAULT_GAP } from "@tulipa-ts/solver";
import { formatRatio, formatSeconds } from "../shared/format.ts";
import { type Line, requireSame } from "./line.ts";
import { type OurSolve, ourSolve, secondsOfWork } from "./ours.ts";

const FORCED = {
  "HiGHS, direct": ["--solver", "highs", "--strategy", "direct"],
  "the interior point": ["--solver", "ipm"],
  decomposition: ["--strategy", "decompose"],
};

export interface Race {
  readonly chosen: number;
  readonly best?: { readonly name: string; readonly seconds: number };
  /** The share of its allowance that the default takes. */
  readonly lateness: number;
}

/** Our default against each algorithm forced. Each is stopped at the best time so far, since only a quicker one counts. */
export function race(folder: string, cap: number, byDefault?: OurSolve, gap = DEFAULT_GAP): Race {
  const flags = ["--gap", `${gap}`];
  const own = byDefault ?? ourSolve(folder, cap, flags);
  if (own.summary.status !== "optimal") throw new Error(`${folder} ended as ${own.summary.status}.`);
  const chosen = secondsOfWork(own);
  let best: Race["best"];
  for (const [name, forced] of Object.entries(FORCED)) {
    const run = tryToSolve(folder, best?.seconds ?? chosen, [...flags, ...forced]);
    if (run?.summary.status !== "optimal") continue;
    requireSame(`On ${folder}, ${name}`, Number(run.summary.objective), Number(own.summary.objective), gap + 1e-6);
    if (secondsOfWork(run) < (best?.seconds ?? chosen)) best = { name, seconds: secondsOfWork(run) };
  }
  return { chosen, best, lateness: best ? (chosen - best.seconds) / Math.max(0.3, 0.5 * best.seconds) : 0 };
}

/** Nothing for a model that the backend refuses, as the interior point does one with integers. */
function tryToSolve(folder: string, cap: number, flags: readonly string[]): OurSolve | undefined {
  try {
    return ourSolve(folder, cap, flags);
  } catch (error) {
    if (error instanceof Error && /has integer variables|is too large for/.test(error.message)) return undefined;
    throw error;
  }
}

export function forcedLine(work: string, races: readonly Race[]): Line {
  const { chosen, best, lateness } = races.reduce((a, b) => (b.lateness > a.lateness ? b : a));
  return {
    work: `${work}: the default against the best forced algorithm`,
    ours: formatSeconds(chosen),
    other: best ? `${best.name} ${formatSeconds(best.seconds)}` : "none was quicker",
    measured: best ? `${formatRatio(chosen / best.seconds)} as long` : "",
    target: "at most 1.5×, or 0.3 s more",
    met: lateness <= 1,
  };
}
