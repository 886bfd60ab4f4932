import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { caseFiles, zipFiles } from "@tulipa-ts/io";
import { describe, expect, it } from "vitest";
import { readCase, solve, writeCase } from "../src/node.ts";
import { example, workFolder } from "./run.ts";

const command = fileURLToPath(new URL("../bin/tulipa.js", import.meta.url));
const { tables } = await readCase(example("first"));
const optimum = expect.closeTo(Number((await solve(tables)).summary.objective), 1);

/** Runs a line of the shell in which "$@" is the command with these arguments. */
const inShell = (cwd: string, line: string, ...args: string[]) =>
  spawnSync("bash", ["-c", line, "-", process.execPath, command, ...args], { cwd, encoding: "utf8" });

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  it("solves under a limit on the address space, and keeps its exit code", () => {
    const { folder } = workFolder();
    const limited = (...args: string[]) => inShell(folder, 'ulimit -v 8000000 && exec "$@"', ...args);
    expect(JSON.parse(limited("solve", example("first"), "--json").stdout).objective).toEqual(optimum);
    expect(limited("check", "absent").status).toBe(2);
  });

  it("says that standard output is full, and keeps the results", () => {
    const { folder, read } = workFolder();
    const { status, stderr } = inShell(folder, '"$@" >/dev/full', "solve", example("first"), "--out", "out");
    expect(stderr).toMatch(/error: Standard output could not be written: the disk is full\.\n$/);
    expect([status, JSON.parse(read("out/summary.json")).objective]).toEqual([2, optimum]);
  });
});

const newest = process.env.TULIPA_TEST_NEWEST_NODE ?? "";

describe.skipIf(!newest)("the newest Node, which .ci/setup.d installs,", () => {
  function solveIn(cwd: string, ...args: string[]) {
    const { stdout, stderr } = spawnSync(newest, [command, "solve", ...args, "--json"], { cwd, encoding: "utf8" });
    expect(stderr).not.toMatch(/\(node:\d+\)/);
    return JSON.parse(stdout);
  }

  it("solves with a plugin, and writes a report", () => {
    const { folder, write } = workFolder();
    const declarations = 'cost("fee", { per: "year", over: (system) => [system.assets[0]], amount: () => 7 })';
    write(
      "fee.mjs",
      `import { cost, method } from "@tulipa-ts/model";
      export default method("fee", { about: "", inputs: [], declarations: [${declarations}] });`,
    );
    expect(solveIn(folder, example("first"), "--plugin", "./fee.mjs", "--out", "out").objective - 7).toEqual(optimum);
    expect(existsSync(join(folder, "out/report.html"))).toBe(true);
  });

  const forms = {
    Parquet: (to: string) => writeCase(to, tables, { format: "parquet" }).then(() => "."),
    Excel: (to: string) => writeCase(to, tables, { format: "xlsx" }).then(() => "case.xlsx"),
    async zip(to: string) {
      writeFileSync(join(to, "case.zip"), await zipFiles(await caseFiles(tables)));
      return "case.zip";
    },
    async "gzip of several members"(to: string) {
      await writeCase(to, tables);
      for (const name of readdirSync(to).filter((name) => name.endsWith(".csv"))) {
        writeFileSync(join(to, `${name}.gz`), inTwoMembers(readFileSync(join(to, name))));
        rmSync(join(to, name));
      }
      return ".";
    },
    async "MPS in gzip of several members"(to: string) {
      inShell(to, '"$@"', "export", example("first"), "model.mps");
      writeFileSync(join(to, "model.mps.gz"), inTwoMembers(readFileSync(join(to, "model.mps"))));
      return "model.mps.gz";
    },
    async DuckDB(to: string) {
      const instance = await DuckDBInstance.create(join(to, "case.duckdb"));
      const connection = await instance.connect();
      for (const table of ["assets", "flows", "profiles"])
        await connection.run(`CREATE TABLE ${table} AS FROM read_csv('${join(example("first"), table)}.csv')`);
      connection.closeSync();
      instance.closeSync();
      return "case.duckdb";
    },
  };

  it.each(Object.entries(forms))("reads %s", async (_, write) => {
    const { folder } = workFolder();
    expect(solveIn(folder, await write(folder))).toMatchObject({ objective: optimum });
  });
});

function inTwoMembers(bytes: Buffer): Buffer {
  return Buffer.concat([bytes.subarray(0, 40), bytes.subarray(40)].map((part) => gzipSync(part)));
}
