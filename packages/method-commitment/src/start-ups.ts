import {
  type Asset,
  atLeast,
  atMost,
  block,
  type Constraint,
  check,
  contribute,
  cost,
  equal,
  extraFuel,
  hasVintages,
  type Operand,
  type Query,
  rows,
  type Series,
  type System,
} from "@tulipa-ts/model";
import { during, isCyclic, isShorter, lengthsOf, recent } from "./clock.ts";
import { assetInput, milestoneInput } from "./inputs.ts";
import { initiallyOn, switchable, unitCount, unitsOn } from "./units-on.ts";

const { unit_commitment, min_up_time, max_up_time, min_down_time } = assetInput.columns;
const { start_up_cost, shut_down_cost, start_up_fuel, initial_units_on, initial_up_time, initial_down_time } =
  milestoneInput.columns;

export const countsStarts = (asset: Asset): boolean => asset.get(unit_commitment) === "3var";
const startingAssets = (system: System): Asset[] => system.assets.filter(countsStarts);

export const started = unitCount("start_up", "The units that start at the beginning of a block.", startingAssets);
export const stopped = unitCount("shut_down", "The units that stop at the beginning of a block.", startingAssets);

/** A count changes by `change` from each block to the next, and from `initial` to a period's first block. */
export function changesBy(asset: Asset, count: Series, change: Series, initial: Operand | undefined): Constraint {
  if (initial !== undefined)
    return equal(count.minus(count.previous().times(block.isLater), block.isFirst.times(initial)), change);
  const wrapping = equal(count.minus(count.previous()), change);
  return isCyclic(asset) ? wrapping : wrapping.where(block.isLater);
}

const logic = rows<Asset>("unit_commitment_logic", {
  about:
    "The units on change by those started and stopped. In a period's first block this needs `initial_units_on` or `cyclic_operation`.",
  math: String.raw`u_b - u_{b-1} = u^{\uparrow}_b - u^{\downarrow}_b`,
  unit: "units",
  over: startingAssets,
  state: (asset, q) =>
    changesBy(asset, q(unitsOn, asset), q(started, asset).minus(q(stopped, asset)), initiallyOn(asset, q)),
});

/** The units that started before the period and may not stop yet. */
function heldOn(asset: Asset, q: Query): Operand {
  const units = initiallyOn(asset, q);
  const since = units === undefined ? undefined : asset.get(initial_up_time);
  return units && since !== undefined ? during(asset, asset.get(min_up_time) - since).times(units) : 0;
}

/** The units that are off before the period, and for how long, if both are given. */
export function initiallyOff(asset: Asset, q: Query): { units: Series; since: number } | undefined {
  const units = initiallyOn(asset, q);
  const since = units === undefined ? undefined : asset.get(initial_down_time);
  return since === undefined ? undefined : { units: switchable(asset, q).minus(units ?? 0), since };
}

/** The units that have stopped, in the period or before it, and may not start yet. */
function heldOff(asset: Asset, q: Query): Series {
  const [time, off] = [asset.get(min_down_time), initiallyOff(asset, q)];
  // Units that were on need not be built only to be stopped at once.
  const mayBeGone = time === 0 && initiallyOn(asset, q) && !switchable(asset, q).isKnown;
  const stops = recent(q(stopped, asset).times(mayBeGone ? block.isLater : 1), asset, time);
  return off ? stops.plus(off.units.times(during(asset, time - off.since))) : stops;
}

/** The fewest blocks that `min_up_time` covers. */
export function leastBlocksOn(asset: Asset): number {
  const longest = lengthsOf(asset).reduce((most, length) => Math.max(most, length), 0);
  const time = countsStarts(asset) ? asset.get(min_up_time) : 0;
  const whole = Math.floor(time / longest);
  return Math.max(1, isShorter(whole * longest, time) ? whole + 1 : whole);
}

const minUpTime = rows<Asset>("min_up_time", {
  about: "Units stay on for `min_up_time` after they start, and at least for that block. The initial state counts too.",
  math: String.raw`\sum_{b' :\, 0 \le t_b - t_{b'} < T^{up}} u^{\uparrow}_{b'} \le u_b`,
  unit: "units",
  wording: { binding: "must stay on" },
  over: startingAssets,
  state: (asset, q) =>
    atMost(recent(q(started, asset), asset, asset.get(min_up_time)).plus(heldOn(asset, q)), q(unitsOn, asset)),
  storedAs: () => ({ table: "start_up_upper_bound" }),
});

const minDownTime = rows<Asset>("min_down_time", {
  about:
    "Units stay off for `min_down_time` after they stop, and at least for that block. The initial state counts too.",
  math: String.raw`\sum_{b' :\, 0 \le t_b - t_{b'} < T^{down}} u^{\downarrow}_{b'} \le U - u_b`,
  unit: "units",
  wording: { binding: "must stay off" },
  over: startingAssets,
  state: (asset, q) => atMost(heldOff(asset, q), switchable(asset, q).minus(q(unitsOn, asset))),
  storedAs: (asset, q) => ({
    table: `shut_down_upper_bound_${q(hasVintages, asset) ? "compact" : "aggregated"}_vintage_method`,
  }),
});

const maxUpTime = rows<Asset>("max_up_time", {
  about:
    "Units that are on have started within `max_up_time`. Without an initial state, those on at first start then, for free.",
  math: String.raw`\sum_{b' :\, 0 \le t_b - t_{b'} < T^{max}} u^{\uparrow}_{b'} \ge u_b`,
  unit: "units",
  wording: { binding: "must stop" },
  over: startingAssets,
  state: (asset, q) => {
    const time = asset.get(max_up_time);
    if (time === undefined) return undefined;
    const units = initiallyOn(asset, q);
    const earlier = units ? during(asset, time - (asset.get(initial_up_time) ?? 0)).times(units) : 0;
    return atLeast(recent(q(started, asset), asset, time).plus(earlier), q(unitsOn, asset));
  },
});

/** 1 in the blocks whose starts are paid for. */
export function paidBlocks(asset: Asset): Operand {
  const isFreeAtFirst = asset.isGiven(max_up_time) && !asset.isGiven(initial_units_on) && !isCyclic(asset);
  return isFreeAtFirst ? block.isLater : 1;
}

const startUpCost = cost<Asset>("start_up", {
  about: "Each start costs once, however long its block.",
  math: String.raw`C^{\uparrow} u^{\uparrow} / h`,
  per: "hour",
  over: startingAssets,
  amount: (asset, q) =>
    q(started, asset).times(paidBlocks(asset)).times(block.perCostHour).times(asset.varying(start_up_cost)),
});

const shutDownCost = cost<Asset>("shut_down", {
  about: "Each stop costs once, however long its block.",
  math: String.raw`C^{\downarrow} u^{\downarrow} / h`,
  per: "hour",
  over: startingAssets,
  amount: (asset, q) => q(stopped, asset).times(block.perCostHour).times(asset.varying(shut_down_cost)),
});

const fuelledAssets = (system: System): Asset[] =>
  startingAssets(system).filter((asset) => asset.get(start_up_fuel) > 0);

const fuel = contribute(extraFuel, {
  over: fuelledAssets,
  value: (asset, q) =>
    q(started, asset).times(paidBlocks(asset)).times(block.perHour).heldOn(asset.grid).times(asset.get(start_up_fuel)),
});

const fuelFits = check<Asset>({
  over: fuelledAssets,
  run: (asset) => {
    if (asset.type !== "conversion" && !(asset.type === "producer" && asset.outflows.length === 1))
      asset.refuse(
        start_up_fuel,
        `This is for a conversion asset or a producer with one outflow, and ${asset} is neither.`,
      );
  },
});

export const startUps = [
  started,
  stopped,
  logic,
  minUpTime,
  minDownTime,
  maxUpTime,
  startUpCost,
  shutDownCost,
  fuel,
  fuelFits,
];
