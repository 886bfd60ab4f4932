import { buildModel, longForm, rowsOf, tableOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { bytesOf, solve } from "./support/cases.ts";
import { randomCase, randomness } from "./support/random-case.ts";

const shuffle = (items, keys) =>
  items
    .map((item, index) => [keys[index % keys.length] + (index % 7) / 7, item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const keys = fc.array(fc.nat(1000), { minLength: 53, maxLength: 53 });
const matrix = (tables, loaded = methods) => bytesOf(buildModel(tables, { methods: loaded }).lp);

test("the order of the methods changes nothing, byte for byte", () => {
  fc.assert(
    fc.property(
      randomness,
      keys,
      (random, order) => matrix(randomCase(random), shuffle(methods, order)) === matrix(randomCase(random)),
    ),
    { numRuns: 25 },
  );
});

test("the order of tables, rows and columns changes nothing, byte for byte", () => {
  fc.assert(
    fc.property(randomness, keys, (random, order) => {
      const tables = randomCase(random);
      const shuffled = shuffle(Object.entries(tables), order).map(([name, table]) => [
        name,
        tableOf(shuffle(rowsOf(table), order), shuffle(Object.keys(table.columns), order)),
      ]);
      return matrix(Object.fromEntries(shuffled)) === matrix(tables);
    }),
    { numRuns: 25 },
  );
});

test("the long form of a case is the same model", () => {
  fc.assert(
    fc.property(randomness, (random) => {
      const long = longForm(randomCase(random), methods);
      expect(Object.keys(long.asset.columns)).not.toContain("peak_demand");
      expect(matrix(long)).toBe(matrix(randomCase(random)));
    }),
    { numRuns: 10 },
  );
});

// Storage inflows are the one input that is per timestep, so the random case has none.
test("halving the resolution while doubling every timestep and block leaves the optimum unchanged", async () => {
  await fc.assert(
    fc.asyncProperty(randomness, async (random) => {
      const [whole, halved] = [await solve(randomCase(random)), await solve(randomCase(random, 2))];
      expect([whole.status, halved.status]).toEqual(["optimal", "optimal"]);
      expect(halved.objective / whole.objective).toBeCloseTo(1, 7);
    }),
    { numRuns: 25 },
  );
});

test("the costs add up to the objective", async () => {
  await fc.assert(
    fc.asyncProperty(randomness, async (random) => {
      const { objective, column } = await solve(randomCase(random));
      expect(column("costs", "cost").reduce((a, b) => a + b) / objective).toBeCloseTo(1, 9);
    }),
    { numRuns: 10 },
  );
});
