import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { caseFiles, parseCase, readCase, zipFiles } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { columnTypes, rowsOf } from "@tulipa-ts/model";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { example } from "../run.ts";
import { chartIn, downloaded, figure, HOSTILE, skipBrowser, useBrowser } from "./chromium.ts";
import { optimumOf, scratchFolder, startUi, writeTown } from "./command.ts";

describe.skipIf(skipBrowser)("the playground", () => {
  const open = useBrowser();
  const folder = scratchFolder();
  let town: string;
  let url: string;
  let optimum: number;
  beforeAll(async () => {
    const ui = await startUi();
    url = ui.url;
    town = writeTown(join(folder, "town"));
    optimum = optimumOf(town);
    return ui.stop;
  });

  const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
  const download = (page: Page, name: string) =>
    downloaded(page.getByLabel("Download").getByRole("button", { name }), folder);
  const cell = (page: Page, label: string) => page.getByLabel(label, { exact: true });
  const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true }).waitFor();
  const checked = (page: Page) => page.getByRole("heading", { name: /^(No faults|0 errors)/ }).waitFor();
  /** The page shows ten digits. */
  const near = (cost: number) => expect.closeTo(cost, -Math.log10(1e-8 * cost));

  async function openTown(): Promise<Page> {
    const page = await open(url);
    await heading(page, "first");
    await page.getByLabel("Open a folder").setInputFiles(town);
    await heading(page, "town");
    await checked(page);
    return page;
  }

  async function solve(page: Page): Promise<number> {
    await button(page, "Solve").click();
    await page.locator("iframe, [role=alert]").waitFor({ timeout: 120_000 });
    expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
    const outcome = await page.getByLabel("Solver").getByText("Result: optimal").innerText();
    return Number(outcome.replace(/[^\d.]/g, ""));
  }

  async function drop(page: Page, path: string): Promise<void> {
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await session.send("Input.dispatchDragEvent", { type, x: 600, y: 20, data });
  }

  /** Presses Cancel whenever the status matches. In the page, so that a quick solve cannot end in between. */
  const cancelAt = (page: Page, pattern: RegExp) =>
    page.evaluate((pattern) => {
      const status = document.querySelector("output") as HTMLElement;
      const cancel = () => pattern.test(status.textContent) && document.querySelector<HTMLElement>(".primary")?.click();
      const observer = new MutationObserver(() =>
        /^(Cancelled|Result)/.test(status.textContent) ? observer.disconnect() : cancel(),
      );
      observer.observe(status, { subtree: true, childList: true, characterData: true });
      cancel();
    }, pattern);

  async function pasteInto(page: Page, label: string, text: string): Promise<void> {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await cell(page, label).first().press("ControlOrMeta+v");
  }

  const showTable = (page: Page, name: string) =>
    page.getByLabel("Tables", { exact: true }).getByText(name, { exact: true }).click();

  test("solves an example to the command line's optimum, shows its report and downloads the same files", async () => {
    const page = await open(url);
    const cost = optimumOf(example("first"), "--out", join(folder, "run"));
    expect(await solve(page)).toEqual(near(cost));
    const { series } = await chartIn(figure(page.frameLocator("iframe"), "Cost by kind"));
    const parts = series.flatMap(({ type, data }) => (type === "bar" ? data : []));
    expect(parts.reduce((sum, part) => sum + part, 0)).toEqual(near(cost));

    const files = unzipSync(readFileSync(await download(page, "Results")));
    expect(Object.keys(files).sort()).toEqual(readdirSync(join(folder, "run")).sort());
    expect(Buffer.from(files["costs.csv"])).toEqual(readFileSync(join(folder, "run", "costs.csv")));
    expect(readFileSync(await download(page, "Report"))).toEqual(Buffer.from(files["report.html"]));
  });

  test("keeps a changed number and resolution over a reload, and downloads the case that it solves", async () => {
    const page = await openTown();
    await cell(page, "peak_demand, row 2").fill("110");
    await page.keyboard.press("Enter");
    await page.getByLabel("Resolution of").selectOption({ label: "All flows" });
    await page.getByLabel("Timesteps in a block").fill("3");
    await button(page, "Set resolution").click();
    await cell(page, "partition, row 2").waitFor();
    await page.getByText("Edits are kept in this browser").waitFor();
    await page.reload();
    expect(await cell(page, "peak_demand, row 2").inputValue()).toBe("110");

    const byHand = writeTown(join(folder, "by-hand"), (text) =>
      text
        .replace(",100,", ",110,")
        .replace("operational_cost", "$&,partition")
        .replace(/,electricity,\d+/g, "$&,3"),
    );
    const cost = await solve(page);
    expect(cost).not.toEqual(near(1.1 * optimum));
    expect([optimumOf(byHand), optimumOf(await download(page, "Case"))]).toEqual([near(cost), near(cost)]);
  });

  test("shows faults at their cells, and solves once they are mended", async () => {
    const page = await openTown();
    const faulty = writeTown(join(folder, "faulty"), (text) => text.replace("solar,town", "solar,towm"));
    await page.getByLabel("Open a folder").setInputFiles(faulty);
    await page.getByRole("button", { name: /flows.csv, row 3, column to_asset.*Did you mean "town"/ }).click();
    const wrong = page.locator("input[aria-invalid=true]:focus");
    expect([await wrong.getAttribute("aria-label"), await wrong.inputValue()]).toEqual(["to_asset, row 3", "towm"]);
    expect(await button(page, "Solve").isDisabled()).toBe(true);
    await wrong.fill("town");
    await page.keyboard.press("Tab");
    await checked(page);
    await button(page, "Undo").click();
    await page.locator("input[aria-invalid=true]").fill("town");
    await page.keyboard.press("Enter");
    expect(await solve(page)).toEqual(near(optimum));
  });

  test("takes a dropped folder, zip and workbook, and keeps the open case when a file holds no table", async () => {
    const { tables } = await readCase(town, columnTypes(standardMethods));
    writeFileSync(join(folder, "zipped.zip"), await zipFiles(await caseFiles(tables)));
    writeFileSync(join(folder, "workbook.xlsx"), (await caseFiles(tables, { format: "xlsx" }))[0].bytes);
    writeTown(join(folder, "plain"));
    const page = await openTown();
    for (const name of ["plain", "zipped.zip", "workbook.xlsx"]) {
      await drop(page, join(folder, name));
      await heading(page, name.split(".")[0]);
      expect(await solve(page)).toEqual(near(optimum));
    }
    await button(page, "Case").first().click();
    writeFileSync(join(folder, "broken.zip"), "not a zip");
    await page.getByLabel("Open a zip, workbook or tables").setInputFiles(join(folder, "broken.zip"));
    expect(await page.getByRole("alert").innerText()).toContain("broken.zip");
    await heading(page, "workbook");
  });

  test("shows the progress of a solve, stops it at once, and then solves the region to its optimum", async () => {
    const page = await openTown();
    await button(page, "region").click();
    await heading(page, "region");
    await checked(page);
    const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Solve").click()]);
    const ended = new Promise((resolve) => worker.on("close", resolve));
    await cancelAt(page, /(Solving|Stopping.*) \(\d+ s/);
    await page.getByText("Cancelled, with no solution.").waitFor();
    await ended;
    expect(await page.locator("iframe").count()).toBe(0);
    await page.getByLabel("Gap").selectOption({ label: "0.00001%" });
    expect((await solve(page)) / optimumOf(example("region"), "--gap", "1e-7")).toBeCloseTo(1, 6);
  });

  test("follows the whole of A first model, and compares two of its runs", async () => {
    const manual = readFileSync(new URL("../../../../docs/first-model.md", import.meta.url), "utf8");
    const costs = [...manual.matchAll(/^Optimal: total cost ([\d,.]+)\.$/gm)].map(([, cost]) =>
      Number(cost.replaceAll(",", "")),
    );
    const page = await open(url);
    expect(await solve(page)).toEqual(near(costs[0]));
    await button(page, "Case").first().click();
    for (const [, file, text] of manual.matchAll(/```csv file=town\/(\S+)\.csv\n([^`]+)```/g)) {
      await page.getByLabel("Table to add").selectOption(file.replaceAll("-", "_"));
      await button(page, "Add table").click();
      await pasteInto(page, `${text.split(",")[0]}, row 2`, text);
    }
    await checked(page);
    expect(await solve(page)).toEqual(near(costs[1]));

    await button(page, "Compare").click();
    const differences = figure(page.frameLocator("iframe"), "What differs");
    expect(await differences.innerText()).toMatch(/first, run 1\s+first, run 2[\s\S]*solar MW\s+0\s+15.55/);

    await button(page, "Case").first().click();
    for (const table of ["asset_milestone", "asset_commission"]) {
      await showTable(page, table);
      await button(page, "Delete table").click();
    }
    await showTable(page, "assets");
    await cell(page, "peak_demand, row 2").fill("130");
    await page.keyboard.press("Enter");
    await button(page, "Solve").click();
    expect(await page.frameLocator("iframe").getByLabel("Explanation", { exact: true }).innerText()).toContain(
      "7.8 MW short",
    );
  });

  test("adds a dropped table to the open case, fills a pasted range, and keeps the key in view", async () => {
    const page = await openTown();
    writeFileSync(join(folder, "asset-milestone.csv"), "asset,milestone_year,peak_demand\ntown,2030,50");
    await drop(page, join(folder, "asset-milestone.csv"));
    await page.getByText("Added asset_milestone to town.").waitFor();
    await checked(page);
    expect(await solve(page)).toEqual(near(optimum / 2));
    await button(page, "Case").first().click();
    await button(page, "Undo").click();

    await showTable(page, "profiles");
    await pasteInto(page, "demand, row 6", "0.2\t0.1\r\n0.3\t0.5\r\n0.4\t0\t9\r\n");
    expect(await page.getByRole("alert").innerText()).toContain("Nothing was pasted");
    await pasteInto(page, "timestep, row 7", "6\t0.3\t0.5\r\n7\t0.4\t0\r\n");
    await cell(page, "sun, row 8").waitFor();
    const byHand = writeTown(join(folder, "longer"), (text) => text.replace("6,1,0", "6,0.3,0.5\n7,0.4,0"));
    expect(await solve(page)).toEqual(near(optimumOf(byHand)));

    await button(page, "Case").first().click();
    await showTable(page, "assets");
    await page.setViewportSize({ width: 800, height: 800 });
    await page.locator("td.pinned").first().waitFor();
    const left = async (label: string) => (await cell(page, label).boundingBox())?.x ?? Number.NaN;
    const before = [await left("asset, row 3"), await left("type, row 3")];
    await page.locator(".grid").evaluate((grid) => grid.scrollBy(300, 0));
    expect([await left("asset, row 3"), await left("type, row 3")]).toEqual([before[0], before[1] - 300]);
  });

  test.skipIf(!hasReference)("solves a PyPSA network", async () => {
    const page = await open(url);
    await heading(page, "first");
    const path = referencePath("pypsa", "real", "ac-dc-meshed.nc");
    await drop(page, path);
    await heading(page, "ac-dc-meshed");
    await page.getByRole("heading", { name: /^0 errors, 1 warning, \d notes/ }).waitFor();
    expect(await solve(page)).toEqual(near(optimumOf(path)));
  });

  test.skipIf(!hasReference)("keeps the best solution so far when a solve is cancelled", async () => {
    const page = await openTown();
    await page.getByLabel("Open a folder").setInputFiles(referencePath("tulipa", "norse"));
    await heading(page, "norse");
    await page.getByLabel("Gap").selectOption({ label: "0.00001%" });
    await button(page, "Solve").click();
    await cancelAt(page, /Solving .*best cost/);
    await page.getByText(/^Result: interrupted, total cost \d/).waitFor({ timeout: 120_000 });
    const report = page.frameLocator("iframe");
    expect(await report.locator(".status").innerText()).toContain("may not be the cheapest");
    await figure(report, "Capacity built").waitFor();
  });

  test("keeps a name as text in the tables, the faults and the report", async () => {
    const page = await openTown();
    await cell(page, "asset, row 3").fill(HOSTILE);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: /flows.csv, row 2, column from_asset/ }).click();
    await cell(page, "from_asset, row 2").fill(`${HOSTILE}!`);
    await page.keyboard.press("Enter");
    await page.getByLabel("Faults").getByText(`${HOSTILE}!`).waitFor();
    await cell(page, "from_asset, row 2").fill(HOSTILE);
    await page.keyboard.press("Enter");
    expect(await solve(page)).toEqual(near(optimum));
    const report = page.frameLocator("iframe");
    expect(await figure(report, "Cost by kind").locator(".legend").innerText()).toContain(HOSTILE);
    expect([await page.locator("img").count(), await report.locator("img").count()]).toEqual([0, 0]);
    const saved = await parseCase(
      [{ name: "case.zip", bytes: readFileSync(await download(page, "Case")) }],
      columnTypes(standardMethods),
    );
    expect(rowsOf(saved.tables.assets)[1].asset).toBe(HOSTILE);
  });
});
