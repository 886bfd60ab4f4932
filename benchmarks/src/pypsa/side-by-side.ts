import { DEFAULT_GAP } from "@tulipa-ts/solver";
import { withCase } from "../shared/cases.ts";
import { formatRatio, formatSeconds } from "../shared/format.ts";
import type { CaseSize } from "../shared/generator.ts";
import { forcedLine, race } from "./forced.ts";
import { describeRun, describeSize, type Line, requireSame, type Settings } from "./line.ts";
import { ourBuild, ourSolve } from "./ours.ts";
import { install, peerBuild, peerSolve } from "./peer.ts";
import type { Workload } from "./workloads.ts";

/** With `quick`, the peer runs for this many times as long as the target asks. */
export const QUICK_MARGIN = 1.2;

export function buildRow(size: CaseSize, { cap, synthetic }: Settings): Promise<Line[]> {
  install();
  const measure = async (folder: string): Promise<Line[]> => {
    const ours = ourBuild(folder);
    const peer = peerBuild(folder, cap);
    const speed = peer && peer.seconds / ours.seconds;
    const memory = peer?.peakBytes ? peer.peakBytes / ours.peakBytes : undefined;
    const fill = ours.seconds / ours.fillSeconds;
    const both = { ours: describeRun(ours), other: peer ? `PyPSA: ${describeRun(peer)}` : `PyPSA: over ${cap} s` };
    const lead = (work: string, ratio: number | undefined, target: number, word: string): Line => ({
      ...both,
      work,
      measured: ratio ? `${formatRatio(ratio)} ${word}` : "",
      target: `${target}× ${word}`,
      met: ratio ? ratio >= target : undefined,
    });
    return [
      lead(`${describeSize(size)}: tables to matrix`, speed, 10, "faster"),
      lead("The same: peak memory", memory, 4, "less"),
      {
        ...both,
        work: "The same: against a plain fill",
        other: `fill: ${formatSeconds(ours.fillSeconds)}`,
        measured: `${formatRatio(fill)} as long`,
        target: "at most 5×",
        met: fill <= 5,
      },
    ];
  };
  return withCase(size, measure, synthetic);
}

export interface Target {
  /** How many times faster. */
  readonly ratio?: number;
  readonly inNoMoreMemory?: boolean;
}

/** Whole processes, from files to an optimum; and our default against each forced algorithm. Throws if optima disagree. */
export function solveRow(workload: Workload, target: Target, settings: Settings): Promise<Line[]> {
  install();
  return workload.lend(async (folder, peerCase) => {
    const ours = ourSolve(folder, settings.cap);
    const { status, objective, gap, algorithms = [] } = ours.summary;
    const isQuick = settings.quick && target.ratio !== undefined;
    const cap = isQuick ? Math.min(settings.cap, QUICK_MARGIN * target.ratio * ours.seconds) : settings.cap;
    const { best, others, wasCapped } = peerSolve(peerCase, settings.algorithms, cap);

    const solved = status === "optimal" && objective !== null;

    for (const other of [workload.optimum, best && best.objective - (peerCase.offset ?? 0)]) {
      if (solved && other !== undefined) requireSame("Tulipa", objective, other, 1.2 * DEFAULT_GAP);
    }
    const ratio = (best?.seconds ?? cap) / ours.seconds;
    const isLean = !target.inNoMoreMemory || (best?.peakBytes ? ours.peakBytes <= best.peakBytes : undefined);
    const isFast = ratio >= (target.ratio ?? 0) || (best || !wasCapped ? !best : undefined);
    const line: Line = {
      work: workload.name,
      ours: `${describeRun(ours)} (${solved ? algorithms.join(", ") : `${status}, gap ${gap?.toPrecision(2)}`})`,
      other: [...(best ? [`${best.algorithm} ${describeRun(best)}`] : []), ...others].join("; "),
      measured: solved && (best || wasCapped) ? `${best ? "" : "over "}${formatRatio(ratio)} faster` : "",
      target: target.ratio ? `${target.ratio}× faster${target.inNoMoreMemory ? ", in no more memory" : ""}` : "solved",
      met: solved && isFast && isLean,
    };
    return solved ? [line, forcedLine("The same", [race(folder, settings.cap, ours)])] : [line];
  });
}
