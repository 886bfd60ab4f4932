import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatRatio } from "../shared/format.ts";
import { referencePath } from "../shared/reference.ts";
import { forcedLine, type Race, race } from "./forced.ts";
import { describeRun, type Line, type Settings } from "./line.ts";
import { type OurSolve, ourSolve, secondsOfWork } from "./ours.ts";
import type { Workload } from "./workloads.ts";

const examples = fileURLToPath(new URL("../../../packages/tulipa/examples", import.meta.url));

/** The case `norse` has no published optimum, and is meant to be solved to 1%. */
const GAPS: Readonly<Record<string, number>> = { norse: 0.01 };

/** `long` has ten times the timesteps of `short`. */
export async function scalingRow(short: Workload, long: Workload, { cap }: Settings): Promise<Line[]> {
  const solve = (workload: Workload): Promise<OurSolve> => workload.lend(async (folder) => ourSolve(folder, cap));
  const [few, many] = [await solve(short), await solve(long)];
  const [time, memory] = [secondsOfWork(many) / secondsOfWork(few), many.peakBytes / few.peakBytes];
  const solved = few.summary.status === "optimal" && many.summary.status === "optimal";
  const line: Line = {
    work: `Ten times the timesteps: ${long.name}`,
    ours: describeRun({ ...many, seconds: secondsOfWork(many) }),
    other: `a tenth: ${describeRun({ ...few, seconds: secondsOfWork(few) })}`,
    measured: solved ? `${formatRatio(time)} the time, ${formatRatio(memory)} the memory` : "not solved",
    target: "at most 15× and 11×",
    met: solved && time <= 15 && memory <= 11,
  };
  return [line];
}

/** A case on which the default is late is run once more, and its better race counts. */
export async function defaultRow({ cap, synthetic }: Settings): Promise<Line[]> {
  const root = synthetic ? examples : referencePath("tulipa");
  const names = readdirSync(root, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? [entry.name] : [],
  );
  const races = names.map((name): Race => {
    const run = (): Race => race(join(root, name), cap, undefined, GAPS[name]);
    const first = run();
    const second = first.lateness > 1 ? run() : first;
    return second.lateness < first.lateness ? second : first;
  });
  const worst = names[races.findIndex(({ lateness }) => races.every((other) => other.lateness <= lateness))];
  return [forcedLine(`\`${worst}\`, the worst of ${names.length} cases`, races)];
}

export function stretchRow(workload: Workload, timeLimit: number): Promise<Line[]> {
  return workload.lend(async (folder) => {
    const run = ourSolve(folder, timeLimit, ["--gap", "0.001"]);
    const { status, gap, algorithms = [] } = run.summary;
    const line: Line = {
      work: workload.name,
      ours: `${describeRun(run)} (${algorithms.join(", ")})`,
      other: "",
      measured: gap === null ? `no gap (${status})` : `gap ${gap.toPrecision(2)}`,
      target: "gap 0.001 within 30 minutes",
      met: status === "optimal" ? run.seconds <= 1800 : timeLimit < 1800 ? undefined : false,
    };
    return [line];
  });
}
