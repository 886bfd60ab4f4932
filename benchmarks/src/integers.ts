// Unit commitment and integer investments beside native HiGHS. Fails if a bound lies above a cost, not at a missed target.
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { nativeVersion } from "./integers/native.ts";
import { againstNative, againstPypsa, commitmentYear, geometricMean } from "./integers/rows.ts";
import type { Line } from "./pypsa/line.ts";
import { describeMachine } from "./shared/format.ts";
import { hasReference, referencePath } from "./shared/reference.ts";
import { printTargets } from "./shared/targets.ts";

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: "rts,week,ca,eu168,eu672,dispatch" },
    cap: { type: "string" },
    quick: { type: "boolean", default: false },
  },
});
const cap = Number(flags.cap ?? 300);
if (!(cap > 0 && cap < Infinity)) throw new RangeError("--cap must be a number of seconds.");
if (!hasReference) throw new Error(`This benchmark needs the reference cases in ${referencePath()}.`);
const caps = { cap, quick: flags.quick };
const version = nativeVersion();

const instances = (name: string): string[] =>
  readdirSync(referencePath("grids", "pglib-uc", name)).map((file) => referencePath("grids", "pglib-uc", name, file));
const europe = (hours: number): string => referencePath("mps", `tulipa-eu-investment-${hours}h.mps.gz`);
const rts = (name: string): string => referencePath("grids", "rts-gmlc", name);

const ROWS: Readonly<Record<string, () => Promise<Line[]>>> = {
  rts: () => geometricMean(instances("rts_gmlc"), 0.01, caps, 3),
  week: async () => [await againstNative(rts("uc-week"), 0.02, caps, 10)],
  ca: async () => [await againstNative(instances("ca")[0], 0.01, caps, 5)],
  eu168: async () => [await againstNative(europe(168), 0.001, caps, 5)],
  eu672: async () => [await againstNative(europe(672), 0.001, caps, 5)],
  dispatch: async () => [againstPypsa(rts("dispatch-year"), caps, 3, 4e9)],
  stretch: async () => [await commitmentYear(0.02, Number(flags.cap ?? 1800))],
};

await printTargets(ROWS, flags.rows);
console.log(`\n${describeMachine()}; ${version}.`);
