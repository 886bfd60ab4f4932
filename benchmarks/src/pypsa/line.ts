import { formatBytes, formatSeconds } from "../shared/format.ts";
import type { CaseSize } from "../shared/generator.ts";
import { agree } from "../shared/measure.ts";
import type { Algorithm } from "./peer.ts";

export interface Settings {
  /** In seconds, for each run of either side. */
  readonly cap: number;
  /** Ends PyPSA's runs soon after they have shown the target to be met. */
  readonly quick: boolean;
  readonly synthetic: boolean;
  /** Those that PyPSA tries. */
  readonly algorithms: readonly Algorithm[];
}

/** One line of the table of targets. */
export interface Line {
  readonly work: string;
  readonly ours: string;
  readonly other: string;
  readonly measured: string;
  readonly target: string;
  /** Absent where a cap hides the answer. */
  readonly met: boolean | undefined;
}

export function describeSize({ countries, periods, hours, invest }: CaseSize): string {
  const time = periods === 1 ? `${hours} h` : hours === 24 ? `${periods} days` : `${periods} × ${hours} h`;
  return `${countries} countries, ${time}, ${invest ? "invest" : "dispatch"}`;
}

export function describeRun({ seconds, peakBytes }: { seconds: number; peakBytes: number | null }): string {
  return peakBytes ? `${formatSeconds(seconds)}, ${formatBytes(peakBytes)}` : formatSeconds(seconds);
}

export function requireSame(who: string, found: number, optimum: number, tolerance: number): void {
  if (!agree(found, optimum, tolerance)) throw new Error(`${who} found ${found}, but the optimum is ${optimum}.`);
}
