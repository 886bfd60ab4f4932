import type { Cell, Run } from "@tulipa-ts/model";
import script from "#viewer/main";
import style from "#viewer/style";
import { differencesOf } from "./differences.ts";
import { geographyOf } from "./geography.ts";
import type { Difference, PageData } from "./page-data.ts";
import { periodsOf, timeframesOf } from "./periods.ts";
import { planOf } from "./plan.ts";
import { packSeries } from "./series-pack.ts";
import { meanPricesOf, yearlyFiguresOf } from "./yearly-figures.ts";

export interface ReportOptions {
  /** The heading of the page, such as the name of the case. */
  readonly title?: string;
}

export interface ComparedRun {
  readonly name: string;
  /** Absent when the run failed. */
  readonly run?: Run;
  /** Why it failed. */
  readonly error?: string;
  /** What sets this run apart from the others. Each becomes a column. */
  readonly settings?: Readonly<Record<string, Cell>>;
}

/** Time series are left out to keep a report to about this size, which still passes as a mail attachment. */
const REPORT_BYTES = 18e6;

/** The page may run its own script and style, and load nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** One run as an HTML page that needs no other file and no network. */
export function renderReport(run: Run, { title = "Energy system plan" }: ReportOptions = {}): string {
  const { tables } = run;
  const [plan, periods] = [planOf(run), periodsOf(tables)];
  const geography = geographyOf(plan.assets);
  const meanPrices = geography ? meanPricesOf(tables, periods) : [];
  const time = { periods, timeframes: timeframesOf(tables) };
  const figures = { ...plan, ...yearlyFiguresOf(tables), ...time, geography, meanPrices };
  const room = REPORT_BYTES - script.length - style.length - JSON.stringify(figures).length;
  return page({ page: "report", title, ...figures, ...packSeries(tables, figures, room) });
}

/** Runs side by side in such a page. Differences are from the first run that has a solution. */
export function renderComparison(
  runs: readonly ComparedRun[],
  { title = "Comparison of runs" }: ReportOptions = {},
): string {
  if (runs.length === 0) throw new RangeError("There are no runs to compare.");
  return page({
    page: "comparison",
    title,
    runs: runs.map(({ name, run, error, settings = {} }) => ({ name, plan: run && planOf(run), error, settings })),
  });
}

/** The result tables that a comparison reads. The time series of large runs would not fit in memory together. */
export const comparedTables: readonly string[] = [
  "graph_assets",
  "graph_flows",
  "periods",
  "costs",
  "capacity",
  "statistics",
  "indicators",
  "emissions",
];

/** The figures in which runs differ, with a value for each run: what a comparison leads with. */
export function differences(runs: readonly Run[]): Difference[] {
  return differencesOf(runs.map(planOf));
}

function page(data: PageData): string {
  // With no "<" in it, no name can end the script element.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${data.title.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page draws its charts with JavaScript. Save it, and open it in a web browser.</noscript>
<main></main>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
