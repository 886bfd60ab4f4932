import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { describeRun, type Line, type Settings } from "../pypsa/line.ts";
import { type OurSolve, ourSolve } from "../pypsa/ours.ts";
import { ALGORITHMS, install, python } from "../pypsa/peer.ts";
import { runCapped } from "../pypsa/process.ts";
import { QUICK_MARGIN } from "../pypsa/side-by-side.ts";
import { withFolder } from "../shared/cases.ts";
import { formatRatio, formatSeconds } from "../shared/format.ts";
import { agree } from "../shared/measure.ts";
import { referencePath } from "../shared/reference.ts";
import { nativeSolve } from "./native.ts";

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const percent = (share: number | null): string =>
  share !== null && Number.isFinite(share) ? `${Number((100 * share).toPrecision(2))}%` : "none";

type Caps = Pick<Settings, "cap" | "quick">;

function peerCap({ cap, quick }: Caps, ours: OurSolve, ratio: number): number {
  return quick ? Math.min(cap, QUICK_MARGIN * ratio * ours.seconds) : cap;
}

function describeOurs(run: OurSolve): string {
  const { status, gap, prices } = run.summary;
  return `${describeRun(run)}, ${status === "optimal" ? "" : `${status}, `}gap ${percent(gap)}${prices === "none" ? "" : ", prices"}`;
}

/** Ours against the highs program on the model that we export, or on the MPS file itself. Each times a whole process. */
export async function againstNative(
  path: string,
  gap: number,
  caps: Caps,
  target: number,
): Promise<Line & { ratio: number; wasCapped: boolean }> {
  const ours = ourSolve(path, caps.cap, ["--gap", `${gap}`]);
  const native = await withFolder((folder) => {
    const model = join(folder, "model.mps");
    if (path.endsWith(".mps.gz")) writeFileSync(model, gunzipSync(readFileSync(path)));
    else
      execFileSync(process.execPath, [inCheckout("packages/tulipa/bin/tulipa.js"), "export", path, model], {
        stdio: "pipe",
      });
    return nativeSolve(model, gap, peerCap(caps, ours, target), folder);
  });
  const { status, objective, bound } = ours.summary;
  for (const [lower, upper] of [
    [bound ?? -Infinity, native.objective],
    [native.bound, objective ?? Infinity],
  ]) {
    if (lower > upper && !agree(lower, upper, 1e-6))
      throw new Error(`A bound of ${lower} lies above a cost of ${upper}.`);
  }
  const ratio = status === "optimal" ? native.seconds / ours.seconds : Number.NaN;
  const left = percent((native.objective - native.bound) / Math.abs(native.objective));
  return {
    ratio,
    wasCapped: !native.finished,
    work: `${basename(path)}, to ${percent(gap)}`,
    ours: describeOurs(ours),
    other: `HiGHS: ${native.finished ? "" : "over "}${formatSeconds(native.seconds)}, gap ${left}`,
    measured:
      status === "optimal" ? `${native.finished ? "" : "over "}${formatRatio(ratio)} as fast` : "gap not reached",
    target: `${target}× faster`,
    met: ratio >= target || native.finished || status !== "optimal" ? ratio >= target : undefined,
  };
}

export async function geometricMean(
  paths: readonly string[],
  gap: number,
  caps: Caps,
  target: number,
): Promise<Line[]> {
  const lines = [];
  // One instance may make up for another, so the peer gets longer on each than the mean asks.
  for (const path of paths) lines.push({ ...(await againstNative(path, gap, caps, 2 * target)), target: "" });
  const mean = lines.reduce((product, { ratio }) => product * ratio, 1) ** (1 / lines.length);
  const wasCapped = lines.some((line) => line.wasCapped);
  const measured = Number.isNaN(mean) ? "gap not reached" : `${wasCapped ? "over " : ""}${formatRatio(mean)} as fast`;
  const met = wasCapped && mean < target ? undefined : mean >= target;
  return [...lines, { work: "Their geometric mean", ours: "", other: "", measured, target: `${target}× faster`, met }];
}

export function againstPypsa(folder: string, caps: Caps, target: number, mostBytes: number): Line {
  install();
  const ours = ourSolve(folder, caps.cap);
  const cap = peerCap(caps, ours, target);
  const { status, objective, prices } = ours.summary;
  let best: { seconds: number; peakBytes: number | null; name: string } | undefined;
  const notes: string[] = [];
  // The simplex method is the likeliest to win here, and its time caps the others.
  for (const [name, options] of Object.entries(ALGORITHMS).toReversed()) {
    const args = [inCheckout("benchmarks/pypsa/grid.py"), folder, JSON.stringify(options)];
    const run = runCapped<{ objective: number | null; peakBytes: number | null }>(python, args, best?.seconds ?? cap);
    if (run?.result.objective === null) notes.push(`${name} failed`);
    if (!run || run.result.objective === null) continue;
    if (status === "optimal" && !agree(run.result.objective, objective ?? Number.NaN, 1.1e-4)) {
      throw new Error(`PyPSA's optimum is ${run.result.objective}, and ours ${objective}.`);
    }
    best = { seconds: run.seconds, peakBytes: run.result.peakBytes, name };
  }
  const ratio = (best?.seconds ?? cap) / ours.seconds;
  const isFit = status === "optimal" && prices !== "none" && ours.peakBytes < mostBytes;
  return {
    work: `${basename(folder)}, to 0.01%`,
    ours: describeOurs(ours),
    other: [`PyPSA: ${best ? `${describeRun(best)} (${best.name})` : `over ${formatSeconds(cap)}`}`, ...notes].join(
      "; ",
    ),
    measured: status === "optimal" ? `${best ? "" : "over "}${formatRatio(ratio)} as fast` : "gap not reached",
    target: `${target}× faster, under ${mostBytes / 1e9} GB`,
    met: best || ratio >= target || !isFit ? isFit && ratio >= target : undefined,
  };
}

/** The units of `uc-week` under the series of `dispatch-year`. The reserve requirements repeat those of the week. */
export function commitmentYear(gap: number, cap: number): Promise<Line> {
  const file = (name: string, table: string): string => referencePath("grids", "rts-gmlc", name, `${table}.csv`);
  const cells = (name: string): string[][] =>
    readFileSync(file(name, "profiles"), "utf8")
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
  return withFolder((folder) => {
    for (const table of ["assets", "assets_reserves", "flows", "reserve", "reserve_milestone", "rep_periods_mapping"]) {
      copyFileSync(file("uc-week", table), join(folder, `${table}.csv`));
    }
    copyFileSync(file("dispatch-year", "rep_periods_data"), join(folder, "rep_periods_data.csv"));
    const [week, year] = [cells("uc-week"), cells("dispatch-year")];
    const lacking = (_: string, column: number): boolean => !year[0].includes(week[0][column]);
    const lines = year.map((row, k) => [...row, ...week[k && 1 + ((k - 1) % (week.length - 1))].filter(lacking)]);
    writeFileSync(join(folder, "profiles.csv"), `${lines.join("\n")}\n`);
    const ours = ourSolve(folder, cap, ["--gap", `${gap}`]);
    const measured = `gap ${percent(ours.summary.gap)}`;
    const target = `gap ${percent(gap)} within ${formatSeconds(cap)}`;
    return {
      work: "RTS-GMLC commitment, a year",
      ours: describeOurs(ours),
      other: "",
      measured,
      target,
      met: ours.summary.status === "optimal",
    };
  });
}
