import type { JSX } from "preact";
import { distinct, groupBy } from "../../src/groups.ts";
import { Chart } from "../charts/chart.tsx";
import type { Figures } from "../charts/data-table.tsx";
import { Figure } from "../charts/figure.tsx";
import { categoryAxis, grid, type Part } from "../charts/parts.ts";
import { NEUTRALS } from "../system/palette.ts";
import { timeAxis } from "../time/time-axis.ts";
import type { Exchange } from "./dispatch.ts";
import { type Moment, whenOf } from "./moment.ts";

/** Steps hide the edge between two blocks of equal value, so the partitions are drawn too where they differ. */
export function BlocksFigure(moment: Moment & { readonly exchanges: readonly Exchange[] }): JSX.Element | null {
  const { time, site, exchanges } = moment;
  const partitions = [...groupBy(exchanges, ({ steps }) => steps.edges.join()).values()]
    .map((group) => ({ name: distinct(group.map(({ other }) => other)).join(", "), edges: group[0].steps.edges }))
    .sort((a, b) => b.edges.length - a.edges.length);
  if (partitions.length < 2) return null;
  const [from, to] = time.span ?? [0, 0];
  const option = (width: number): Part => ({
    grid: grid({ top: 0 }),
    xAxis: timeAxis(time, from, to, width * 0.7),
    yAxis: {
      ...categoryAxis(
        partitions.map(({ name }) => name),
        Math.min(280, width * 0.3),
      ),
      inverse: true,
      axisLine: { show: false },
    },
    series: partitions.map(({ name, edges }, row) => ({
      type: "line",
      name,
      data: edges
        .filter((_, index) => (edges[index + 1] ?? to) >= from && (edges[index - 1] ?? from) <= to)
        .map((edge) => [edge, row]),
      symbol: edges.length * ((to - from) / edges[edges.length - 1]) > width / 3 ? "none" : "rect",
      symbolSize: [1.5, 16],
      showAllSymbol: true,
      silent: true,
      color: NEUTRALS.slate,
      lineStyle: { width: 16, opacity: 0.18 },
    })),
  });
  const figures = (): Figures => ({
    header: ["Flows with", "Blocks in the period"],
    rows: partitions.map(({ name, edges }) => [name, edges.length - 1]),
  });
  const title = `Time blocks at ${site.name}`;
  return (
    <Figure wide title={title} note={`${whenOf(moment)}. Each flow has one value between two marks.`} figures={figures}>
      <Chart label={title} height={56 + 28 * partitions.length} option={option} />
    </Figure>
  );
}
