import { suggest } from "@tulipa-ts/model";
import { expect, it } from "vitest";
import { solve } from "../src/node.ts";
import { workFolder } from "./run.ts";

const ASSETS =
  "asset,type,capacity,initial_units,peak_demand,comment,EXTRA\ngas,producer,9,1,,old,7\ntown,consumer,,,5,,";

function caseWith(column: string) {
  const work = workFolder();
  work.write("case/assets.csv", ASSETS.replace("EXTRA", column));
  work.write("case/flows.csv", "from_asset,to_asset\ngas,town");
  return work;
}

it("puts a misspelt column before the notes, and refuses it under --strict", async () => {
  const { json, tulipa } = caseWith("operationl_cost");
  const { warnings, notes, code, stderr } = await json("solve", "case");
  expect([code, warnings]).toEqual([0, [expect.stringMatching(/Did you mean "operational_cost"/), ...notes]]);
  expect(notes).toContainEqual(expect.stringContaining("column comment"));
  expect(stderr).toMatch(/^warning: .*operationl_cost.*\nnote: /m);
  expect(await json("solve", "case", "--strict")).toMatchObject({ code: 2, message: warnings[0] });
  expect(await tulipa("check", "case", "--strict")).toMatchObject({ code: 2, stdout: expect.stringMatching(/^error/) });
});

it("lets notes pass under --strict", async () => {
  const { json } = caseWith("operational_cost");
  expect(await json("solve", "case", "--strict")).toMatchObject({ code: 0, objective: 35 });
});

it("fails under --strict for a warning about the solution, and keeps the results", async () => {
  const { tulipa, write, read } = caseWith("notes");
  const line = "is_transport,capacity,initial_import_units,operational_cost\ntown,gas,true,9,1,1";
  write("case/flows.csv", `from_asset,to_asset,${line}`);
  const { code, stderr } = await tulipa("solve", "case", "--strict", "--out", "out");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/runs backwards.*--strict is set/s)]);
  expect(JSON.parse(read("out/summary.json")).objective).toBe(-5);
});

it("is strict in the library too", async () => {
  const system = {
    assets: [
      { asset: "gas", type: "producer", capacity: 9, initial_units: 1, peak_demand: 3 },
      { asset: "town", type: "consumer" },
    ],
    flows: [{ from_asset: "gas", to_asset: "town" }],
  } as const;
  await expect(solve(system, { strict: true })).rejects.toThrow(/peak_demand: "3" has no effect/);
});

it.each([
  ["investment_min_limit", undefined],
  ["min_potential", undefined],
  ["max_down_time", undefined],
  ["min_ramp_up", undefined],
  ["investment_limt", "investment_limit"],
  ["minimum_down_time", "min_down_time"],
  ["ramp_up_max", "max_ramp_up"],
  ["MaxRampUp", "max_ramp_up"],
  ["storage_discharge_efficiency", undefined],
  ["storage_charge_efficiency", "storage_charging_efficiency"],
])("suggests nothing of the opposite meaning for %s", (given, meant) => {
  const known = ["investment_limit", "max_potential", "min_down_time", "max_ramp_up", "storage_charging_efficiency"];
  expect(suggest(given, known)).toBe(meant);
});
