import { InputError, tableOf } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { parseCase, type SourceFormat, scanCsv, zipFiles } from "../src/index.ts";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const types = { asset: { asset: "text" } } as const;

const nodes: SourceFormat = {
  name: "nodes",
  matches: (names) => names.some((name) => name.endsWith(".nodes")),
  async read([source]) {
    const rows = [];
    scanCsv(await source.read(), ([asset], row) => rows.push({ asset, row }));
    if (rows.length === 0) throw new InputError([{ severity: "error", message: "No nodes." }]);
    return { tables: { asset: tableOf(rows) }, faults: [] };
  },
};

test("a source in another format is read by its reader, zipped or not", async () => {
  const source = file("grid.nodes", 'a,1\n\n"b,c",2\n');
  for (const given of [source, { name: "grid.zip", bytes: await zipFiles([source]) }]) {
    const { tables } = await parseCase([given], types, [nodes]);
    expect(tables.asset.columns).toEqual({ asset: ["a", "b,c"], row: [1, 3] });
  }
});

test("our own tables win over another model's file beside them", async () => {
  const { tables } = await parseCase([file("asset.csv", "asset\nours\n"), file("grid.nodes", "a")], types, [nodes]);
  expect(tables.asset.columns.asset).toEqual(["ours"]);
});

test("a reader's refusal is a fault in the file", async () => {
  const { faults } = await parseCase([file("grid.nodes", "")], types, [nodes]);
  expect(faults).toEqual([{ severity: "error", file: "grid.nodes", message: "No nodes." }]);
});
