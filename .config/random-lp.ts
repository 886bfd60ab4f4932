import { denseLp, type Lp } from "../packages/lp/dist/index.js";

/** The generator of Park and Miller. */
export function seeded(seed: number): () => number {
  let state = (seed * 7919 + 2030) % 2147483647;
  const next = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  next();
  return next;
}

/**
 * A small LP of whole numbers, and so a degenerate one, with every kind of bound, short equations, parallel columns
 * and repeated rows. Most have an optimum; the others are infeasible or unbounded.
 */
export function randomLp(seed: number, integers = false): Lp {
  const random = seeded(seed);
  const whole = (from: number, to: number): number => from + Math.floor(random() * (to - from + 1));
  const count = whole(2, 30);
  const point = Array.from({ length: count }, () => whole(0, 3) * whole(-1, 2));
  const columns = point.map((x) => {
    const lower = random() < 0.12 ? -Infinity : x - whole(0, 2);
    const upper = random() < 0.45 ? Infinity : x + whole(0, 3);
    const cost = random() < 0.3 ? 0 : upper === Infinity && random() < 0.95 ? whole(0, 5) : whole(-5, 5);
    return { cost, lower, upper, integer: integers && random() < 0.3 };
  });
  const matrix = Array.from({ length: whole(1, 25) }, () => {
    const row = new Array<number>(count).fill(0);
    for (let k = whole(1, 5); k > 0; k--) row[whole(0, count - 1)] = whole(-3, 3);
    return row;
  });
  if (random() < 0.3) matrix.push(matrix[0].map((a) => 2 * a));
  for (let k = whole(0, 2); k > 0; k--) {
    const [from, to, ratio] = [whole(0, count - 1), whole(0, count - 1), [-1, 1, 2][whole(0, 2)]];
    for (const row of matrix) row[to] = ratio * row[from];
    columns[to].cost = ratio * columns[from].cost;
  }
  const rows = matrix.map((coefficients) => {
    const activity = coefficients.reduce((sum, a, j) => sum + a * point[j], random() < 0.02 ? whole(-9, 9) : 0);
    const [lower, upper] = [activity - whole(0, 1) * whole(0, 3), activity + whole(0, 1) * whole(0, 3)];
    return [{ lower: activity, upper: activity }, { lower }, { upper }, { lower, upper }].map((bounds) => ({
      coefficients,
      ...bounds,
    }))[whole(0, 3)];
  });
  return denseLp({ columns, rows, offset: whole(-5, 5) });
}

/** The same LP with each row in a unit of its own, up to 10 to this power off, and its costs times `costs`. */
export function inOtherUnits(lp: Lp, seed: number, power: number, costs: number): Lp {
  const random = seeded(seed);
  const units = lp.rowLower.map(() => 10 ** (power * (2 * random() - 1)));
  const coefficient = lp.coefficient.slice();
  for (const [i, unit] of units.entries()) {
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) coefficient[k] *= unit;
  }
  return {
    ...lp,
    coefficient,
    cost: lp.cost.map((cost) => cost * costs),
    offset: lp.offset * costs,
    rowLower: lp.rowLower.map((bound, i) => bound * units[i]),
    rowUpper: lp.rowUpper.map((bound, i) => bound * units[i]),
  };
}
