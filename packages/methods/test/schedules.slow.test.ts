import fc from "fast-check";
import { expect, test } from "vitest";
import { caseOf, producer, solve } from "./support/cases.ts";

// Plants sell at given prices. With whole numbers as data, some optimum has whole outputs, so all can be listed.

const [HOURS, CAPACITY] = [5, 6];
const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const hourly = (arbitrary) => fc.array(arbitrary, { minLength: HOURS, maxLength: HOURS });

const rules = {
  least: whole(1, 3),
  upTime: whole(0, 4),
  downTime: whole(0, 3),
  stopCost: whole(0, 3),
  startCosts: fc.tuple(whole(0, 4), whole(0, 9), whole(0, 9)).map(([a, b, c]) => [a, a + b, a + b + c]),
  offTimes: fc.constantFrom([1, 2, 3], [1, 2, 4], [2, 3, 6]),
  prices: hourly(fc.oneof(whole(-9, 0), whole(3, 12))),
  since: maybe(whole(1, 4)),
};

/** The cost of a unit's starts and stops, or Infinity where it breaks a least time. `before` is its state at first. */
function switchingCost(isOn, before, { upTime, downTime, startCosts, offTimes, stopCost }, isCyclic = false) {
  let { on, since = Number.POSITIVE_INFINITY } = before;
  let total = 0;
  // A first lap finds the state in which a cyclic schedule begins.
  for (const isCounted of isCyclic ? [false, true] : [true]) {
    for (const now of isOn) {
      if (now !== on && isCounted) {
        if (since < (on ? upTime : downTime)) return Number.POSITIVE_INFINITY;
        total += on ? stopCost : startCosts[offTimes.findLastIndex((time, index) => index === 0 || time <= since)];
      }
      since = now === on ? since + 1 : 1;
      on = now;
    }
  }
  return total;
}

function* sequences(values, length = HOURS) {
  if (length === 0) yield [];
  else for (const start of sequences(values, length - 1)) for (const value of values) yield [...start, value];
}

function optimumOf(unit, columns, flow = {}, tables = {}) {
  const plant = producer({
    capacity: CAPACITY,
    min_operating_point: unit.least / CAPACITY,
    unit_commitment: "3var",
    unit_commitment_integer: true,
    min_up_time: unit.upTime,
    min_down_time: unit.downTime,
    shut_down_cost: unit.stopCost,
    ...columns,
  });
  return solve(
    caseOf({
      assets: { plant, market: { type: "hub", balance_sense: ">=" } },
      flows: { "plant>market": { operational_cost: -1, operational_cost_profile: "price", ...flow } },
      profiles: { price: unit.prices, ...(unit.limits && { limit: unit.limits }) },
      timesteps: HOURS,
      assets_start_up_costs: unit.offTimes.map((off_time, at) => ({
        asset: "plant",
        off_time,
        cost: unit.startCosts[at],
      })),
      ...tables,
    }),
  );
}

function expectOptimum({ status, objective }, cheapest) {
  if (Number.isFinite(cheapest)) expect(objective).toBeCloseTo(cheapest, 5);
  else expect(status).toBe("infeasible");
}

const single = fc.record({
  ...rules,
  start: fc.constantFrom("on", "off", "cyclic"),
  initial: whole(3, CAPACITY),
  method: fc.constantFrom("above_minimum", "total"),
  rise: whole(1, 5),
  fall: whole(1, 5),
  first: maybe(whole(2, CAPACITY)),
  last: maybe(whole(2, CAPACITY)),
  slopes: fc.tuple(whole(0, 3), whole(0, 4), whole(0, 4)).map(([a, b, c]) => [a, a + b, a + b + c]),
  variant: fc.constantFrom({}, { match_starts: true }, { switched_as_one: true }),
  mustRun: fc.constantFrom(false, false, false, false, true),
});

function keepsRamps(before, now, { least, method, rise, fall, first = CAPACITY, last = CAPACITY }) {
  if ((before === 0 && now > first) || (now === 0 && before > last)) return false;
  if (method === "total") return before === 0 || now === 0 || (now - before <= rise && before - now <= fall);
  const change = Math.max(0, now - least) - Math.max(0, before - least);
  return change <= rise && -change <= fall;
}

test("one unit costs what the cheapest of all its schedules does", async () => {
  await fc.assert(
    fc.asyncProperty(single, async (unit) => {
      const { least, start, since, slopes, prices } = unit;
      const hourlyCost = (output) =>
        2 +
        slopes[0] * output +
        (slopes[1] - slopes[0]) * Math.max(0, output - 3) +
        (slopes[2] - slopes[1]) * Math.max(0, output - 5);
      const levels = [0, 1, 2, 3, 4, 5, 6].filter((output) => output >= least || (output === 0 && !unit.mustRun));
      let cheapest = Number.POSITIVE_INFINITY;
      for (const outputs of sequences(levels)) {
        const initial = { on: unit.initial, off: 0, cyclic: outputs.at(-1) }[start];
        if (!outputs.every((output, hour) => keepsRamps(outputs[hour - 1] ?? initial, output, unit))) continue;
        const running = outputs.reduce(
          (total, output, hour) => total + (output && hourlyCost(output) - prices[hour] * output),
          0,
        );
        const before = { on: initial > 0, since: start === "cyclic" ? undefined : since };
        cheapest = Math.min(cheapest, running + switchingCost(outputs.map(Boolean), before, unit, start === "cyclic"));
      }

      const columns = {
        ramping: true,
        ramp_method: unit.method,
        max_ramp_up: unit.rise / CAPACITY,
        max_ramp_down: unit.fall / CAPACITY,
        start_up_ramp: unit.first && unit.first / CAPACITY,
        shut_down_ramp: unit.last && unit.last / CAPACITY,
        must_run: unit.mustRun,
        ...unit.variant,
        ...{
          on: { initial_units_on: 1, initial_up_time: since, initial_output: unit.initial },
          off: { initial_units_on: 0, initial_down_time: since },
          cyclic: { cyclic_operation: true },
        }[start],
      };
      const assets_cost_curves = [1, 3, 5, 6].map((output) => ({ asset: "plant", output, cost: hourlyCost(output) }));
      expectOptimum(await optimumOf(unit, columns, {}, { assets_cost_curves }), cheapest);
    }),
    { numRuns: 150 },
  );
});

test("two units in one asset cost what the cheapest pair of schedules does", async () => {
  const pair = fc.record({ ...rules, on: whole(0, 2), limits: hourly(fc.constantFrom(0, 3, 6, 12, 12)) });
  await fc.assert(
    fc.asyncProperty(pair, async (unit) => {
      const { least, on, since, prices, limits } = unit;
      const schedules = [...sequences([false, true])];
      const costs = [0, 1].map((index) =>
        schedules.map((isOn) => switchingCost(isOn, { on: index < on, since }, unit)),
      );
      const hourlyCost = (count, hour) =>
        count * least > limits[hour]
          ? Number.POSITIVE_INFINITY
          : count - prices[hour] * (prices[hour] > 0 ? Math.min(limits[hour], count * CAPACITY) : count * least);
      const totals = schedules.flatMap((one, i) =>
        schedules.map((other, j) =>
          one.reduce((total, isOn, hour) => total + hourlyCost(isOn + other[hour], hour), costs[0][i] + costs[1][j]),
        ),
      );
      const columns = {
        initial_units: 2,
        units_on_cost: 1,
        initial_units_on: on,
        initial_up_time: since,
        initial_down_time: since,
      };
      expectOptimum(await optimumOf(unit, columns, { max_flow_profile: "limit" }), Math.min(...totals));
    }),
    { numRuns: 100 },
  );
});
