import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCapped } from "./process.ts";

export type Setting = "default" | "interior-point";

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
  return runCapped<PeerRun>(python, [join(home, "run.py"), "build", folder], cap)?.result;
}

/** The quicker of the settings, each capped at the best time so far. Nothing if all were over the cap. */
export function peerSolve(
  folder: string,
  settings: readonly Setting[],
  cap: number,
): (PeerRun & { readonly setting: Setting; readonly objective: number }) | undefined {
  let best: ReturnType<typeof peerSolve>;
  const failures: string[] = [];
  for (const setting of settings) {
    const args = [join(home, "run.py"), setting, folder];
    const run = runCapped<PeerRun & { status: string; objective: number }>(python, args, best?.seconds ?? cap);
    if (run?.result.status === "optimal") best = { ...run.result, seconds: run.seconds, setting };
    else if (run) failures.push(`${setting} ended as ${run.result.status}`);
  }
  if (!best && failures.length > 0) throw new Error(`PyPSA found no optimum: ${failures.join(", ")}.`);
  return best;
}
