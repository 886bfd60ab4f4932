import { standardMethods } from "@tulipa-ts/methods";
import { buildModel, column, columns, method, rowsOf } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { caseOf, consumer, producer, solve } from "./support/cases.ts";

const near = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [
      name,
      typeof value === "number" ? expect.closeTo(value, 6) : value,
    ]),
  );

describe("a merit order in two regions", () => {
  // Each step stands for 50 hours. Wind gives 15 MW and then 5; the plant gives 0 and then 10.
  const tables = caseOf({
    assets: {
      a: producer({ capacity: 20, availability_profile: "wind", technology: "wind", fixed_cost: 3 }),
      b: producer({ capacity: 100, technology: "gas" }),
      c: { type: "conversion", capacity: 20, initial_units: 1, conversion_efficiency: 0.5, technology: "turbine" },
      coast: { type: "hub", region: "north", latitude: 54, longitude: 8 },
      town: { ...consumer(15), region: "south" },
    },
    flows: {
      "a>coast": { operational_cost: 1 },
      "coast>town": { is_transport: true, capacity: 30, initial_export_units: 1, carrier: "power" },
      "b>c": { operational_cost: 10 },
      "c>town": { operational_cost: 2 },
    },
    profiles: { wind: [1, 0.25] },
    resolution: 0.5,
    weight: 100,
    model_parameters: [{ discount_rate: 0.1, discount_year: 2025, currency: "EUR" }],
  });

  test("has the figures of each technology, worked out on paper", async () => {
    const { rows } = await solve(tables);
    const of = (name) => rows("statistics").find(({ technology }) => technology === name);
    expect(of("wind")).toMatchObject(
      near({
        region: "north",
        capacity: 20,
        energy: 1000,
        capacity_factor: 0.5,
        curtailment: 250,
        capital_cost: 60,
        operating_cost: 1000,
        revenue: 6250,
        profit: 5190,
        market_value: 6.25,
        levelised_cost: 1.06,
      }),
    );
    expect(of("turbine")).toMatchObject(
      near({ region: "south", consumption: 1000, purchases: 10_000, levelised_cost: 22, profit: 0 }),
    );
    expect(of("town")).toMatchObject(near({ consumption: 1500, market_value: 11.5, energy: null }));
    expect(of("power transport")).toMatchObject(near({ type: "line", region: null, energy: 1000, revenue: 0 }));
    expect(of("coast")).toBeUndefined();
  });

  test("has the figures of the whole system", async () => {
    const { rows } = await solve(tables);
    expect(rows("indicators")).toEqual([
      near({
        milestone_year: 2030,
        cost: 12_060,
        currency: "EUR",
        served: 1500,
        unserved: 0,
        cost_per_mwh: 8.04,
        renewable_share: 2 / 3,
        unclassified_share: 0,
        curtailment: 250,
        curtailment_share: 0.2,
      }),
    ]);
  });

  test("puts a plant where its node is, even without a solution", () => {
    const { graph_assets } = buildModel(tables, { methods: standardMethods }).results(undefined).tables;
    expect(rowsOf(graph_assets)[0]).toEqual({
      asset: "a",
      type: "producer",
      technology: "wind",
      region: "north",
      latitude: 54,
      longitude: 8,
    });
  });
});

test("lost load is unserved and no part of the mix, and is_renewable overrules a name", async () => {
  const { rows } = await solve(
    caseOf({
      assets: {
        wind: producer({ capacity: 2, is_renewable: false }),
        x: producer({ capacity: 6, is_renewable: true }),
        ens: producer({ capacity: 99 }),
        town: consumer(10),
      },
      flows: { "wind>town": {}, "x>town": {}, "ens>town": { operational_cost: 1000 } },
    }),
  );
  const [{ served, unserved, renewable_share }] = rows("indicators");
  expect([unserved / served, renewable_share]).toEqual([0.25, 0.75]);
});

test("coordinates that cannot be used draw a warning", () => {
  const tables = caseOf({
    assets: {
      gas: producer({ capacity: 1, latitude: 5 }),
      town: { ...consumer(1), latitude: 5_800_000, longitude: 400_000 },
    },
    flows: { "gas>town": {} },
  });
  const { warnings } = buildModel(tables, { methods: standardMethods });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/one coordinate only/),
    expect.stringMatching(/not on the globe/),
  ]);
});

test("a plugin may have a column region of its own kind", () => {
  const zones = method("zones", {
    about: "",
    inputs: [columns("asset", { region: column.integer({ default: 1, about: "" }) })],
    declarations: [],
  });
  const tables = caseOf({
    assets: { gas: producer({ capacity: 1 }), town: { ...consumer(1), region: 2 } },
    flows: { "gas>town": {} },
  });
  const { graph_assets } = buildModel(tables, { methods: [...standardMethods, zones] }).results(undefined).tables;
  expect(graph_assets.columns.region).toEqual(["2", "2"]);
});

test("imports and lost load are technologies of their own, and imports are not renewable", async () => {
  const { rows } = await solve(
    caseOf({
      assets: {
        wind: producer({ capacity: 2 }),
        town: { ...consumer(10), import_price: 50, import_limit: 6, lost_load_price: 900 },
      },
      flows: { "wind>town": {} },
      timesteps: 1,
    }),
  );
  expect(rows("statistics").map(({ technology, operating_cost }) => [technology, operating_cost])).toEqual([
    ["imports", 300],
    ["lost load", 1800],
    ["town", 0],
    ["wind", 0],
  ]);
  expect(rows("indicators")[0]).toMatchObject({ cost: 2100, served: 8, unserved: 2, renewable_share: 0.25 });
});

test("a store on one flow that runs both ways buys and sells", async () => {
  const { rows } = await solve(
    caseOf({
      assets: {
        town: { ...consumer(10), import_price: 1, import_price_profile: "price" },
        tank: {
          type: "storage",
          capacity: Number.POSITIVE_INFINITY,
          capacity_storage_energy: 4,
          initial_storage_units: 1,
        },
      },
      flows: { "tank>town": { is_reversible: true } },
      profiles: { price: [10, 30] },
    }),
  );
  expect(rows("statistics").find(({ type }) => type === "storage")).toMatchObject(
    near({ energy: 4, consumption: 4, purchases: 40, revenue: 120, market_value: 30, levelised_cost: 10 }),
  );
});

test("CO2 is no part of a plant's energy, and fuel without a price leaves its levelised cost blank", async () => {
  const { rows } = await solve(
    caseOf({
      assets: {
        gas: producer({ capacity: 99 }),
        plant: { type: "conversion", capacity: 99, initial_units: 1 },
        air: { type: "consumer", consumer_balance_sense: ">=" },
        town: consumer(10),
      },
      flows: {
        "gas>plant": { input_ratio: 1, operational_cost: 20 },
        "plant>town": { output_ratio: 0.5 },
        "plant>air": { output_ratio: 0.2, carrier: "CO2" },
      },
      timesteps: 1,
    }),
  );
  expect(rows("statistics").find(({ type }) => type === "conversion")).toMatchObject(
    near({ energy: 10, consumption: 20, levelised_cost: null }),
  );
});

test("energy from a source whose name says nothing is set apart", async () => {
  const sources = { NL_offshore: 1, "offshore gas": 2, "unit 7": 3, biogas: 4 };
  const { rows } = await solve(
    caseOf({
      assets: {
        ...Object.fromEntries(Object.entries(sources).map(([name, capacity]) => [name, producer({ capacity })])),
        town: consumer(10),
      },
      flows: Object.fromEntries(Object.keys(sources).map((name) => [`${name}>town`, {}])),
    }),
  );
  expect(rows("indicators")[0]).toMatchObject(near({ renewable_share: 0.5, unclassified_share: 0.3 }));
});
