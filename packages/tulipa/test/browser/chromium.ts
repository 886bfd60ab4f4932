import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

/** In CI the tests run regardless, and fail without a browser. */
export const skipBrowser = executablePath === undefined && process.env.CI !== "true";
if (skipBrowser) process.stderr.write("Skipped the browser tests: Chromium is not on PATH, and CHROMIUM is not set.\n");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A name that would run a script if it were ever taken for markup. */
export const HOSTILE = "</script><img src=x onerror=document.title=1>";

/**
 * Gives a function that opens a page in a fresh profile. Each test then fails if its pages logged an error (as a
 * request that the page's policy blocks does), or asked for anything outside the folder of their own address.
 */
export function useBrowser(): (url: string, width?: number) => Promise<Page> {
  let browser: Browser;
  const complaints: string[] = [];
  beforeAll(async () => {
    if (!executablePath) throw new Error("Chromium is not installed.");
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());
  return async (url, width = 1280) => {
    const context = await browser.newContext({ viewport: { width, height: 800 } });
    const isOwn = (other: string) => (url.startsWith("file:") ? other === url : other.startsWith(url));
    context.on("request", (request) => {
      const own = isOwn(request.url()) || /^(data|blob):/.test(request.url());
      if (!own || request.method() !== "GET") complaints.push(`${request.method()} ${request.url()}`);
    });
    context.on("console", (message) => {
      // The playground stops a solver by revoking an object URL that its worker asks for.
      const isStop = message.location().url.startsWith("blob:") && message.text().includes("ERR_FILE_NOT_FOUND");
      if (message.type() === "error" && !isStop) complaints.push(message.text());
    });
    context.on("weberror", (error) => complaints.push(String(error.error())));
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

export interface Drawn {
  name: string;
  type: string;
  data: (number & number[])[];
  links: { source: string; target: string; value: number }[];
  itemStyle: { color: string };
  areaStyle?: object;
  step?: string;
}

export interface ChartOption {
  series: Drawn[];
  xAxis: { name?: string; data: string[] }[];
  yAxis: { name?: string; data: string[] }[];
}

type Charts = { echarts: { getInstanceByDom(element: Element): { getOption(): ChartOption } } };

export function figure(page: Pick<Page, "getByRole">, title: string): Locator {
  return page.getByRole("figure", { name: title, exact: true });
}

/** What the chart of a figure draws, as the chart library has it. */
export async function chartIn(figure: Locator): Promise<ChartOption> {
  await figure.locator(".chart svg").waitFor();
  return figure.locator(".chart").evaluate((element) => {
    const { series, xAxis, yAxis } = (globalThis as unknown as Charts).echarts.getInstanceByDom(element).getOption();
    return JSON.parse(JSON.stringify({ series, xAxis, yAxis }));
  });
}

/** Clicks a button, and gives the path of what it downloads into `folder`. */
export async function downloaded(button: Locator, folder: string): Promise<string> {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}
