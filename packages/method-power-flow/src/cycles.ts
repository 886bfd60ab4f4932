import { equal, type Grid, known, report, rows, type Solved, type Subject, type System, sum } from "@tulipa-ts/model";
import { hasAngles } from "./angles.ts";
import { angleDrop, baseOf } from "./branches.ts";
import type { Step } from "./graph.ts";
import { type Bus, busesOf, type Island, islands, reactanceOf } from "./islands.ts";
import { oncePerSolution } from "./once.ts";

interface Cycle extends Subject {
  readonly island: Island;
  readonly steps: readonly Step[];
  /** Makes the row's largest coefficient 1, whatever the base of the reactances. */
  readonly scale: number;
}

const withCycles = (system: System): Island[] => islands(system).filter((island) => !hasAngles(island, system));
const gridOf = (island: Island): Grid => island.buses[0].grid;

/** Each cycle is named after the line that closes it. */
function cyclesOf(island: Island): Cycle[] {
  return island.cycles.map((steps) => {
    const largest = steps.reduce((most, { edge }) => Math.max(most, Math.abs(reactanceOf(island.lines[edge]))), 0);
    return { key: island.lines[steps[0].edge].key, year: island.year, island, steps, scale: 1 / (largest || 1) };
  });
}

const voltageLaw = rows<Cycle>("voltage_law", {
  about:
    "With `cycles`: round each cycle of lines, the differences of the angles add up to zero (Hörsch, Ronellenfitsch, Witthaut and Brown, 2018).",
  math: String.raw`\sum \pm (x \tau f + S^{base} \varphi) = 0`,
  unit: "MW",
  over: (system) => withCycles(system).flatMap(cyclesOf),
  state: ({ island, steps, scale }, q) =>
    equal(sum(...steps.map(({ edge, sign }) => angleDrop(island.lines[edge], q).times(sign * scale))), 0).on(
      gridOf(island),
    ),
});

const anglesOf = oncePerSolution((island: Island, { q, values }: Solved) => {
  const grid = gridOf(island);
  const base = baseOf(q);
  const angles = [new Float64Array(grid.length)];
  for (const { edge, sign, from, to } of island.tree) {
    const drop = values(angleDrop(island.lines[edge], q), grid);
    angles[to] = angles[from].map((angle, block) => angle - (sign * drop[block]) / base);
  }
  return angles;
});

const angleTable = report<Bus>("var_electricity_angle", {
  columns: { solution: "The voltage angle in rad. With `cycles` it is worked out from the flows." },
  over: (system) => withCycles(system).flatMap(busesOf),
  grid: ({ island }) => gridOf(island),
  row: ({ island, place }, solved) => ({ solution: known(gridOf(island), anglesOf(island, solved)[place]) }),
});

/** A cycle's row is a sum of its lines' rows of `dc_power_flow`, so each of those has the sum of its cycles' duals. */
const lineDualsOf = oncePerSolution((island: Island, { duals }: Solved) => {
  const totals = island.lines.map(() => new Float64Array(gridOf(island).length));
  for (const cycle of cyclesOf(island)) {
    const dual = duals(voltageLaw, cycle) ?? [];
    for (const { edge, sign } of cycle.steps)
      for (let block = 0; block < dual.length; block++) totals[edge][block] += sign * cycle.scale * dual[block];
  }
  return totals;
});

const dualTable = report<Subject & { island: Island; place: number }>("cons_dc_power_flow", {
  columns: { dual_dc_power_flow: "With `cycles`, the dual that the line's row would have with `angles`." },
  needsPrices: true,
  over: (system) =>
    withCycles(system).flatMap((island) => island.lines.map(({ key, year }, place) => ({ key, year, island, place }))),
  grid: ({ island }) => gridOf(island),
  row: ({ island, place }, solved) => ({
    dual_dc_power_flow: known(gridOf(island), lineDualsOf(island, solved)[place]),
  }),
});

export const cycles = [voltageLaw, angleTable, dualTable];
