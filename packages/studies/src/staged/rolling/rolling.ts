import {
  type ColumnGroup,
  longForm,
  type Model,
  type RowGroup,
  type Run,
  type Tables,
  tableOf,
} from "@tulipa-ts/model";
import { idOf, spanOf } from "../../case/groups.ts";
import { readPeriods, timestepsIn } from "../../case/periods.ts";
import { refuse, select } from "../../case/records.ts";
import { type Build, stitchedRun, withStudy } from "../run.ts";
import { type Staged, type StagedOptions, solveInStages } from "../stages.ts";
import { type Horizon, planWindows, type Window } from "./windows.ts";
import { overhangOf, wrapAround } from "./wrap.ts";

export interface Rolling {
  /** The hours that are kept of each window. */
  readonly move: number;
  /** The hours that each window sees. */
  readonly window: number;
}

/** Solves each period in overlapping windows. Every row that looks back finds the kept values of earlier windows. */
export async function solveRolling(
  given: Tables,
  build: Build,
  rolling: Rolling,
  options: StagedOptions,
): Promise<Run> {
  const started = performance.now();
  const { long, warnings } = withoutSeasons(longForm(given, options.methods));
  const horizons = horizonsOf(long, rolling);
  const model = build(warnings.length > 0 ? long : given);
  const wrapped = wrapAround(long, horizons);
  const longer = build(wrapped);
  const plan = planWindows(longer, long, horizons);
  const buildSeconds = (performance.now() - started) / 1000;

  const staged = await solveInStages({ ...plan, model: longer, withAllRows: () => build(wrapped, true) }, options);
  const solution = staged.solution && shorten(staged.solution, longer, model);
  if (
    plan.stages.some(({ start, keep, end, horizon }) => keep - start > horizon.move || end - start > horizon.window)
  ) {
    warnings.push("Some windows were lengthened so that they split no block of time. The table windows lists them.");
  }
  const run = stitchedRun({ tables: given, model, staged: { ...staged, solution }, buildSeconds }, options);
  return withStudy(run, {
    warnings,
    options: { move: rolling.move, window: rolling.window },
    study: { window_objectives: staged.costs.map(({ seen }) => seen) },
    tables: { windows: tableOf(staged.costs.map((cost, index) => windowRow(plan.stages[index], cost))) },
  });
}

function horizonsOf(long: Tables, { move, window }: Rolling): Horizon[] {
  if (!(move > 0 && window >= move))
    refuse(`The move must be above 0 and at most the window, not ${move} with a window of ${window}.`);
  return readPeriods(long).map((period) => {
    const hours = period.timesteps * period.resolution;
    if (window > hours)
      refuse(`A window of ${window} hours is longer than period ${period.id} of ${period.year}, which has ${hours}.`);
    const steps = { move: timestepsIn(move, period, "A move"), window: timestepsIn(window, period, "A window") };
    return { ...period, ...steps, overhang: overhangOf(long, period, steps.window) };
  });
}

/** In a year of one period, a seasonal store has a single level. Windows need one for each block. */
function withoutSeasons(long: Tables): { long: Tables; warnings: string[] } {
  const seasonal = select(long, "asset", { type: "storage", is_seasonal: true }).map(({ asset }) => asset);
  if (seasonal.length === 0) return { long, warnings: [] };
  const isLimited = select(long, "asset_milestone").some(
    (row) =>
      seasonal.includes(row.asset) &&
      (row.max_energy_timeframe_partition ?? row.min_energy_timeframe_partition ?? null) !== null,
  );
  const followsTimeframe = select(long, "assets_timeframe_profiles").some(({ asset }) => seasonal.includes(asset));
  const isOnePeriod = select(long, "rep_periods_mapping").every(
    ({ period, weight }) => period === 1 && (weight ?? 1) === 1,
  );
  if (isLimited || followsTimeframe || !isOnePeriod) {
    refuse(
      `A rolling horizon cannot follow the seasonal store "${seasonal[0]}" through the timeframe. Give it one period for the whole year.`,
    );
  }
  const assets = select(long, "asset").map((row) =>
    seasonal.includes(row.asset) ? { ...row, is_seasonal: false } : row,
  );
  const partitions = select(long, "assets_timeframe_partitions").filter(({ asset }) => !seasonal.includes(asset));
  return {
    long: { ...long, asset: tableOf(assets), assets_timeframe_partitions: tableOf(partitions) },
    warnings: [`These seasonal stores were followed block by block, like any other: ${seasonal.join(", ")}.`],
  };
}

/** Reads a solution of the wrapped model as one of the case's own. */
function shorten(solution: NonNullable<Staged["solution"]>, longer: Model, model: Model): Staged["solution"] {
  const columns = match(
    model.columnGroups,
    longer.columnGroups,
    model.lp.cost.length,
    (group, index) => group.first + index,
  );
  const pick = (from: Float64Array, indices: Int32Array): Float64Array =>
    Float64Array.from(indices, (index) => from[index] ?? 0);
  const values = pick(solution.values, columns);
  if (!solution.rowDuals || !solution.columnDuals) return { values };
  const rows = match(model.rowGroups, longer.rowGroups, model.lp.rowLower.length, (group, index) => group.row(index));
  return { values, rowDuals: pick(solution.rowDuals, rows), columnDuals: pick(solution.columnDuals, columns) };
}

/** For each column or row of `groups`, the one of `others` with the same family, subject and block; or -1. */
function match<G extends ColumnGroup | RowGroup>(
  groups: readonly G[],
  others: readonly G[],
  count: number,
  indexOf: (group: G, index: number) => number,
): Int32Array {
  const matches = new Int32Array(count).fill(-1);
  const byId = new Map(others.map((group) => [idOf(group.family, group.key), group]));
  const blockId = (group: G, index: number): string => {
    const span = spanOf(group, index);
    return span ? `${span.period} ${span.start}` : String(index);
  };
  for (const group of groups) {
    const other = byId.get(idOf(group.family, group.key));
    if (!other) continue;
    const blocks = new Map(
      Array.from({ length: other.length }, (_, index) => [blockId(other, index), indexOf(other, index)]),
    );
    for (let index = 0; index < group.length; index++) {
      if (indexOf(group, index) >= 0) matches[indexOf(group, index)] = blocks.get(blockId(group, index)) ?? -1;
    }
  }
  return matches;
}

function windowRow(
  { horizon, origin, start, keep, end }: Window,
  cost: Staged["costs"][number],
): Record<string, number> {
  return {
    milestone_year: horizon.year,
    rep_period: horizon.id,
    window_start: start - origin + 1,
    kept_end: keep - origin,
    window_end: end - origin,
    objective: cost.seen,
    kept_cost: cost.kept,
  };
}
