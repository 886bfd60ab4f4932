import {
  type Asset,
  atLeast,
  atMost,
  availability,
  block,
  type Constraint,
  check,
  coreColumns,
  footroom,
  headroom,
  isCommitted,
  type Operand,
  output,
  provide,
  type Query,
  rampRates,
  review,
  rows,
  runningCapacity,
  runningUnits,
  type Series,
  type System,
  sum,
} from "@tulipa-ts/model";
import { assetInput, milestoneInput } from "./inputs.ts";
import { type Operation, operation } from "./operation.ts";

const { ramping, ramp_method, ramp_includes_reserve } = assetInput.columns;
const { max_ramp_up, max_ramp_down, start_up_ramp, shut_down_ramp } = assetInput.columns;
const { min_operating_point, operation_clock } = coreColumns.asset;

/** Of a unit; a smaller difference is the solver's tolerance. */
const NOTICEABLE = 1e-6;

type Way = "up" | "down";

const RATES = { up: max_ramp_up, down: max_ramp_down };

export function isRamping(asset: Asset): boolean {
  const hasOutput = asset.outflows.length > 0 || (asset.type === "conversion" && asset.inflows.length > 0);
  return asset.type !== "consumer" && asset.type !== "hub" && hasOutput && asset.get(ramping);
}

const rampingAssets = (system: System): Asset[] => system.assets.filter(isRamping);
const isAboveMinimum = (asset: Asset): boolean => asset.get(ramp_method) === "above_minimum";
const countsTimesteps = (asset: Asset): boolean => asset.get(operation_clock) === "timesteps";

/** The share of a unit's capacity by which its output can change in an hour, if that is limited. */
function rateOf(asset: Asset, way: Way, q: Query): Series | undefined {
  const rate = sum(asset.varying(RATES[way]));
  if (isAboveMinimum(asset)) return rate.times(q(availability, asset));
  return asset.isGiven(RATES[way]) || asset.follows(RATES[way]) ? rate : undefined;
}

/** The time from the block before. A block's output is its mean, so that is the time between their middles. */
function timeAllowed(running: Operation): Series {
  const { asset } = running;
  if (isAboveMinimum(asset) && !countsTimesteps(asset) && asset.outflows.length > 0)
    return block.shortestHours(asset.outflows.map((flow) => flow.grid));
  const length = countsTimesteps(asset) ? block.timesteps : block.hours;
  return length.plus(running.before(length, length)).times(0.5);
}

/** The share of a unit's capacity by which its output can change from the block before. */
export function stepOf(running: Operation, way: Way, q: Query): Series | undefined {
  return rateOf(running.asset, way, q)?.times(timeAllowed(running));
}

/** Under unit commitment only the output above the minimum ramps, so that a unit can start and stop. */
function riseAboveMinimum(running: Operation, q: Query): Series {
  const { asset, switching, initialOutput = 0 } = running;
  const share = switching ? asset.get(min_operating_point) : 0;
  const above = q(output, asset).minus(switching ? q(runningCapacity, asset).times(share) : 0);
  const initialMinimum = sum(switching?.initial ?? 0)
    .times(q(availability, asset))
    .times(share * asset.capacity);
  return above.minus(running.before(above, sum(initialOutput).minus(initialMinimum)));
}

function riseOf(running: Operation, q: Query): Series {
  if (isAboveMinimum(running.asset)) return riseAboveMinimum(running, q);
  const total = q(output, running.asset);
  return total.minus(running.before(total, running.initialOutput ?? 0));
}

/** How far the output can change from the block before, in capacities of one unit. */
function reachOf(running: Operation, way: Way, step: Series, q: Query): Series {
  const { asset, units, unitsBefore, switching } = running;
  if (!switching) return isAboveMinimum(asset) ? step : step.times(units);
  const isUp = way === "up";
  const jump = asset.get(isUp ? start_up_ramp : shut_down_ramp);
  const switched = isUp ? running.started : running.stopped;
  const [from, to] = isUp ? [unitsBefore, units] : [units, unitsBefore];
  switch (asset.get(ramp_method)) {
    case "net_change":
      return step.times(from).plus(to.minus(from).times(jump ?? 1));
    case "total":
      return step.times(to.minus(switched)).plus(switched.times(jump ?? 1));
    default: {
      if (jump === undefined) return step.times(to);
      // A unit that starts or stops is held by its start-up or shut-down ramp too, which tightens the relaxation.
      const minimum = q(availability, asset).times(asset.get(min_operating_point));
      const unused = running.positive(step.plus(isUp ? minimum : running.before(minimum, minimum)).minus(jump));
      return step.times(to).minus(unused.times(switched));
    }
  }
}

function withinRamp(asset: Asset, way: Way, q: Query): Constraint | undefined {
  const running = q(operation, asset);
  const step = stepOf(running, way, q);
  if (!step) return undefined;
  const reach = reachOf(running, way, step, q).times(asset.capacity);
  const reserve = asset.get(ramp_includes_reserve) ? q(way === "up" ? headroom : footroom, asset) : sum();
  const limit = (rise: Series, most: Operand): Constraint =>
    way === "up" ? atMost(rise.plus(reserve), most) : atLeast(rise.minus(reserve), sum(most).times(-1));
  if (running.hasStart) return limit(riseOf(running, q), reach);
  if (reserve.isEmpty) return limit(riseOf(running, q), reach).where(block.isLater);
  // With nothing before it, the first block holds its reserve within the ramp alone.
  const units = running.switching || !isAboveMinimum(asset) ? running.units : 1;
  const first = step.times(units).times(block.isFirst).times(asset.capacity);
  return limit(riseOf(running, q).times(block.isLater), reach.times(block.isLater).plus(first));
}

function storedAs(way: Way, asset: Asset, q: Query): { table: string; dual: string } {
  const suffix = `${q(isCommitted, asset) ? "with" : "without"}_unit_commitment`;
  return { table: `max_ramp_${suffix}`, dual: `max_ramp_${way}_${suffix}` };
}

const rampUp = rows<Asset>("max_ramp_up", {
  about:
    "Output rises at a limited rate, in a period's first block only from an initial output or with `cyclic_operation`. This is `above_minimum`, where the time allowed is that of the outflows' shortest block. [Grids and commitment](grids.md) has the other methods.",
  math: String.raw`e_b - e_{b-1} \le \rho^{\uparrow} h^{min}\, \overline{F}\, \tilde{F}^{max}_b\, u_b`,
  unit: "MW",
  wording: { binding: "ramps up as fast as it can" },
  over: rampingAssets,
  state: (asset, q) => withinRamp(asset, "up", q),
  storedAs: (asset, q) => storedAs("up", asset, q),
});

const rampDown = rows<Asset>("max_ramp_down", {
  about: "Likewise, output falls at a limited rate.",
  math: String.raw`e_b - e_{b-1} \ge -\rho^{\downarrow} h^{min}\, \overline{F}\, \tilde{F}^{max}_b\, u_{b-1}`,
  unit: "MW",
  wording: { binding: "ramps down as fast as it can" },
  over: rampingAssets,
  state: (asset, q) => withinRamp(asset, "down", q),
  storedAs: (asset, q) => storedAs("down", asset, q),
});

const rates = provide(rampRates, {
  over: rampingAssets,
  value: (asset, q) => {
    const units = q(isCommitted, asset) || !isAboveMinimum(asset) ? q(runningUnits, asset) : 1;
    const perHour = countsTimesteps(asset) ? block.timesteps.times(block.perHour) : 1;
    const [up, down] = (["up", "down"] as const).map((way) =>
      rateOf(asset, way, q)?.times(perHour).times(units).times(asset.capacity),
    );
    return { up, down, includesReserve: asset.get(ramp_includes_reserve) };
  },
});

const ratesFit = check<Asset>({
  over: rampingAssets,
  run: (asset, q) => {
    const blank = [max_ramp_up, max_ramp_down].filter((rate) => !asset.isGiven(rate) && !asset.follows(rate));
    const { switching } = q(operation, asset);
    if (asset.get(ramp_method) === "total" && switching && !switching.changes)
      asset.refuse(ramp_method, `This counts the starts and stops of ${asset}, so its unit_commitment must be 3var.`);
    if (!isAboveMinimum(asset)) {
      if (blank.length === 2) asset.warn(ramping, `${asset} has no ramp rate, so this has no effect.`);
      return;
    }
    for (const rate of blank)
      asset.warn(rate, `This is blank, which means 0, so the output of ${asset} can never move that way.`);
    if (!asset.year.isHourly && !countsTimesteps(asset))
      asset.warn(
        ramping,
        "Ramp rates are per hour. TulipaEnergyModel.jl takes them per timestep, which here is not an hour.",
      );
  },
});

export function checkInitialOutput(asset: Asset, q: Query): void {
  const { initial_output } = milestoneInput.columns;
  const { isCyclic, switching, initialOutput } = q(operation, asset);
  if (!asset.isGiven(initial_output)) return;
  if (isCyclic) asset.refuse(initial_output, `${asset} has cyclic_operation, so each period starts as it ends.`);
  else if (switching && !switching.initial)
    asset.refuse(initial_output, `${asset} is committed, so this needs initial_units_on too.`);
  else if (switching?.initial?.isEmpty && initialOutput !== 0)
    asset.refuse(initial_output, `${asset} has no units on at first, so this must be 0 or blank.`);
}

const oneUnitRamps = review<Asset>({
  over: (system) => rampingAssets(system).filter(isAboveMinimum),
  run: (asset, { q, value }) => {
    const units = q(isCommitted, asset) ? 0 : value(q(runningUnits, asset));
    if (units <= 1 + NOTICEABLE) return undefined;
    return `${asset} has ${Number(units.toPrecision(4))} units in ${asset.year.value}, but without unit_commitment it ramps only as fast as one. With ramp_method total, all of them ramp.`;
  },
});

export const ramps = [rampUp, rampDown, rates, ratesFit, oneUnitRamps];
