import type { Line } from "../pypsa/line.ts";
import { markdownTable } from "./format.ts";

/** Runs the rows whose names are `chosen`, with commas between, and prints their table. One that fails sets the exit code. */
export async function printTargets(
  rows: Readonly<Record<string, () => Promise<Line[]>>>,
  chosen: string,
): Promise<void> {
  const names = chosen.split(",");
  if (!names.every((name) => Object.hasOwn(rows, name))) {
    throw new RangeError(`--rows takes some of ${Object.keys(rows)}, not ${chosen}.`);
  }
  const table: string[][] = [];
  for (const name of names) {
    try {
      for (const { work, ours, other, measured, target, met } of await rows[name]()) {
        table.push([
          work,
          ours,
          other,
          measured,
          target,
          !target ? "" : met === undefined ? "not shown" : met ? "yes" : "no",
        ]);
        console.error(table.at(-1)?.join(" | "));
      }
    } catch (error) {
      console.error(`The row ${name} failed: ${error instanceof Error ? error.message : error}`);
      table.push([name, "failed", "", "", "", "no"]);
      process.exitCode = 1;
    }
  }
  console.log(`\n${markdownTable(["Work", "Tulipa", "Against", "Measured", "Target", "Met"], table)}`);
}
