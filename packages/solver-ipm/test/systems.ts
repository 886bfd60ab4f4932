import type { Lp } from "@tulipa-ts/lp";
import { seeded } from "#random-lp";

export interface Shape {
  readonly nodes: number;
  readonly steps: number;
  readonly periods?: number;
  /** The most that may be burnt, as a share of the demand. */
  readonly cap?: number;
  /** The most wind that may be built at a node. */
  readonly mostWind?: number;
}

/** A greenfield chain of nodes with wind, capped gas, a lossy store and a plant too dear to build. */
export function greenfield({ nodes, steps, periods = 1, cap = 0.05, mostWind = Infinity }: Shape) {
  const random = seeded(nodes + steps);
  const columns: { cost: number; lower: number; upper: number; block: number; step: number }[] = [];
  const rows: { terms: number[]; lower: number; upper: number }[] = [];
  const column = (cost: number, block = -1, step = 0, lower = 0, upper = Infinity) =>
    columns.push({ cost, lower, upper, block, step }) - 1;
  const hours = steps * periods;
  const built = Array.from({ length: nodes }, (_, n) => ({
    wind: column((10 + n) * hours, -1, 0, 0, mostWind),
    gas: column(5 * hours),
    dear: column(900 * hours),
    power: column(2 * hours),
    energy: column(0.2 * hours),
  }));
  const stores: { charge: number; discharge: number }[] = [];
  const burnt: number[] = [];
  const limit = (flow: number, capacity: number, share = 1) =>
    rows.push({ terms: [flow, 1, capacity, -share], lower: -Infinity, upper: 0 });

  for (let p = 0; p < periods; p++) {
    const levels = built.map(() => Array.from({ length: steps }, (_, t) => column(0, p, t)));
    for (let t = 0; t < steps; t++) {
      const lines = built.slice(1).map(() => column(0, p, t, -30, 30));
      for (const [n, { wind, gas, dear, power, energy }] of built.entries()) {
        const [blown, fired, spare, charge, discharge] = [0, 60, 1, 0, 0].map((cost) => column(cost, p, t));
        limit(blown, wind, 0.02 + 0.45 * (1 + Math.sin(t / 17 + n + p)) * random());
        limit(fired, gas);
        limit(spare, dear);
        limit(charge, power);
        limit(discharge, power);
        limit(levels[n][t], energy);
        const exchange = [...(n > 0 ? [lines[n - 1], 1] : []), ...(n < nodes - 1 ? [lines[n], -1] : [])];
        const demand = 100 + 30 * Math.sin(t / 3.8);
        rows.push({
          terms: [blown, 1, fired, 1, spare, 1, charge, -1, discharge, 1, ...exchange],
          lower: demand,
          upper: demand,
        });
        const before = levels[n][(t + steps - 1) % steps];
        rows.push({ terms: [levels[n][t], 1, before, -1, charge, -0.9, discharge, 1 / 0.9], lower: 0, upper: 0 });
        stores.push({ charge, discharge });
        burnt.push(fired, 1, spare, 1);
      }
    }
  }
  rows.push({ terms: burnt, lower: -Infinity, upper: cap * 100 * hours * nodes });

  const rowStart = new Int32Array(rows.length + 1);
  for (const [i, { terms }] of rows.entries()) rowStart[i + 1] = rowStart[i] + terms.length / 2;
  const terms = rows.flatMap((row) => row.terms);
  const lp: Lp = {
    cost: Float64Array.from(columns, (c) => c.cost),
    offset: 0,
    columnLower: Float64Array.from(columns, (c) => c.lower),
    columnUpper: Float64Array.from(columns, (c) => c.upper),
    integer: new Uint8Array(columns.length),
    rowLower: Float64Array.from(rows, (row) => row.lower),
    rowUpper: Float64Array.from(rows, (row) => row.upper),
    rowStart,
    column: Int32Array.from(terms.filter((_, k) => k % 2 === 0)),
    coefficient: Float64Array.from(terms.filter((_, k) => k % 2 === 1)),
    structure: () => ({
      block: Int32Array.from(columns, (c) => c.block),
      step: Int32Array.from(columns, (c) => c.step),
    }),
  };
  return { lp, built, stores };
}
