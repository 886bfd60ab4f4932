import type { Method, Tables } from "@tulipa-ts/model";
import type { Refinement, RefinementRound, RefineOptions } from "@tulipa-ts/studies";
import type { Command } from "commander";
import { ExitCode, UsageError } from "./failure.ts";
import { numberThat } from "./options.ts";
import { addSolverOptions, SOLVER_FLAGS, type SolverFlags } from "./solver-options.ts";
import { counted, figure, percent, printWarnings } from "./text.ts";

export interface RefineFlags extends SolverFlags {
  readonly refine?: number;
  readonly lostLoadPrice?: number;
}

export function addRefineOptions(command: Command, what: string): void {
  command
    .optionsGroup("Until the plan holds:")
    .option(
      "--refine <tolerance>",
      `solve, replay on the full case, and ${what} until the plan holds to this share`,
      numberThat("above 0 and below 1, as in 0.01 for 1%", (share) => share > 0 && share < 1),
    )
    .option(
      "--lost-load-price <price>",
      "per MWh that a plan cannot meet in the replay",
      numberThat("above 0", (price) => price > 0),
    );
  addSolverOptions(command);
}

/** Takes the flags of refining out of a command's own. Throws if they are given without `--refine`. */
export function splitFlags<Flags extends RefineFlags>(flags: Flags): [RefineFlags, Omit<Flags, keyof RefineFlags>] {
  const isOfRefining = ([name]: [string, unknown]): boolean =>
    ["refine", "lostLoadPrice", ...SOLVER_FLAGS].includes(name);
  const refining = Object.entries(flags).filter(isOfRefining);
  if (flags.refine === undefined && refining.length > 0)
    throw new UsageError(
      `--${refining[0][0].replace(/[A-Z]/g, "-$&").toLowerCase()} is about the solves of --refine, so it needs that.`,
    );
  const own = Object.entries(flags).filter((entry) => !isOfRefining(entry));
  return [Object.fromEntries(refining), Object.fromEntries(own) as Omit<Flags, keyof RefineFlags>];
}

export async function refineAndReport(
  { path, out, plugin, json }: { path: string; out: string; plugin?: string[]; json?: true },
  start: Pick<RefineOptions, "cluster" | "coarsen">,
  { refine: tolerance = 0, lostLoadPrice, gap, timeLimit, solverOption: raw, ...choice }: RefineFlags,
): Promise<void> {
  const [{ rewriteCase }, { loadSolver }, { refineCase }] = await Promise.all([
    import("./rewrite-case.ts"),
    import("./load-solver.ts"),
    import("@tulipa-ts/studies"),
  ]);
  const sizeOf = ({ periods, variables }: Pick<RefinementRound, "periods" | "variables">): string =>
    start.cluster ? counted(periods, "period") : counted(variables, "variable");
  const onRound = (round: RefinementRound): void =>
    console.error(
      `${sizeOf(round)}: planned at ${figure(round.planned)}, and ${figure(round.replayed)} in the full case, with ${figure(round.unserved)} MWh unserved.`,
    );
  const options = {
    ...start,
    tolerance,
    lostLoadPrice,
    gap,
    timeLimit,
    raw,
    onRound,
    solver: await loadSolver(choice),
  };
  const refine = (tables: Tables, methods: readonly Method[]): Promise<Refinement> =>
    refineCase(tables, { ...options, methods });
  const { holds, bound, gap: above, round, rounds, warnings, notes } = await rewriteCase(path, out, plugin, refine);
  printWarnings(warnings, notes);
  const distance =
    above === null
      ? "How far that is above the optimum is not known."
      : `That is at most ${percent(roundedUp(above))} above the optimum.`;
  const lines = [
    `Wrote a case of ${sizeOf(round)} to ${out}. Its plan ${holds ? "holds" : "is not shown to hold"} to ${percent(tolerance)}.`,
    `It is planned at ${figure(round.planned)}, and costs ${figure(round.replayed)} in the full case. ${distance}`,
  ];
  console.log(json ? JSON.stringify({ holds, bound, gap: above, round, rounds, warnings }, null, 2) : lines.join("\n"));
  if (!holds) process.exitCode = ExitCode.stopped;
}

/** To two digits, so that a bound is still one when it is printed. */
function roundedUp(share: number): number {
  const step = 10 ** Math.max(-8, Math.floor(Math.log10(share)) - 1);
  return Math.ceil(share / step) * step;
}
