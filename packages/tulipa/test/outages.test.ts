import { tableOf } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

const line = { from_asset: "north", to_asset: "south", is_transport: true, dc_opf: true, capacity: 60 };
const units = { initial_export_units: 1, initial_import_units: 1 };

/** A demand of 100 MW beyond two circuits of 60 MW, either of which may fail. */
const gridWith = (gas) => ({
  asset: tableOf([
    { asset: "north", type: "hub" },
    { asset: "south", type: "consumer", peak_demand: 100 },
    { asset: "wind", type: "producer", capacity: 200, initial_units: 1, operational_cost: 1 },
    { asset: "gas", type: "producer", initial_units: 1, operational_cost: 5, ...gas },
  ]),
  flow: tableOf([
    { from_asset: "wind", to_asset: "north" },
    { from_asset: "gas", to_asset: "south" },
    { ...line, ...units, circuit: "a" },
    { ...line, ...units, circuit: "b" },
  ]),
  model_parameters: tableOf([{ outages: "all" }]),
});

test("a solve with integers adds the limits that its solutions break", async () => {
  const gas = { capacity: 100, min_operating_point: 0.7, unit_commitment: "basic", unit_commitment_integer: true };
  const { summary } = await solve(gridWith(gas));
  expect(summary).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(30 + 70 * 5),
    prices: "fixed_integers",
  });
});

test("a grid that cannot withstand an outage is explained by that outage", async () => {
  const { summary } = await solve(gridWith({ capacity: 10 }));
  expect(summary.status).toBe("infeasible");
  expect(summary.explanation[0].message).toMatch(
    /30 MW short.*\(circuit `[ab]`\), without the flow from `north` to `south` \(circuit `[ab]`\), would be at its capacity/,
  );
});
