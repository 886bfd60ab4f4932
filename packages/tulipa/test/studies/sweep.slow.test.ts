import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { costAt, pick, until, workshop } from "./workshop.ts";

const GAS = "table: flows, where: { from_asset: gas }, column: operational_cost";
const HELD = ["case: town", "scenarios:", "  first:", "  held: { solver: ./gate.mjs }", "  last: { gap: 0 }"];

test("compares scenarios and grids, and redoes only the runs whose input changed", async () => {
  const { write, read, json } = workshop();
  const study = (dear: number) => [
    "case: town",
    "scenarios:",
    "  base:",
    `  dear: { set: { ${GAS}, value: ${dear} } }`,
    "grid:",
    "  time:",
    "    hourly:",
    "    flat: { coarsen: { uniform: 2 }, solver: jslp }",
  ];
  write("study.yaml", ...study(70));
  const first = await json("sweep", "study.yaml");
  expect(first.code).toBe(0);
  expect(pick(first.runs, "scenario", "time", "solver", "objective")).toEqual([
    ["base", "hourly", "highs", costAt(50)],
    ["base", "flat", "jslp", 120 * 50 + 30 * 200],
    ["dear", "hourly", "highs", costAt(70)],
    ["dear", "flat", "jslp", 120 * 70 + 30 * 200],
  ]);
  expect(read("study-results/comparison.csv")).toContain(`"dear, time=hourly",dear,hourly,optimal,${costAt(70)},`);
  expect(read("study-results/report.html")).toContain("dear, time=flat");
  expect(JSON.parse(read(`study-results/${first.runs[2].folder}/summary.json`)).objective).toBe(costAt(70));

  write("study.yaml", "# A comment moves every line.", ...study(70));
  write(
    "town/flows.csv",
    "from_asset,to_asset,carrier,operational_cost",
    "peaker,town,power,200.0",
    "gas,town,power,55",
  );
  const second = await json("sweep", "study.yaml");
  expect(pick(second.runs, "reused").flat()).toEqual([false, false, true, true]);
  expect(second.runs[0].objective).toBe(costAt(55));
});

test("a plugin can be added and a method left out, and a changed plugin is run again", async () => {
  const { write, json } = workshop();
  const tax = (rate: number) => [
    'import { cost, method, power } from "@tulipa-ts/model";',
    `const tax = cost("tax", { about: "A tax.", per: "hour", over: (system) => system.flows, amount: (flow, q) => q(power, flow).times(${rate}) });`,
    'export default method("tax", { about: "A tax.", inputs: [], declarations: [tax] });',
  ];
  write("tax.mjs", ...tax(1));
  write(
    "study.yaml",
    "case: town",
    "scenarios:",
    "  taxed: { plugins: ./tax.mjs }",
    "  unlimited: { without: limits }",
  );
  expect(pick((await json("sweep", "study.yaml")).runs, "objective", "tax_cost")).toEqual([
    [costAt(50) + 150, 150],
    [150 * 50, null],
  ]);
  write("tax.mjs", ...tax(2));
  expect(pick((await json("sweep", "study.yaml")).runs, "reused", "tax_cost")).toEqual([
    [false, 300],
    [true, null],
  ]);
});

test("a run that fails, is infeasible or is killed does not stop the rest", async () => {
  const { write, start, atGate, read } = workshop();
  write("hold");
  write(
    "study.yaml",
    "case: town",
    "scenarios:",
    "  refused: { cluster: { periods: 9 } }",
    "  killed: { solver: ./gate.mjs }",
    "  short: { set: { table: assets, column: peak_demand, scale: 9 } }",
    "  fine:",
  );
  const { ended } = start("sweep", "study.yaml", "--json");
  process.kill((await atGate()).pid, "SIGKILL");
  const { code, stdout } = await ended;
  expect(code).toBe(4);
  expect(pick(JSON.parse(stdout).runs, "status", "error")).toEqual([
    ["failed", expect.stringContaining("too few")],
    ["failed", expect.stringContaining("without a result")],
    ["infeasible", null],
    ["optimal", null],
  ]);
  expect(read("study-results/report.html")).toContain("too few");
});

test("after a kill it leaves no worker behind, and goes on where it was", async () => {
  const { write, start, atGate, release, json } = workshop();
  write("hold");
  write("study.yaml", ...HELD);
  const { child } = start("sweep", "study.yaml", "--jobs", "1");
  const { pid } = await atGate();
  child.kill("SIGKILL");
  await until(() => {
    try {
      return !process.kill(pid, 0);
    } catch {
      return true;
    }
  });
  release();
  const { runs } = await json("sweep", "study.yaml");
  expect(pick(runs, "reused", "objective")).toEqual([true, false, false].map((reused) => [reused, costAt(50)]));
});

test.skipIf(process.platform === "win32")("Ctrl-C still collects what has finished", async () => {
  const { write, start, atGate, read } = workshop();
  write("hold");
  write("study.yaml", ...HELD);
  const { child, ended } = start("sweep", "study.yaml", "--jobs", "1");
  await atGate();
  child.kill("SIGINT");
  expect((await ended).code).toBe(4);
  expect(read("study-results/comparison.csv")).toMatch(/first,optimal.*\nheld,held,not_run.*\nlast,last,not_run/);
});

test("a bad study file names each line at fault, and no run starts", async () => {
  const { write, tulipa, path } = workshop();
  write(
    "study.yaml",
    "case: town",
    "scenarios:",
    "  fine:",
    "  a: { solver: hihgs }",
    "  b: { case: nowhere }",
    `  c: { set: { ${GAS}, value: dear } }`,
    "  d: { without: limit }",
  );
  const { code, stderr } = await tulipa("sweep", "study.yaml");
  expect(code).toBe(2);
  for (const fault of [
    /line 4: There is no solver/,
    /line 5: .*nowhere/,
    /line 6: .*"dear" is not a number/,
    /line 7: .*"limits"\?/,
  ])
    expect(stderr).toMatch(fault);
  expect(existsSync(path("study-results"))).toBe(false);
});

test("it writes into no folder that is another's", async () => {
  const { write, tulipa, path } = workshop();
  write("study.yaml", "case: town");
  write("mine/comparison.csv", "precious");
  expect((await tulipa("sweep", "study.yaml", "--out", "mine")).code).toBe(2);
  expect(readdirSync(path("mine"))).toEqual(["comparison.csv"]);
});
