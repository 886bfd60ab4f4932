import { explain, runOf, solveCase, solveWithDuals } from "@tulipa-ts/engine";
import { buildModel, longForm, type Run, type Tables, tableOf } from "@tulipa-ts/model";
import { refuse, sum } from "../case/records.ts";
import { solveMyopic } from "./myopic/myopic.ts";
import { addLostLoad, checkLostLoadPrice, defaultLostLoadPrice } from "./replay/lost-load.ts";
import { fixPlan } from "./replay/plan.ts";
import { unservedEnergy, unservedProducers } from "./replay/unserved.ts";
import { type Rolling, solveRolling } from "./rolling/rolling.ts";
import { type Build, withStudy } from "./run.ts";
import type { StagedOptions } from "./stages.ts";

export interface Replay {
  /** The run whose investments and retirements are kept. */
  readonly plan: Run;
  /** The producers whose output is unserved energy. Default: those with a name such as `ens` or `lost_load`. */
  readonly unserved?: readonly string[];
  /** Per MWh: lets any demand go unserved at this price. Default: only if the plan is infeasible without. */
  readonly lostLoadPrice?: number;
}

export interface StudyOptions extends StagedOptions {
  readonly replay?: Replay;
  readonly rolling?: Rolling;
  /** Solves the milestone years in turn. */
  readonly myopic?: boolean;
}

/** Solves a case as `solveCase` does, but with the investments of an earlier run, in windows, or year by year. */
export async function solveStudy(tables: Tables, options: StudyOptions): Promise<Run> {
  const { methods, replay, rolling, myopic } = options;
  if (!replay && !rolling && !myopic) return solveCase(tables, options);
  if (myopic && (replay || rolling)) {
    refuse("A myopic solve chooses investments, so it goes with neither fixed investments nor a rolling horizon.");
  }
  const build: Build = (built, keepRows) => {
    const model = buildModel(built, { methods, keepRows });
    return replay ? fixPlan(model, replay.plan) : model;
  };
  const solve = (solved: Tables): Promise<Run> => {
    options.onStage?.("build");
    if (rolling) return solveRolling(solved, build, rolling, options);
    return (myopic ? solveMyopic : solveWhole)(solved, build, options);
  };
  return replay ? replayPlan(tables, longForm(tables, methods), replay, solve) : solve(tables);
}

async function solveWhole(tables: Tables, build: Build, options: StagedOptions): Promise<Run> {
  const started = performance.now();
  const model = build(tables);
  const buildSeconds = (performance.now() - started) / 1000;
  const outcome = await solveWithDuals(model.lp, options);
  const { status } = outcome.answer;
  const explanation =
    status === "infeasible" || status === "unbounded" ? await explain(build(tables, true), status, options) : [];
  return runOf({ tables, model, outcome, explanation, buildSeconds }, options);
}

async function replayPlan(
  tables: Tables,
  long: Tables,
  replay: Replay,
  solve: (tables: Tables) => Promise<Run>,
): Promise<Run> {
  const { plan, lostLoadPrice } = replay;
  checkLostLoadPrice(lostLoadPrice);
  const own = unservedProducers(long, replay.unserved);
  const strict = lostLoadPrice === undefined ? await solve(tables) : undefined;
  if (strict && strict.summary.status !== "infeasible") return withUnserved(strict, plan, own);

  const price = lostLoadPrice ?? defaultLostLoadPrice(long);
  const lenient = addLostLoad(long, price);
  const run = await solve(lenient.tables);
  if (strict && run.summary.status === "infeasible") return withUnserved(strict, plan, own);
  const warnings = strict
    ? [`The plan cannot meet all demand. No price of lost load was given, so the cost counts it at ${price} per MWh.`]
    : [];
  return withStudy(withUnserved(run, plan, [...own, ...lenient.producers]), {
    warnings,
    options: { lost_load_price: price },
  });
}

function withUnserved(run: Run, plan: Run, producers: readonly string[]): Run {
  const rows = unservedEnergy(run, producers);
  const total = run.summary.objective === null ? null : sum(rows, ({ energy }) => Number(energy));
  return withStudy(run, {
    options: { fix_investments: plan.summary.input },
    study: {
      planned_objective: plan.summary.objective,
      unserved_energy: total,
      unserved_sources: [...new Set(rows.map(({ source }) => source))],
    },
    tables: rows.length > 0 ? { unserved: tableOf(rows) } : {},
  });
}
