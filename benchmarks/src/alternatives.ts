// The ranges within 5% of the optimum, beside PyPSA's optimize_mga. Fails if they disagree, not if they come late.
import { parseArgs } from "node:util";
import { AGREEMENT, largestDifference, ourRanges, peerRanges, SETTINGS, writeNetZero } from "./alternatives/compare.ts";
import { install, requirements } from "./pypsa/peer.ts";
import { withFolder } from "./shared/cases.ts";
import { describeMachine, formatRatio, formatSeconds, markdownTable } from "./shared/format.ts";
import { hasReference, referencePath } from "./shared/reference.ts";

const ROWS: Readonly<Record<string, { name: string; network(folder: string): string }>> = {
  "model-energy": { name: "model-energy", network: () => referencePath("pypsa", "real", "model-energy") },
  "net-zero": {
    name: "Net zero, one country, 12 weeks in steps of 3 h",
    network: (folder) => writeNetZero(folder, 2016),
  },
};

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: Object.keys(ROWS).join() },
    settings: { type: "string", default: SETTINGS.join() },
    cap: { type: "string", default: "600" },
  },
});
const [names, cap] = [flags.rows.split(","), Number(flags.cap)];
if (!names.every((name) => Object.hasOwn(ROWS, name)))
  throw new RangeError(`--rows takes some of ${Object.keys(ROWS)}, not ${flags.rows}.`);
const settings = flags.settings.split(",");
if (!settings.every((name) => SETTINGS.some((known) => known === name)))
  throw new RangeError(`--settings takes some of ${SETTINGS}, not ${flags.settings}.`);
if (!(cap > 0 && cap < Infinity)) throw new RangeError("--cap must be a number of seconds.");
if (!hasReference) throw new Error("This benchmark needs the reference cases, in shared/cases beside the checkout.");
install();

const over = `over ${formatSeconds(cap)}`;
const table: string[][] = [];
for (const row of names)
  await withFolder(async (folder) => {
    const network = ROWS[row].network(folder);
    const ours = await ourRanges(network, cap);
    console.error(`${row}: ${ours ? formatSeconds(ours.seconds) : over}`);
    const peer = peerRanges(network, settings, cap, ours);
    const difference = ours && peer && largestDifference(ours, peer);
    if (difference !== undefined && !(difference <= AGREEMENT)) process.exitCode = 1;
    table.push([
      ROWS[row].name,
      ours ? formatSeconds(ours.seconds) : over,
      peer ? `${formatSeconds(peer.seconds)} (${peer.setting})` : `${over}, or no result`,
      ours && peer ? formatRatio(peer.seconds / ours.seconds) : "",
      difference?.toExponential(0) ?? "",
    ]);
  });
console.log(markdownTable(["Case", "Tulipa", "PyPSA", "Sooner by", "Largest difference"], table));
console.log(`\n${describeMachine()}; ${requirements().trim().replaceAll("==", " ").split(/\s*\n/).join(", ")}.`);
