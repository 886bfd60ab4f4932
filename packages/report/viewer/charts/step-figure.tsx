import type { JSX } from "preact";
import { largest, sum } from "../../src/groups.ts";
import { formatAmount, scaleFor, type Units } from "../format.ts";
import { describeSpan, type TimeAxis, timeAxis } from "../time/time-axis.ts";
import { Chart } from "./chart.tsx";
import { Switch, useChoice } from "./choice.tsx";
import type { Figures } from "./data-table.tsx";
import { type Caption, Figure } from "./figure.tsx";
import { type LegendItem, useLegend } from "./legend.tsx";
import { amountAxis, fill, grid, type Part, tooltip } from "./parts.ts";
import { NEGLIGIBLE } from "./stacks.ts";
import { commonEdges, durationCurve, meansOn, type Steps, valuesOn } from "./steps.ts";

/** A line, or a layer of the stack: above zero if its values are positive, below if negative. */
export interface Trace extends LegendItem {
  readonly steps: Steps;
}

interface Props extends Caption {
  readonly traces: readonly Trace[];
  readonly quantity: string;
  readonly units: Units;
  readonly time: TimeAxis;
  /** Lets rare peaks run off the axis, where they would flatten the rest. */
  readonly clipsPeaks?: boolean;
}

/** Keeps a dark line visible on a dark area. */
const HALO = { shadowColor: "#fff", shadowBlur: 1, shadowOffsetY: 1 };
const RANGES = ["Usual range", "Full range"];

export function StepFigure(props: Props): JSX.Element {
  const [shown, legend] = useLegend(props.traces);
  const [range, setRange] = useChoice(RANGES);
  const { peak, ceiling } = (props.clipsPeaks && peaksOf({ ...props, traces: shown })) || {};
  const isClipped = peak !== undefined && range === RANGES[0];
  const option = (width: number): Part =>
    stepOption({ ...props, traces: shown }, width, isClipped ? ceiling : undefined);
  const note = isClipped
    ? `${props.note} Peaks of up to ${formatAmount(peak, props.units)} run off the axis.`
    : props.note;
  const controls =
    peak === undefined ? props.controls : <Switch label="Range" options={RANGES} value={range} onChange={setRange} />;
  return (
    <Figure {...props} note={note} controls={controls} figures={() => figuresOf(props)}>
      <Chart label={props.title} height={props.wide ? 360 : 250} option={option} onDrag={props.time.onZoom} />
      {(props.traces.length > 1 || props.traces[0]?.name !== props.quantity) && legend}
    </Figure>
  );
}

/** The blocks to draw, and each trace's value in them. */
function sampled({ traces, time }: Props): { edges: readonly number[]; columns: number[][] } {
  const { calendar, means, span } = time;
  if (calendar && means && span) {
    const edges = calendar.edges(means, span);
    return { edges, columns: traces.map(({ steps }) => meansOn(steps, edges)) };
  }
  const all = commonEdges(traces.map(({ steps }) => steps));
  const edges = span ? [span[0], ...all.filter((edge) => edge > span[0] && edge < span[1]), span[1]] : all;
  return { edges, columns: traces.map(({ steps }) => valuesOn(steps, edges)) };
}

/** The highest value and a round one above 95% of the time, if the first is many times the second. */
function peaksOf(props: Props): { peak: number; ceiling: number } | undefined {
  const { edges, columns } = sampled(props);
  const curve = durationCurve(columns.map((values) => ({ steps: { edges, values }, weight: 1 })));
  const usual = curve.values[curve.edges.findLastIndex((edge) => edge <= 0.05 * curve.edges[curve.edges.length - 1])];
  if (!(usual > NEGLIGIBLE && curve.values[0] > 5 * usual && usual > 1e-5 * curve.values[0])) return undefined;
  return { peak: curve.values[0], ceiling: Number((2 * usual).toPrecision(1)) };
}

const isBelow = ({ line, steps }: Trace): boolean => !line && sum(steps.values, (value) => value || 0) < -NEGLIGIBLE;

function figuresOf(props: Props): Figures {
  const { traces, time, units } = props;
  const { edges, columns } = sampled(props);
  const names = traces.map((trace) => `${trace.name}${isBelow(trace) ? ", out" : ""} (${units[0]})`);
  const { calendar } = time;
  const at = (edge: number): string | number => calendar?.moment(edge) ?? edge;
  return {
    header: [...["From", "To"].map((end) => (calendar ? end : `${end} (${time.unit})`)), ...names],
    rows: edges.slice(1).map((end, block) => [at(edges[block]), at(end), ...columns.map((values) => values[block])]),
  };
}

function stepOption(props: Props, width: number, ceiling?: number): Part {
  const { traces, time, units } = props;
  const { edges, columns } = sampled(props);
  const exact = stacked(traces, columns);
  const most = largest(exact.flat(), (height) => height || 0);
  // A solver's rounding below zero would give the axis a negative part.
  const heights = exact.map((column) => column.map((height) => (height < 0 && height > -1e-7 * most ? 0 : height)));
  const scale = scaleFor(most, units);
  const hasAreas = traces.some(({ line }) => !line);
  const series = traces.map(({ name, paint, line }, index) => ({
    type: "line",
    name,
    step: "end",
    data: edges.map((edge, block) => [edge, heights[index][Math.min(block, edges.length - 2)]]),
    symbol: "none",
    silent: true,
    emphasis: { disabled: true },
    // Each area reaches down to zero, so the outer ones lie behind the inner.
    z: line ? 3 + traces.length : 2 + traces.length - index,
    itemStyle: fill(paint),
    lineStyle: { width: line ? (edges.length > width / 5 ? 1.2 : 2) : 0, ...(line && hasAreas && HALO) },
    ...(!line && { areaStyle: { opacity: 1 } }),
  }));
  const tip = tooltip<{ dataIndex: number }[]>("axis", ([{ dataIndex }]) => {
    const block = Math.min(dataIndex, edges.length - 2);
    const lines = traces
      .map((trace, index) => ({ ...trace, amount: columns[index][block] }))
      .filter(({ line, amount }) => (line ? !Number.isNaN(amount) : Math.abs(amount) > NEGLIGIBLE))
      .map(({ name, paint, amount }) => ({ name, paint, value: formatAmount(amount, units) }));
    return [describeSpan(time, [edges[block], edges[block + 1]]), lines];
  });
  return {
    grid: grid(),
    xAxis: timeAxis(time, edges[0] ?? 0, edges[edges.length - 1] ?? 1, width),
    yAxis: { ...amountAxis(props.quantity, scale), max: ceiling },
    tooltip: { ...tip, axisPointer: { z: 4 + traces.length } },
    series,
  };
}

/** The height at which each trace is drawn. ECharts stacks only along an axis of categories, which blocks are not. */
function stacked(traces: readonly Trace[], columns: readonly number[][]): number[][] {
  const sides: { above?: number[]; below?: number[] } = {};
  return traces.map((trace, index) => {
    if (trace.line) return columns[index];
    const side = isBelow(trace) ? "below" : "above";
    const base = sides[side];
    sides[side] = columns[index].map((value, block) => (base?.[block] ?? 0) + (value || 0));
    return sides[side];
  });
}
