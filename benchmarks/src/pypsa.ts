// The table of speed targets, side by side with PyPSA. Fails if two optima disagree, not if a target is missed.
import { parseArgs } from "node:util";
import { defaultRow, scalingRow, stretchRow } from "./pypsa/alone.ts";
import { factorisationRow } from "./pypsa/factorisation.ts";
import type { Line, Settings } from "./pypsa/line.ts";
import { ALGORITHMS, type Algorithm, requirements } from "./pypsa/peer.ts";
import { buildRow, solveRow } from "./pypsa/side-by-side.ts";
import { europe, grid, network, netZero, type Workload } from "./pypsa/workloads.ts";
import { describeMachine } from "./shared/format.ts";
import type { CaseSize } from "./shared/generator.ts";
import { hasReference } from "./shared/reference.ts";
import { printTargets } from "./shared/targets.ts";

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string" },
    cap: { type: "string" },
    algorithms: { type: "string", default: Object.keys(ALGORITHMS).join() },
    quick: { type: "boolean", default: false },
    small: { type: "boolean", default: false },
    synthetic: { type: "boolean", default: !hasReference },
  },
});
const algorithms = flags.algorithms.split(",");
if (!algorithms.every((name): name is Algorithm => Object.hasOwn(ALGORITHMS, name))) {
  throw new RangeError(`--algorithms takes some of ${Object.keys(ALGORITHMS)}, not ${flags.algorithms}.`);
}
const settings: Settings = {
  cap: Number(flags.cap ?? 400),
  quick: flags.quick,
  synthetic: flags.synthetic,
  algorithms,
};
if (!(settings.cap > 0 && settings.cap < Infinity)) throw new RangeError("--cap must be a number of seconds.");

function size(countries: number, periods: number, hours: number, invest: boolean): CaseSize {
  if (!flags.small) return { countries, periods, hours, invest };
  return { countries: 3, periods: Math.min(periods, 2), hours: Math.min(hours, 96), invest };
}

const inEurope = (...sizes: Parameters<typeof size>): Workload => europe(size(...sizes), flags.synthetic);
const greenfield = (given: string): Workload => netZero(flags.small ? `${given} --hours 96` : given);
const stretch = (workload: Workload): Promise<Line[]> => stretchRow(workload, Number(flags.cap ?? 1800));

type Rows = Readonly<Record<string, () => Promise<Line[]>>>;

/** These have a synthetic stand-in. */
const ANYWHERE: Rows = {
  days: () => solveRow(inEurope(31, 12, 24, true), { ratio: 10 }, settings),
  weeks: () => solveRow(inEurope(8, 52, 24, true), { ratio: 10 }, settings),
  year: () => solveRow(inEurope(3, 1, 8760, true), { ratio: 10 }, settings),
  dispatch: () => solveRow(inEurope(8, 1, 8760, false), { ratio: 2 }, settings),
  build: () => buildRow(size(31, 1, 8760, false), settings),
  auto: () => defaultRow(settings),
};

const LEAN = { ratio: 10, inNoMoreMemory: true };
const ON_REFERENCE: Rows = {
  "net-zero-1": () => solveRow(greenfield("--countries 1"), { ratio: 30 }, settings),
  "net-zero-3": () => solveRow(greenfield("--countries 3 --step 3"), LEAN, settings),
  "net-zero-5": () => solveRow(greenfield("--countries 5 --step 3"), LEAN, settings),
  "model-energy": () => solveRow(network("model-energy"), { ratio: 10 }, settings),
  earth: () => solveRow(network("earth-ma4"), { ratio: 10 }, settings),
  grid: () => solveRow(grid("invest-4w"), {}, settings),
  scaling: () => scalingRow(greenfield("--countries 2 --step 10"), greenfield("--countries 2"), settings),
  factorisation: async () => [
    ...(await factorisationRow(greenfield("--countries 5 --step 3"))),
    ...(await factorisationRow(greenfield("--countries 30 --step 24"))),
  ],
};

/** Only by name, since each may take half an hour. */
const STRETCH: Rows = {
  stretch: () => stretch(inEurope(31, 1, 8760, true)),
  "stretch-10": () => stretch(greenfield("--countries 10")),
  "stretch-30": () => stretch(greenfield("--countries 30 --step 3")),
  "stretch-grid": () => stretch(grid("invest-year")),
};

const usual = Object.keys(flags.synthetic ? ANYWHERE : { ...ON_REFERENCE, ...ANYWHERE });
await printTargets({ ...ON_REFERENCE, ...ANYWHERE, ...STRETCH }, flags.rows ?? usual.join());
const cases = settings.synthetic ? "Synthetic cases" : "The reference cases";
console.log(
  `\n${cases}. ${describeMachine()}; ${requirements().trim().replaceAll("==", " ").split(/\s*\n/).join(", ")}.`,
);
