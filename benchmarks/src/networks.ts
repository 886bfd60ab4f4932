import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compareNetworks } from "./networks/compare.ts";
import { install } from "./pypsa/peer.ts";

const { values } = parseArgs({
  options: { first: { type: "string", default: "1" }, count: { type: "string", default: "300" } },
});
const seeds = Array.from({ length: Number(values.count) }, (_, at) => Number(values.first) + at);

install();
const comparisons = await compareNetworks(seeds, mkdtempSync(join(tmpdir(), "pypsa-networks-")));
const counts = new Map<string, number>();
for (const { path, verdict, ours, theirs } of comparisons) {
  counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  if (verdict === "DIFFERENT") console.log(`${path}: ${JSON.stringify({ ours, theirs })}`);
  if (verdict === "refused") console.log(`${path}: ${ours.message?.split("\n")[0]}`);
}
console.table(Object.fromEntries(counts));
process.exitCode = counts.has("DIFFERENT") ? 1 : 0;
