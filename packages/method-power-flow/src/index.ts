import {
  type Asset,
  builtUnits,
  check,
  column,
  columns,
  equal,
  type Flow,
  type Grid,
  known,
  method,
  power,
  rows,
  type Subject,
  type System,
  variables,
} from "@tulipa-ts/model";
import { islandsOf } from "./islands.ts";

const flowInput = columns("flow_milestone", {
  dc_opf: column.flag({ about: "The transport flow follows the voltage angles at its ends." }),
  reactance: column.number({ default: 0.3, unit: "p.u.", standby: true, about: "The line's reactance." }),
});
const { dc_opf, reactance } = flowInput.columns;

const parameterInput = columns("model_parameters", {
  power_system_base: column.number({
    default: 100,
    above: 0,
    unit: "MVA",
    standby: true,
    about: "The base power of the reactances.",
  }),
});

const isLine = (flow: Flow): boolean => flow.get(dc_opf);
const lines = (system: System): Flow[] => system.flows.filter(isLine);
const buses = (system: System): Asset[] =>
  system.assets.filter((asset) => asset.inflows.some(isLine) || asset.outflows.some(isLine));

const angle = variables<Asset>("electricity_angle", {
  about: "The voltage angle at an asset, in each of its own blocks.",
  unit: "rad",
  over: buses,
  define: (asset) => ({ grid: asset.grid, lower: Number.NEGATIVE_INFINITY }),
});

const followsAngles = rows<Flow>("dc_power_flow", {
  about: "A line's flow is proportional to the difference between the angles at its ends.",
  math: String.raw`x\, f = S^{base} (\theta_{from} - \theta_{to})`,
  unit: "MW",
  over: lines,
  state: (flow, q) => {
    const base = q.system.parameters.get(parameterInput.columns.power_system_base);
    return equal(q(power, flow).times(flow.get(reactance)), q(angle, flow.from).minus(q(angle, flow.to)).times(base));
  },
});

interface Island extends Subject {
  readonly reference: Asset;
  readonly grids: readonly Grid[];
}

function islands(system: System): Island[] {
  return islandsOf(buses(system), isLine).map((assets) => {
    const reference = assets.reduce((best, asset) => (asset.grid.length < best.grid.length ? asset : best));
    return { key: reference.key, year: reference.year, reference, grids: [...new Set(assets.map(({ grid }) => grid))] };
  });
}

function startsOf(grid: Grid): string[] {
  return Array.from({ length: grid.length }, (_, block) => Object.values(grid.key(block)).slice(0, 2).join());
}

// An island's angles can shift together only where all of them begin a block. To fix more would restrict the flows.
const referenceAngle = rows<Island>("reference_angle", {
  about: "Only differences of angles matter, so one angle in each island is zero.",
  math: String.raw`\theta_{ref} = 0`,
  unit: "rad",
  over: islands,
  state: ({ reference, grids }, q) => {
    const zero = equal(q(angle, reference), 0);
    if (grids.length === 1) return zero;
    const starts = grids.map((grid) => new Set(startsOf(grid)));
    const isShared = Float64Array.from(startsOf(reference.grid), (start) =>
      Number(starts.every((it) => it.has(start))),
    );
    return zero.where(known(reference.grid, isShared));
  },
});

const lineFits = check<Flow>({
  over: lines,
  run: (flow, q) => {
    if (!flow.isTransport) flow.refuse(dc_opf, `This is for transport flows, and is_transport is false for ${flow}.`);
    if (!q(builtUnits, flow).isKnown)
      flow.refuse(dc_opf, `Building would change the reactance, so ${flow} cannot also be investable.`);
    if (flow.get(reactance) <= 0) flow.refuse(reactance, "A reactance must be more than 0.");
  },
});

export const powerFlow = method("power-flow", {
  about: "DC power flow on transport flows.",
  inputs: [flowInput, parameterInput],
  declarations: [angle, followsAngles, referenceAngle, lineFits],
});
