import {
  type Asset,
  atLeast,
  balanceGrid,
  check,
  column,
  coreColumns,
  deliveryPrice,
  type Entry,
  extraFuel,
  type Flow,
  type Grid,
  hasOwnBalance,
  isCommitted,
  keys,
  known,
  method,
  power,
  provide,
  type Query,
  report,
  review,
  rows,
  runningUnits,
  type Series,
  type Solved,
  type Subject,
  type System,
  sum,
  table,
} from "@tulipa-ts/model";

const points = table("assets_efficiency_curves", {
  about:
    "The points of a convex curve of input against output, which replaces a conversion asset's balance and its efficiencies. `conversion_coefficient` still weights its flows.",
  key: {
    asset: keys.asset,
    output_share: column.number({ required: true, min: 0, about: "The output, per unit of capacity." }),
  },
  columns: {
    input_share: column.number({ required: true, min: 0, about: "The input that it takes, per unit of capacity." }),
  },
});
const { output_share, input_share } = points.columns;

const PRICES = "efficiency_curve_prices";
/** Relative; a smaller difference is rounding, or the solver's tolerance. */
const SLOPE_TOLERANCE = 1e-9;
const NOTICEABLE = 1e-5;

interface Segment extends Subject {
  readonly asset: Asset;
  readonly end: Entry;
  readonly slope: number;
  readonly intercept: number;
}

const curvedAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => system.entries(points, asset.name).length > 0);

function segmentsOf(asset: Asset, system: System): Segment[] {
  const curve = system.entries(points, asset.name);
  return curve.slice(1).map((end, index) => {
    const start = curve[index];
    const slope = (end.get(input_share) - start.get(input_share)) / (end.get(output_share) - start.get(output_share));
    const intercept = start.get(input_share) - slope * start.get(output_share);
    return { key: { ...asset.key, segment: index + 1 }, year: asset.year, asset, end, slope, intercept };
  });
}

const weightOf = (flow: Flow): number => flow.get(coreColumns.flow_commission.conversion_coefficient);
const converted = (flows: readonly Flow[], q: Query): Series =>
  sum(...flows.map((flow) => q(power, flow).times(weightOf(flow))));
const gridOf = (asset: Asset, q: Query): Grid => q(balanceGrid, asset) ?? asset.grid;

function inputNeeded({ asset, slope, intercept }: Segment, q: Query): Series {
  return converted(asset.outflows, q)
    .times(slope)
    .plus(q(runningUnits, asset).times(intercept * asset.capacity), q(extraFuel, asset));
}

const ownBalance = provide(hasOwnBalance, { over: curvedAssets, value: () => true });

const aboveCurve = rows<Segment>("efficiency_curve", {
  about: "In each block of the balance, the input lies on or above every segment of the curve.",
  math: String.raw`\sum \kappa^{cv} f^{in} \ge m \sum \kappa^{cv} f^{out} + c\, \overline{F} u`,
  unit: "MW",
  price: { table: PRICES, perHour: true },
  over: (system) => curvedAssets(system).flatMap((asset) => segmentsOf(asset, system)),
  state: (segment, q) =>
    atLeast(converted(segment.asset.inflows, q), inputNeeded(segment, q)).on(gridOf(segment.asset, q)),
});

/** Each segment prices the input, so the output costs that times the segment's slope. */
function priceOf(asset: Asset, { q, price }: Solved, per: (segment: Segment) => number): Series {
  return sum(...segmentsOf(asset, q.system).map((segment) => price(PRICES, segment)?.times(per(segment)) ?? 0));
}

const inputPrice = provide(deliveryPrice, {
  over: (system) => curvedAssets(system).flatMap((asset) => asset.inflows),
  value: (flow) => (solved) => priceOf(flow.to, solved, () => weightOf(flow)),
});

const outputPrice = report<Asset>("prices", {
  columns: {},
  needsPrices: true,
  over: curvedAssets,
  grid: gridOf,
  row: (asset, solved) => ({ price: priceOf(asset, solved, ({ slope }) => slope) }),
});

const isConvex = check<Asset>({
  over: curvedAssets,
  run: (asset, q) => {
    const [first] = q.system.entries(points, asset.name);
    const segments = segmentsOf(asset, q.system);
    if (asset.type !== "conversion")
      first.refuse(
        points.columns.asset,
        `Only a conversion asset has an efficiency curve, and ${asset} is a ${asset.type} asset.`,
      );
    if (segments.length === 0) first.refuse(points.columns.asset, `The curve of ${asset} needs at least two points.`);
    if (!q(isCommitted, asset) && (first.get(output_share) !== 0 || first.get(input_share) !== 0)) {
      first.refuse(
        first.get(output_share) === 0 ? input_share : output_share,
        `Without unit commitment, the curve of ${asset} must start at (0, 0).`,
      );
    }
    for (const [index, { slope, end }] of segments.entries()) {
      const before = segments[index - 1]?.slope ?? slope;
      if (slope >= before - SLOPE_TOLERANCE * Math.abs(before)) continue;
      end.refuse(
        input_share,
        `The curve of ${asset} is not convex: its slope falls from ${Number(before.toPrecision(4))} to ${Number(slope.toPrecision(4))}.`,
      );
    }
  },
});

const wastesNoInput = review<Asset>({
  over: curvedAssets,
  run: (asset, { q, values, yearly }) => {
    const grid = gridOf(asset, q);
    const needs = segmentsOf(asset, q.system).map((segment) => values(inputNeeded(segment, q), grid));
    const waste = values(converted(asset.inflows, q), grid).map((taken, index) => {
      const extra = taken - Math.max(...needs.map((need) => need[index]));
      return extra > NOTICEABLE * Math.max(1, taken) ? extra : 0;
    });
    if (!waste.some(Boolean)) return undefined;
    const energy = Number(yearly(known(grid, waste), asset.year).toPrecision(3));
    return `${asset} takes ${energy} MWh more input in ${asset.year.value} than its efficiency curve needs. That happens where input is free or worth getting rid of.`;
  },
});

export const efficiencyCurves = method("efficiency-curves", {
  about: "Convex piecewise-linear conversion.",
  inputs: [points],
  declarations: [ownBalance, aboveCurve, inputPrice, outputPrice, isConvex, wastesNoInput],
});
