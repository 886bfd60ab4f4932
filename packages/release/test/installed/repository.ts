import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { hasReference } from "#reference";
import { root } from "../../src/workspace.ts";
import { emptyFolder, newProject, write } from "./install.ts";
import { copyOutside, expectFirstSteps, expectRealStudies, OPTIMUM, OPTIMUM_WITH_LEVY, solved } from "./outside.ts";
import { compile, pageServedBy, run } from "./programs.ts";

const skipsGit = !process.env.CI && spawnSync("git", ["--version"]).status !== 0;
if (skipsGit) console.warn("Skipped the install from git: git is not installed.");

/** A repository of the working tree, so that what is not yet committed is tested too. */
async function snapshot(): Promise<string> {
  const folder = emptyFolder("repository");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  const git = ["git", "--git-dir", join(folder, ".git"), "--work-tree", root, ...identity];
  await run(folder, ["git", "init"]);
  await run(root, [...git, "add", "--all"]);
  await run(root, [...git, "commit", "--message", "Snapshot"]);
  return `git+${pathToFileURL(folder)}`;
}

export function describeRepository(): void {
  describe.skipIf(skipsGit)("the repository, installed from git", () => {
    const tulipa = ["tulipa"];
    let project: string;

    beforeAll(async () => {
      project = newProject("from git");
      copyOutside(project);
      // The cache is keyed by content, and spares building every package a second time.
      const TURBO_CACHE_DIR = process.env.TURBO_CACHE_DIR ?? join(root, ".turbo", "cache");
      await run(project, ["npm", "install", await snapshot()], { TURBO_CACHE_DIR });
    });

    test("solves an example and reports on it", () => expectFirstSteps(project, tulipa));

    test.skipIf(!hasReference)("solves a PyPSA file and a net-zero year", () => expectRealStudies(project, tulipa));

    test("decomposes on worker threads, with an outside backend", async () => {
      await run(project, [...tulipa, "init", "region", "--example", "region"]);
      const flags = ["--strategy", "decompose", "--threads", "2", "--gap", "0.01", "--solver", "./relay.js"];
      const summary = await solved(project, tulipa, "region", ...flags);
      expect(summary).toMatchObject({ status: "optimal", strategy: "decompose", solver: "relay" });
    });

    test.each(["xlsx", "parquet"])("stores results as %s", async (format) => {
      await solved(project, tulipa, "case", "--out", format, "--format", format);
      expect((await run(project, [...tulipa, "compare", format, format])).stdout).toContain(String(OPTIMUM));
    });

    test("serves the playground", async () => {
      expect(await pageServedBy(project, [...tulipa, "ui", "--port", "0"])).toContain("<script");
    });

    test("lends its packages to a plugin and a backend", async () => {
      const summary = await solved(project, tulipa, "case", "--plugin", "./levy.js", "--solver", "./relay.js");
      expect(summary).toMatchObject({ solver: "relay", objective: OPTIMUM_WITH_LEVY });
      expect((await solved(project, tulipa, "case", "--solver", "./relay.js")).objective).toBe(OPTIMUM);
    });

    test("is a typed library", async () => {
      const call = 'console.log((await solve((await readCase("case")).tables)).summary.objective);';
      write(project, "library.ts", `import { readCase, solve } from "tulipa-ts";\n${call}`);
      await compile(project, ["library.ts"]);
      expect(Number((await run(project, [process.execPath, "library.js"])).stdout)).toBe(OPTIMUM);
    });

    test("has GLPK only once the user installs glpk.js", async () => {
      await expect(solved(project, tulipa, "case", "--solver", "glpk")).rejects.toThrow("npm install glpk.js");
      await run(project, ["npm", "install", "glpk.js"]);
      expect(await solved(project, tulipa, "case", "--solver", "glpk")).toMatchObject({ objective: OPTIMUM });
    });
  });

  describe("a clone", () => {
    test("lends its packages to a plugin in any folder", async () => {
      const folder = emptyFolder("anywhere");
      copyOutside(folder);
      const tulipa = [process.execPath, join(root, "packages", "tulipa", "bin", "tulipa.js")];
      expect((await solved(folder, tulipa, "case", "--plugin", "./levy.js")).objective).toBe(OPTIMUM_WITH_LEVY);
    });

    test("gives single packages to a project that links them", async () => {
      const project = newProject("linked");
      copyOutside(project);
      const ids = ["model", "method-balance", "method-limits", "solver-glpk"];
      await run(project, ["npm", "install", ...ids.map((id) => join(root, "packages", id))]);
      await compile(project, ["combine.ts"]);
      expect(Number((await run(project, [process.execPath, "combine.js"])).stdout)).toBe(6 * 1 + 4 * 70);
    });
  });
}
