import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { rowsOf, solve } from "../src/index.ts";
import { readCase } from "../src/node.ts";
import emissionCap from "./plugins/emission-cap.js";
import { example, workFolder } from "./run.ts";

const page = readFileSync(new URL("../../../docs/recipes.md", import.meta.url), "utf8");
const recipes = page
  .split("\n## ")
  .slice(1)
  .map((text) => ({
    title: text.split("\n")[0],
    files: [...text.matchAll(/```csv file=(\S+)\n(.*?)```/gs)].map(([, name, content]) => ({ name, content })),
    cost: Number(/total cost (\S+)\./.exec(text)[1].replaceAll(",", "")),
  }));

test.each(recipes)("the recipe '$title' costs what its page says", async ({ files, cost }) => {
  const { folder, write } = workFolder();
  for (const { name, content } of files) write(name.split("/")[1], content);
  const { summary } = await solve((await readCase(folder)).tables);
  expect(summary.objective).toBeCloseTo(cost, 6);
});

test("the terminal names a market's earnings as the report does", async () => {
  const { write, tulipa } = workFolder();
  for (const { name, content } of recipes.find(({ title }) => title === "A market").files) write(name, content);
  expect((await tulipa("solve", "market")).stdout).toMatch(/import +1,360\n +export revenue +-200\n/);
});

describe("the example town", () => {
  test("trades both ways and meets its cap, at a price", async () => {
    const { summary, tables } = await solve((await readCase(example("town"))).tables);
    expect(summary.warnings).toEqual([]);
    const town = rowsOf(tables.energy).find(({ asset }) => asset === "town");
    expect(Math.min(town.imported, town.exported)).toBeGreaterThan(1);
    expect(rowsOf(tables.emissions).reduce((total, { emitted }) => total + emitted, 0)).toBeCloseTo(20000, 3);
    expect(rowsOf(tables.emission_prices)[0].price).toBeGreaterThan(0);
  });
});

test("the first manual's emission-cap.js gives what the standard cap does, and keeps its own results", async () => {
  const { folder, write, copyFirst } = workFolder();
  for (const name of ["plugin", "standard"]) {
    copyFirst(name);
    write(`${name}/flow-milestone.csv`, "from_asset,to_asset,milestone_year,emission_factor\ngas,town,2030,0.4\n");
  }
  write("plugin/emission-caps.csv", "milestone_year,cap\n2030,150\n");
  write("standard/emission-policies.csv", "milestone_year,cap\n2030,150\n");
  const plugin = await solve((await readCase(`${folder}/plugin`)).tables, { plugins: [emissionCap] });
  const standard = await solve((await readCase(`${folder}/standard`)).tables);

  expect(plugin.summary.objective).toBeCloseTo(standard.summary.objective, 4);
  expect(rowsOf(plugin.tables.emissions)).toEqual([{ milestone_year: 2030, emitted: expect.closeTo(150) }]);
  expect(rowsOf(plugin.tables.emission_prices)).toEqual([{ milestone_year: 2030, price: expect.closeTo(225) }]);
  expect(rowsOf(standard.tables.emission_prices)[0].price).toBeCloseTo(225);
});
