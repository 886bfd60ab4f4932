import {
  cluster,
  coarsen,
  type RefineOptions,
  type Run,
  refine,
  type SolveOptions,
  solve,
  type Tables,
} from "@tulipa-ts/tulipa";
import { timed } from "../shared/measure.ts";
import { commitmentDays, type System } from "./systems.ts";

export type Family = "reference" | "uniform" | "flexible" | "clustered" | "relaxed";

export interface Measurement {
  readonly name: string;
  readonly family: Family;
  readonly variables: number;
  readonly rows: number;
  /** To make the case, build it and solve it. */
  readonly seconds: number;
  /** Of its cost, relative to the reference's. */
  readonly error: number;
  /** Of the cost of its investments when they are replayed on the reference case. */
  readonly replayError?: number;
}

export interface Comparison {
  readonly description: string;
  /** The reference comes first. */
  readonly measurements: readonly Measurement[];
}

type Trial = readonly [name: string, family: Family, make: () => Tables | Promise<Tables>];

/** With `lostLoadPrice`, for a system that has no way of its own to leave demand unserved. */
export async function compareTime({ description, tables }: System, lostLoadPrice?: number): Promise<Comparison> {
  const extremes = { periods: 12, method: "extremes" } as const;
  const refined = async (start: Pick<RefineOptions, "cluster" | "coarsen">): Promise<Tables> =>
    (await refine(tables, { ...start, tolerance: 0.01, lostLoadPrice })).tables;
  const trials: Trial[] = [
    ["Hourly", "reference", () => tables],
    ["Uniform, 4 h", "uniform", () => coarsen(tables, { uniform: 4 }).tables],
    ["Flexible, 1/4", "flexible", () => coarsen(tables, { share: 1 / 4 }).tables],
    ["Uniform, 8 h", "uniform", () => coarsen(tables, { uniform: 8 }).tables],
    ["Flexible, 1/8", "flexible", () => coarsen(tables, { share: 1 / 8 }).tables],
    ["12 days, extremes", "clustered", () => cluster(tables, extremes).tables],
    ["12 days, k-medoids", "clustered", () => cluster(tables, { periods: 12 }).tables],
    ["12 days, refined to 1%", "clustered", () => refined({ cluster: extremes })],
    ["1/8, refined to 1%", "flexible", () => refined({ coarsen: { share: 1 / 8 } })],
  ];
  return {
    description,
    measurements: await measure(trials, (plan) => solved(tables, { replay: { plan, lostLoadPrice } })),
  };
}

export async function compareCommitment(days: number): Promise<Comparison> {
  const { description, tables } = commitmentDays(days, true);
  const relaxed = commitmentDays(days, false).tables;
  const trials: Trial[] = [
    ["Integer, hourly", "reference", () => tables],
    ["Integer, uniform 2 h", "uniform", () => coarsen(tables, { uniform: 2 }).tables],
    ["Integer, flexible 1/2", "flexible", () => coarsen(tables, { share: 1 / 2 }).tables],
    ["Relaxed, hourly", "relaxed", () => relaxed],
  ];
  return { description, measurements: await measure(trials) };
}

async function measure(trials: readonly Trial[], replay?: (plan: Run) => Promise<Run>): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  let reference: number | undefined;
  for (const [name, family, make] of trials) {
    const { value: run, seconds } = await timed(async () => solved(await make()));
    reference ??= Number(run.summary.objective);
    const errorOf = ({ summary }: Run): number => Number(summary.objective) / Number(reference) - 1;
    const replayed = family === "reference" ? undefined : await replay?.(run);
    const { columns: variables, rows } = run.summary.size;
    measurements.push({
      name,
      family,
      variables,
      rows,
      seconds,
      error: errorOf(run),
      replayError: replayed && errorOf(replayed),
    });
    console.error(`Measured: ${name}`);
  }
  return measurements;
}

async function solved(tables: Tables, options?: SolveOptions<never>): Promise<Run> {
  const run = await solve(tables, options);
  if (run.summary.status !== "optimal") throw new Error(`A solve ended as ${run.summary.status}.`);
  return run;
}
