import {
  type Asset,
  atMost,
  check,
  cost,
  type Entry,
  finestGrid,
  output,
  type Query,
  rows,
  runningUnits,
  type Series,
  type Subject,
  type System,
  sum,
  variables,
  withheldCapacity,
} from "@tulipa-ts/model";
import { costPoints } from "./inputs.ts";

const { output: outputColumn, cost: costColumn, asset: assetColumn } = costPoints.columns;

/** Published curves are rounded, so a point may lie above its neighbours' chord by this share of its cost. */
const ROUNDING = 1e-6;

interface Segment extends Subject {
  readonly asset: Asset;
  readonly index: number;
  /** In MW of one unit. */
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly end: Entry;
  readonly isLast: boolean;
}

const curvedAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => system.entries(costPoints, asset.name).length > 0);

function segmentsOf(asset: Asset, system: System): Segment[] {
  const points = system.entries(costPoints, asset.name);
  return points.slice(1).map((end, index) => {
    const [from, to] = [points[index].get(outputColumn), end.get(outputColumn)];
    const slope = (end.get(costColumn) - points[index].get(costColumn)) / (to - from);
    const key = { ...asset.key, segment: index + 1 };
    return { key, year: asset.year, asset, index, from, to, slope, end, isLast: index === points.length - 2 };
  });
}

const segments = (system: System): Segment[] => curvedAssets(system).flatMap((asset) => segmentsOf(asset, system));

const onSegment = variables<Segment>("segment_output", {
  about: "The output on a segment of a cost curve. The first segment has the rest.",
  unit: "MW",
  over: (system) => segments(system).filter(({ index }) => index > 0),
  define: ({ asset }, q) => {
    const { grids } = sum(q(output, asset), q(runningUnits, asset));
    return { grid: grids.length > 0 ? finestGrid(grids) : asset.grid };
  },
});

/** What the running units can put out below a level. */
function capacityBelow(level: number, asset: Asset, q: Query): Series {
  return q(runningUnits, asset).times(level).minus(q(withheldCapacity, asset)(level));
}

const withinSegment = rows<Segment>("max_segment_output", {
  about:
    "Each segment but the last holds its width P for each running unit, less what units that start or stop cannot reach (Knueven, Ostrowski and Watson, 2020).",
  math: String.raw`p_s \le P_s u - P^{\uparrow}_s u^{\uparrow}_b - P^{\downarrow}_s u^{\downarrow}_{b+1}`,
  unit: "MW",
  over: (system) => segments(system).filter(({ isLast }) => !isLast),
  state: (segment, q) => {
    const { asset, index, from, to } = segment;
    if (index > 0)
      return atMost(q(onSegment, segment), capacityBelow(to, asset, q).minus(capacityBelow(from, asset, q)));
    const later = segmentsOf(asset, q.system).slice(1);
    return atMost(q(output, asset).minus(...later.map((other) => q(onSegment, other))), capacityBelow(to, asset, q));
  },
});

const curveCost = cost<Asset>("operation", {
  about: "Output is paid along the first segment of its cost curve, and that on later segments pays their extra slope.",
  math: String.raw`c_1 u + m_1 p + \sum_{s > 1} (m_s - m_1)\, p_s`,
  per: "hour",
  over: curvedAssets,
  amount: (asset, q) => {
    const [start] = q.system.entries(costPoints, asset.name);
    const [first, ...later] = segmentsOf(asset, q.system);
    const slope = first?.slope ?? 0;
    return sum(
      q(runningUnits, asset).times(start.get(costColumn) - slope * start.get(outputColumn)),
      q(output, asset).times(slope),
      ...later.map((segment) => q(onSegment, segment).times(Math.max(0, segment.slope - slope))),
    );
  },
});

const curveFits = check<Asset>({
  over: curvedAssets,
  run: (asset, { system }) => {
    const [start] = system.entries(costPoints, asset.name);
    if (asset.type === "consumer" || asset.type === "hub" || asset.isUnlimited("power"))
      start.refuse(assetColumn, `A cost curve is that of one unit, and ${asset} has no units.`);
    const all = segmentsOf(asset, system);
    for (const { index, slope, from, to, end } of all.slice(1)) {
      const { slope: before, from: first, end: middle } = all[index - 1];
      const aboveChord = ((before - slope) * (from - first) * (to - from)) / (to - first);
      if (aboveChord > ROUNDING * Math.max(...[middle, end].map((point) => Math.abs(point.get(costColumn)))))
        end.refuse(
          costColumn,
          `The curve of ${asset} is not convex: its slope falls from ${Number(before.toPrecision(10))} to ${Number(slope.toPrecision(10))}.`,
        );
    }
  },
});

export const costCurves = [onSegment, withinSegment, curveCost, curveFits];
