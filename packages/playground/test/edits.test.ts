import { parseCase } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { columnTypes, rowsOf } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { addRows, cellOf, deleteRows, openedCase, setCells } from "../page/case/edits.ts";
import { layoutsOf } from "../page/case/layouts.ts";
import { isRange, paste } from "../page/case/paste.ts";
import { resolutionTargets, setResolution } from "../page/case/resolution.ts";
import { addableTables, isWholeCase, withTables } from "../page/case/tables.ts";

async function open(files: Record<string, string>) {
  const encoded = Object.entries(files).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
  return openedCase("case", await parseCase(encoded, columnTypes(standardMethods)));
}

test("only a plain number in a column that is not text becomes a number", () => {
  expect([" -1.5e3 ", "1,5", "0x10", ""].map((typed) => cellOf(typed, "number"))).toEqual([-1500, "1,5", "0x10", null]);
  expect(cellOf("007", "text")).toBe("007");
});

test("an edit leaves the earlier case as it was, and rows keep the numbers of their file", async () => {
  const before = await open({ "assets.csv": "asset,capacity\na,1\n\nb,2\nc,3" });
  const after = addRows(deleteRows(setCells(before, "assets", "capacity", [2], 30), "assets", [0]), "assets");
  expect(rowsOf(after.tables.assets).map(Object.values)).toEqual([
    ["b", 2],
    ["c", 30],
    [null, null],
  ]);
  expect([...(after.tables.assets.lines ?? [])]).toEqual([4, 5, 6]);
  expect([...before.tables.assets.columns.capacity]).toEqual([1, 2, 3]);
});

test("an ambiguous number shows as it was written, and is a fault until that cell is edited", async () => {
  const opened = await open({ "assets.csv": 'asset,capacity\na,"1,234"\nb,2' });
  expect(opened.tables.assets.columns.capacity).toEqual(["1,234", 2]);
  expect(setCells(opened, "assets", "capacity", [1], 5).faults).toHaveLength(1);
  expect(setCells(opened, "assets", "capacity", [0], 1234).faults).toEqual([]);
});

test("mending the listed cells does not clear the faults that were too many to list", async () => {
  const opened = await open({ "assets.csv": `asset,capacity${'\na,"1,234"'.repeat(2000)}` });
  expect(opened.faults.length).toBeLessThan(2000);
  const mended = setCells(opened, "assets", "capacity", [...opened.faults.keys()], 1234);
  expect(mended.faults.map(({ severity }) => severity)).toEqual(["error"]);
});

test("a resolution for a carrier replaces its flows' partitions, and no others", async () => {
  const opened = await open({
    "flow.csv": "from_asset,to_asset,carrier\na,b,heat\nc,d,gas",
    "flows-rep-periods-partitions.csv": "from_asset,to_asset,rep_period,partition\na,b,1,2\nc,d,1,3",
  });
  const [heat] = resolutionTargets(opened.tables).filter(({ label }) => label === "All flows of heat");
  const { tables } = setResolution(opened, heat, 6);
  expect(tables.flow.columns.partition).toEqual(["6", null]);
  expect(tables.flows_rep_periods_partitions.columns.from_asset).toEqual(["c"]);
});

const layouts = layoutsOf(standardMethods, columnTypes(standardMethods));

test("a pasted range fills the records that are shown, then new ones; a header chooses the columns", async () => {
  const opened = await open({ "assets.csv": "asset,type,capacity\na,producer,1\nb,hub,2\nc,producer,3" });
  const pasted = (column: string, indices: number[], text: string) =>
    rowsOf(paste(opened, { name: "assets", layout: layouts.get("assets"), column, indices }, text).tables.assets).map(
      (row) => Object.values(row).join("|"),
    );
  expect(pasted("capacity", [0, 2], "1,5\r\n30\r\n40\r\n")).toEqual([
    "a|producer|1,5",
    "b|hub|2",
    "c|producer|30",
    "||40",
  ]);
  expect(pasted("asset", [2], '"x\ty"\t\t7\n')).toEqual(["a|producer|1", "b|hub|2", "x\ty||7"]);
  expect(pasted("asset", [0, 1, 2], "region,capacity\n007,10")).toEqual([
    "a|producer|10|007",
    "b|hub|2|",
    "c|producer|3|",
  ]);
  expect(() => pasted("type", [0], "hub\t1\t2")).toThrow("the range has 3 columns, and there are 2 from type on");
  expect(["12\r\n", "a,b", "1\t2", "1\n2"].map(isRange)).toEqual([false, false, true, true]);
});

test("an added table takes the place of the same table under another name, and of its faults", async () => {
  const opened = await open({ "assets.csv": 'asset,capacity\na,"1,234"', "flows.csv": "from_asset,to_asset\na,b" });
  const added = await open({ "asset.csv": "asset\nb" });
  const { merged, replaced } = withTables(opened, added, layouts);
  expect([opened, added].map((one) => isWholeCase(one, layouts))).toEqual([true, false]);
  expect([Object.keys(merged.tables), replaced, opened.faults.length, merged.faults]).toEqual([
    ["flows", "asset"],
    ["assets"],
    1,
    [],
  ]);
  expect(addableTables(merged, layouts).filter((name) => /^(asset|flow)s?(_both)?$/.test(name))).toEqual([
    "asset_both",
    "flow_both",
  ]);
});
