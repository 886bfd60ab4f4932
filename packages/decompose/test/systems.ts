import type { Lp } from "@tulipa-ts/lp";
import fc from "fast-check";

type Terms = [column: number, coefficient: number][];

export class Builder {
  readonly columns: { cost: number; lower: number; upper: number; block: number; step: number; integer: boolean }[] =
    [];
  readonly rows: { terms: Terms; lower: number; upper: number }[] = [];

  column({ cost = 0, lower = 0, upper = Infinity, block = -1, step = 0, integer = false }) {
    return this.columns.push({ cost, lower, upper, block, step, integer }) - 1;
  }

  row(terms: Terms, lower: number, upper: number) {
    this.rows.push({ terms, lower, upper });
  }

  lp(offset = 0): Lp {
    const { columns, rows } = this;
    const terms = rows.flatMap((row) => row.terms);
    let end = 0;
    return {
      offset,
      cost: Float64Array.from(columns, (c) => c.cost),
      columnLower: Float64Array.from(columns, (c) => c.lower),
      columnUpper: Float64Array.from(columns, (c) => c.upper),
      integer: Uint8Array.from(columns, (c) => Number(c.integer)),
      rowLower: Float64Array.from(rows, (r) => r.lower),
      rowUpper: Float64Array.from(rows, (r) => r.upper),
      rowStart: Int32Array.from([0, ...rows.map((r) => (end += r.terms.length))]),
      column: Int32Array.from(terms, ([j]) => j),
      coefficient: Float64Array.from(terms, ([, a]) => a),
      structure: () => ({
        block: Int32Array.from(columns, (c) => c.block),
        step: Int32Array.from(columns, (c) => c.step),
      }),
    };
  }
}

export interface System {
  seed?: number;
  periods?: number;
  steps?: number;
  invest?: "none" | "continuous" | "integer";
  /** Without lost load, too little investment leaves a period infeasible. */
  lostLoad?: boolean;
  /** A limit on the gas plant's output over all periods, as a share of demand. */
  gasShare?: number;
  seasonal?: boolean;
  commitment?: boolean;
}

/** One node with wind, gas behind a converter, and a store. */
export function system(options: System = {}): Lp {
  const {
    seed = 1,
    periods = 4,
    steps = 6,
    invest = "continuous",
    lostLoad = true,
    gasShare,
    seasonal,
    commitment,
  } = options;
  let state = seed;
  const random = () => {
    state = (state * 48271 + 11) % 2147483647;
    return state / 2147483647;
  };
  const b = new Builder();
  const built = (cost: number) =>
    invest === "none"
      ? undefined
      : b.column({ cost: cost * periods * steps * (1 + random()), integer: invest === "integer" });
  const [wind, gas, store] = [built(30), built(60), built(5)];
  const limit = (x: number, units: number | undefined, size: number) =>
    b.row(
      units === undefined
        ? [[x, 1]]
        : [
            [x, 1],
            [units, -size],
          ],
      -Infinity,
      size * (invest === "none" ? 8 : 1),
    );
  const seasons = seasonal ? Array.from({ length: periods }, () => b.column({ upper: 200 })) : [];

  const burnt: Terms = [];
  let demanded = 0;
  for (let block = 0; block < periods; block++) {
    const series = (column: object) => Array.from({ length: steps }, (_, step) => b.column({ ...column, block, step }));
    const [blown, fuel, fired] = [series({}), series({ cost: 20 }), series({})];
    const [level, charge, release] = [series({}), series({ upper: 15 }), series({ upper: 15 })];
    const lost = series({ cost: 500, upper: lostLoad ? Infinity : 0 });
    const on = commitment ? series({ cost: 90, upper: 8, integer: true }) : [];
    for (let t = 0; t < steps; t++) {
      const demand = 30 + 40 * random();
      demanded += demand;
      limit(blown[t], wind, 10 * random() * (1.2 + Math.sin(t / 200 + block)));
      limit(fired[t], gas, 10);
      limit(level[t], store, 20);
      if (commitment)
        b.row(
          [
            [fired[t], 1],
            [on[t], -10],
          ],
          -4,
          0,
        );
      b.row(
        [
          [fuel[t], 0.5],
          [fired[t], -1],
        ],
        0,
        0,
      );
      b.row(
        [
          [blown[t], 1],
          [fired[t], 1],
          [release[t], 1],
          [charge[t], -1],
          [lost[t], 1],
        ],
        demand,
        demand,
      );
      const before = t === 0 && seasonal ? seasons[block] : level[(t + steps - 1) % steps];
      b.row(
        [
          [level[t], 1],
          [before, -1],
          [charge[t], -0.9],
          [release[t], 1],
        ],
        0,
        0,
      );
      burnt.push([fired[t], 1]);
    }
    if (seasonal)
      b.row(
        [
          [seasons[(block + 1) % periods], 1],
          [level[steps - 1], -1],
        ],
        0,
        0,
      );
  }
  if (gasShare !== undefined) b.row(burnt, -Infinity, gasShare * demanded);
  return b.lp(100);
}

export const systems = fc.record({
  seed: fc.integer({ min: 1, max: 1e6 }),
  periods: fc.integer({ min: 2, max: 6 }),
  steps: fc.integer({ min: 2, max: 8 }),
  invest: fc.constantFrom("none" as const, "continuous" as const, "integer" as const),
  lostLoad: fc.boolean(),
  gasShare: fc.option(fc.constantFrom(0.05, 0.3, 0.6), { nil: undefined }),
  seasonal: fc.boolean(),
});

const small = fc.integer({ min: -4, max: 4 });
const width = fc.constantFrom(0, 1, 5, Infinity, Infinity);

/** Any small LP under any hints. Most rows hold near a point of whole numbers, so that most have a solution. */
export const arbitraryLps = fc
  .record({
    columns: fc.array(
      fc.record({
        cost: small,
        at: small,
        below: fc.constantFrom(0, 3, 3, 9, Infinity),
        above: width,
        block: fc.integer({ min: -1, max: 2 }),
        step: small,
      }),
      { minLength: 4, maxLength: 12, size: "max" },
    ),
    rows: fc.array(
      fc.record({
        terms: fc.array(fc.tuple(fc.nat(11), small), { maxLength: 4 }),
        below: width,
        above: width,
        miss: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 0, 7),
      }),
      { minLength: 3, maxLength: 12, size: "max" },
    ),
  })
  .map(({ columns, rows }) => {
    const b = new Builder();
    for (const { at, below, above, ...rest } of columns) b.column({ ...rest, lower: at - below, upper: at + above });
    for (const { terms, below, above, miss } of rows) {
      const distinct: Terms = [...new Map(terms.map(([j, a]) => [j % columns.length, a]))];
      const activity = distinct.reduce((sum, [j, a]) => sum + a * columns[j].at, miss);
      b.row(distinct, activity - below, activity + above);
    }
    return b.lp();
  });
