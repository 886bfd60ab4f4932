import { Command, type Option } from "commander";
import { expect, test } from "vitest";
import { parseStudy } from "../../../studies/src/sweep/study-file/study.ts";
import { addAlternatives } from "../../src/cli/commands/alternatives.ts";
import { addCluster } from "../../src/cli/commands/cluster.ts";
import { addCoarsen } from "../../src/cli/commands/coarsen.ts";
import { addSolve } from "../../src/cli/commands/solve.ts";
import { readCase } from "../../src/read.ts";
import { pick, workshop } from "./workshop.ts";

/** These say where and how a command runs, and `tulipa sweep` has them itself. */
const OF_THE_COMMAND = ["out", "json", "executor", "jobs"];

/** A study's text for each flag, with VALUE for each of its choices. */
const SETTINGS: Record<string, string> = {
  format: "format: VALUE",
  unroll: "unroll: true",
  solver: "solver: cbc",
  python: "python: env/bin/python",
  strategy: "strategy: VALUE",
  gap: "gap: 0.01",
  "time-limit": "time_limit: 5",
  threads: "threads: 2",
  "solver-option": "solver_options: { presolve: off }",
  plugin: "plugins: [./cap.js]",
  strict: "strict: true",
  "fix-investments": "fix_investments: plan",
  unserved: "unserved: [peaker]",
  "lost-load-price": "lost_load_price: 3000",
  move: "rolling: { move: 1, window: 2 }",
  window: "rolling: { move: 1, window: 2 }",
  guide: "rolling: { move: 1, window: 2, guide: VALUE }",
  myopic: "myopic: true",
  periods: "cluster: { periods: 2 }",
  hours: "cluster: { periods: 2, hours: 12 }",
  method: "cluster: { periods: 2, method: VALUE }",
  seed: "cluster: { periods: 2, seed: 7 }",
  seasonal: "cluster: { periods: 2, seasonal: [lake] }",
  scenarios: "cluster: { periods: 2, scenarios: VALUE }",
  refine: "refine: 0.01",
  share: "coarsen: { share: 0.5 }",
  variables: "coarsen: { variables: 100 }",
  uniform: "coarsen: { uniform: 4 }",
  carrier: "coarsen: { carriers: { heat: 4 } }",
  slack: "alternatives: { slack: 0.1 }",
  by: "alternatives: { slack: 0.1, by: region }",
  only: "alternatives: { slack: 0.1, only: [wind] }",
  plans: "alternatives: { slack: 0.1, plans: 3 }",
  slurm: "slurm: { partition: compute }",
};

test("each flag of the commands that solve, and each of its choices, is a setting of a study file", () => {
  const program = new Command();
  for (const add of [addSolve, addCluster, addCoarsen, addAlternatives]) add(program);
  const flags: Option[] = program.commands.flatMap(({ options }) => options);
  expect(new Set(flags.map((flag) => flag.name()))).toEqual(new Set([...Object.keys(SETTINGS), ...OF_THE_COMMAND]));
  for (const flag of flags.filter((own) => !OF_THE_COMMAND.includes(own.name()))) {
    for (const choice of flag.argChoices ?? [""]) {
      const study = parseStudy(`case: town\n${SETTINGS[flag.name()].replace("VALUE", choice)}`, "study.yaml");
      expect(study).not.toEqual(parseStudy("case: town", "study.yaml"));
      if (choice) expect(JSON.stringify(study)).toContain(`"${choice}"`);
    }
  }
});

test("a study reads a PyPSA network, and writes it solved", async () => {
  const { write, read, json, tulipa, path } = workshop();
  write("grid/network.csv", "name,pypsa_version", "grid,1.4.0");
  write("grid/buses.csv", "name", "a", "b");
  write("grid/lines.csv", "name,bus0,bus1,x,s_nom", "ab,a,b,0.1,100");
  write("grid/loads.csv", "name,bus,p_set", "town,b,40");
  write("grid/generators.csv", "name,bus,p_nom_extendable,capital_cost,marginal_cost", "gas,a,True,10,2");
  write("study.yaml", "case: grid", "format: pypsa");
  expect(pick((await json("sweep", "study.yaml")).runs, "objective", "investment_cost")).toEqual([[480, 400]]);
  expect(read("study-results/runs/base/lines-p0.csv")).toMatch(/,40\s*$/);
  expect((await readCase(path("study-results/runs/base"))).warnings.filter(({ note }) => !note)).toEqual([]);

  write(
    "study.yaml",
    "format: pypsa",
    "scenarios:",
    "  ours: { case: town }",
    "  days: { case: grid, coarsen: { uniform: 1 } }",
  );
  const { stderr } = await tulipa("sweep", "study.yaml");
  expect(stderr).toMatch(/town is not one[\s\S]*as it was read/);
});

test("a study's python is found from its file", async () => {
  const { write, json, path } = workshop();
  write("work/study.yaml", "case: ../town", "solver: highspy", "python: env/python");
  expect((await json("sweep", "work/study.yaml")).runs[0].error).toContain(path("work", "env", "python"));
});
