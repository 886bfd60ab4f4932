import { expect, test } from "vitest";
import { pick, workshop } from "./workshop.ts";

/** 100 MW of coal cost 1,000. A tenth more buys 10 MW more, or swaps 50 MW for wind. */
function greenfield() {
  const tools = workshop();
  tools.write(
    "field/assets.csv",
    "asset,type,capacity,investable,investment_cost,peak_demand,demand_profile",
    "town,consumer,,,,100,demand",
    "coal,producer,1,true,10,,",
    "wind,producer,1,true,12,,",
  );
  tools.write("field/flows.csv", "from_asset,to_asset", "coal,town", "wind,town");
  tools.write("field/profiles.csv", "timestep,demand", "1,0.5", "2,0.5", "3,1", "4,0.5");
  return tools;
}
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 4));

test("alternatives writes the ranges and a result for each plan, and resumes", async () => {
  const { json, read } = greenfield();
  const command = ["alternatives", "field", "--slack", "0.1", "--out", "choices", "--jobs", "1"];
  expect((await json(...command, "--only", "wind")).code).toBe(0);
  const { ranges, stderr, code } = await json(...command);
  expect([code, stderr]).toEqual([0, expect.stringContaining("2 to do, and 1 kept")]);
  expect(pick(ranges, "optimal", "min", "max")).toEqual([near(100, 50, 110), near(0, 0, 50)]);
  expect(read("choices/ranges.csv")).toMatch(/^technology,milestone_year,unit,optimal,min,max\ncoal,2030,MW,100,/);
  expect(read("choices/plans.csv")).toContain("runs/most-wind");
  expect(JSON.parse(read("choices/runs/most-wind/summary.json")).objective).toBeCloseTo(1100, 4);
});

test("a study file sets what the command line can", async () => {
  const { write, json, tulipa, read } = greenfield();
  expect((await json("cluster", "field", "days", "--periods", "1", "--hours", "1", "--refine", "0.01")).holds).toBe(
    true,
  );
  write("flat/assets.csv", read("field/assets.csv").replace(",100,", ",80,"));
  for (const name of ["flows.csv", "profiles.csv"]) write(`flat/${name}`, read(`field/${name}`));
  await tulipa("solve", "flat", "--out", "plan");
  write(
    "study.yaml",
    "case: field",
    "solver_options: { presolve: off }",
    "scenarios:",
    "  replayed: { fix_investments: plan, lost_load_price: 7, rolling: { move: 2, window: 2, guide: coarse } }",
    "  refined: { cluster: { periods: 1, hours: 1 }, refine: 0.01, alternatives: { slack: 0.1, only: wind } }",
  );
  expect(pick((await json("sweep", "study.yaml")).runs, "objective").flat()).toEqual(near(800 + 20 * 7, 1000));
  expect(read("study-results/runs/refined/ranges.csv")).toMatch(/wind,2030,MW,0,0,(50|49\.9999)/);
});
