import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { costAt, workshop } from "./workshop.ts";

test("cluster, solve, and replay the plan on the whole year", async () => {
  const { write, read, tulipa, json } = workshop();
  write(
    "year/assets.csv",
    "asset,type,capacity,investable,investment_cost,peak_demand,demand_profile",
    "town,consumer,,,,100,demand",
    "gas,producer,1,true,10,,",
  );
  write("year/flows.csv", "from_asset,to_asset,operational_cost", "gas,town,2");
  write(
    "year/profiles.csv",
    "timestep,demand",
    ...[0.5, 0.6, 0.5, 0.6, 0.5, 0.7, 0.5, 0.6].map((demand, step) => `${step + 1},${demand}`),
  );

  const clustered = await tulipa("cluster", "year", "days", "--periods", "1", "--hours", "2");
  expect(clustered.stdout).toMatch(/demand\s+2030\s+0\.56\d\s+0\.550\s+0\.700\s+0\.600\s+0\.035/);
  expect(clustered.stderr).toContain("warning: column investable: Investments are weighed against 8 hours");
  expect((await json("solve", "days", "--out", "plan")).objective).toBeCloseTo(60 * 10 + 440 * 2, 6);

  const replay = await tulipa(
    "solve",
    "year",
    "--fix-investments",
    "plan",
    "--lost-load-price",
    "100",
    "--out",
    "replay",
  );
  expect(replay.stdout).toContain("own run cost 1,480. Here it costs 2,480");
  expect(replay.stdout).toContain("Unserved energy: 10 MWh");
  expect(read("replay/unserved.csv")).toContain("town,unserved town,2030,");

  const again = await tulipa("cluster", "year", "days", "--periods", "2", "--hours", "2");
  expect(again).toMatchObject({ code: 2, stderr: expect.stringContaining("already holds") });
});

test("coarsen writes a case that solves", async () => {
  const { json, tulipa, path } = workshop();
  expect((await json("coarsen", "town", "half", "--carrier", "power=2")).variables).toEqual({ before: 4, after: 2 });
  expect((await json("solve", "half")).objective).toBeCloseTo(120 * 50 + 30 * 200, 6);
  expect(await tulipa("coarsen", "town", "quarter")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("already takes 2"),
  });
  expect(existsSync(path("quarter"))).toBe(false);
});

test("a rolling horizon stores its windows, and a myopic solve says that it was one", async () => {
  const { json, read } = workshop();
  const rolled = await json("solve", "town", "--move", "1", "--window", "2", "--guide", "none", "--out", "rolled");
  expect(rolled).toMatchObject({ objective: costAt(50), study: { window_objectives: [costAt(50), costAt(50)] } });
  expect(read("rolled/windows.csv")).toContain(`2030,1,1,1,2,${costAt(50)},2500`);
  expect(await json("solve", "town", "--myopic")).toMatchObject({ objective: costAt(50), options: { myopic: true } });
});

test.each([
  ["solve town --move 24", "both --move and --window"],
  ["solve town --guide none", "needs --move"],
  ["cluster town out --periods 1 --gap 0.1", "--gap is about the solves of --refine"],
  ["solve town --unserved peaker", "needs --fix-investments"],
  ["solve town --fix-investments town", "no results"],
  ["coarsen town out --share 0.5 --uniform 2", "cannot be used with"],
])("tulipa %s is refused", async (command, message) => {
  expect(await workshop().tulipa(...command.split(" "))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
