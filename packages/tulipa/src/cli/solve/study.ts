import type { SolveOptions } from "@tulipa-ts/engine";
import type { Run, Summary, Tables } from "@tulipa-ts/model";
import type { Rolling } from "@tulipa-ts/studies";
import { type Command, Option } from "commander";
import { UsageError } from "../failure.ts";
import { collect, numberThat, parseHours } from "../options.ts";
import { aligned, figure, percent } from "../text.ts";

/** The flags of `solve` that make it several solves, or tie it to an earlier one. */
export interface StudyFlags {
  readonly fixInvestments?: string;
  readonly unserved?: readonly string[];
  readonly lostLoadPrice?: number;
  readonly move?: number;
  readonly window?: number;
  readonly guide?: Rolling["guide"];
  readonly myopic?: true;
}

const MOST_WINDOWS_SHOWN = 10;

export function addStudyOptions(solve: Command): void {
  solve
    .optionsGroup("Studies:")
    .option("--fix-investments <run>", "keep the investments of an earlier run, given by its --out folder")
    .option(
      "--unserved <producer>",
      "its output is unserved energy; may be repeated (default: names such as ens)",
      collect,
    )
    .option(
      "--lost-load-price <price>",
      "let any demand go unserved, at this cost per MWh",
      numberThat("above 0", (price) => price > 0),
    )
    .option("--move <hours>", "solve a rolling horizon, and keep so much of each window", parseHours)
    .option("--window <hours>", "the hours that each window sees", parseHours)
    .addOption(
      new Option(
        "--guide <kind>",
        "the solve of the whole horizon that values what a window hands over (default: by size)",
      ).choices(["relaxed", "coarse", "none"]),
    )
    .addOption(
      new Option("--myopic", "solve the milestone years in turn").conflicts(["fixInvestments", "move", "window"]),
    );
}

/** Throws if the flags are incomplete. */
export function isStudy({ fixInvestments, unserved, lostLoadPrice, move, window, guide, myopic }: StudyFlags): boolean {
  if (guide && move === undefined && window === undefined)
    throw new UsageError("--guide is about a rolling horizon, so it needs --move and --window.");
  if ((move === undefined) !== (window === undefined))
    throw new UsageError("A rolling horizon needs both --move and --window.");
  if (fixInvestments === undefined && (unserved || lostLoadPrice)) {
    throw new UsageError(
      `${unserved ? "--unserved" : "--lost-load-price"} is about the replay of a plan, so it needs --fix-investments.`,
    );
  }
  return fixInvestments !== undefined || move !== undefined || myopic === true;
}

export async function solveAsStudy(
  tables: Tables,
  flags: StudyFlags,
  options: SolveOptions,
  onStep: (step: string) => void,
): Promise<Run> {
  const { readPlan, solveStudy } = await import("@tulipa-ts/studies");
  const { fixInvestments, unserved, lostLoadPrice, move, window, guide, myopic } = flags;
  const plan = fixInvestments === undefined ? undefined : await readPlan(fixInvestments);
  return solveStudy(tables, {
    ...options,
    myopic,
    replay: plan && { plan, unserved, lostLoadPrice },
    rolling: move && window ? { move, window, guide } : undefined,
    onStep: ({ name, index, count }) => onStep(`${name} (${index + 1} of ${count})`),
  });
}

/** What a study adds to the overview of a run. */
export function studyLines(summary: Summary): string[] {
  if (summary.objective === null) return [];
  const myopic = summary.options.myopic ? ["The years were solved in turn. With foresight the cost may be lower."] : [];
  return [...myopic, ...windowLines(summary), ...replayLines(summary, summary.objective)];
}

function windowLines({ study }: Summary): string[] {
  const objectives = study?.window_objectives;
  if (!Array.isArray(objectives)) return [];
  const shown = objectives
    .slice(0, MOST_WINDOWS_SHOWN)
    .map((cost, index) => [
      `  ${index + 1}`,
      Number(cost).toLocaleString("en-US", { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
    ]);
  const more = objectives.length > shown.length ? [`  and ${objectives.length - shown.length} more`] : [];
  return [
    "Window objectives, look-ahead included. The total cost is that of the kept hours.",
    ...aligned(shown),
    ...more,
  ];
}

function replayLines({ study = {} }: Summary, objective: number): string[] {
  const { planned_objective: planned, unserved_energy: energy, unserved_sources: sources } = study;
  if (typeof planned !== "number" || !Array.isArray(sources)) return [];
  const share = Math.abs(objective / planned - 1);
  const change = share > 1e-9 && share < Infinity ? `, ${percent(share)} ${objective < planned ? "less" : "more"}` : "";
  const named = `${sources.slice(0, 5).join(", ")}${sources.length > 5 ? ` and ${sources.length - 5} more` : ""}`;
  return [
    `The plan's own run cost ${figure(planned)}. Here it costs ${figure(objective)}${change}.`,
    sources.length > 0
      ? `Unserved energy: ${figure(Number(energy))} MWh, counting each milestone year once. The results list it under: ${named}.`
      : "All demand is met. If a producer stands for unserved energy, name it with --unserved.",
  ];
}
