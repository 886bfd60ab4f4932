import { type Asset, equal, type Flow, type Grid, known, rows, type System, variables } from "@tulipa-ts/model";
import { angleDrop, baseOf } from "./branches.ts";
import { parameterInput } from "./inputs.ts";
import { type Island, islands } from "./islands.ts";

/** Rows for cycles alone would let an angle change within one of its asset's blocks. */
export function hasAngles(island: Island, system: System): boolean {
  return system.parameters.get(parameterInput.columns.power_flow_formulation) === "angles" || !island.grid;
}

const withAngles = (system: System): Island[] => islands(system).filter((island) => hasAngles(island, system));

const angle = variables<Asset>("electricity_angle", {
  about: "The voltage angle at an asset, in each of its own blocks.",
  unit: "rad",
  over: (system) => withAngles(system).flatMap(({ buses }) => buses),
  define: (asset) => ({ grid: asset.grid, lower: Number.NEGATIVE_INFINITY }),
});

const followsAngles = rows<Flow>("dc_power_flow", {
  about:
    "With `angles`, or where an island's assets differ in their blocks: a line's flow is proportional to the difference between the angles at its ends.",
  math: String.raw`x \tau f = S^{base} (\theta_{from} - \theta_{to} - \varphi)`,
  unit: "MW",
  over: (system) => withAngles(system).flatMap(({ lines }) => lines),
  state: (line, q) => equal(angleDrop(line, q), q(angle, line.from).minus(q(angle, line.to)).times(baseOf(q))),
});

function startsOf(grid: Grid): string[] {
  return Array.from({ length: grid.length }, (_, block) => Object.values(grid.key(block)).slice(0, 2).join());
}

// An island's angles can shift together only where all of them begin a block. To fix more would restrict the flows.
const referenceAngle = rows<Island>("reference_angle", {
  about: "Only differences of angles matter, so one angle in each island is zero.",
  math: String.raw`\theta_{ref} = 0`,
  unit: "rad",
  over: withAngles,
  state: ({ buses }, q) => {
    const zero = equal(q(angle, buses[0]), 0);
    const grids = [...new Set(buses.map(({ grid }) => grid))];
    if (grids.length === 1) return zero;
    const starts = grids.map((grid) => new Set(startsOf(grid)));
    const isShared = Float64Array.from(starts[0], (start) => Number(starts.every((others) => others.has(start))));
    return zero.where(known(grids[0], isShared));
  },
});

export const angles = [angle, followsAngles, referenceAngle];
