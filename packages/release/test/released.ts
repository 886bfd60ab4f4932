import { execFileSync, spawnSync } from "node:child_process";
import { root } from "../src/workspace.ts";

/** What was written against any of these commits must keep working. */
const RELEASES = ["fa7699f"];

const isKnown = (commit: string) =>
  spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: root }).status === 0;

/** A copy without its history lacks them. That fails in CI, and is announced elsewhere. */
export const releases = RELEASES.filter((commit) => process.env.CI || isKnown(commit));
if (releases.length < RELEASES.length)
  console.warn("Skipped the checks against releases: this copy lacks their commits.");

const git = (...args: string[]) => execFileSync("git", args, { cwd: root, encoding: "utf8" });

export function filesAt(commit: string, pattern: RegExp): { path: string; text: string }[] {
  const paths = git("ls-tree", "-r", "--name-only", commit).split("\n");
  return paths.filter((path) => pattern.test(path)).map((path) => ({ path, text: git("show", `${commit}:${path}`) }));
}
