import { rowCount, tableOf } from "@tulipa-ts/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { caseFiles, formatCsv, parseCase, zipFiles } from "../src/index.ts";
import { parse, plain, types } from "./support.ts";

async function expectTablesOrErrors(name: string, bytes: Uint8Array) {
  const { tables, faults } = await parseCase([{ name, bytes }], types);
  expect(Object.keys(tables).length > 0 || faults.some((fault) => fault.severity === "error")).toBe(true);
  for (const { message } of faults) expect(message).toMatch(/^[A-Z"].{10,}[.?]$/s);
  for (const table of Object.values(tables)) {
    for (const cells of Object.values(table.columns))
      expect([cells.length, table.lines?.length]).toEqual([rowCount(table), rowCount(table)]);
  }
}

test("any bytes give a table or a clear error", () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), (bytes) => expectTablesOrErrors("asset.csv", bytes)),
    { numRuns: 1000 },
  ));

test("any jumble of CSV gives a table or a clear error", () => {
  const token = fc.constantFrom(
    ...'asset capacity investable , , ; \t | " " \n \n \r 1 234 . - e é # \uFEFF \x1a'.split(" "),
    " ",
  );
  const jumble = fc.array(token, { maxLength: 60, size: "max" }).map((tokens) => Buffer.from(tokens.join("")));
  return fc.assert(
    fc.asyncProperty(jumble, (bytes) => expectTablesOrErrors("asset.csv", bytes)),
    { numRuns: 3000 },
  );
});

test.each(["parquet", "xlsx", "csv"] as const)(
  "any damage to packed %s gives a table or a clear error",
  async (format) => {
    const files = await caseFiles({ asset: tableOf([{ asset: "a", capacity: 1.5, investable: true }]) }, { format });
    const [{ name, bytes } = { name: "case.zip", bytes: await zipFiles(files) }] = format === "csv" ? [] : files;
    const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(damage, (changes) => {
      const damaged = bytes.slice();
      for (const [at, byte] of changes) damaged[at] = byte;
      return expectTablesOrErrors(name, damaged);
    });
    await fc.assert(property, { numRuns: format === "xlsx" ? 60 : 500 });
  },
);

test("any table comes back from CSV as it was written", () => {
  const letter = fc.oneof(fc.constantFrom(...",;|\t\r\n\"'=+-@# 01"), fc.string({ unit: "grapheme", maxLength: 1 }));
  const name = fc.string({ unit: letter }).map((text) => text.trim().normalize() || "a");
  const capacity = fc.option(fc.double({ noNaN: true }).map((value) => value + 0));
  const rows = fc.array(fc.record({ asset: name, capacity, investable: fc.option(fc.boolean()) }), { minLength: 1 });
  const property = fc.asyncProperty(rows, async (records) => {
    const asset = tableOf(records);
    expect(await parse({ "asset.csv": formatCsv(asset) })).toEqual({
      tables: plain({ asset }),
      errors: [],
      warnings: [],
    });
  });
  return fc.assert(property, { numRuns: 500 });
});

test("decimals are read to the last bit, with either mark", () => {
  const decimals = fc.array(fc.stringMatching(/^-?\d{1,9}\.\d{1,10}$/), { size: "medium" });
  const property = fc.asyncProperty(decimals, fc.constantFrom(".", ","), async (texts, mark) => {
    const all = ["0.5", ...texts];
    const { tables } = await parse({
      "asset.csv": `asset;capacity\n${all.map((text) => `a;${text.replace(".", mark)}\n`).join("")}`,
    });
    expect(tables.asset?.map((row) => row.capacity)).toEqual(all.map(Number));
  });
  return fc.assert(property, { numRuns: 300 });
});
