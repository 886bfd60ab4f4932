import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { describe, expect, test } from "vitest";
import { hasReference } from "#reference";
import { packages, SCOPE } from "../../src/workspace.ts";
import { folderIn, fullInstall, install, tarballOf, write } from "./install.ts";
import { copyOutside, expectFirstSteps, expectRealStudies, OPTIMUM, OPTIMUM_WITH_LEVY, solved } from "./outside.ts";
import { compile, run } from "./programs.ts";

const installedIn = (project: string): string[] =>
  Object.keys(JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")).packages)
    .filter(Boolean)
    .map((path) => path.replace("node_modules/", "").replace(SCOPE, ""))
    .sort();

export function describeTarballs(): void {
  describe("the tarballs", () => {
    test.each(packages)("$id packs cleanly", async (pack) => {
      const bytes = new Uint8Array(readFileSync(await tarballOf(pack)));
      const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
      expect(messages).toEqual([]);

      // The packages are ES modules with an exports map, which Node 10 cannot read and Node 20.19 can require.
      const types = await checkPackage(createPackageFromTarballData(bytes));
      const problems = types.types ? types.problems : ["no types"];
      const expected = /"CJSResolvesToESM"|"node10"/;
      expect(problems.filter((problem) => !expected.test(JSON.stringify(problem)))).toEqual([]);

      const files = readdirSync(join(await fullInstall(), "node_modules", pack.manifest.name));
      expect(files.filter((file) => !["bin", "examples", "node_modules"].includes(file)).sort()).toEqual([
        "LICENSE",
        "README.md",
        "dist",
        "package.json",
      ]);
    });

    test("every package loads, and its declarations type-check", async () => {
      const folder = folderIn(await fullInstall(), "all");
      write(folder, "all.ts", packages.map(({ manifest }) => `import "${manifest.name}";\n`).join(""));
      await compile(folder, ["all.ts"]);
      expect(await run(folder, [process.execPath, "all.js"])).toMatchObject({ stdout: "", stderr: "" });
    });

    test("model, two methods and GLPK work from TypeScript, and bring nothing else", async () => {
      const project = await install(["model", "method-balance", "method-limits", "solver-glpk"]);
      const ours = readdirSync(join(project, "node_modules", SCOPE)).sort();
      expect(ours).toEqual(["lp", "method-balance", "method-limits", "model", "solver", "solver-glpk", "time"]);
      expect(installedIn(project).filter((name) => !ours.includes(name))).toEqual([
        "glpk.js",
        "leven",
        "luxon",
        "pako",
      ]);

      copyOutside(project);
      await compile(project, ["combine.ts"]);
      expect(Number((await run(project, [process.execPath, "combine.js"])).stdout)).toBe(6 * 1 + 4 * 70);
    });

    test("tulipa alone gives the command line, with one copy of each package and without GLPK or DuckDB", async () => {
      const project = await install(["tulipa"]);
      expect(installedIn(project).filter((name) => /glpk|duckdb|@tulipa-ts/.test(name))).toEqual([]);
      await expectFirstSteps(project, ["tulipa"]);
    });

    test.skipIf(!hasReference)("tulipa solves a PyPSA file and a net-zero year", async () =>
      expectRealStudies(folderIn(await fullInstall(), "studies"), ["tulipa"]),
    );

    test("an outside method is loaded by its path and by its package's name", async () => {
      const folder = folderIn(await fullInstall(), "method");
      copyOutside(folder);
      const manifest = { name: "levy", type: "module", exports: { import: "./main.js" } };
      write(folder, "node_modules/levy/package.json", JSON.stringify(manifest));
      write(folder, "node_modules/levy/main.js", readFileSync(join(folder, "levy.js"), "utf8"));

      expect((await solved(folder, ["tulipa"], "case")).objective).toBe(OPTIMUM);
      for (const plugin of ["./levy.js", "levy"]) {
        expect((await solved(folder, ["tulipa"], "case", "--plugin", plugin)).objective).toBe(OPTIMUM_WITH_LEVY);
      }
    });

    test("an outside backend passes the conformance suite and solves a case", async () => {
      const folder = folderIn(await fullInstall(), "backend");
      copyOutside(folder);
      await compile(folder, ["conform.ts"]);
      expect((await run(folder, [process.execPath, "conform.js"])).stdout).toContain("stops when aborted");
      const summary = await solved(folder, ["tulipa"], "case", "--solver", "./backend.js");
      expect(summary).toMatchObject({ solver: "outsider", objective: OPTIMUM });
    });
  });
}
