import { readFileSync } from "node:fs";
import { standardMethods as methods } from "@tulipa-ts/methods";
import { buildModel, rowsOf, tableOf } from "@tulipa-ts/model";
import { solveLp } from "@tulipa-ts/solver";
import { highs } from "@tulipa-ts/solver-highs";
import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { readCase, solve } from "../src/node.ts";

const listed = (...path) =>
  hasReference ? Object.entries(JSON.parse(readFileSync(referencePath("grids", ...path), "utf8"))) : [];
const tablesOf = async (name) => (await readCase(referencePath("grids", name))).tables;

async function expectOptimum(tables, optimum) {
  const { summary } = await solve(tables, { gap: 1e-7 });
  expect(summary.status).toBe("optimal");
  expect(Math.abs(summary.objective / optimum - 1)).toBeLessThan(1e-6);
}

describe.skipIf(!hasReference)("real grids", () => {
  test.each(listed("expected.json"))("%s reaches its optimum", async (name, optimum) => {
    await expectOptimum(await tablesOf(name), optimum);
  });

  // The totals are those of PyPSA 1.4, with three tangents and with optimize_security_constrained.
  describe("the first two hours of SciGRID cost what they do in PyPSA", () => {
    async function scigrid() {
      const { tables } = await readCase(referencePath("pypsa", "real", "scigrid-de"));
      const periods = rowsOf(tables.rep_periods_data).map((row) => ({ ...row, num_timesteps: 2 }));
      return { ...tables, rep_periods_data: tableOf(periods), profiles: tableOf(rowsOf(tables.profiles).slice(0, 2)) };
    }

    test("with losses", async () => {
      await expectOptimum({ ...(await scigrid()), model_parameters: tableOf([{ loss_segments: 3 }]) }, 648943.686968);
    });

    test("with the outages of its first 15 lines", async () => {
      const tables = await scigrid();
      const flows = rowsOf(tables.flows);
      const failing = flows.filter(({ dc_opf }) => dc_opf).slice(0, 15);
      const marked = flows.map((row) => ({ ...row, outage: failing.includes(row) }));
      await expectOptimum({ ...tables, flows: tableOf(marked) }, 634097.666912);
    });
  });

  test.each(listed("pglib-uc", "reference.json").slice(2, 3))(
    "%s relaxes to between the library's relaxation and its best schedule",
    async (name, { relaxed, best }) => {
      const { lp } = buildModel(await tablesOf(`pglib-uc/${name}`), { methods });
      const { solution } = await solveLp(highs, { ...lp, integer: new Uint8Array(lp.cost.length) });
      expect(solution.objective).toBeGreaterThan(relaxed);
      expect(solution.objective).toBeLessThan(best);
    },
  );
});
