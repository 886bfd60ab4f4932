/*! Includes Apache ECharts (Apache-2.0), ZRender (BSD-3-Clause), Preact and dagre (MIT), and d3-force and d3-zoom (ISC). */
import { render } from "preact";
import type { PageData } from "../src/page-data.ts";
import { Comparison } from "./comparison/comparison.tsx";
import { Report } from "./report/report.tsx";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const page = data.page === "report" ? <Report data={data} /> : <Comparison data={data} />;
render(page, document.querySelector("main") ?? document.body);
