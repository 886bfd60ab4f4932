import { describe, expect, test } from "vitest";
import { hasReference, referencePath } from "#reference";
import { type Row, readCase, rowsOf, solve, type Tables, tableOf } from "../src/node.ts";

const NAMES: Record<string, string> = {
  is_seasonal: "use_inter_period_constraints",
  investment_limit: "investment_max_limit",
  investment_limit_storage_energy: "investment_max_limit_storage_energy",
};

/** A case study of v0.22 as v0.23 has it. None of these has a group, or an initial level above 0. */
async function migrated(name: string): Promise<Tables> {
  const { tables } = await readCase(referencePath("tulipa", name));
  return Object.fromEntries(
    Object.entries(tables).map(([table, { columns }]) => [
      table,
      {
        columns: Object.fromEntries(Object.entries(columns).map(([header, cells]) => [NAMES[header] ?? header, cells])),
      },
    ]),
  );
}

const optimumOf = async (tables: Tables) => Number((await solve(tables, { gap: 1e-9 })).summary.objective);

describe.skipIf(!hasReference)("TulipaEnergyModel.jl v0.23", () => {
  // As ines-tools/ines-tulipa reports them from v0.23.2, to these digits.
  test.each([
    ["tiny", "2.780672e+5"],
    ["tutorial-6-simple-method", "8.51171e+6"],
    ["multi-year-investments", "4.63370e+6"],
  ])("solves %s to %s", async (name, optimum) => {
    expect((await optimumOf(await migrated(name))).toExponential(optimum.indexOf("e") - 2)).toBe(optimum);
  });

  // As its own test of the maximum up time has them.
  test.each([
    [null, 302419.52581],
    [2, 302847.52306],
  ])("solves uc-ramping with a maximum up time of %s to %d", async (hours, optimum) => {
    const tables = await migrated("uc-ramping");
    const assets = rowsOf(tables.asset).map(
      (row): Row => ({
        ...row,
        ...(["ccgt", "smr", "ocgt"].includes(String(row.asset)) && { unit_commitment: "3var" }),
        maximum_up_time: row.asset === "ocgt" ? hours : null,
      }),
    );
    expect(await optimumOf({ ...tables, asset: tableOf(assets) })).toBeCloseTo(optimum, 3);
  });
});

test.each([undefined, "none"] as const)(
  "a rolling horizon with guide %s starts a store at its share",
  async (guide) => {
    const optimum = async (tulipa_version: "0.22" | "0.23", initial_storage_level: number) => {
      const tank = { capacity: 10, initial_units: 1, capacity_storage_energy: 40, initial_storage_units: 1 };
      const system = {
        assets: [
          { asset: "tank", type: "storage", ...tank, initial_storage_level },
          { asset: "gas", type: "producer", capacity: 30, initial_units: 1, operational_cost_profile: "price" },
          { asset: "town", type: "consumer", peak_demand: 10 },
        ],
        flows: ["gas town", "town tank", "tank town"].map((ends) => ({
          from_asset: ends.split(" ")[0],
          to_asset: ends.split(" ")[1],
        })),
        profiles: { price: [9, 8, 1, 2, 7, 3, 6, 4] },
        model_parameters: [{ tulipa_version }],
      } as const;
      return Number((await solve(system, { rolling: { move: 2, window: 4, guide } })).summary.objective);
    };
    const inShare = await optimum("0.23", 0.25);
    expect(inShare).toBeCloseTo(await optimum("0.22", 10));
    expect(inShare).not.toBeCloseTo(await optimum("0.22", 0.25));
  },
);
