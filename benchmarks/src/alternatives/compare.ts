import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { python } from "../pypsa/peer.ts";
import { runCapped } from "../pypsa/process.ts";
import { withFolder } from "../shared/cases.ts";
import { formatSeconds } from "../shared/format.ts";
import { referencePath } from "../shared/reference.ts";

const SLACK = "0.05";
const tulipa = fileURLToPath(new URL("../../../packages/tulipa/bin/tulipa.js", import.meta.url));
const script = fileURLToPath(new URL("../../pypsa/alternatives.py", import.meta.url));

export const SETTINGS = ["hipo", "interior-point", "default"] as const;

export const AGREEMENT = 1e-3;

interface Range {
  readonly technology: string;
  readonly unit: string;
  readonly min: number | null;
  readonly max: number | null;
}

export interface Ranges {
  /** Of the whole process, the first solve included. */
  readonly seconds: number;
  readonly ranges: readonly Range[];
}

/** One country, since PyPSA counts the cost of lines that exist in its budget, and we do not. */
export function writeNetZero(folder: string, hours: number): string {
  const flags = ["--countries", "1", "--hours", `${hours}`, "--step", "3", "--pypsa"];
  execFileSync(process.execPath, [referencePath("net-zero", "make.mjs"), folder, ...flags]);
  return folder;
}

/** Nothing if it was over the cap. */
export function ourRanges(network: string, cap: number): Promise<Ranges | undefined> {
  return withFolder((out) => {
    const args = [tulipa, "alternatives", network, "--slack", SLACK, "--by", "asset", "--out", out, "--json"];
    const run = runCapped<Partial<Ranges>>(process.execPath, args, cap);
    if (run && !run.result.ranges) throw new Error(`tulipa failed: ${run.stderr.trim()}`);
    return run && { seconds: run.seconds, ranges: run.result.ranges ?? [] };
  });
}

/** The quickest of the settings whose ranges agree with `ours`, each capped at its time; or else any that ends. */
export function peerRanges(
  network: string,
  settings: readonly string[],
  cap: number,
  ours?: Ranges,
): (Ranges & { setting: string }) | undefined {
  let best: ReturnType<typeof peerRanges>;
  let other: typeof best;
  for (const setting of settings) {
    const run = runCapped<Ranges & { status: string }>(python, [script, setting, network, SLACK], best?.seconds ?? cap);
    console.error(
      `PyPSA with ${setting}: ${run ? `${run.result.status} in ${formatSeconds(run.seconds)}` : "stopped"}`,
    );
    if (run?.result.status !== "optimal") continue;
    other = { ranges: run.result.ranges, seconds: run.seconds, setting };
    if (!ours || largestDifference(ours, other) <= AGREEMENT) best = other;
  }
  return best ?? other;
}

/** The largest difference between two ends, as a share of the peer's most of that capacity. */
export function largestDifference(ours: Ranges, peer: Ranges): number {
  const differences = peer.ranges.flatMap((theirs) => {
    const own = ours.ranges.find(({ technology, unit }) => technology === theirs.technology && unit === theirs.unit);
    return (["min", "max"] as const).map(
      (end) => Math.abs((own?.[end] ?? Infinity) - Number(theirs[end])) / Number(theirs.max),
    );
  });
  return differences.length > 0 ? Math.max(...differences) : Infinity;
}
