import {
  atMost,
  check,
  type Flow,
  finestGrid,
  type Grid,
  type Key,
  known,
  power,
  type Query,
  report,
  rows,
  type Series,
  type Solved,
  type Subject,
  type System,
} from "@tulipa-ts/model";
import { flowInput, parameterInput } from "./inputs.ts";
import { type Island, islands, reactanceOf } from "./islands.ts";
import { loadOf } from "./losses.ts";
import { oncePerSolution } from "./once.ts";
import { outageFactors } from "./outage-factors.ts";
import { DIRECTIONS, type Direction, ratingOf } from "./ratings.ts";

const { outage, emergency_rating } = flowInput.columns;
const { outages } = parameterInput.columns;

/** A smaller share of a failed line's flow is rounding. */
const NEGLIGIBLE = 1e-9;
/** Of a rating, or in MW if that is more: a line within this of its rating is at it. */
const TOLERANCE = 1e-6;

/** For each line and direction. The worst outages mostly cover the others. */
const ADDED_AT_ONCE = 2;

interface Outage {
  readonly failed: Flow;
  /** The share of its flow that each line of the island takes over. */
  readonly factors: Float64Array;
}

/** A line in one direction, after the outage of another. */
interface Contingency extends Subject {
  readonly line: Flow;
  readonly failed: Flow;
  readonly factor: number;
  readonly direction: Direction;
}

function findOutages({ lines, cycles }: Island, system: System): Outage[] {
  const isAll = system.parameters.get(outages) === "all";
  const meshed = new Set(cycles.flatMap((steps) => steps.map(({ edge }) => edge)));
  const wanted = [...lines.entries()].filter(([place, line]) => line.get(outage) || (isAll && meshed.has(place)));
  if (wanted.length === 0) return [];
  const factorsOf = outageFactors(lines.map(reactanceOf), cycles);
  return wanted.flatMap(([place, failed]) => {
    const factors = meshed.has(place) ? factorsOf(place) : undefined;
    if (factors) return { failed, factors };
    failed.refuse(
      outage,
      meshed.has(place)
        ? `The flows after the outage of ${failed} are not determined: its island has a cycle whose reactances add up to 0.`
        : `The outage of ${failed} would split the grid, so no other line can take over its flow.`,
    );
    return [];
  });
}

const found = new WeakMap<Island, Outage[]>();

function outagesOf(island: Island, system: System): Outage[] {
  const all = found.get(island) ?? findOutages(island, system);
  found.set(island, all);
  return all;
}

function contingency(line: Flow, failed: Flow, factor: number, direction: Direction): Contingency {
  const { milestone_year: _, ...identity } = failed.key;
  const named: Key = Object.fromEntries(Object.entries(identity).map(([name, value]) => [`outage_${name}`, value]));
  return {
    key: { ...line.key, ...named, direction: direction.name },
    year: line.year,
    line,
    failed,
    factor,
    direction,
  };
}

/** Where the outage changes nothing, the line's own limit does the work, unless the emergency rating is lower. */
const isAffected = (line: Flow, failed: Flow, factor: number): boolean =>
  line !== failed && (Math.abs(factor) > NEGLIGIBLE || line.get(emergency_rating) < 1);

function contingencies(system: System): Contingency[] {
  return islands(system).flatMap((island) =>
    outagesOf(island, system).flatMap(({ failed, factors }) =>
      island.lines.flatMap((line, place) =>
        isAffected(line, failed, factors[place])
          ? DIRECTIONS.map((direction) => contingency(line, failed, factors[place], direction))
          : [],
      ),
    ),
  );
}

const emergencyRating = (line: Flow, direction: Direction, q: Query): Series | undefined =>
  ratingOf(line, direction, q)?.times(line.get(emergency_rating));

const loadAfter = ({ line, failed, factor, direction }: Contingency, q: Query): Series =>
  loadOf(line, direction, q).plus(q(power, failed).times(direction.sign * factor));

const gridOf = ({ line, failed }: Pick<Contingency, "line" | "failed">): Grid => finestGrid([line.grid, failed.grid]);

interface Strained {
  readonly contingency: Contingency;
  /** The most by which it passes its rating, in tolerances. From -1 on it binds. */
  readonly excess: number;
}

/** For each line and direction, the outages that bring it to its rating or beyond, the worst first. */
const strainedIn = oncePerSolution((island: Island, { q, values }: Solved): Strained[][] => {
  const all = outagesOf(island, q.system);
  if (all.length === 0) return [];
  const flows = new Map<Grid, Float64Array[]>();
  return island.lines.flatMap((line, place) =>
    DIRECTIONS.map((direction) => {
      const rating = emergencyRating(line, direction, q);
      if (!rating) return [];
      const own = new Map<Grid, Float64Array[]>();
      const strained: Strained[] = [];
      for (const [index, { failed, factors }] of all.entries()) {
        if (!isAffected(line, failed, factors[place])) continue;
        const grid = line.grid === failed.grid ? line.grid : gridOf({ line, failed });
        if (!own.has(grid)) own.set(grid, [values(loadOf(line, direction, q), grid), values(rating, grid)]);
        if (!flows.has(grid)) flows.set(grid, []);
        const [[load, most] = [], lost = []] = [own.get(grid), flows.get(grid)];
        lost[index] ??= values(q(power, failed), grid);
        const excess = worstExcess(load, most, lost[index], direction.sign * factors[place]);
        if (excess >= -1) strained.push({ contingency: contingency(line, failed, factors[place], direction), excess });
      }
      return strained.sort((a, b) => b.excess - a.excess);
    }),
  );
});

const strained = (solved: Solved): Strained[][] =>
  islands(solved.q.system).flatMap((island) => strainedIn(island, solved));

function worstExcess(load: Float64Array, most: Float64Array, lost: Float64Array, factor: number): number {
  let worst = Number.NEGATIVE_INFINITY;
  for (let block = 0; block < load.length; block++)
    worst = Math.max(worst, (load[block] + factor * lost[block] - most[block]) / Math.max(1, most[block]));
  return worst / TOLERANCE;
}

const secure = rows<Contingency>("outage_limit", {
  about:
    "After the outage of a line k, with no change of dispatch, every other line stays within its emergency rating each way. L is the share of the lost flow that it takes over.",
  math: String.raw`\pm (f + L_k f_k) + \ell \le \epsilon\, \overline{f}`,
  unit: "MW",
  wording: { binding: "would be at its capacity" },
  over: contingencies,
  lazy: {
    applies: (system) => islands(system).some((island) => outagesOf(island, system).length > 0),
    broken: (solved) =>
      strained(solved).flatMap((worstFirst) =>
        worstFirst.slice(0, ADDED_AT_ONCE).flatMap(({ contingency, excess }) => (excess > 1 ? contingency : [])),
      ),
  },
  state: (contingency, q) => {
    const rating = emergencyRating(contingency.line, contingency.direction, q);
    return rating && atMost(loadAfter(contingency, q), rating).on(gridOf(contingency));
  },
});

const binding = report<Contingency>("binding_outages", {
  columns: {
    factor: "The share of the failed line's flow that the line would take over.",
    hours: "The hours of a year in which it would then be at its emergency rating.",
    marginal_value: "What the total cost would fall by for each MW more that the line could carry after this outage.",
  },
  over: () => [],
  found: (solved) => strained(solved).flatMap((all) => all.map(({ contingency }) => contingency)),
  row: (contingency, { q, values, yearly, duals, price }) => {
    const { line, direction, factor } = contingency;
    const grid = gridOf(contingency);
    const most = values(emergencyRating(line, direction, q) ?? 0, grid);
    const isFull = values(loadAfter(contingency, q), grid).map((load, block) =>
      Number(load - most[block] >= -TOLERANCE * Math.max(1, most[block])),
    );
    const value = duals(secure, contingency)?.reduce((total, dual) => total - dual, 0);
    const hasPrices = price("prices", line.from) ?? price("prices", line.to);
    return { factor, hours: yearly(known(grid, isFull), line.year), marginal_value: value ?? (hasPrices ? 0 : null) };
  },
});

const outagesFit = check<Island>({ over: islands, run: (island, { system }) => void outagesOf(island, system) });

const radialLines = check<System>({
  over: (system) => (system.parameters.get(outages) === "all" ? [system] : []),
  run: (system) => {
    const radial = islands(system).flatMap((island) => {
      const covered = new Set(outagesOf(island, system).map(({ failed }) => failed));
      return island.lines.filter((line) => !covered.has(line)).map(String);
    });
    const [first, ...others] = new Set(radial);
    if (islands(system).length === 0) system.parameters.warn(outages, "No flow has dc_opf, so this has no effect.");
    if (first)
      system.parameters.warn(
        outages,
        `An outage that would split the grid is left out: that of ${first}${others.length > 0 ? ` and ${others.length} more` : ""}.`,
      );
  },
});

export const security = [secure, binding, outagesFit, radialLines];
