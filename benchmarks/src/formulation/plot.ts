import { init } from "echarts";
import { formatSeconds } from "../shared/format.ts";
import type { Comparison, Family, Measurement } from "./trials.ts";

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
const COLOURS: Record<Family, string> = {
  reference: "#777777",
  uniform: "#e69f00",
  flexible: "#0072b2",
  clustered: "#009e73",
  relaxed: "#cc79a7",
};

const TITLE = "Variables, time and cost error of each formulation";

const LAYOUT = { width: 960, labels: 150, panel: 130, gutter: 72, bar: 24, heading: 62, foot: 16 };

interface Panel {
  readonly title: string;
  of(measurement: Measurement): number | undefined;
  format(value: number): string;
}

function formatError(error: number): string {
  return `${error < 0 ? "−" : "+"}${Math.abs(100 * error).toFixed(2)}%`;
}

export const PANELS: readonly Panel[] = [
  { title: "Variables", of: ({ variables }) => variables, format: (count) => count.toLocaleString("en-US") },
  { title: "Time", of: ({ seconds }) => seconds, format: formatSeconds },
  { title: "Cost error", of: ({ family, error }) => (family === "reference" ? undefined : error), format: formatError },
  { title: "Extra cost of its plan", of: ({ replayError }) => replayError, format: formatError },
];

/** A band of bar charts for each comparison, as SVG. A bar's length is the size of its value; its label has the sign. */
export function plot(comparisons: readonly Comparison[]): string {
  let height = 0;
  const bands = comparisons.map((comparison) => {
    const top = height + LAYOUT.heading;
    height = top + comparison.measurements.length * LAYOUT.bar + LAYOUT.foot;
    return { ...comparison, top };
  });
  const charts = bands.flatMap((band) =>
    PANELS.filter((panel) => band.measurements.some((one) => panel.of(one) !== undefined)).map((panel, column) => ({
      ...band,
      panel,
      isFirst: column === 0,
      left: LAYOUT.labels + column * (LAYOUT.panel + LAYOUT.gutter),
    })),
  );
  const chart = init(null, null, { renderer: "svg", ssr: true, width: LAYOUT.width, height });
  chart.setOption({
    animation: false,
    backgroundColor: "white",
    title: [
      ...bands.map(({ description, top }) => ({
        text: description,
        left: 8,
        top: top - 54,
        textStyle: { fontSize: 14 },
      })),
      ...charts.map(({ panel, left, top }) => ({
        text: panel.title,
        left: left - 5,
        top: top - 26,
        textStyle: { fontSize: 12 },
      })),
    ],
    grid: charts.map(({ left, top, measurements }) => ({
      left,
      top,
      width: LAYOUT.panel,
      height: measurements.length * LAYOUT.bar,
    })),
    xAxis: charts.map((_, gridIndex) => ({ gridIndex, show: false, max: "dataMax" })),
    yAxis: charts.map(({ measurements, isFirst }, gridIndex) => ({
      gridIndex,
      inverse: true,
      data: measurements.map(({ name }) => name),
      axisLabel: { show: isFirst },
    })),
    series: charts.map(({ panel, measurements }, index) => ({
      type: "bar",
      xAxisIndex: index,
      yAxisIndex: index,
      data: measurements.map((measurement) => {
        const value = panel.of(measurement);
        if (value === undefined) return null;
        const label = { show: true, position: "right", formatter: panel.format(value) };
        return { value: Math.abs(value), label, itemStyle: { color: COLOURS[measurement.family] } };
      }),
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  // The style sheet is for hovering, which a picture in a page has no use for.
  return svg.replace(/<style[^>]*>.*<\/style>\n/s, "").replace(">", `>\n<title>${TITLE}</title>`);
}
