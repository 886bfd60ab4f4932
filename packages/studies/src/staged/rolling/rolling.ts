import { type Lp, objectiveOf } from "@tulipa-ts/lp";
import { longForm, type Model, type Row, type Run, type Tables, tableOf } from "@tulipa-ts/model";
import { DEFAULT_GAP, type Status } from "@tulipa-ts/solver";
import { stampAfter } from "@tulipa-ts/time";
import { readPeriods, timestepsIn } from "../../case/periods.ts";
import { refuse, sum } from "../../case/records.ts";
import { withoutSeasons } from "../../case/seasons.ts";
import { type Build, stitchedRun, withStudy } from "../run.ts";
import { explainWhole, type Staged, type StagedOptions, solveInStages } from "../stages.ts";
import { finder } from "../staging.ts";
import { GUIDES, type Guide, type GuideKind, solveGuide } from "./guide.ts";
import { guidedParts } from "./handover.ts";
import { withTargets } from "./targets.ts";
import { type Horizon, type Layout, planWindows, type Window } from "./windows.ts";
import { overhangOf, shorten, wrapAround } from "./wrap.ts";

export interface Rolling {
  /** The hours that are kept of each window. */
  readonly move: number;
  /** The hours that each window sees. */
  readonly window: number;
  /**
   * The solve of the whole horizon that values what each window hands over: `relaxed` drops only the integers, and
   * `coarse` also adds up rows over time. With `none`, each window ends with its stores where the period began.
   * Default: `relaxed`, or `coarse` where that would take too long.
   */
  readonly guide?: GuideKind;
}

const WIDE_GAP = 0.1;

/** Solves each period in overlapping windows. Every row that looks back finds the kept values of earlier windows. */
export async function solveRolling(
  given: Tables,
  build: Build,
  rolling: Rolling,
  options: StagedOptions,
): Promise<Run> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const inTime = (): StagedOptions => ({
    ...options,
    timeLimit: options.timeLimit && Math.max(0, options.timeLimit - seconds()),
  });
  const { long, warnings } = withoutSeasons(longForm(given, options.methods));
  const isAsGiven = warnings.length === 0;
  const horizons = horizonsOf(long, rolling);
  const tables = isAsGiven ? given : long;
  const model = build(tables);
  const whole = { model, layout: planWindows(model, horizons), withAllRows: () => build(tables, true) };
  const buildSeconds = seconds();

  options.onStage?.("solve");
  const guide = rolling.guide === "none" ? undefined : await solveGuide(model, whole.layout, rolling.guide, inTime());
  let rolled: Rolled;
  if (typeof guide === "object") rolled = await rollGuided(whole, guide, inTime());
  else if (guide === "infeasible" || guide === "interrupted") rolled = await withoutWindows(whole, guide, options);
  else {
    if (guide) warnings.push(`The guide's solve ended as ${guide.replace("_", " ")}, so the windows had no guide.`);
    rolled = await rollUnguided({ model, long, horizons, build }, inTime());
  }

  const { times, lp } = rolled;
  const { shortened = new Set() } = rolled.staged;
  const stages = rolled.stages.map((stage, index) => (shortened.has(index) ? { ...stage, end: stage.keep } : stage));
  if (shortened.size > 0)
    warnings.push(
      `To end within the time limit, ${shortened.size} of the windows had only the guide for a look-ahead. The table windows lists them.`,
    );
  if (stages.some(({ start, keep, end, horizon }) => keep - start > horizon.move || end - start > horizon.window))
    warnings.push("Some windows were lengthened so that they split no block of time. The table windows lists them.");
  // With its seasonal stores held in every block, the model is tighter than the case, and its bound none for that.
  const bound = typeof guide === "object" && isAsGiven ? guide.bound : undefined;
  const staged = { ...rolled.staged, outcome: { ...rolled.staged.outcome, seconds: seconds() - buildSeconds } };
  const kept = keptCosts(lp, times, stages, rolled.values);
  const run = stitchedRun({ tables: given, model, staged, buildSeconds, bound }, options);
  if (typeof guide === "object" && guide.kind === "coarse" && Number(run.summary.gap) > WIDE_GAP) {
    warnings.push(
      "The cost is far above the coarse guide's. That sees no short peaks, so the windows may have saved too little for them. Try the relaxed guide.",
    );
  }
  return withStudy(run, {
    warnings,
    options: { move: rolling.move, window: rolling.window, guide: typeof guide === "object" ? guide.kind : "none" },
    study: { window_objectives: staged.objectives },
    tables: { windows: tableOf(staged.objectives.map((seen, index) => windowRow(stages[index], seen, kept[index]))) },
  });
}

interface Whole {
  readonly model: Model;
  readonly layout: Layout;
  withAllRows(): Model;
}

/** The windows that were solved, in terms of the LP that they were cut from. */
interface Rolled extends Pick<Layout, "stages" | "times"> {
  readonly lp: Lp;
  readonly values?: Float64Array;
  /** Its solution is one of the case's own model. */
  readonly staged: Staged;
}

async function rollGuided(
  { model, layout, withAllRows }: Whole,
  guide: Guide,
  options: StagedOptions,
): Promise<Rolled> {
  const guidance = { values: guide.values, partOf: guidedParts(model, layout, guide) };
  const staged = await solveInStages({ ...layout, model, withAllRows, guide: guidance }, options);
  const values = staged.solution?.values;
  const { rowDuals, columnDuals, bound } = guide;
  // The guide's duals are those of any optimum, and free of the penalties that the windows' have in them.
  const slack = (options.gap ?? DEFAULT_GAP) * Math.abs(bound);
  const isOptimum = values && guide.isExact && rowDuals && objectiveOf(model.lp, values) - bound <= slack;
  const solution = isOptimum ? { values, rowDuals, columnDuals } : staged.solution;
  return { ...layout, lp: model.lp, values, staged: { ...staged, solution } };
}

async function withoutWindows(whole: Whole, status: Status, options: StagedOptions): Promise<Rolled> {
  const explanation = await explainWhole(whole.withAllRows, status, options);
  const staged: Staged = { outcome: { answer: { status }, prices: "none", seconds: 0 }, objectives: [], explanation };
  return { ...whole.layout, lp: whole.model.lp, staged };
}

async function rollUnguided(
  { model, long, horizons, build }: { model: Model; long: Tables; horizons: readonly Horizon[]; build: Build },
  options: StagedOptions,
): Promise<Rolled> {
  const overhung = horizons.map((horizon) => ({ ...horizon, overhang: overhangOf(long, horizon, horizon.window) }));
  const wrapped = wrapAround(long, overhung);
  const longer = build(wrapped);
  const plan = withTargets(longer, long, planWindows(longer, overhung));
  const staged = await solveInStages({ ...plan, model: longer, withAllRows: () => build(wrapped, true) }, options);
  const solution = staged.solution && shorten(staged.solution, longer, model);
  return { ...plan, lp: longer.lp, values: staged.solution?.values, staged: { ...staged, solution } };
}

function keptCosts(lp: Lp, times: Int32Array, stages: readonly Window[], values?: Float64Array): (number | null)[] {
  const columnsIn = finder(times);
  return stages.map(({ start, keep }) =>
    values ? sum(columnsIn(start, keep), (column) => lp.cost[column] * values[column]) : null,
  );
}

function horizonsOf(long: Tables, { move, window, guide }: Rolling): Horizon[] {
  if (guide !== undefined && !GUIDES.includes(guide)) refuse(`The guide is ${GUIDES.join(", ")}, not "${guide}".`);
  if (!(move > 0 && window >= move))
    refuse(`The move must be above 0 and at most the window, not ${move} with a window of ${window}.`);
  return readPeriods(long).map((period) => {
    const hours = period.timesteps * period.stepHours;
    if (window > hours)
      refuse(`A window of ${window} hours is longer than period ${period.id} of ${period.year}, which has ${hours}.`);
    const steps = { move: timestepsIn(move, period, "A move"), window: timestepsIn(window, period, "A window") };
    return { ...period, ...steps, overhang: 0 };
  });
}

function windowRow({ horizon, origin, start, keep, end }: Window, seen: number, kept: number | null): Row {
  return {
    milestone_year: horizon.year,
    rep_period: horizon.id,
    window_start: start - origin + 1,
    ...(horizon.start && { time: stampAfter(horizon.start, (start - origin) * horizon.stepHours, horizon.zone) }),
    kept_end: keep - origin,
    window_end: end - origin,
    objective: seen,
    kept_cost: kept,
  };
}
