import { execFileSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readCase, readRun } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { buildModel, columnTypes, rowsOf } from "@tulipa-ts/model";
import { renderReport } from "@tulipa-ts/report";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { example } from "../run.ts";
import { chartIn, figure, HOSTILE, skipBrowser, useBrowser } from "./chromium.ts";
import { optimumOf, scratchFolder, tulipa, writeTown } from "./command.ts";

describe.skipIf(skipBrowser)("reports of other cases", () => {
  const open = useBrowser();
  const folder = scratchFolder();
  const at = (...parts: string[]) => join(folder, ...parts);
  const openFile = (...parts: string[]) => open(pathToFileURL(at(...parts)).href);

  test("an infeasible run is explained, with its assets marked on the graph", async () => {
    const input = writeTown(at("short"), (text) => text.replaceAll("true", "false").replace("60,2", "60,1"));
    expect(tulipa("solve", input, "--out", at("short-run")).status).toBe(3);
    const { explanation } = (await readRun(at("short-run"))).summary;
    const page = await openFile("short-run", "report.html");
    expect(await page.getByLabel("Explanation", { exact: true }).innerText()).toContain(
      explanation[0].message.replaceAll("`", ""),
    );
    const marked = await page
      .getByRole("button", { name: "named in the explanation" })
      .evaluateAll((boxes) => boxes.map((box) => box.ariaLabel?.split(",")[0]));
    expect(marked).toContain("town");
    expect(new Set(marked)).toEqual(new Set(explanation.flatMap(({ assets }) => assets)));
  });

  test("names stay text in labels, legends, tooltips, tables and comparisons", async () => {
    const input = writeTown(at("names"), (text) =>
      text
        .replace(/^gas,/m, `${HOSTILE},`)
        .replace(/^solar,/m, "__proto__,")
        .replace(/\btown,/g, "constructor,"),
    );
    optimumOf(input, "--out", at("names-run"));
    expect(tulipa("compare", at("names-run"), at("names-run"), "--out", at("names.html")).status).toBe(0);
    for (const [file, title, x] of [
      ["names.html", "Total cost", 350],
      [join("names-run", "report.html"), "Dispatch at constructor", 120],
    ] as const) {
      const page = await openFile(file);
      for (const chart of await page.locator(".chart").all()) await chart.hover();
      await figure(page, title)
        .locator(".chart")
        .hover({ position: { x, y: 30 } });
      await figure(page, title).locator(".tip").getByText(HOSTILE).waitFor();
      expect(await figure(page, title).locator(".legend").innerText()).toContain(HOSTILE);
      await figure(page, title).getByRole("button", { name: "Table" }).click();
      expect(await figure(page, title).getByRole("table").innerText()).toContain(HOSTILE);
      expect(await page.locator("img").count()).toBe(0);
      expect(await page.title()).not.toBe("1");
    }
  });

  test("a comparison draws each run's cost, capacity, size and time", async () => {
    optimumOf(writeTown(at("town")), "--out", at("base"));
    optimumOf(
      writeTown(at("dear-gas"), (text) => text.replace(",90", ",200")),
      "--out",
      at("dear"),
    );
    tulipa("compare", at("base"), at("dear"), "--out", at("both.html"));
    const runs = await Promise.all([readRun(at("base")), readRun(at("dear"))]);
    const page = await openFile("both.html");
    const totals = async (title: string) => {
      const layers = (await chartIn(figure(page, title))).series.filter(({ type }) => type === "bar");
      return runs.map((_, bar) => layers.reduce((sum, { data }) => sum + data[bar], 0));
    };
    const sum = (values: number[]) =>
      expect.closeTo(
        values.reduce((a, b) => a + b),
        4,
      );
    const first = page.getByRole("figure").first();
    expect(await first.innerText()).toMatch(
      /^What differs[\s\S]*The input differs[\s\S]*Total cost[\s\S]*Built\s+solar MW/,
    );
    expect(await totals("Total cost")).toEqual(runs.map(({ summary }) => sum([Number(summary.objective)])));
    expect(await totals("Capacity built")).toEqual(
      runs.map(({ tables }) => sum(rowsOf(tables.capacity).map(({ built }) => Number(built)))),
    );
    expect(await totals("Model size")).toEqual(runs.map(({ summary }) => summary.size.columns));
    expect(await totals("Time")).toEqual(runs.map(({ summary }) => sum(Object.values(summary.seconds))));
  });

  test.skipIf(!hasReference)(
    "31 countries over 52 days fit in 20 MB, whole, and a country can be brought into focus",
    async () => {
      execFileSync(process.execPath, [
        referencePath("europe", "make.mjs"),
        at("europe"),
        "--periods",
        "52",
        "--hours",
        "24",
      ]);
      const { tables } = await readCase(at("europe"), columnTypes(standardMethods));
      const model = buildModel(tables, { methods: standardMethods });
      // No solve: values that all differ take more room than any solution, whose constant series are stored once.
      const varied = (length: number) => new Float64Array(length).map((_, index) => 1 + (index % 97));
      const [columns, rows] = [model.lp.cost.length, model.lp.rowLower.length];
      const results = model.results({ values: varied(columns), rowDuals: varied(rows), columnDuals: varied(columns) });
      optimumOf(example("first"), "--out", at("small"));
      writeFileSync(
        at("europe.html"),
        renderReport({ summary: (await readRun(at("small"))).summary, tables: results.tables }),
      );
      expect(statSync(at("europe.html")).size).toBeLessThan(20e6);

      const page = await openFile("europe.html");
      expect(await page.getByText("are left out").count()).toBe(0);
      const graph = figure(page, "Asset graph");
      expect(await graph.getByRole("button", { name: /^Region / }).count()).toBe(31);
      await graph.getByRole("button", { name: "Region NL" }).click();
      await graph.getByRole("button", { name: "NL_Battery, storage" }).waitFor();
      expect(await graph.getByRole("button", { name: "FR_Solar" }).count()).toBe(0);
      await page.getByLabel("Period", { exact: true }).selectOption({ index: 51 });
      expect((await chartIn(figure(page, "Price at NL_E_Balance"))).series[0].data).toHaveLength(25);
    },
  );
});
