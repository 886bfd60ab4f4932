import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCase, solve } from "@tulipa-ts/tulipa";
import { python } from "../pypsa/peer.ts";
import { randomNetwork } from "./generate.ts";

const script = fileURLToPath(new URL("../../pypsa/networks.py", import.meta.url));

const TOLERANCE = 1e-6;

/** Runs one task of `networks.py` on each item, in one process. */
export function askPypsa<T>(task: readonly string[], items: readonly unknown[]): T[] {
  const options = { input: JSON.stringify(items), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return JSON.parse(
    execFileSync(python, [script, ...task], options)
      .trimEnd()
      .split("\n")
      .at(-1) ?? "",
  );
}

export interface Outcome {
  readonly status: string;
  readonly objective?: number | null;
  readonly message?: string;
}

export type Verdict = "same optimum" | "both without an optimum" | "PyPSA fails" | "refused" | "DIFFERENT";

export interface Comparison {
  readonly path: string;
  readonly verdict: Verdict;
  readonly ours: Outcome;
  readonly theirs: Outcome;
}

async function ourOutcome(path: string): Promise<Outcome> {
  const read = await readCase(path).catch((error: Error) => error);
  if (read instanceof Error) return { status: read.name === "InputError" ? "refused" : "error", message: read.message };
  return solve(read.tables, { gap: 1e-9 }).then(
    ({ summary: { status, objective } }) => ({ status, objective }),
    ({ message }: Error) => ({ status: "error", message }),
  );
}

function verdictOn(ours: Outcome, theirs: Outcome): Verdict {
  if (theirs.status === "error") return "PyPSA fails";
  if (ours.status === "refused") return "refused";
  if (typeof theirs.objective !== "number")
    return ["infeasible", "unbounded"].includes(ours.status) && theirs.status.includes(ours.status)
      ? "both without an optimum"
      : "DIFFERENT";
  const error = Math.abs(Number(ours.objective ?? Number.NaN) - theirs.objective);
  return error <= TOLERANCE * Math.max(1, Math.abs(theirs.objective)) ? "same optimum" : "DIFFERENT";
}

/** PyPSA writes the networks of these seeds into `folder`, and both models solve those files. */
export async function compareNetworks(seeds: readonly number[], folder: string): Promise<Comparison[]> {
  const recipes = seeds.map(randomNetwork);
  const comparisons: Comparison[] = [];
  for (const [at, theirs] of askPypsa<Outcome>(["solve", folder], recipes).entries()) {
    const path = join(folder, recipes[at].name);
    const ours = await ourOutcome(path);
    comparisons.push({ path, verdict: verdictOn(ours, theirs), ours, theirs });
  }
  return comparisons;
}
