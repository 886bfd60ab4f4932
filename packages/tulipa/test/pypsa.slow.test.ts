import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { readCase, solve } from "../dist/node.js";
import { workFolder } from "./run.ts";

const network = {
  "snapshots.csv": ",snapshot\n0,2031-01-01 00:00:00\n1,2031-01-01 01:00:00\n",
  "buses.csv": "name\ntown\nfuel\n",
  "loads.csv": "name,bus\nhomes,town\n",
  "loads-p_set.csv": ",homes\n0,40\n1,70\n",
  "generators.csv": "name,bus,p_nom,marginal_cost\nwell,fuel,inf,20\n",
  "links.csv": "name,bus0,bus1,efficiency,p_nom_extendable,capital_cost\nturbine,fuel,town,0.5,True,3\n",
};
/** 220 MWh of fuel at 20, and 140 MW of turbine at 3. */
const OPTIMUM = 4820;

test("a network, its import and its solved form have one optimum", async () => {
  const { folder, write, read, json, tulipa } = workFolder();
  for (const [name, text] of Object.entries(network)) write(`network/${name}`, text);
  const solved = await json(
    "solve",
    "network",
    "--format",
    "pypsa",
    "--out",
    "solved",
    "--gap",
    "1e-9",
    "--strategy",
    "direct",
  );
  expect(solved.objective).toBeCloseTo(OPTIMUM, 6);
  expect(read("solved/links.csv")).toMatch(/p_nom_opt.*\nturbine,.*,140,/);
  expect(read("solved/links-p1.csv")).toBe(",turbine\n0,-40\n1,-70\n");
  expect(read("solved/buses-marginal_price.csv")).toBe(",town,fuel\n0,40,20\n1,46,20\n");

  const stderr = expect.stringContaining("note: network: A PyPSA file does not hold");
  expect(await tulipa("import", "network", "case")).toMatchObject({ code: 0, stderr });
  expect(await tulipa("export", "network", "model.mps")).toMatchObject({ code: 0, stderr });
  for (const source of ["case", "solved"]) {
    const { tables } = await readCase(`${folder}/${source}`);
    expect((await solve(tables, { gap: 1e-9 })).summary.objective).toBeCloseTo(OPTIMUM, 4);
  }
  expect((await tulipa("solve", "case", "--format", "pypsa", "--out", "x")).stderr).toMatch(/case is not one/);
  expect((await tulipa("solve", "network", "--format", "pypsa", "--out", "network")).stderr).toMatch(/holds a network/);
});

const optima = hasReference ? JSON.parse(readFileSync(referencePath("pypsa", "expected.json"), "utf8")) : {};
const small = Object.keys(optima).filter((name) => /^(features|tutorials)\/|ac-dc|hvdc|eur-6/.test(name));

describe.skipIf(!hasReference)("PyPSA's optimum", () => {
  test.each(small)("%s", async (name) => {
    const { summary } = await solve((await readCase(referencePath("pypsa", name))).tables, { gap: 1e-7 });
    expect(Math.abs(summary.objective / optima[name] - 1)).toBeLessThan(1e-6);
  });
});
