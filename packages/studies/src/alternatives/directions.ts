import type { Lp } from "@tulipa-ts/lp";
import { randomOf } from "../case/random.ts";
import { sum } from "../case/records.ts";
import type { Capacity } from "./capacity.ts";

/** A weighted sum of investments to make as small as the budget allows. Its weights make it about 1 in size. */
export interface Direction {
  readonly name: string;
  readonly columns: readonly number[];
  readonly weights: readonly number[];
}

/** One end of a range: the search for it, or its value where none is needed. */
export type End = Direction | number;

/** Of the largest capacity in the same unit: less is a solver's tolerance. */
const NOTHING = 1e-6;
/** Likewise, the size that counts as usual for what the optimum builds none of. */
const SMALL = 0.01;
/** How many random directions each one that is chosen is the best of. */
const DRAWS = 200;

/**
 * The least and the most of each capacity. The optimum answers those that it has at a bound, and capacities that
 * differ only by a factor, as a battery's power and energy may, share their searches.
 */
export function endsOf(lp: Lp, capacities: readonly Capacity[], optimal: readonly number[]): { min: End; max: End }[] {
  const isEndless = endlessColumns(lp);
  const hasYears = capacities.some(({ milestone_year }) => milestone_year !== capacities[0].milestone_year);
  const searches = new Map<string, Direction>();
  return capacities.map(({ technology, milestone_year, unit, members }, index) => {
    const largest = Math.max(...optimal.filter((_, other) => capacities[other].unit === unit));
    const usual = Math.max(optimal[index], SMALL * largest) || members[0].size;
    const end = (word: string, sign: number, bounds: Float64Array): End => {
      const limit = sum(members, ({ column, size }) => size * bounds[column]);
      if (Math.abs(optimal[index] - limit) <= NOTHING * largest) return limit;
      const id = JSON.stringify([sign, members.map(({ column, size }) => [column, size / members[0].size])]);
      const direction = searches.get(id) ?? {
        name: `${word} ${technology}${unit === "MW" ? "" : ` ${unit}`}${hasYears ? ` ${milestone_year}` : ""}`,
        columns: members.map(({ column }) => column),
        weights: members.map(({ size }) => (sign * size) / usual),
      };
      searches.set(id, direction);
      return direction;
    };
    const max = members.some(({ column }) => isEndless[column]) ? Infinity : end("most", -1, lp.columnUpper);
    return { min: end("least", 1, lp.columnLower), max };
  });
}

/** 1 for each column that can grow without end, at no cost and with no row in its way. */
function endlessColumns(lp: Lp): Uint8Array {
  const isEndless = Uint8Array.from(lp.cost, (cost, column) =>
    Number(cost <= 0 && lp.columnUpper[column] === Infinity),
  );
  for (let row = 0; row < lp.rowLower.length; row++) {
    for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
      const side = lp.coefficient[k] > 0 ? lp.rowUpper[row] : lp.rowLower[row];
      if (lp.coefficient[k] !== 0 && Number.isFinite(side)) isEndless[lp.column[k]] = 0;
    }
  }
  return isEndless;
}

/**
 * Directions that are far from each other. They are measured in money spent, in which MW and MWh compare, and move it
 * from some capacities to others: more of everything is no alternative.
 */
export function spreadDirections(
  lp: Lp,
  capacities: readonly Capacity[],
  optimal: readonly number[],
  count: number,
): Direction[] {
  const priced = capacities.flatMap(({ members }, index) => {
    const price = sum(members, ({ column, size }) => lp.cost[column] / size) / members.length;
    return members.every(({ column }) => lp.cost[column] > 0) ? { members, price, spent: price * optimal[index] } : [];
  });
  if (priced.length === 0) return [];
  const spent = sum(priced, (own) => own.spent) || priced[0].price;
  const random = randomOf(1);
  const draw = (): number[] => {
    const normal = priced.map(() => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
    // With one or two capacities, there would be only two ways to go.
    const mean = normal.length > 2 ? sum(normal, Number) / normal.length : 0;
    const length = Math.hypot(...normal.map((value) => value - mean));
    return normal.map((value) => (value - mean) / length);
  };
  const chosen: number[][] = [];
  const closeness = (vector: number[]): number =>
    Math.max(-1, ...chosen.map((other) => sum(vector.keys(), (axis) => vector[axis] * other[axis])));
  while (chosen.length < count) {
    const draws = Array.from({ length: DRAWS }, draw).map((vector) => ({ vector, cosine: closeness(vector) }));
    chosen.push(draws.reduce((a, b) => (b.cosine < a.cosine ? b : a)).vector);
  }
  return chosen.map((vector, index) => {
    const weights = new Map<number, number>();
    for (const [axis, { members, price }] of priced.entries()) {
      for (const { column, size } of members)
        weights.set(column, (weights.get(column) ?? 0) + (vector[axis] * price * size) / spent);
    }
    return { name: `plan ${index + 1}`, columns: [...weights.keys()], weights: [...weights.values()] };
  });
}
