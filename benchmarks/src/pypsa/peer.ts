import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatSeconds } from "../shared/format.ts";
import { runCapped } from "./process.ts";

/** Without crossover, and to a tolerance a tenth of our gap, since HiGHS measures its gap more loosely. */
const INTERIOR = { run_crossover: "off", ipm_optimality_tolerance: 1e-5 };

/** The likely winner comes first, since its time caps the others. */
export const ALGORITHMS = {
  hipo: { solver: "hipo", ...INTERIOR, threads: availableParallelism() },
  ipx: { solver: "ipx", ...INTERIOR },
  simplex: { solver: "simplex" },
} as const;

export type Algorithm = keyof typeof ALGORITHMS;

/** What `run.py` reads: our European tables, a PyPSA network, or our tables of a grid. */
export interface PeerCase {
  readonly kind: "tables" | "network" | "grid";
  readonly path: string;
}

export interface PeerRun {
  readonly seconds: number;
  readonly peakBytes: number | null;
}

const home = fileURLToPath(new URL("../../pypsa", import.meta.url));
const environment = join(home, ".venv");
export const python = join(
  environment,
  ...(process.platform === "win32" ? ["Scripts", "python.exe"] : ["bin", "python"]),
);
const stamp = join(environment, "installed.txt");
const requirementsFile = join(home, "requirements.txt");

export function requirements(): string {
  return readFileSync(requirementsFile, "utf8");
}

export function isInstalled(): boolean {
  return existsSync(stamp) && readFileSync(stamp, "utf8") === requirements();
}

export function install(): void {
  if (isInstalled()) return;
  const isRecent = (name: string): boolean =>
    spawnSync(name, ["-c", "import sys, ensurepip; assert sys.version_info >= (3, 11)"]).status === 0;
  const system = ["python3", "python", "py"].find(isRecent);
  if (!system) throw new Error("PyPSA needs Python 3.11 or later, with its venv module, on the PATH.");
  console.error(`Installing PyPSA into ${environment}`);
  execFileSync(system, ["-m", "venv", "--clear", environment]);
  execFileSync(python, ["-m", "pip", "install", "--quiet", "--requirement", requirementsFile]);
  writeFileSync(stamp, requirements());
}

export function peerBuild(folder: string, cap: number): PeerRun | undefined {
  return runCapped<PeerRun>(python, [join(home, "run.py"), "tables", folder], cap)?.result;
}

export interface PeerSolves {
  readonly best?: PeerRun & { readonly algorithm: Algorithm; readonly objective: number };
  /** What became of each of the other algorithms. */
  readonly others: readonly string[];
  readonly wasCapped: boolean;
}

/** The quickest of the algorithms, each capped at the best time so far. */
export function peerSolve({ kind, path }: PeerCase, algorithms: readonly Algorithm[], cap: number): PeerSolves {
  let best: PeerSolves["best"];
  let wasCapped = false;
  const others: string[] = [];
  for (const algorithm of algorithms) {
    const args = [join(home, "run.py"), kind, path, JSON.stringify(ALGORITHMS[algorithm])];
    const limit = best?.seconds ?? cap;
    const run = runCapped<PeerRun & { status: string; objective: number }>(python, args, limit);
    wasCapped ||= !run;
    if (!run) others.push(`${algorithm} over ${formatSeconds(limit)}`);
    else if (run.result.status !== "optimal") others.push(`${algorithm} failed after ${formatSeconds(run.seconds)}`);
    else {
      if (best) others.push(`${best.algorithm} ${formatSeconds(best.seconds)}`);
      best = { ...run.result, seconds: run.seconds, algorithm };
    }
  }
  return { best, others, wasCapped };
}
