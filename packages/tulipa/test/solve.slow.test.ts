import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readRun, rowsOf } from "../src/node.ts";
import { example, workFolder } from "./run.ts";

/** The optimum of the example `first`, on which HiGHS and GLPK agree. */
const FIRST = 46_841.8;

it("solves what init copies, and prints the cost for people", async () => {
  const { tulipa } = workFolder();
  expect((await tulipa("init", "my case")).stdout).toContain('tulipa solve "my case"');
  const { code, stdout, stderr } = await tulipa("solve", "my case");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Optimal: total cost 46,841\.8\.\n[\s\S]*operation +46,842[\s\S]*solved in /);
  expect(stderr).toContain("note: Without rep_periods_data");
});

it("solves the region without a warning, and writes results that add up", async () => {
  const { tulipa, folder, read } = workFolder();
  const { code, stdout, stderr } = await tulipa("solve", example("region"), "--out", "out");
  expect(code).toBe(0);
  expect(stderr).not.toContain("warning");
  expect(stdout).toMatch(/Built +2030 +2040 +2050\n[\s\S]*salt_cavern \(MWh\) +- +[\d,]+/);
  const { summary, tables } = await readRun(join(folder, "out"));
  expect(summary).toMatchObject({ status: "optimal", warnings: [], options: { gap: 1e-4, strategy: "auto" } });
  expect(Math.min(...Object.values(summary.seconds))).toBeGreaterThan(0);
  const total = rowsOf(tables.costs).reduce((sum, { cost }) => sum + Number(cost), 0);
  expect(total / Number(summary.objective)).toBeCloseTo(1, 9);
  expect(read("out/prices.csv")).toMatch(/^asset,milestone_year,rep_period,time_block_start,time_block_end,price\r?\n/);
  expect(read("out/report.html")).toContain("district_heat");
});

it("prints one object under --json, on another solver", async () => {
  expect(await workFolder().json("solve", example("first"), "--solver", "glpk")).toMatchObject({
    code: 0,
    status: "optimal",
    objective: expect.closeTo(FIRST, 1),
    bound: expect.closeTo(FIRST, 1),
    gap: expect.closeTo(0, 9),
    solver: "glpk",
    strategy: "direct",
    size: { rows: 48, columns: 168, nonzeros: expect.any(Number) },
    seconds: { read: expect.any(Number), build: expect.any(Number), solve: expect.any(Number), write: 0 },
    warnings: [expect.stringContaining("Without rep_periods_data")],
  });
});

it("unrolls blocks, in the format asked for", async () => {
  const { tulipa, write, folder } = workFolder();
  write("case/assets.csv", "asset,type,capacity,initial_units,peak_demand\ntown,consumer,,,5\nplant,producer,9,1,\n");
  write("case/flows.csv", "from_asset,to_asset,partition\nplant,town,3\n");
  write("case/rep-periods-data.csv", "milestone_year,rep_period,num_timesteps\n2030,1,6\n");
  expect((await tulipa("solve", "case", "--out", "out", "--unroll", "--format", "parquet")).code).toBe(0);
  expect(existsSync(join(folder, "out", "var_flow.parquet"))).toBe(true);
  const { tables } = await readRun(join(folder, "out"));
  expect(rowsOf(tables.var_flow)).toMatchObject([1, 2, 3, 4, 5, 6].map((timestep) => ({ timestep, solution: 5 })));
});

it("explains an infeasible case with exit code 3, and keeps the earlier results until it is mended", async () => {
  const { tulipa, json, copyFirst, edit, read, folder } = workFolder();
  copyFirst();
  await tulipa("solve", "case", "--out", "out");
  const earlier = read("out/summary.json");
  edit("case/assets.csv", "100,demand", "130,demand");
  const { code, status, objective, explanation, stderr } = await json("solve", "case", "--out", "out");
  expect({ code, status, objective }).toEqual({ code: 3, status: "infeasible", objective: null });
  expect(explanation[0].message).toMatch(/^electricity demand in `town` is .* short .*`peaker` is at its capacity/);
  expect(stderr).toContain(explanation[0].message);
  expect(stderr).toContain("is from an earlier run");
  expect(read("out/summary.json")).toBe(earlier);
  expect(JSON.parse(read("out/unsolved/summary.json")).status).toBe("infeasible");

  edit("case/assets.csv", "130,demand", "100,demand");
  expect((await tulipa("solve", "case", "--out", "out")).code).toBe(0);
  expect(existsSync(join(folder, "out", "unsolved"))).toBe(false);
});

it("gives exit code 4 when time runs out before any solution", async () => {
  const result = await workFolder().json("solve", example("region"), "--time-limit", "0");
  expect(result).toMatchObject({ code: 4, status: "time_limit", objective: null });
});

it("refuses a folder whose files it would replace", async () => {
  const { tulipa, write, read, folder } = workFolder();
  write("out/costs.csv", "mine");
  const { code, stdout, stderr } = await tulipa("solve", example("first"), "--out", "out");
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain("costs.csv");
  expect([readdirSync(join(folder, "out")), read("out/costs.csv")]).toEqual([["costs.csv"], "mine"]);
});

it("passes raw options to the solver", async () => {
  const { json } = workFolder();
  const accepted = await json(
    "solve",
    example("first"),
    "--solver-option",
    "presolve=off",
    "--solver-option",
    "random_seed=3",
  );
  expect(accepted).toMatchObject({ code: 0, options: { solver_options: ["presolve=off", "random_seed=3"] } });

  const refused = await json("solve", example("first"), "--solver-option", "presolv=off");
  expect(refused).toMatchObject({ code: 2, status: "error", message: expect.stringContaining("presolv") });
});

it("shows the log of HiGHS when asked, off standard output", async () => {
  const { status, stderr } = await workFolder().json("solve", example("first"), "--solver-option", "output_flag=true");
  expect(status).toBe("optimal");
  expect(stderr).toMatch(/Model status *: Optimal/);
});

it("lends its packages to an outside backend", async () => {
  const { json, write } = workFolder();
  write(
    "mine.mjs",
    `import { SolverError } from "@tulipa-ts/solver";
    export default { name: "mine", abilities: { maxSize: Infinity }, solve() { throw new SolverError("refused", "No."); } };`,
  );
  expect(await json("solve", example("first"), "--solver", "./mine.mjs")).toMatchObject({ code: 2, message: "No." });
});

it("records its plugins", async () => {
  const { json, write } = workFolder();
  write(
    "idle.mjs",
    `import { method } from "@tulipa-ts/model";\nexport default method("idle", { about: "", inputs: [], declarations: [] });`,
  );
  const { options } = await json("solve", example("first"), "--plugin", "./idle.mjs");
  expect(options).toMatchObject({ plugins: ["./idle.mjs"], methods: expect.arrayContaining(["idle"]) });
});

it("writes its results after the reader of its output has gone", async () => {
  const { start, read } = workFolder();
  const { child, ended } = start("solve", example("first"), "--out", "out", "--solver-option", "output_flag=true");
  for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
  expect((await ended).code).toBe(0);
  expect(JSON.parse(read("out/summary.json")).objective).toBeCloseTo(FIRST, 1);
});

it.each([
  ["as it loads", "null.x;"],
  ["as it runs", 'export default method("bad", { inputs: [], declarations: [check({ over: () => null.x })] });'],
])("shows the line of a plugin that throws %s", async (_, line) => {
  const { tulipa, write } = workFolder();
  write("bad.mjs", `import { check, method } from "@tulipa-ts/model";\n${line}`);
  expect((await tulipa("solve", example("first"), "--plugin", "./bad.mjs")).stderr).toContain("bad.mjs:2:");
});

it.skipIf(Reflect.get(process.features, "typescript"))("advises compiling a plugin in TypeScript", async () => {
  const { json, write } = workFolder();
  write("mine.ts", "export default [];");
  const refusal = await json("solve", example("first"), "--plugin", "./mine.ts");
  expect(refusal).toMatchObject({ code: 2, message: expect.stringContaining("Compile it") });
});

it("loads a plugin that was compiled to CommonJS, and says how to mend one that is taken for it", async () => {
  const { json, write } = workFolder();
  write("package.json", '{ "type": "commonjs" }');
  write(
    "compiled.js",
    'exports.__esModule = true; exports.default = { kind: "method", name: "m", inputs: [], declarations: [] };',
  );
  write("module.js", "export default [];");
  expect(await json("inspect", example("first"), "--plugin", "./compiled.js")).toMatchObject({ code: 0 });
  expect(await json("inspect", example("first"), "--plugin", "./module.js")).toMatchObject({
    code: 2,
    message: expect.stringContaining("type=module"),
  });
});

describe("an MPS file", () => {
  const mps = "NAME t\nOBJSENSE\n MAX\nROWS\n N gain\n L room\nCOLUMNS\n x gain 3 room 2\nRHS\n r room 8\nENDATA\n";

  it("is reported in its own sense", async () => {
    const { json, write, read } = workFolder();
    write("t.mps", mps);
    expect(await json("solve", "t.mps", "--out", "out")).toMatchObject({ code: 0, objective: 12, bound: 12 });
    expect(read("out/variables.csv")).toMatch(/x,4\b/);
    expect(read("out/constraints.csv")).toMatch(/room,1\.5\b/);
  });

  it("is refused with the line at fault", async () => {
    const { json, write } = workFolder();
    write("t.mps", mps.replace("room 2", "rom 2"));
    expect(await json("solve", "t.mps")).toMatchObject({ code: 2, message: expect.stringMatching(/^t\.mps: Line 8/) });
  });

  it("written by export has the optimum of its case", async () => {
    const file = "model.mps.gz";
    const { tulipa, json } = workFolder();
    expect((await tulipa("export", example("first"), file)).code).toBe(0);
    expect((await json("solve", file)).objective).toBeCloseTo(FIRST, 1);
  });
});

describe.skipIf(process.platform === "win32")("Ctrl-C", () => {
  /** A backend that has a solution and then holds its thread, as a WebAssembly solver does. */
  async function interrupt(until: string) {
    const { start, write, read } = workFolder();
    write(
      "slow.mjs",
      `import { highs } from ${JSON.stringify(new URL("../../solver-highs/dist/index.js", import.meta.url))};
      export default { name: "slow", abilities: highs.abilities, async solve(lp, { signal, onProgress }) {
        const { solution } = await highs.solve(lp);
        onProgress({ seconds: 0, objective: solution.objective, bound: 40000 });
        console.log("A line of the log.");
        while (!(${until}));
        return { status: "interrupted", solution, bound: 40000 };
      } };`,
    );
    const { child, ended } = start("solve", example("first"), "--solver", "./slow.mjs", "--out", "out", "--json");
    child.stderr?.on("data", (text) => /best cost 46,842 +bound 40,000 +gap 15%/.test(text) && child.kill("SIGINT"));
    return { ...(await ended), read };
  }

  it("keeps the best solution, and the log off standard output", async () => {
    const { code, stdout, stderr, read } = await interrupt("signal.aborted");
    expect(stderr).toMatch(/A line of the log[\s\S]*Stopping/);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      status: "interrupted",
      objective: expect.closeTo(FIRST, 1),
      bound: 40_000,
    });
    expect(read("out/var_flow.csv")).toContain("peaker");
  });

  it("runs a backend's exit handlers when it quits, so that no child process is left", async () => {
    const { start, write, read } = workFolder();
    write(
      "child.mjs",
      `import { writeFileSync } from "node:fs";
      export default { name: "child", abilities: { maxSize: Infinity }, solve() {
        process.once("exit", () => writeFileSync("ended.txt", "yes"));
        return new Promise(() => setInterval(() => console.log("running"), 100));
      } };`,
    );
    const { child, ended } = start("solve", example("first"), "--solver", "./child.mjs");
    child.stderr?.on("data", (text) => /running/.test(text) && child.kill("SIGINT"));
    expect((await ended).stderr).toContain("Quit before");
    expect(read("ended.txt")).toBe("yes");
  });

  it("quits the second time, if the solver does not listen", async () => {
    const { code, stderr } = await interrupt("false");
    expect(code).toBe(4);
    expect(stderr).toContain("Quit before");
  });
});
