import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { type DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { writeCase } from "@tulipa-ts/io";
import type { Table } from "@tulipa-ts/model";
import { readTables, withFolder } from "./shared/cases.ts";
import { describeMachine, formatBytes, formatRatio, formatSeconds, markdownTable } from "./shared/format.ts";
import { agree, bestOf, timed } from "./shared/measure.ts";
import { hasReference, referencePath } from "./shared/reference.ts";

const RUNS = 5;
/** The least share of DuckDB's speed that we aim for. */
const TARGET = 0.5;
const PROFILES = "profiles-rep-periods.csv";

/** Profiles of the European case's shape and size, for where that case is absent. */
function madeUpProfiles(): Table {
  const column = <T>(cell: (profile: number, hour: number) => T): T[] =>
    Array.from({ length: 130 * 8760 }, (_, row) => cell(Math.floor(row / 8760), row % 8760));
  return {
    columns: {
      profile_name: column((profile) => `availability_wind_${profile}`),
      milestone_year: column(() => 2050),
      rep_period: column(() => 1),
      timestep: column((_, hour) => hour + 1),
      value: column((profile, hour) => Number(Math.abs(Math.sin(profile + hour / 17)).toFixed(4))),
    },
  };
}

/** Reads the whole case, and gives the sum of the profiles' values, by which the two readers are compared. */
async function readWithTulipa(folder: string): Promise<number> {
  const tables = await readTables(folder);
  const values = tables.profiles_rep_periods?.columns.value as Float64Array;
  return values.reduce((sum, value) => sum + value, 0);
}

/** DuckDB reads only the profiles, which are nearly all of the case. */
async function readWithDuckDb(connection: DuckDBConnection, path: string): Promise<number> {
  await connection.run("CREATE OR REPLACE TABLE profiles AS FROM read_csv($1)", [path]);
  return Number((await connection.runAndReadAll("SELECT sum(value) FROM profiles")).getRows()[0]?.[0]);
}

await withFolder(async (folder) => {
  if (hasReference) execFileSync(process.execPath, [referencePath("europe", "make.mjs"), folder]);
  else await writeCase(folder, { profiles_rep_periods: madeUpProfiles() });
  const path = join(folder, PROFILES);
  const connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();

  const rows: string[][] = [];
  const measures = {
    "First read": timed<number>,
    [`Best of ${RUNS}`]: (work: () => Promise<number>) => bestOf(RUNS, work),
  };
  for (const [name, measure] of Object.entries(measures)) {
    const ours = await measure(() => readWithTulipa(folder));
    const theirs = await measure(() => readWithDuckDb(connection, path));
    if (!agree(ours.value, theirs.value, 1e-9)) throw new Error(`The sums differ: ${ours.value} and ${theirs.value}.`);
    const speed = theirs.seconds / ours.seconds;
    rows.push([
      name,
      formatSeconds(ours.seconds),
      formatSeconds(theirs.seconds),
      formatRatio(speed),
      speed >= TARGET ? "met" : "missed",
    ]);
  }
  console.log(
    `${formatBytes(statSync(path).size)} of ${hasReference ? "European" : "made-up"} profiles. ${describeMachine()}\n`,
  );
  console.log(markdownTable(["", "tulipa", "DuckDB, one thread", "Our speed", `Target of ${TARGET}×`], rows));
});
