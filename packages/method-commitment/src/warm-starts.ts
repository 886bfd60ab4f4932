import {
  type Asset,
  atMost,
  block,
  check,
  coreColumns,
  cost,
  known,
  type Query,
  rows,
  type Series,
  type Subject,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { elapsedOf, isCyclic, isShorter, lengthsOf, recent } from "./clock.ts";
import { assetInput, milestoneInput, startUpCosts } from "./inputs.ts";
import { countsStarts, initiallyOff, paidBlocks, started, stopped } from "./start-ups.ts";
import { mostSwitchable } from "./units-on.ts";

// Every start pays the cost after the longest time off, and a warm start gets part of that back.
// A single unit has a variable for each cost (Morales-España, Latorre and Ramos, 2013). Among several units that would
// let one stop warm many starts, so there each start is matched to a stop (Knueven, Ostrowski and Watson, 2020).

const { off_time, cost: costColumn } = startUpCosts.columns;
const { min_down_time, match_starts, switched_as_one, unit_commitment } = assetInput.columns;
const { initial_units_on, initial_down_time } = milestoneInput.columns;

interface Category {
  readonly from: number;
  readonly cost: number;
}

function categoriesOf(asset: Asset, system: System): Category[] {
  return system
    .entries(startUpCosts, asset.name)
    .map((entry, index) => ({ from: index === 0 ? 0 : entry.get(off_time), cost: entry.get(costColumn) }));
}

const listedAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => system.entries(startUpCosts, asset.name).length > 0);
const warmingAssets = (system: System): Asset[] => listedAssets(system).filter(countsStarts);

/** A kind of start that costs less than a cold one. */
interface WarmStart extends Subject {
  readonly asset: Asset;
  /** What it saves in each block. Where that is 0 it does not exist. */
  readonly saving: Float64Array;
  /** It follows a stop within a range of times, the stop of some blocks before, or the initial state. */
  readonly after: { readonly from: number; readonly until: number } | number | "initial";
}

function savingAfter(time: number, categories: readonly Category[]): number {
  const reached = categories.filter(({ from }) => !isShorter(time, from));
  return categories[categories.length - 1].cost - reached[reached.length - 1].cost;
}

function warmStart(asset: Asset, name: string, after: WarmStart["after"], saving: Float64Array): WarmStart[] {
  const key = { ...asset.key, after: name };
  return saving.some((saved) => saved > 0) ? [{ key, year: asset.year, asset, after, saving }] : [];
}

function byCategory(asset: Asset, categories: readonly Category[]): WarmStart[] {
  return categories.slice(0, -1).flatMap((category, index) => {
    const [from, until] = [Math.max(category.from, asset.get(min_down_time)), categories[index + 1].from];
    const saving = new Float64Array(asset.grid.length).fill(savingAfter(from, categories));
    return isShorter(from, until) ? warmStart(asset, `${from}-${until}`, { from, until }, saving) : [];
  });
}

function byMatching(asset: Asset, categories: readonly Category[]): WarmStart[] {
  const { grid } = asset;
  const [cold, least] = [categories[categories.length - 1].from, asset.get(min_down_time)];
  const [lengths, elapsed] = [known(grid, lengthsOf(asset)), elapsedOf(asset)];
  const savingAt = (time: number): number => (isShorter(time, least) ? 0 : savingAfter(time, categories));
  const starts: WarmStart[] = [];
  const times = new Float64Array(grid.length);
  for (let lag = 1; lag <= grid.length && times.some((time) => isShorter(time, cold)); lag++) {
    const added = lengths.shifted(lag).valuesOn(grid);
    for (let index = 0; index < times.length; index++) {
      times[index] += added[index];
      if (!isCyclic(asset) && isShorter(elapsed[index], times[index])) times[index] = Number.POSITIVE_INFINITY;
    }
    starts.push(...warmStart(asset, `lag ${lag}`, lag, times.map(savingAt)));
  }
  const since = asset.isGiven(initial_units_on) ? asset.get(initial_down_time) : undefined;
  const initial = elapsed.map((time) => (since === undefined ? 0 : savingAt(since + time)));
  return [...starts, ...warmStart(asset, "initial", "initial", initial)];
}

const isMatched = (asset: Asset): boolean =>
  asset.get(match_starts) || !(asset.get(switched_as_one) || asset.get(coreColumns.asset_both.initial_units) === 1);

const found = new WeakMap<Asset, WarmStart[]>();

function warmStartsOf(asset: Asset, system: System): WarmStart[] {
  const starts = found.get(asset) ?? (isMatched(asset) ? byMatching : byCategory)(asset, categoriesOf(asset, system));
  found.set(asset, starts);
  return starts;
}

const warmStarts = (system: System): WarmStart[] =>
  warmingAssets(system).flatMap((asset) => warmStartsOf(asset, system));

const warm = variables<WarmStart>("warm_start", {
  about: "The starts that follow a short time off. `after` is that time, its number of blocks, or the initial state.",
  unit: "units",
  over: warmStarts,
  define: ({ asset }) => ({ grid: asset.grid }),
});

function taken(start: WarmStart, q: Query): Series {
  const exists = start.saving.map((saved) => Number(saved > 0));
  return q(warm, start).times(exists.includes(0) ? known(start.asset.grid, exists) : 1);
}

const withinStarts = rows<Asset>("max_warm_starts", {
  about: "Warm starts are among the starts.",
  math: String.raw`\sum_s \delta_{s,b} \le u^{\uparrow}_b`,
  unit: "units",
  over: (system) => warmingAssets(system).filter((asset) => warmStartsOf(asset, system).length > 0),
  state: (asset, q) => atMost(sum(...warmStartsOf(asset, q.system).map((start) => taken(start, q))), q(started, asset)),
});

const afterStop = rows<WarmStart>("warm_start_after_stop", {
  about: "A warm start needs a stop in its range of times before, or units that have been off that long at first.",
  math: String.raw`\delta_{s,b} \le \sum_{b' :\, T_s \le t_b - t_{b'} < T_{s+1}} u^{\downarrow}_{b'}`,
  unit: "units",
  over: (system) => warmStarts(system).filter(({ after }) => typeof after !== "number"),
  state: (start, q) => {
    const { asset, after, saving } = start;
    const off = initiallyOff(asset, q);
    if (typeof after !== "object") {
      const [{ from: cold }] = categoriesOf(asset, q.system).slice(-1);
      const exists = saving.map((saved) => Number(saved > 0));
      return atMost(recent(taken(start, q), asset, cold), off?.units ?? 0).where(known(asset.grid, exists));
    }
    const stops = recent(q(stopped, asset), asset, after.until).minus(recent(q(stopped, asset), asset, after.from));
    if (!off) return atMost(q(warm, start), stops);
    const fits = elapsedOf(asset).map((time) =>
      Number(!isShorter(off.since + time, after.from) && isShorter(off.since + time, after.until)),
    );
    return atMost(q(warm, start), stops.plus(off.units.times(known(asset.grid, fits))));
  },
});

const matchedOnce = rows<Asset>("warm_start_matching", {
  about: "Among several units, a stop allows one warm start, k blocks later.",
  math: String.raw`\sum_k \delta_{k,b+k} \le u^{\downarrow}_b`,
  unit: "units",
  over: (system) => warmingAssets(system).filter(isMatched),
  state: (asset, q) => {
    const later = warmStartsOf(asset, q.system).flatMap((start) =>
      typeof start.after === "number" ? taken(start, q).shifted(-start.after) : [],
    );
    return later.length > 0 ? atMost(sum(...later), q(stopped, asset)) : undefined;
  },
});

const startCost = cost<Asset>("start_up", {
  about: "With `assets_start_up_costs`, a start costs as a cold one, less what a warm one saves.",
  math: String.raw`(C_S u^{\uparrow} - \sum_s (C_S - C_s)\, \delta_s) / h`,
  per: "hour",
  over: warmingAssets,
  amount: (asset, q) => {
    const [cold] = categoriesOf(asset, q.system).slice(-1);
    const saved = warmStartsOf(asset, q.system).map((start) => q(warm, start).times(known(asset.grid, start.saving)));
    return q(started, asset)
      .times(cold.cost)
      .minus(...saved)
      .times(paidBlocks(asset))
      .times(block.perCostHour);
  },
});

const costsFit = check<Asset>({
  over: listedAssets,
  run: (asset, q) => {
    const entries = q.system.entries(startUpCosts, asset.name);
    if (!countsStarts(asset))
      asset.refuse(unit_commitment, `${asset} has rows in ${startUpCosts.table}, so this must be 3var.`);
    else if (entries.length > 1 && !isMatched(asset) && mostSwitchable(asset, q) > 1)
      asset.refuse(match_starts, `${asset} can have more than its one initial unit, so this must be true.`);
    for (const [index, entry] of entries.slice(1).entries()) {
      if (entry.get(costColumn) < entries[index].get(costColumn))
        entry.refuse(costColumn, `This is less than what a start of ${asset} costs after a shorter time off.`);
    }
  },
});

export const warmStarting = [warm, withinStarts, afterStop, matchedOnce, startCost, costsFit];
