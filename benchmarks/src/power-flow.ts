import { standardMethods as methods } from "@tulipa-ts/methods";
import { buildModel, rowsOf, type Tables, tableOf } from "@tulipa-ts/model";
import { type Solver, solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { readCase } from "@tulipa-ts/tulipa";
import { describeMachine, formatRatio, formatSeconds, markdownTable } from "./shared/format.ts";
import { referencePath } from "./shared/reference.ts";

const TIME_LIMIT = 300;

const GRIDS = ["pglib-opf/pglib_opf_case2869_pegase.m", "as-tables/scigrid-de", "rts-gmlc/dispatch-2w"];

/** The processor time of a solve, over all its threads. */
async function timeOf(tables: Tables, formulation: string, solver: Solver): Promise<{ seconds: number; text: string }> {
  const [parameters] = tables.model_parameters ? rowsOf(tables.model_parameters) : [];
  const model_parameters = tableOf([{ ...parameters, power_flow_formulation: formulation }]);
  const { lp } = buildModel({ ...tables, model_parameters }, { methods });
  const before = process.cpuUsage();
  const status = await solveLp(solver, lp, { gap: 1e-6, timeLimit: TIME_LIMIT }).then(
    (answer) => answer.status,
    () => "failed",
  );
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  return { seconds, text: `${formatSeconds(seconds)}${status === "optimal" ? "" : `, ${status}`}` };
}

const given = process.argv.slice(2);
const rows: string[][] = [];
for (const path of given.length > 0 ? given : GRIDS.map((name) => referencePath("grids", name))) {
  const { tables } = await readCase(path);
  for (const solver of [highs, ipm]) {
    // The first solve compiles the solver.
    if (rows.length < 2) await timeOf(tables, "cycles", solver);
    const angles = await timeOf(tables, "angles", solver);
    const cycles = await timeOf(tables, "cycles", solver);
    const name = path.split(/[\\/]/).at(-1) ?? path;
    rows.push([name, solver.name, angles.text, cycles.text, formatRatio(angles.seconds / cycles.seconds)]);
  }
}
console.log(`${describeMachine()}\n\n${markdownTable(["Grid", "Solver", "Angles", "Cycles", "Ratio"], rows)}`);
