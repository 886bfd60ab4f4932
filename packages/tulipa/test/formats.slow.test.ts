import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { caseFiles, zipFiles } from "@tulipa-ts/io";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { examples } from "../src/examples.ts";
import { readCase, readRun, rowsOf, solve, type Tables, tableOf, writeCase, writeRun } from "../src/node.ts";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "tulipa-formats-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const csvFiles = (folder: string) => readdirSync(folder).filter((name) => name.endsWith(".csv"));

async function inDuckDb(path: string, from: string, statement: (table: string) => string) {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  for (const name of csvFiles(from)) {
    await connection.run(statement(basename(name, ".csv")).replace("CSV", `FROM read_csv('${join(from, name)}')`));
  }
  connection.closeSync();
  instance.closeSync();
}

/** As a German Excel on Windows saves it, with a title and the headers in words. */
function asGermanExcel(csv: string) {
  const cells = (line: string) => line.replace(/"[^"]*"|,/g, (match) => (match === "," ? ";" : match));
  const [header = "", ...records] = csv.trim().split("\n").map(cells);
  const german = records.map((line) => line.replace(/(\d)\.(\d)/g, "$1,$2").replaceAll(/\btrue\b/g, "WAHR"));
  const words = header.includes("timestep") ? header : header.toUpperCase().replaceAll("_", " ");
  return Buffer.from(`\uFEFF${["Studie Nord", "", words, ...german].join("\r\n")}`, "utf16le");
}

/** Each writes the example into an empty folder, and gives the file in it to read, if not the folder. */
const forms: Record<string, (to: string, from: string, tables: Tables) => Promise<unknown>> = {
  "CSV from a German Excel": async (to, from) => {
    for (const name of csvFiles(from))
      writeFileSync(join(to, name), asGermanExcel(readFileSync(join(from, name), "utf8")));
  },
  "CSV with its rows reversed": (to, _, tables) => {
    const reversed = Object.entries(tables).map(([name, table]) => [name, tableOf(rowsOf(table).reverse())]);
    return writeCase(to, Object.fromEntries(reversed));
  },
  "an Excel workbook": (to, _, tables) => writeCase(to, tables, { format: "xlsx" }).then(() => "case.xlsx"),
  Parquet: (to, _, tables) => writeCase(to, tables, { format: "parquet" }),
  "Parquet from DuckDB": (to, from) =>
    inDuckDb(":memory:", from, (table) => `COPY (CSV) TO '${join(to, table)}.parquet'`),
  "a zip": async (to, _, tables) => {
    writeFileSync(join(to, "case.zip"), await zipFiles(await caseFiles(tables)));
    return "case.zip";
  },
  "a DuckDB file": (to, from) =>
    inDuckDb(join(to, "case.duckdb"), from, (table) => `CREATE TABLE "${table}" AS CSV`).then(() => "case.duckdb"),
};

describe.each(examples)("the example $name", ({ folder }) => {
  let tables: Tables;
  let run: Awaited<ReturnType<typeof solve>>;
  beforeAll(async () => {
    ({ tables } = await readCase(folder));
    run = await solve(tables, { gap: 1e-9 });
  });

  test.each(Object.entries(forms))("has the same optimum from %s", async (_, write) => {
    const to = scratch();
    const read = await readCase(join(to, String((await write(to, folder, tables)) ?? "")));
    const { summary } = await solve(read.tables, { gap: 1e-9 });
    expect([summary.status, summary.warnings.length]).toEqual(["optimal", run.summary.warnings.length]);
    expect(Number(summary.objective) / Number(run.summary.objective)).toBeCloseTo(1, 8);
  });

  test.each(["csv", "parquet", "xlsx"] as const)("has the same results from %s", async (format) => {
    const out = scratch();
    await writeRun(out, run, { format });
    // Zero has no sign in a file of text.
    const text = (results: Tables) =>
      Object.entries(results).map(([name, table]) => [name, JSON.stringify(rowsOf(table))]);
    expect(text((await readRun(out)).tables)).toEqual(text(run.tables));
  });
});
