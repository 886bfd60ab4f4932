import {
  atMost,
  buildModel,
  column,
  columns,
  contribute,
  cost,
  keys,
  method,
  openSum,
  power,
  profileType,
  report,
  rows,
  sum,
  supply,
  table,
  variables,
} from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods } from "../src/index.ts";
import { caseOf, consumer, producer, solve } from "./support/cases.ts";

const plugin = (name, inputs, ...declarations) => method(name, { about: "", inputs, declarations });
const about = { about: "", math: "", unit: "" };
const system = (town = {}, gas = {}, more = {}) =>
  caseOf({
    assets: { gas: producer(), wood: producer(), town: consumer(10, town) },
    flows: { "gas>town": { operational_cost: 50, ...gas }, "wood>town": { operational_cost: 80 } },
    timesteps: 1,
    ...more,
  });

describe("a plugin from before a standard method took its names", () => {
  const factors = columns("flow_milestone", { emission_factor: column.number({ default: 0, about: "" }) });
  const caps = table("emission_policies", {
    about: "",
    key: { milestone_year: keys.milestone_year },
    columns: { cap: column.number({ required: true, about: "" }) },
  });
  const emitted = (year, q) =>
    year.total(sum(...q.system.flows.map((flow) => q(power, flow).times(flow.get(factors.columns.emission_factor)))));
  const years = (system) => system.years;
  const emissionCap = plugin(
    "emissions",
    [factors, caps],
    rows("emission_cap", {
      ...about,
      price: { table: "emission_prices", sign: -1 },
      over: years,
      state: (year, q) => atMost(emitted(year, q), q.system.entries(caps, year.value)[0].get(caps.columns.cap)),
    }),
    report("emissions", {
      columns: { emitted: "" },
      over: years,
      row: (year, { q }) => ({ emitted: emitted(year, q) }),
    }),
  );
  const capped = { emission_policies: [{ milestone_year: 2030, cap: 2 }] };

  test("keeps its column, table, rows, results and name", async () => {
    const tables = system({}, { emission_factor: 0.5 }, capped);
    const { objective, rows } = await solve(tables, [...standardMethods, emissionCap]);
    expect(objective).toBeCloseTo(4 * 50 + 6 * 80);
    expect(rows("emissions")).toEqual([{ milestone_year: 2030, emitted: 2 }]);
    expect(rows("emission_prices")).toEqual([{ milestone_year: 2030, price: 60 }]);
    const { warnings } = buildModel(tables, { methods: [...standardMethods, emissionCap] });
    expect(warnings.map(({ table, column }) => [table, column])).toEqual([
      ["flow", "emission_factor"],
      ["emission_policies", undefined],
    ]);
  });

  test("leaves the standard method its other columns, under a prefix", async () => {
    const tables = system({ import_price: 60, import_emission_factor: 3 }, { emission_factor: 0.5 }, capped);
    const { rows } = await solve(tables, [...standardMethods, emissionCap]);
    expect(rows("emissions")).toEqual([{ milestone_year: 2030, emitted: 2 }]);
    expect(rows("standard_emissions")).toEqual([{ asset: "town", milestone_year: 2030, emitted: 18 }]);
  });

  const goingShort = (priceName) => {
    const input = columns("asset", { [priceName]: column.number({ about: "" }) });
    const price = input.columns[priceName];
    const over = (system) => system.assets.filter((asset) => asset.get(price) !== undefined);
    const lost = variables("lost_load", {
      about: "",
      unit: "",
      over,
      define: (asset) => ({ grid: asset.grid, upper: 3 }),
    });
    return plugin(
      "lost-load",
      [input],
      lost,
      contribute(supply, { over, value: (asset, q) => q(lost, asset) }),
      cost("lost_load", {
        about: "",
        math: "",
        per: "hour",
        over,
        amount: (asset, q) => q(lost, asset).times(asset.get(price)),
      }),
      report("energy", {
        columns: { lost_load: "" },
        over,
        row: (asset, { q, yearly }) => ({ lost_load: yearly(q(lost, asset), asset.year) }),
      }),
    );
  };

  test("is alone in reading its column, though the standard one is in another of the asset's tables", async () => {
    const { objective, column } = await solve(system({ lost_load_price: 1 }), [
      ...standardMethods,
      goingShort("lost_load_price"),
    ]);
    expect(objective).toBeCloseTo(3 + 7 * 50);
    expect(column("var_lost_load", "solution")).toEqual([3]);
  });

  test("has its variables and result columns beside the standard ones", async () => {
    const { objective, column } = await solve(system({ voll: 1, lost_load_price: 2 }), [
      ...standardMethods,
      goingShort("voll"),
    ]);
    expect(objective).toBeCloseTo(3 + 7 * 2);
    expect(column("var_lost_load", "solution")).toEqual([3]);
    expect(column("var_standard_lost_load", "solution")).toEqual([7]);
    expect(column("energy", "lost_load", { asset: "town" })).toEqual([3]);
    expect(column("energy", "standard_lost_load", { asset: "town" })).toEqual([7]);
  });

  test("keeps a profile type and a shared sum of its own", async () => {
    const surcharge = profileType("flows_profiles", "operational_cost", "");
    const rate = openSum("emission_rate", { about: "" });
    const levy = plugin(
      "levy",
      [surcharge],
      contribute(rate, { over: (system) => system.assets, value: () => 100 }),
      cost("levy", {
        about: "",
        math: "",
        per: "hour",
        over: (system) => system.flows,
        amount: (flow, q) => q(power, flow).times(flow.profile(surcharge) ?? 0),
      }),
      cost("rate", {
        about: "",
        math: "",
        per: "hour",
        over: (system) => system.assets,
        amount: (asset, q) => q(rate, asset),
      }),
    );
    const tables = system(
      {},
      { operational_cost_profile: "p" },
      { profiles: { p: [2] }, emission_policies: [{ cap: 0 }] },
    );
    expect((await solve(tables, [...standardMethods, levy])).objective).toBeCloseTo(10 * 52 + 300);
  });

  test("still shares a column of the first release", async () => {
    const same = columns("flow_milestone", { commodity_price: column.number({ default: 0, about: "" }) });
    const { objective } = await solve(system({}, { commodity_price: 5 }), [
      ...standardMethods,
      plugin("reader", [same]),
    ]);
    expect(objective).toBeCloseTo(550);
  });
});
