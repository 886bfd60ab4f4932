import { fileURLToPath } from "node:url";
import type { Summary } from "@tulipa-ts/model";
import { runCapped } from "./process.ts";

export interface OurBuild {
  readonly seconds: number;
  readonly peakBytes: number;
  readonly fillSeconds: number;
}

export interface OurSolve {
  readonly seconds: number;
  readonly peakBytes: number;
  readonly summary: Summary;
}

const compiled = (name: string): URL => new URL(`../../dist/pypsa/${name}`, import.meta.url);
const tulipa = fileURLToPath(new URL("../../../packages/tulipa/bin/tulipa.js", import.meta.url));

/** Beyond its own time limit, for reading, building and stopping. */
const SPARE_SECONDS = 300;

export function ourBuild(folder: string): OurBuild {
  const run = runCapped<OurBuild>(process.execPath, [fileURLToPath(compiled("build-once.js")), folder], SPARE_SECONDS);
  if (!run) throw new Error("The build did not finish.");
  return run.result;
}

/** A whole run of `tulipa solve`, with the flags that a user would give. */
export function ourSolve(folder: string, timeLimit: number, flags: readonly string[] = []): OurSolve {
  const solve = ["solve", folder, "--json", "--time-limit", `${timeLimit}`, ...flags];
  const args = ["--import", compiled("peak-memory.js").href, tulipa, ...solve];
  const run = runCapped<Summary>(process.execPath, args, timeLimit + SPARE_SECONDS);
  if (!run) throw new Error("tulipa did not stop at its time limit.");
  if (!run.result.seconds) throw new Error(`tulipa failed: ${run.stderr.trim()}`);
  return { seconds: run.seconds, peakBytes: Number(/peak bytes: (\d+)/.exec(run.stderr)?.[1]), summary: run.result };
}

/** Reading, building and solving. Starting Node is left out, since it would flatter a ratio between two of our runs. */
export function secondsOfWork({ summary: { seconds } }: OurSolve): number {
  return seconds.read + seconds.build + seconds.solve;
}
