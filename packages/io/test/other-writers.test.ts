import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { readCase } from "../src/node.ts";
import { outline, parse, scratch, types } from "./support.ts";
import { row, text, workbook } from "./workbook.ts";

function parquet(columns: Record<string, unknown[]>, pandas?: object) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  const kvMetadata = pandas && [{ key: "pandas", value: JSON.stringify(pandas) }];
  return new Uint8Array(parquetWriteBuffer({ columnData, kvMetadata }));
}

async function database(statement: string) {
  const path = join(scratch(), "case.duckdb");
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(statement);
  connection.closeSync();
  instance.closeSync();
  return path;
}

test("pandas' index is a column if it has a name, and is passed over if it only counts assets", async () => {
  const range = { index_columns: [{ kind: "range", name: "timestep", start: 1, stop: 3, step: 1 }] };
  expect(
    await parse({
      "profiles.parquet": parquet({ sun: [0.5, 0.25] }, range),
      "asset.parquet": parquet({ asset: ["a"], __index_level_0__: [7n] }),
    }),
  ).toEqual({
    tables: {
      profiles: [
        { timestep: 1, sun: 0.5 },
        { timestep: 2, sun: 0.25 },
      ],
      asset: [{ asset: "a" }],
    },
    errors: [],
    warnings: [],
  });
});

test("a Parquet folder is one table, with the columns that its subfolders name", async () => {
  const files = {
    "asset.parquet/technical_lifetime=20/part-10.parquet": parquet({ asset: ["b"] }),
    "asset.parquet/technical_lifetime=20/part-2.parquet": parquet({ asset: ["a"] }),
    "asset.parquet/technical_lifetime=__HIVE_DEFAULT_PARTITION__/part-0.parquet": parquet({ asset: ["c"] }),
    "asset.parquet/_SUCCESS": "",
    "asset.parquet/technical_lifetime=20/.part-2.parquet.crc": "x",
  };
  const asset = [
    { asset: "c", technical_lifetime: null },
    { asset: "a", technical_lifetime: 20 },
    { asset: "b", technical_lifetime: 20 },
  ];
  const expected = { tables: { asset }, errors: [], warnings: [] };
  expect(await parse(files)).toEqual(expected);
  expect(outline(await readCase(scratch(files), types))).toEqual(expected);
  const { errors } = await parse({ ...files, "asset.parquet/part-9.parquet": parquet({ asset: ["d"] }) });
  expect(errors).toEqual(["asset.parquet: The files in this folder do not all have the same columns."]);
});

test("rows and cells without an address follow the ones before", async () => {
  const header = `<row r="2"><c ${text("asset")}</c><c r="C2" ${text("capacity")}</c><c ${text("investable")}</c></row>`;
  const record = `<row><c ${text("a")}</c><c/><c><v>5</v></c><c t="b"><v>1</v></c></row>`;
  const { tables } = await parse({ "case.xlsx": await workbook({ asset: header + record }) });
  expect(tables.asset).toEqual([{ asset: "a", capacity: 5, investable: true }]);
});

test("a failed formula does not pass for a name in silence", async () => {
  const sheet = row(1, { A: text("asset") }) + row(2, { A: 't="e"><v>#N/A</v>' }) + row(3, { A: text("#1") });
  const { warnings } = await parse({
    "case.xlsx": await workbook({ asset: sheet }),
    "flow.csv": "from_asset,to_asset\na,#BEZUG!",
  });
  expect(warnings).toEqual([
    expect.stringMatching(/row 2, column asset: "#N\/A"/),
    expect.stringMatching(/to_asset: "#BEZUG!"/),
  ]);
});

test("a gzip file of several members is read whole", async () => {
  const { tables } = await parse({
    "asset.csv.gz": Buffer.concat(["asset\na\n", "b\n", ""].map((part) => gzipSync(part))),
  });
  expect(tables.asset).toEqual([{ asset: "a" }, { asset: "b" }]);
});

test("DuckDB's dates keep their zone, or their lack of one", async () => {
  const path = await database(
    "CREATE TABLE profiles AS SELECT TIMESTAMPTZ '2024-06-15 17:00:00+02' a, TIMESTAMP '2024-06-15 17:00' b, DATE '2024-06-15' c, TIME '17:00' d",
  );
  expect(outline(await readCase(path, types)).tables.profiles).toEqual([
    { a: "2024-06-15T15:00:00Z", b: "2024-06-15T17:00:00", c: "2024-06-15", d: "17:00:00" },
  ]);
});

test("a file of a newer DuckDB is refused with the way to write an older one", async () => {
  // An empty database, as DuckDB 2.0.1 writes it.
  const bytes = gunzipSync(readFileSync(new URL("empty-duckdb-2.gz", import.meta.url)));
  const path = scratch({ "case.duckdb": bytes });
  expect(outline(await readCase(path, types)).errors).toEqual([expect.stringContaining("STORAGE_VERSION 'v1.0.0'")]);
});
