import {
  type Asset,
  atLeast,
  atMost,
  balanceGrid,
  check,
  contribute,
  type Flow,
  known,
  power,
  type Query,
  review,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  supply,
  transportRating,
  variables,
} from "@tulipa-ts/model";
import { baseOf } from "./branches.ts";
import { flowInput, parameterInput } from "./inputs.ts";
import { isLine } from "./islands.ts";
import { DIRECTIONS, type Direction, ratingOf } from "./ratings.ts";

const { transport_loss, resistance, loss_range } = flowInput.columns;

/** Relative; a smaller difference is the solver's tolerance. */
const NOTICEABLE = 1e-5;

const segmentsOf = (system: System): number => system.parameters.get(parameterInput.columns.loss_segments);
const shareLost = (flow: Flow): number => (flow.isTransport ? flow.get(transport_loss) : 0);
const hasOhmicLoss = (flow: Flow, system: System): boolean =>
  isLine(flow) && flow.get(resistance) > 0 && segmentsOf(system) > 0;

export const isLossy = (flow: Flow, system: System): boolean => shareLost(flow) > 0 || hasOhmicLoss(flow, system);
const lossyFlows = (system: System): Flow[] => system.flows.filter((flow) => isLossy(flow, system));
const linearFlows = (system: System): Flow[] => system.flows.filter((flow) => shareLost(flow) > 0);
const ohmicLines = (system: System): Flow[] => system.flows.filter((flow) => hasOhmicLoss(flow, system));

const backward = variables<Flow>("flow_backward", {
  about:
    "What a flow with a `transport_loss` sends from `to_asset`. What it sends from `from_asset` is the flow plus this.",
  unit: "MW",
  over: linearFlows,
  define: ({ grid }) => ({ grid }),
});

const forward = (flow: Flow, q: Query): Series => q(power, flow).plus(q(backward, flow));

const sendsForward = rows<Flow>("min_flow_forward", {
  about: "What is sent forward is not negative.",
  math: String.raw`f + f^{-} \ge 0`,
  unit: "MW",
  over: linearFlows,
  state: (flow, q) => atLeast(forward(flow, q), 0),
});

const sendsWithin = DIRECTIONS.map((direction) =>
  rows<Flow>(`max_${direction.name}_sent`, {
    about: `What a flow with a \`transport_loss\` sends stays within its ${direction.name} capacity.`,
    math: direction.sign > 0 ? String.raw`f + f^{-} \le \overline{f}^{ex}` : String.raw`f^{-} \le \overline{f}^{im}`,
    unit: "MW",
    wording: { binding: "is at its capacity" },
    over: linearFlows,
    state: (flow, q) => {
      const rating = ratingOf(flow, direction, q);
      return rating && atMost(direction.sign > 0 ? forward(flow, q) : q(backward, flow), rating);
    },
  }),
);

const lineLoss = variables<Flow>("line_loss", {
  about: "What a line with a `resistance` loses. Each end makes up half.",
  unit: "MW",
  over: ohmicLines,
  define: ({ grid }) => ({ grid }),
});

export const ohmicLoss = (line: Flow, q: Query): Series => (hasOhmicLoss(line, q.system) ? q(lineLoss, line) : sum());

/** The flow at which the last tangent touches. */
function rangeOf(line: Flow, q: Query): Series {
  const rating = q(transportRating, line);
  const given = line.get(loss_range);
  if (given !== undefined) return rating?.availability.times(given) ?? sum(given);
  if (rating?.export.isKnown) {
    const [forth, back] = [rating.export.valuesOn(line.grid), rating.import.valuesOn(line.grid)];
    return known(
      line.grid,
      forth.map((most, block) => Math.max(most, back[block])),
    );
  }
  line.refuse(loss_range, `This is blank, and ${line} has no fixed capacity up to which its loss could be drawn.`);
  return sum();
}

interface Tangent extends Subject {
  readonly line: Flow;
  /** Where it touches, as a signed share of the range. */
  readonly share: number;
}

function tangentsOf(line: Flow, system: System): Tangent[] {
  const count = segmentsOf(system);
  return Array.from({ length: 2 * count }, (_, index) => {
    const segment = index < count ? index - count : index - count + 1;
    return { key: { ...line.key, segment }, year: line.year, line, share: segment / count };
  });
}

function tangentLoss({ line, share }: Tangent, q: Query): Series {
  const touch = rangeOf(line, q).times(share);
  return q(power, line)
    .times(2)
    .minus(touch)
    .times(touch)
    .times(line.get(resistance) / baseOf(q));
}

const aboveTangent = rows<Tangent>("loss_tangent", {
  about: "A line's loss lies on or above tangents of its parabola, at even steps of `loss_range` each way.",
  math: String.raw`\ell \ge r\, f_k (2 f - f_k) / S^{base}`,
  unit: "MW",
  over: (system) => ohmicLines(system).flatMap((line) => tangentsOf(line, system)),
  state: (tangent, q) => atLeast(q(lineLoss, tangent.line), tangentLoss(tangent, q)),
});

const belowTop = rows<Flow>("max_line_loss", {
  about: "A line loses no more than at the end of `loss_range`.",
  math: String.raw`\ell \le r\, f_K^2 / S^{base}`,
  unit: "MW",
  over: ohmicLines,
  state: (line, q) => {
    const range = rangeOf(line, q);
    return atMost(q(lineLoss, line), range.times(range).times(line.get(resistance) / baseOf(q)));
  },
});

/** What counts against a line's rating in one direction. */
export const loadOf = (line: Flow, { sign }: Direction, q: Query): Series =>
  q(power, line).times(sign).plus(ohmicLoss(line, q));

const withinRating = DIRECTIONS.map((direction) =>
  rows<Flow>(`max_${direction.name}_with_loss`, {
    about: `A line's flow and its loss together stay within its ${direction.name} capacity.`,
    math: direction.sign > 0 ? String.raw`f + \ell \le \overline{f}^{ex}` : String.raw`\ell - f \le \overline{f}^{im}`,
    unit: "MW",
    wording: { binding: "is at its capacity" },
    over: ohmicLines,
    state: (line, q) => {
      const rating = ratingOf(line, direction, q);
      return rating && atMost(loadOf(line, direction, q), rating);
    },
  }),
);

/** What one end of a flow gets less, or gives more, than the flow says. */
export function lossAt(end: Asset, flow: Flow, q: Query): Series {
  const share = shareLost(flow);
  const linear = share === 0 ? 0 : (end === flow.to ? forward(flow, q) : q(backward, flow)).times(share);
  return sum(linear, hasOhmicLoss(flow, q.system) ? q(lineLoss, flow).times(0.5) : 0);
}

export const lossOf = (flow: Flow, q: Query): Series => lossAt(flow.from, flow, q).plus(lossAt(flow.to, flow, q));

const endsOf = (flows: readonly Flow[]): Asset[] => [...new Set(flows.flatMap(({ from, to }) => [from, to]))];
const isNode = ({ type }: Asset): boolean => type === "hub" || type === "consumer" || type === "transport";

const madeUp = contribute(supply, {
  over: (system) => endsOf(lossyFlows(system)).filter(isNode),
  value: (asset, q) => sum(...[...asset.inflows, ...asset.outflows].map((flow) => lossAt(asset, flow, q))).times(-1),
});

const endsFit = check<Flow>({
  over: lossyFlows,
  run: (flow, q) => {
    const isOhmic = hasOhmicLoss(flow, q.system);
    // Nothing runs back into a producer without a balance, so a linear loss never falls on it.
    const isSpared = (end: Asset): boolean => !isOhmic && end === flow.from && !q(balanceGrid, end);
    for (const end of [flow.from, flow.to].filter((end) => !isNode(end) && !isSpared(end))) {
      flow.refuse(
        isOhmic ? resistance : transport_loss,
        `A loss is made up by a hub, a consumer or a transport asset, and ${end} is a ${end.type} asset. Put a hub between them, or use the asset's own efficiency.`,
      );
    }
  },
});

const wastesNothing = review<Subject>({
  over: () => [{ key: {} }],
  run: (_, { q, values, yearly }) => {
    const wasted = lossyFlows(q.system).flatMap((flow) => {
      const { grid, year } = flow;
      const tangents = hasOhmicLoss(flow, q.system) ? tangentsOf(flow, q.system) : [];
      const curves = tangents.map((tangent) => values(tangentLoss(tangent, q), grid));
      const [flows, share] = [values(q(power, flow), grid), shareLost(flow)];
      const waste = values(lossOf(flow, q), grid).map((loss, block) => {
        const extra = loss - share * Math.abs(flows[block]) - Math.max(0, ...curves.map((curve) => curve[block]));
        return extra > NOTICEABLE * Math.max(1, Math.abs(flows[block])) ? extra : 0;
      });
      return waste.some(Boolean) ? { flow, energy: yearly(known(grid, waste), year) } : [];
    });
    if (wasted.length === 0) return undefined;
    const total = wasted.reduce((all, { energy }) => all + energy, 0);
    return `${Number(total.toPrecision(3))} MWh more are lost than the flows cause, on ${wasted[0].flow}${wasted.length > 1 ? ` and ${wasted.length - 1} more` : ""}. That happens where power is free or worth getting rid of.`;
  },
});

export const losses = [
  backward,
  sendsForward,
  ...sendsWithin,
  lineLoss,
  aboveTangent,
  belowTop,
  ...withinRating,
  madeUp,
  endsFit,
  wastesNothing,
];
