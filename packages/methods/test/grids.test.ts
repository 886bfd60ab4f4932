import type { LpSolution } from "@tulipa-ts/lp";
import { buildModel, checkCase, formatFault, longForm } from "@tulipa-ts/model";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { bytesOf, caseOf, consumer, producer, solve } from "./support/cases.ts";

const link = (capacity, more = {}) => ({
  is_transport: true,
  capacity,
  initial_export_units: 1,
  initial_import_units: 1,
  ...more,
});
const line = (capacity, more = {}) => link(capacity, { dc_opf: true, reactance: 0.1, ...more });
const plant = (operational_cost, more = {}) => producer({ capacity: 1000, operational_cost, ...more });

/** Cheap power in the north, and dear power beside a demand of 100 MW in the south. */
const northAndSouth = (flows, more = {}) =>
  caseOf({
    assets: { north: { type: "hub" }, south: consumer(100), wind: plant(10), gas: plant(50), ...more.assets },
    flows: { "wind>north": {}, "gas>south": {}, ...flows },
    timesteps: 1,
    ...more.tables,
  });
const twins = (first, second) => ({
  "north>south>1": { circuit: "1", ...first },
  "north>south>2": { circuit: "2", ...second },
});

test("parallel circuits share a flow by their reactances, and report it", async () => {
  const tables = northAndSouth(twins(line(40), line(40, { tap_ratio: 2 })));
  const { objective, rows, column } = await solve(tables);
  expect(objective).toBeCloseTo(60 * 10 + 40 * 50);
  expect(rows("lines")).toMatchObject([
    { circuit: "1", max_loading: expect.closeTo(1), congested_hours: 1, congestion_rent: expect.closeTo(1600) },
    { circuit: "2", mean_loading: expect.closeTo(0.5), congested_hours: 0, congestion_rent: expect.closeTo(800) },
  ]);
  expect(column("line_loading", "loading")).toEqual([1, 0.5].map((share) => expect.closeTo(share)));
  expect(rows("nodal_prices")).toMatchObject([
    { asset: "north", island: "north", price: 10, spread: 0 },
    { asset: "south", island: "north", price: 50, spread: 40 },
  ]);
  expect(bytesOf(buildModel(longForm(tables, methods), { methods }).lp)).toBe(
    bytesOf(buildModel(tables, { methods }).lp),
  );
});

test("the yearly congestion rent goes by the weights of costs", async () => {
  const model_parameters = [{ weight_profile: "weight", cost_weight_profile: "cost" }];
  const tables = { profiles: { weight: [3], cost: [5] }, model_parameters };
  const { rows } = await solve(northAndSouth({ "north>south": link(40) }, { tables }));
  expect(rows("lines")).toMatchObject([{ congestion_rent: expect.closeTo(5 * 40 * (50 - 10)) }]);
});

test("a phase shifter with a range fills both circuits", async () => {
  const shifter = line(40, { tap_ratio: 2, min_phase_shift: -10, max_phase_shift: 10 });
  const { objective, column } = await solve(northAndSouth(twins(line(40), shifter)));
  expect(objective).toBeCloseTo(80 * 10 + 20 * 50);
  expect(column("var_phase_shift", "solution")[0]).toBeCloseTo((-0.04 * 180) / Math.PI);
});

test("an extended line keeps its reactance, and one that is not built draws a warning", async () => {
  const extendable = (investment_cost, more = {}) => line(1, { investable: true, investment_cost, ...more });
  const { column } = await solve(northAndSouth(twins(extendable(1), line(30))));
  expect(column("capacity", "available", { circuit: "1" })).toEqual([expect.closeTo(30)]);
  const unbuilt = extendable(1000, { initial_export_units: 0, initial_import_units: 0 });
  expect((await solve(northAndSouth(twins(unbuilt, line(30))))).warnings).toEqual([
    expect.stringMatching(/not built still ties the angles/),
  ]);
  expect((await solve(northAndSouth({ "north>south": unbuilt }))).warnings).toEqual([]);
});

test.each(["north>south", "south>north"])("a linear loss on %s falls on what is sent", async (ends) => {
  const { objective, rows, warnings } = await solve(northAndSouth({ [ends]: link(50, { transport_loss: 0.1 }) }));
  expect(objective).toBeCloseTo(50 * 10 + 55 * 50);
  expect(rows("lines")).toMatchObject([
    { loss: expect.closeTo(5), congestion_rent: expect.closeTo(45 * 50 - 50 * 10) },
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ["linear", link(500, { transport_loss: 0.1 })],
  ["piecewise", line(500, { resistance: 0.01 })],
])("%s losses that get rid of power draw a warning", async (_, flow) => {
  const more = { assets: { wind: plant(-10) }, tables: { model_parameters: [{ loss_segments: 4 }] } };
  const { warnings } = await solve(northAndSouth({ "north>south": flow }, more));
  expect(warnings).toEqual([expect.stringMatching(/MWh more are lost than the flows cause/)]);
});

test("the outage that binds is reported with its value", async () => {
  const flows = twins(line(80, { outage: true }), line(40, { outage: true, emergency_rating: 1.5 }));
  const { objective, rows } = await solve(northAndSouth(flows));
  expect(objective).toBeCloseTo(60 * 10 + 40 * 50);
  expect(rows("binding_outages")).toMatchObject([
    { circuit: "2", outage_circuit: "1", direction: "export", factor: 1, hours: 1, marginal_value: expect.closeTo(40) },
  ]);
});

describe("random grids", () => {
  const BUSES = 5;
  const branch = fc.record({
    from: fc.nat(BUSES - 1),
    step: fc.integer({ min: 1, max: BUSES - 1 }),
    reactance: fc.constantFrom(0.1, 0.23, 0.37, 0.59, -0.013),
    phase_shift: fc.constantFrom(0, 0, 0.4),
    capacity: fc.integer({ min: 20, max: 60 }),
  });
  const branches = fc.array(branch, { minLength: 4, maxLength: 9 });

  /** Each bus has a demand and a plant of its own cost. `output` fixes the plants, and frees the lines. */
  function gridOf(all, parameters, output?) {
    const buses = Array.from({ length: BUSES }, (_, bus) => bus);
    const lines = all.map(({ from, step, capacity, ...more }, index) => [
      `bus${from}>bus${(from + step) % BUSES}>${index}`,
      line(output ? 1e6 : capacity, { circuit: String(more.circuit ?? index), ...more }),
    ]);
    const fixed = (bus) => output && { min_flow: Math.max(0, output[bus] - 1e-7), max_flow: output[bus] + 1e-7 };
    return caseOf({
      assets: Object.fromEntries(
        buses.flatMap((bus) => [
          [`bus${bus}`, consumer(41 + bus)],
          [`plant${bus}`, plant(10 + bus ** 2)],
        ]),
      ),
      flows: Object.fromEntries([...buses.map((bus) => [`plant${bus}>bus${bus}`, { ...fixed(bus) }]), ...lines]),
      model_parameters: [parameters],
      timesteps: 1,
    });
  }

  test("cycles give the optimum, the angles and the duals that angles do", async () => {
    await fc.assert(
      fc.asyncProperty(branches, async (all) => {
        const cycles = await solve(gridOf(all, { power_flow_formulation: "cycles" }));
        const angles = await solve(gridOf(all, { power_flow_formulation: "angles" }));
        expect(cycles.status).toBe(angles.status);
        fc.pre(angles.status === "optimal");
        expect(cycles.objective).toBeCloseTo(angles.objective, 5);
        const close = (rows, name) => rows.map((row) => ({ ...row, [name]: expect.closeTo(row[name], 5) }));
        expect(cycles.rows("var_electricity_angle")).toEqual(close(angles.rows("var_electricity_angle"), "solution"));
        // Equal circuits can bind together, and then share their duals in any way.
        if (new Set(all.map(({ capacity }) => capacity)).size === all.length)
          expect(cycles.rows("cons_dc_power_flow")).toEqual(
            close(angles.rows("cons_dc_power_flow"), "dual_dc_power_flow"),
          );
      }),
      { numRuns: 25 },
    );
  });

  test("a secure dispatch overloads no line when the flows are solved without any one of them", async () => {
    await fc.assert(
      fc.asyncProperty(branches, async (given) => {
        const ring = Array.from({ length: BUSES }, (_, from) => ({ from, step: 1, reactance: 0.3, capacity: 45 }));
        const all = [...ring, ...given.slice(0, 2)].map((one, index) => ({ ...one, circuit: String(index) }));
        const tables = gridOf(all, { outages: "all" });
        const secure = await solve(tables);
        fc.pre(secure.status === "optimal");
        const output = secure.rows("var_flow").flatMap((row) => (row.circuit === null ? row.solution : []));
        let worst = 0;
        for (const failed of all) {
          const after = await solve(
            gridOf(
              all.filter((one) => one !== failed),
              {},
              output,
            ),
          );
          for (const { circuit, solution } of after.rows("var_flow").filter((row) => row.circuit !== null))
            worst = Math.max(worst, Math.abs(solution) / all[circuit].capacity);
        }
        expect(worst).toBeCloseTo(1, 5);

        let solution: LpSolution;
        for (let model = buildModel(tables, { methods, lazyRows: true }); model; model = model.lazy.tightened(solution))
          ({ solution } = await solveLp(highs, model.lp));
        expect(solution.objective).toBeCloseTo(secure.objective, 4);
      }),
      { numRuns: 8 },
    );
  });
});

test.each([
  [
    "two flows without circuits",
    { "north>south>1": line(1), "north>south>2": line(1) },
    {},
    /already has from_asset "north", to_asset "south"\./,
  ],
  [
    "a row that leaves out the circuit",
    twins(line(1), line(1)),
    { flow_milestone: [{ from_asset: "north", to_asset: "south", milestone_year: 2030, reactance: 1 }] },
    /There is no flow "north" to "south" with the circuit ""/,
  ],
  ["the outage of the only line", { "north>south": line(1, { outage: true }) }, {}, /would split the grid/],
  [
    "all outages of a radial grid",
    { "north>south": line(1) },
    { model_parameters: [{ outages: "all" }] },
    /split the grid is left out/,
  ],
  ["reactances that cancel", twins(line(1, { outage: true }), line(1, { reactance: -0.1 })), {}, /not determined/],
  ["half a range", { "north>south": line(1, { min_phase_shift: -3 }) }, {}, /max_phase_shift: .* needs both ends/],
  [
    "angle limits that cross",
    { "north>south": line(1, { min_angle_difference: 3, max_angle_difference: 2 }) },
    {},
    /more than the max_angle/,
  ],
  ["a loss at a plant", { "north>gas": link(1, { transport_loss: 0.1 }) }, {}, /"gas" is a producer/],
  ["a loss off a transport flow", { "north>south": { transport_loss: 0.1 } }, {}, /transport_loss: .* no effect/],
  [
    "losses on a line of unknown capacity",
    { "north>south": line(1, { resistance: 0.1, investable: true, investment_cost: 1 }) },
    { model_parameters: [{ loss_segments: 2 }] },
    /loss_range: This is blank/,
  ],
])("%s is reported", (_, flows, tables, message) => {
  expect(checkCase(northAndSouth(flows, { tables }), methods).map(formatFault).join("\n")).toMatch(message);
});

describe("commitment", () => {
  const unit = (more = {}) => producer({ unit_commitment: "3var", unit_commitment_integer: true, ...more });
  const townOf = (gas, flow = {}, more = {}) =>
    caseOf({ assets: { gas, town: consumer(8) }, flows: { "gas>town": flow }, ...more });

  test("a producer buys the fuel for its start", async () => {
    const gas = unit({ initial_units_on: 0, start_up_fuel: 7 });
    const { objective } = await solve(townOf(gas, { commodity_price: 3, producer_efficiency: 0.5 }, { resolution: 2 }));
    expect(objective).toBeCloseTo(3 * (7 + (8 * 4) / 0.5));
  });

  test("capacity that is switched as one is built no larger than its least output allows", async () => {
    const sized = { capacity: 1, initial_units: 0, investable: true, investment_cost: -1, investment_limit: 100 };
    const { column } = await solve(townOf(unit({ ...sized, switched_as_one: true, min_operating_point: 0.6 })));
    expect(column("capacity", "built")).toEqual([expect.closeTo(8 / 0.6)]);
  });

  test("a start-up ramp holds in the first of the flow's finer blocks only", async () => {
    const gas = unit({ initial_units_on: 0, start_up_ramp: 0.3, partition: 2 });
    const tables = caseOf({
      assets: { gas, dear: plant(1), town: consumer(8) },
      flows: { "gas>town": {}, "dear>town": {} },
    });
    const output = (await solve(tables)).column("var_flow", "solution", { from_asset: "gas" });
    expect(output).toEqual([3, 8]);
  });

  const curve = (...costs) => ({ assets_cost_curves: costs.map((cost, output) => ({ asset: "gas", output, cost })) });
  const starts = (...costs) => ({
    assets_start_up_costs: costs.map((cost, at) => ({ asset: "gas", off_time: 2 * at, cost })),
  });
  test.each([
    [{ initial_units_on: 2 }, {}, /no more than 1 to switch/],
    [{ initial_units_on: 0.5 }, {}, /switched whole/],
    [{ initial_units_on: 1, cyclic_operation: true }, {}, /starts as it ends/],
    [{ initial_output: 3, shut_down_ramp: 0.5 }, {}, /needs initial_units_on/],
    [{ initial_units_on: 0, initial_output: 3, shut_down_ramp: 0.5 }, {}, /must be 0 or blank/],
    [{ initial_up_time: 3 }, {}, /initial_up_time: .* no effect/],
    [{ unit_commitment: "basic", start_up_ramp: 0.5 }, {}, /to be 3var/],
    [{ unit_commitment: "basic", ramping: true, ramp_method: "total", max_ramp_up: 1 }, {}, /must be 3var/],
    [{ unit_commitment: "basic" }, starts(1), /must be 3var/],
    [{ switched_as_one: true, investable: true }, {}, /needs a limit on the capacity/],
    [{ investable: true }, starts(1, 2), /match_starts: .* must be true/],
    [{ start_up_fuel: 1 }, {}, /costs nothing/],
    [{}, starts(2, 1), /less than what a start/],
    [{}, curve(0, 2, 3), /not convex: its slope falls from 2 to 1/],
  ])("%j with %j is reported", (columns, tables, message) => {
    expect(
      checkCase(townOf(unit(columns), {}, tables), methods)
        .map(formatFault)
        .join("\n"),
    ).toMatch(message);
  });
});
