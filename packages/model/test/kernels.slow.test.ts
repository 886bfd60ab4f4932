import fc from "fast-check";
import { expect, test } from "vitest";
import { block, buildModel, cost, method, power, profileType, relate, rows, sum, tableOf } from "../src/index.ts";

const SOURCES = ["a", "b", "c"];
const shape = profileType("assets_profiles", "shape", "A test profile.");

const lengths = (timesteps) =>
  fc.array(fc.boolean(), { minLength: timesteps - 1, maxLength: timesteps - 1 }).map((cuts) => {
    const blocks = [1];
    for (const cut of cuts) cut ? blocks.push(1) : blocks[blocks.length - 1]++;
    return blocks;
  });
const period = fc.integer({ min: 1, max: 9 }).chain((timesteps) =>
  fc.record({
    timesteps: fc.constant(timesteps),
    resolution: fc.constantFrom(0.25, 1, 3),
    weight: fc.integer({ min: 1, max: 9 }),
    blocks: fc.record({
      a: lengths(timesteps),
      b: lengths(timesteps),
      c: lengths(timesteps),
      sink: lengths(timesteps),
    }),
    profile: fc.array(fc.integer({ min: 0, max: 5 }), { minLength: timesteps, maxLength: timesteps }),
  }),
);
const periods = fc.array(period, { minLength: 1, maxLength: 3 });
const term = fc.record({
  source: fc.constantFrom(...SOURCES, undefined),
  scale: fc.integer({ min: -4, max: 4 }),
  steps: fc.array(fc.constantFrom("profile", "hours", "previous", "window", "later"), { maxLength: 3 }),
});

function tablesOf(all) {
  const each = (make) =>
    tableOf(all.flatMap((p, k) => make(p).map((row) => ({ milestone_year: 2030, rep_period: k + 1, ...row }))));
  const partition = (blocks) => ({ specification: "explicit", partition: blocks.join(";") });
  return {
    asset: tableOf([
      ...SOURCES.map((asset) => ({ asset, type: "producer" })),
      { asset: "sink", type: "consumer", shape_profile: "p" },
    ]),
    flow: tableOf(SOURCES.map((from_asset) => ({ from_asset, to_asset: "sink", is_transport: true }))),
    rep_periods_data: each((p) => [{ num_timesteps: p.timesteps, resolution: p.resolution }]),
    rep_periods_mapping: each((p) => [{ period: 1, weight: p.weight }]),
    assets_rep_periods_partitions: each((p) => [{ asset: "sink", ...partition(p.blocks.sink) }]),
    flows_rep_periods_partitions: each((p) =>
      SOURCES.map((from_asset) => ({ from_asset, to_asset: "sink", ...partition(p.blocks[from_asset]) })),
    ),
    profiles_rep_periods: each((p) => p.profile.map((value, t) => ({ profile_name: "p", timestep: t + 1, value }))),
  };
}

const WINDOW = 2;
const sinks = (system) => system.assets.filter((asset) => asset.name === "sink");

function seriesOf({ source, scale, steps }, sink, q) {
  const apply = {
    profile: (series) => series.times(sink.profile(shape)),
    hours: (series) => series.times(block.hours),
    later: (series) => series.times(block.isLater),
    previous: (series) => series.previous(),
    window: (series) => series.sumOverLast(WINDOW),
  };
  const start = source ? q(power, sink.inflows[SOURCES.indexOf(source)]) : sum(1);
  return steps.reduce((series, step) => apply[step](series), start.times(scale));
}

const blockOfStep = (blocks) => blocks.flatMap((length, index) => new Array(length).fill(index));

/** The column of a source's flow at each timestep of each period: flows in order, then periods, then blocks. */
function columnsOf(all) {
  let next = 0;
  return Object.fromEntries(
    SOURCES.map((source) => [
      source,
      all.map((p) => {
        const first = next;
        next += p.blocks[source].length;
        return blockOfStep(p.blocks[source]).map((index) => first + index);
      }),
    ]),
  );
}

/** Adds `times` a term in one block to `row`, timestep by timestep. The constant goes under -1. */
function addNaively(row, times, { source, scale, steps }, p, columns, index) {
  const timesteps = blockOfStep(p.blocks.sink).flatMap((at, t) => (at === index ? t : []));
  const inner = (factor, at) =>
    addNaively(row, times * factor, { source, scale, steps: steps.slice(0, -1) }, p, columns, at);
  const startOf = (at) => blockOfStep(p.blocks.sink).indexOf(at) * p.resolution;
  switch (steps.at(-1)) {
    case "profile":
      return inner(timesteps.reduce((total, t) => total + p.profile[t], 0) / timesteps.length, index);
    case "hours":
      return inner(timesteps.length * p.resolution, index);
    case "later":
      return inner(index > 0 ? 1 : 0, index);
    case "previous":
      return inner(1, (index || p.blocks.sink.length) - 1);
    case "window":
      for (let at = 0; at <= index; at++) if (startOf(index) - startOf(at) < WINDOW) inner(1, at);
      return;
    default:
      for (const t of timesteps) {
        const column = source ? columns[source][t] : -1;
        row.set(column, (row.get(column) ?? 0) + (times * scale) / timesteps.length);
      }
  }
}

function stating(terms, sense) {
  const relation = rows("relation", {
    about: "",
    math: "",
    unit: "",
    over: sinks,
    state: (sink, q) => relate(sum(...terms.map((term) => seriesOf(term, sink, q))), sense, 0).on(sink.grid),
  });
  return [method("test", { about: "", inputs: [shape], declarations: [relation] })];
}

test("the kernels write the rows that a timestep-by-timestep builder does", () => {
  fc.assert(
    fc.property(periods, fc.array(term, { minLength: 1, maxLength: 5 }), (all, terms) => {
      const { lp, rowGroups } = buildModel(tablesOf(all), { methods: stating(terms, "=="), keepRows: true });
      const columns = columnsOf(all);
      let at = 0;
      for (const [k, p] of all.entries()) {
        for (const index of p.blocks.sink.keys()) {
          const expected = new Map();
          for (const term of terms)
            addNaively(expected, 1, term, p, { a: columns.a[k], b: columns.b[k], c: columns.c[k] }, index);
          const row = rowGroups[0].row(at++);
          const actual = new Map(row < 0 ? [] : [[-1, -lp.rowLower[row]]]);
          for (let entry = lp.rowStart[row]; entry < lp.rowStart[row + 1]; entry++) {
            expect(actual.has(lp.column[entry])).toBe(false);
            actual.set(lp.column[entry], lp.coefficient[entry]);
          }
          for (const column of new Set([...expected.keys(), ...actual.keys()])) {
            expect(actual.get(column) ?? 0).toBeCloseTo(expected.get(column) ?? 0, 8);
          }
        }
      }
    }),
    { numRuns: 400 },
  );
});

test("rows that became bounds allow the same points as the rows did", () => {
  const excess = (lp, x) => {
    const outside = (value, lower, upper) => value < lower - 1e-9 || value > upper + 1e-9;
    const activity = (row) =>
      lp.coefficient
        .subarray(lp.rowStart[row], lp.rowStart[row + 1])
        .reduce((total, value, at) => total + value * x[lp.column[lp.rowStart[row] + at]], 0);
    return (
      lp.cost.some((_, column) => outside(x[column], lp.columnLower[column], lp.columnUpper[column])) ||
      lp.rowLower.some((lower, row) => outside(activity(row), lower, lp.rowUpper[row]))
    );
  };
  const point = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 27, maxLength: 27 });
  const seen = new Set();
  fc.assert(
    fc.property(
      period,
      fc.array(term, { minLength: 1, maxLength: 2 }),
      fc.constantFrom("<=", ">=", "=="),
      point,
      (p, terms, sense, x) => {
        const tables = tablesOf([{ ...p, blocks: { ...p.blocks, a: p.blocks.sink, b: p.blocks.sink } }]);
        const [tight, loose] = [false, true].map(
          (keepRows) => buildModel(tables, { methods: stating(terms, sense), keepRows }).lp,
        );
        if (tight.rowLower.length < loose.rowLower.length) seen.add(excess(loose, x));
        expect(excess(tight, x)).toBe(excess(loose, x));
      },
    ),
    { numRuns: 600 },
  );
  expect(seen).toEqual(new Set([true, false]));
});

test("a cost per hour adds up timestep by timestep, with each period's weight", () => {
  fc.assert(
    fc.property(periods, (all) => {
      const price = cost("test", {
        about: "",
        math: "",
        per: "hour",
        over: sinks,
        amount: (sink, q) => sum(...sink.inflows.map((flow) => q(power, flow)), 2).times(sink.profile(shape)),
      });
      const { lp } = buildModel(tablesOf(all), {
        methods: [method("test", { about: "", inputs: [shape], declarations: [price] })],
      });
      const expected = new Float64Array(lp.cost.length);
      let offset = 0;
      const columns = columnsOf(all);
      for (const [k, p] of all.entries()) {
        for (const [t, value] of p.profile.entries()) {
          for (const source of SOURCES) expected[columns[source][k][t]] += p.weight * p.resolution * value;
          offset += 2 * p.weight * p.resolution * value;
        }
      }
      expect([...lp.cost, lp.offset]).toEqual([...expected, offset].map((value) => expect.closeTo(value, 8)));
    }),
  );
});
