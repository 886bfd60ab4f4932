import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { solveCase } from "@tulipa-ts/engine";
import { readRun } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { type Row, type Run, tableOf } from "@tulipa-ts/model";
import { renderReport } from "@tulipa-ts/report";
import { highs } from "@tulipa-ts/solver-highs";
import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { chartIn, figure, HOSTILE, skipBrowser, useBrowser } from "./chromium.ts";
import { scratchFolder } from "./command.ts";

const solve = (tables: Record<string, Row[]>) =>
  solveCase(Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, tableOf(rows)])), {
    methods: standardMethods,
    solver: highs,
  });

const plant = (asset: string, capacity: number, more: Row = {}) => ({
  asset,
  type: "producer",
  capacity,
  initial_units: 1,
  ...more,
});

describe.skipIf(skipBrowser)("figures of the report", () => {
  const open = useBrowser();
  const folder = scratchFolder();
  const show = (run: Run, width?: number) => {
    writeFileSync(join(folder, "report.html"), renderReport(run));
    return open(pathToFileURL(join(folder, "report.html")).href, width);
  };
  const tableIn = async (one: Locator) => {
    await one.getByRole("button", { name: "Table" }).click();
    const rows = await one.getByRole("row").allInnerTexts();
    await one.getByRole("button", { name: "Table" }).click();
    return rows.map((row) => row.split("\t"));
  };

  test("a leap year in local time opens as daily means, and zooms in to hours", async () => {
    // Demand is 10 MW plus the hour in UTC, and 100 MW more from 12 to 18 November on the clock, which takes the peaker.
    const dear = (Date.UTC(2024, 10, 12) - Date.UTC(2024, 0, 1)) / 3_600_000;
    const demand = (hour: number) => 10 + ((hour + 23) % 24) + (hour >= dear && hour < dear + 168 ? 100 : 0);
    const page = await show(
      await solve({
        assets: [
          { asset: "town", type: "consumer", peak_demand: 1, demand_profile: "load" },
          plant("gas", 50),
          plant("peaker", 100),
        ],
        flows: [
          { from_asset: "gas", to_asset: "town", operational_cost: 50 },
          { from_asset: "peaker", to_asset: "town", operational_cost: 200 },
        ],
        profiles: Array.from({ length: 8784 }, (_, hour) => ({ timestep: hour + 1, load: demand(hour) })),
        rep_periods_data: [{ milestone_year: 2030, rep_period: 1, num_timesteps: 8784, start: "2024-01-01T00:00:00" }],
        model_parameters: [{ time_zone: "Europe/Berlin", currency: "EUR" }],
      }),
    );
    const dispatch = figure(page, "Dispatch at town");
    const drawn = async () => (await chartIn(dispatch)).series.at(-1)?.data.slice(0, -1) ?? [];
    const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
    const days = await drawn();
    expect([days.length, days[0][1], days[91][0] - days[90][0], days[301][0] - days[300][0]]).toEqual([
      366, 21.5, 23, 25,
    ]);
    expect(await dispatch.locator("svg text").allTextContents()).toEqual(
      expect.arrayContaining(["Jan 2024", "Jul", "Dec"]),
    );
    await press("Monthly means");
    expect((await drawn()).map(([, mean]) => mean)[10]).toBeCloseTo(21.5 + (100 * 7) / 30);

    await press("Week of highest prices");
    expect(await dispatch.locator(".caption").innerText()).toContain("Tue 12 Nov 2024 to Mon 18 Nov 2024");
    expect(await drawn()).toEqual(Array.from({ length: 168 }, (_, hour) => [dear + hour, demand(dear + hour)]));
    expect(new Set((await chartIn(figure(page, "Price at town"))).series[0].data.map(([, price]) => price))).toEqual(
      new Set([200]),
    );
    await press("Day");
    await press("Earlier");
    expect((await tableIn(dispatch))[1].slice(0, 2)).toEqual(["Mon 11 Nov 2024 00:00", "Mon 11 Nov 2024 01:00"]);

    await press("Year");
    await dispatch
      .locator(".chart")
      .dragTo(dispatch.locator(".chart"), { sourcePosition: { x: 600, y: 99 }, targetPosition: { x: 660, y: 99 } });
    expect(await dispatch.locator(".caption").innerText()).toMatch(/Jun 2024 .* Jul 2024/);
    expect((await drawn()).length).toBeGreaterThan(400);

    const heat = figure(page, "Day by hour at town");
    await heat.getByLabel("Quantity").selectOption({ label: "Demand" });
    const grid = await tableIn(heat);
    expect(grid[60][0]).toBe("Thu 29 Feb 2024");
    expect(grid[91].slice(0, 5)).toEqual(["Sun 31 Mar 2024", "33", "10", "", "11"]);
    expect(grid[301].slice(0, 5)).toEqual(["Sun 27 Oct 2024", "32", "33", "10.5", "12"]);
    const { width = 0 } = (await heat.locator("image").boundingBox()) ?? {};
    await heat.locator("image").click({ position: { x: (width * 59.5) / 366, y: 100 } });
    await heat.getByText("Thu 29 Feb 2024 12:00: 21 MW").waitFor();
    expect(await dispatch.locator(".caption").innerText()).toContain("Mon 26 Feb 2024 to Sun 3 Mar 2024");
  });

  const cities = () =>
    solve({
      assets: [
        { asset: "hamburg", type: "hub", latitude: 53.55, longitude: 10 },
        {
          asset: "munich",
          type: "consumer",
          latitude: 48.14,
          longitude: 11.58,
          peak_demand: 100,
          demand_profile: "load",
        },
        plant("a", 200, { technology: HOSTILE }),
        plant("b", 80, { technology: "gas" }),
        plant("c", 10, { technology: "gas", latitude: 48.2, longitude: 11.7 }),
        { asset: "abroad", type: "consumer", consumer_balance_sense: ">=" },
        plant("d", 5),
      ],
      flows: [
        { from_asset: "a", to_asset: "hamburg", operational_cost: 10 },
        { from_asset: "b", to_asset: "munich", operational_cost: 70 },
        { from_asset: "c", to_asset: "munich", operational_cost: 90 },
        { from_asset: "hamburg", to_asset: "munich", is_transport: true, capacity: 60, initial_export_units: 1 },
        { from_asset: "d", to_asset: "abroad", commodity_price: -3 },
      ],
      profiles: [0.3, 1].map((load, hour) => ({ timestep: hour + 1, load })),
    });

  test("a map has coastlines, capacity by place, line loading and prices, and fits a phone", async () => {
    const page = await show(await cities(), 390);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const map = figure(page, "Map");
    const pie = (name: RegExp) => map.getByRole("button", { name });
    const [north, south] = [
      await pie(/^hamburg: 200 MW/).boundingBox(),
      await pie(/^munich and 1 place nearby: 90 MW/).boundingBox(),
    ];
    expect(Number(south?.y) - Number(north?.y)).toBeGreaterThan(4 * (Number(south?.x) - Number(north?.x)));
    // Both cities are on land, and the North Sea lies a quarter of their distance to the north-west.
    const isLand = await map.locator("svg[aria-label=Map]").evaluate((svg) => {
      const [a, b] = [...svg.querySelectorAll<SVGGElement>("[role=button]")].map(
        (one) => one.transform.baseVal[0].matrix,
      );
      const points = [
        [a.e, a.f],
        [b.e, b.f],
        [a.e - (b.f - a.f) / 4, a.f - (b.f - a.f) / 8],
      ];
      return points.map(([x, y]) => svg.querySelector("path")?.isPointInFill({ x, y }));
    });
    expect(isLand).toEqual([true, true, false]);
    for (const _ of [1, 2]) await map.getByRole("button", { name: "Zoom in" }).click();
    await pie(/^c: 10 MW/).waitFor({ state: "attached" });
    expect([await map.locator(".legend").innerText(), await page.locator("img").count()]).toEqual([
      expect.stringContaining(HOSTILE),
      0,
    ]);

    await map.getByRole("button", { name: "Prices" }).click();
    expect((await tableIn(map)).slice(1)).toEqual([
      ["munich", "40"],
      ["hamburg", "10"],
    ]);
    await map.getByLabel("Time on the map").fill("2");
    expect((await tableIn(map))[1]).toEqual(["munich", "70"]);
    await map.getByRole("button", { name: "Loading" }).click();
    expect((await tableIn(map))[1]).toEqual(["hamburg to munich", "60", "75"]);
    await map.getByRole("button", { name: "Congestion" }).click();
    expect((await tableIn(map))[1]).toEqual(["hamburg to munich", "60", "1"]);

    await page.getByLabel("Node", { exact: true }).selectOption({ label: "all 2 nodes" });
    expect((await tableIn(figure(page, "Dispatch at all 2 nodes")))[2]).toEqual(["1", "2", "60", "40", "100"]);
    expect((await tableIn(figure(page, "Cost by kind")))[0]).toEqual([
      "Technology",
      "Operation (currency units)",
      "Export revenue (currency units)",
    ]);
  });

  test("ranges tell what is needed from what is a choice, below the warnings that matter", async () => {
    const { summary, tables } = await cities();
    const range = (technology: string, min: number | null, optimal: number, max: number | null) => ({
      technology,
      milestone_year: 2030,
      unit: "MW",
      min,
      optimal,
      max,
    });
    const ranges = tableOf([
      range("coal", 0, 0, 1e-9),
      range("solar", 1e-9, 20, 90),
      range("wind", 40, 60, 100),
      range("link", 0, 5, Number.POSITIVE_INFINITY),
      range("tide", null, 0, 7),
    ]);
    const page = await show({
      summary: { ...summary, warnings: ["idle", "grave"], notes: ["idle"], study: { slack: 0.05 } },
      tables: { ...tables, ranges },
    });
    const one = figure(page, "What every good plan needs");
    expect(await one.locator(".caption").innerText()).toContain("at most 5% more");
    const { yAxis, series } = await chartIn(one);
    expect(yAxis[0].data.map((name, row) => `${name}. ${yAxis[1].data[row]}`)).toEqual([
      "wind. Needed: 40 to 100",
      "link. Optional: 0 or more",
      "solar. Optional: 0 to 90",
      "tide. Not known: ? to 7",
      "coal. Never built: 0 to 0",
    ]);
    expect(series.map(({ data }) => data[0])).toEqual([40, 60, [60, 0]]);
    expect(await page.locator("header").innerText()).toMatch(
      /1 warning that may change the result\s+grave\s+Total cost/,
    );
    expect(await page.getByLabel("Notes").textContent()).toContain("idle");
  });

  test("a result of the first release is drawn", async () => {
    const run = await readRun(fileURLToPath(new URL("../../../release/test/format-1/result", import.meta.url)));
    expect(run.tables.statistics).toBeUndefined();
    const page = await show(run);
    expect(await page.locator(".tiles").innerText()).toContain(
      run.summary.objective?.toLocaleString("en", { maximumSignificantDigits: 10 }),
    );
    expect((await chartIn(page.getByRole("figure", { name: /^Dispatch at/ }))).series.length).toBeGreaterThan(1);
  });
});
