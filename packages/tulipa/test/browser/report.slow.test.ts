import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readRun } from "@tulipa-ts/io";
import { type Row, type Run, rowsOf } from "@tulipa-ts/model";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { example } from "../run.ts";
import { chartIn, type Drawn, downloaded, figure, skipBrowser, useBrowser } from "./chromium.ts";
import { scratchFolder, tulipa } from "./command.ts";

describe.skipIf(skipBrowser)("the report of the region example", () => {
  const open = useBrowser();
  const folder = scratchFolder();
  const url = pathToFileURL(join(folder, "report.html")).href;
  let run: Run;
  beforeAll(async () => {
    expect(tulipa("solve", example("region"), "--out", folder).status).toBe(0);
    run = await readRun(folder);
  });

  const rows = (table: string, where: Row) =>
    rowsOf(run.tables[table]).filter((row) => Object.entries(where).every(([column, cell]) => row[column] === cell));
  const total = (table: string, column: string, where: Row) =>
    rows(table, where).reduce((sum, row) => sum + Number(row[column]), 0);
  /** Series are stored in 32 bits, which hold seven digits. */
  const near = (value: number) => expect.closeTo(value, -Math.log10(2e-6 * Math.max(1000, Math.abs(value))));
  const when = { milestone_year: 2040, rep_period: 2 };
  const hours = [...Array(24).keys()];
  const hourly = (table: string, column: string, where: Row) =>
    hours.map((hour) => {
      const blocks = rows(table, { ...when, ...where });
      return Number(
        blocks.find((row) => Number(row.time_block_start) <= hour + 1 && hour < Number(row.time_block_end))?.[column],
      );
    });
  const heights = ({ data }: Drawn) =>
    hours.map((hour) => data.findLast(([start]) => start <= hour)?.[1] ?? Number.NaN);
  const seriesIn = async (page: Page, title: string) => (await chartIn(figure(page, title))).series;

  async function openAt(node: string): Promise<Page> {
    const page = await open(url);
    await page.getByLabel("Year", { exact: true }).selectOption({ label: "2040" });
    await page.getByLabel("Node", { exact: true }).selectOption({ label: node });
    await page.getByLabel("Period", { exact: true }).selectOption({ index: 1 });
    return page;
  }

  test("opens with the cost, its parts and what is built, as in the tables", async () => {
    const page = await open(url);
    const objective = run.summary.objective as number;
    expect(await page.locator("header").innerText()).toContain(
      objective.toLocaleString("en", { maximumSignificantDigits: 10 }),
    );
    const costs = await chartIn(figure(page, "Cost by kind"));
    const layers = costs.series.filter(({ type }) => type === "bar");
    const kinds = costs.yAxis[0].data.map((name) => name.toLowerCase());
    const bars = kinds.map((_, bar) => layers.reduce((sum, { data }) => sum + data[bar], 0));
    expect(bars).toEqual(kinds.map((kind) => near(total("costs", "cost", { kind }))));
    expect(bars.reduce((a, b) => a + b)).toEqual(near(objective));
    expect(layers.find(({ name }) => name === "solar")?.data).toEqual(
      kinds.map((kind) => near(total("costs", "cost", { kind, asset: "solar" }))),
    );

    const capacity = figure(page, "Capacity built");
    for (const [button, unit] of [
      ["Power", "MW"],
      ["Storage energy", "MWh"],
    ]) {
      await capacity.getByRole("button", { name: button }).click();
      const built = (await chartIn(capacity)).series.filter(({ type }) => type === "bar");
      const expected = rows("capacity", { unit }).filter((row) => Number(row.built) > 1e-6);
      expect(built.flatMap(({ data }) => data).filter((value) => value > 1e-6)).toHaveLength(expected.length);
      for (const row of expected) {
        const layer = built.find(({ name }) => name === (row.to_asset ? "Transport" : row.asset));
        expect(layer?.data[[2030, 2040, 2050].indexOf(Number(row.milestone_year))]).toEqual(near(Number(row.built)));
      }
    }
    const box = await capacity.boundingBox();
    expect(Number(box?.y) + Number(box?.height)).toBeLessThan(800);
  });

  test("answers an analyst's first questions, and lists each technology as in the tables", async () => {
    const page = await open(url);
    const [year] = rows("indicators", { milestone_year: 2050 });
    const tile = (name: string) => page.locator(".tiles .card", { hasText: name }).locator(".value").innerText();
    expect(Number.parseFloat(await tile("Renewables in 2050"))).toBeCloseTo(100 * Number(year.renewable_share), 1);
    expect(Number.parseFloat(await tile("Curtailment in 2050"))).toBeCloseTo(100 * Number(year.curtailment_share), 1);
    const weights = [2030, 2040, 2050].map((milestone_year) => ({
      milestone_year,
      weight: Number(rows("periods", { milestone_year })[0].year_weight),
    }));
    const discounted = (column: string) =>
      weights.reduce(
        (sum, { milestone_year, weight }) => sum + weight * total("indicators", column, { milestone_year }),
        0,
      );
    expect(discounted("cost")).toEqual(near(Number(run.summary.objective)));
    expect(Number.parseFloat(await tile("Cost per MWh served"))).toBeCloseTo(
      discounted("cost") / discounted("served"),
      1,
    );
    expect(await page.locator(".effort").innerText()).toMatch(/^Gap .* Solve time/);

    const table = figure(page, "By technology");
    await table.getByRole("button", { name: "2040" }).click();
    await table.getByRole("button", { name: /^Levelised cost/ }).click();
    const costs = (await table.locator("tbody").first().locator("tr:not(.section) td:last-child").allInnerTexts()).map(
      Number,
    );
    const expected = rows("statistics", { milestone_year: 2040, type: "producer" }).flatMap(
      ({ levelised_cost }) => levelised_cost ?? [],
    );
    expect(expected.length).toBeGreaterThan(2);
    expect(costs.filter(Boolean)).toEqual(
      expected
        .map(Number)
        .sort((a, b) => b - a)
        .map((cost) => expect.closeTo(cost, -0.01)),
    );
  });

  test("draws every asset, and each flow's yearly energy", async () => {
    const page = await openAt("city");
    expect(await figure(page, "Asset graph").locator("svg [role=button]").count()).toBe(
      rows("graph_assets", {}).length,
    );
    const [{ links }] = await seriesIn(page, "Yearly energy");
    const flows = rows("flow_energy", { milestone_year: 2040 }).filter(({ energy }) => Number(energy) > 1e-6);
    // A band has a link for each column that it passes.
    const end = (node: string): string =>
      node.startsWith("band") ? end(links.find(({ source }) => source === node)?.target ?? "") : node;
    const drawn = links
      .filter(({ source }) => !source.startsWith("band"))
      .map((link) => ({ ...link, target: end(link.target) }))
      .filter(({ target }) => !target.startsWith("demand"));
    expect(drawn).toHaveLength(flows.length);
    for (const { from_asset, to_asset, energy } of flows) {
      const band = drawn.find(
        ({ source, target }) => source === `asset ${from_asset}` && target.endsWith(`asset ${to_asset}`),
      );
      expect(band?.value).toEqual(near(Number(energy)));
    }
  });

  test("stacks the dispatch up to the demand, hour by hour as in the tables", async () => {
    const page = await openAt("city");
    const series = await seriesIn(page, "Dispatch at city");
    const demand = hourly("demand", "demand", { asset: "city" });
    expect(heights(series.at(-1) as Drawn)).toEqual(demand.map(near));
    const layers = series.filter(({ areaStyle }) => areaStyle);
    const [above, below] = [1, -1].map((sign) =>
      layers.filter((layer) => heights(layer).some((height) => sign * height > 1e-6)),
    );
    const [top, bottom] = [above, below].map((side) => heights(side.at(-1) as Drawn));
    expect(hours.map((hour) => top[hour] + bottom[hour])).toEqual(demand.map(near));
    const plants = above.filter(({ name }) => name !== "Transport");
    expect(plants.length).toBeGreaterThan(1);
    for (const [index, layer] of plants.entries()) {
      const thickness = heights(layer).map(
        (height, hour) => height - (index > 0 ? heights(above[index - 1])[hour] : 0),
      );
      expect(thickness).toEqual(hourly("var_flow", "solution", { from_asset: layer.name, to_asset: "city" }).map(near));
    }
    expect(await figure(page, "Time blocks at city").count()).toBe(1);
  });

  test("draws three-hour blocks as steps of three hours", async () => {
    const [layer] = await seriesIn(await openAt("district_heat"), "Dispatch at district_heat");
    expect(layer.step).toBe("end");
    expect(layer.data.map(([hour]) => hour)).toEqual([0, 3, 6, 9, 12, 15, 18, 21, 24]);
  });

  test("shows levels, reserves, prices and their duration as in the tables", async () => {
    const page = await openAt("city");
    const drawn = async (title: string) => (await seriesIn(page, title)).map(heights);
    expect(await drawn("Storage levels")).toEqual([
      hourly("var_storage_level_rep_period", "solution", { asset: "battery" }).map(near),
    ]);
    expect(await drawn("Price at city")).toEqual([hourly("prices", "price", { asset: "city" }).map(near)]);
    await page.getByLabel("Reserve", { exact: true }).selectOption({ label: "upward" });
    expect(await drawn("Reserve upward")).toEqual(
      ["held", "required"].map((column) => hourly("reserves", column, { reserve: "upward" }).map(near)),
    );

    const [{ data: curve }] = await seriesIn(page, "Price duration at city");
    const prices = curve.map(([, price]) => price);
    expect(prices).toEqual(prices.toSorted((a, b) => b - a));
    const area = curve.slice(1).reduce((sum, [end], index) => sum + (end - curve[index][0]) * curve[index][1], 0);
    const weighted = rows("periods", { milestone_year: 2040 }).map(
      ({ rep_period, weight }) =>
        Number(weight) * total("prices", "price", { asset: "city", milestone_year: 2040, rep_period }),
    );
    expect([curve.at(-1)?.[0], area]).toEqual([near(8760), near(weighted.reduce((a, b) => a + b))]);

    await page.getByLabel("Node", { exact: true }).selectOption({ label: "industry" });
    const [{ data: seasonal }] = await seriesIn(page, "Seasonal storage levels");
    const levels = rows("var_storage_level_inter_period", { milestone_year: 2040 });
    expect(seasonal.slice(0, -1)).toEqual(
      levels.map((row) => [Number(row.period_block_start) - 1, near(Number(row.solution))]),
    );
  });

  test("has units on its axes and one colour for each technology, and fits a phone", async () => {
    const page = await open(url, 390);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const colours = new Map<string, string>();
    for (const one of await page.locator("figure:has(.chart)").all()) {
      const { series, xAxis = [], yAxis = [] } = await chartIn(one);
      for (const axis of [...xAxis, ...yAxis].filter(({ data }) => !data)) expect(axis.name).toMatch(/ \(.+\)$/);
      for (const { name, itemStyle } of series.filter(({ name }) => rows("graph_assets", { asset: name }).length > 0)) {
        if (itemStyle) colours.set(name, colours.get(name) ?? itemStyle.color);
        if (itemStyle) expect(itemStyle.color).toBe(colours.get(name));
      }
    }
    expect(colours.size).toBeGreaterThan(10);
    expect(new Set(colours.values()).size).toBe(colours.size);
  });

  test("works from the keyboard, and saves a figure as an image", async () => {
    const page = await open(url);
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    expect(await figure(page, "Cost by kind").getByRole("row").last().innerText()).toMatch(/^Total/);
    await page.getByRole("button", { name: "industry, consumer" }).press("Enter");
    const dispatch = figure(page, "Dispatch at industry");
    await dispatch.getByRole("button", { name: "Demand" }).press("Space");
    expect((await chartIn(dispatch)).series.map(({ name }) => name)).not.toContain("Demand");
    const image = readFileSync(await downloaded(dispatch.getByRole("button", { name: "Save image" }), folder));
    expect(image.toString("latin1", 1, 4)).toBe("PNG");
    expect(image.readUInt32BE(16)).toBeGreaterThan(3000);
  });
});
