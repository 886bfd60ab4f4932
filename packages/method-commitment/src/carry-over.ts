import {
  type Asset,
  atMost,
  block,
  type Column,
  check,
  equal,
  mostUnits,
  type Query,
  rows,
  type Series,
  type System,
  sum,
  type Variables,
} from "@tulipa-ts/model";
import { during, elapsedOf, isCyclic, isShorter, lengthsOf, recent } from "./clock.ts";
import { assetInput, milestoneInput } from "./inputs.ts";
import { countsStarts, started, stopped } from "./start-ups.ts";
import { switchable, unitsOn } from "./units-on.ts";

const { min_up_time, min_down_time, max_up_time } = assetInput.columns;
const { commitment_carry_over, initial_units_on } = milestoneInput.columns;

const yearBefore = (asset: Asset): Asset => asset.history[asset.history.indexOf(asset) - 1];

const carrying = (system: System): Asset[] =>
  system.assets.filter(
    (asset) => asset !== asset.history[0] && countsStarts(asset) && asset.get(commitment_carry_over),
  );

const hasSamePeriods = (asset: Asset): boolean => asset.year.periods.length === yearBefore(asset).year.periods.length;

const continuing = (system: System): Asset[] => carrying(system).filter(hasSamePeriods);

/** A count of the year before, `back` blocks before the end of each period, placed in this year's first block. */
function before(asset: Asset, count: Variables<Asset>, back: number, q: Query): Series {
  const earlier = yearBefore(asset);
  if (q(mostUnits, earlier) === 0) return sum();
  let series = q(count, earlier);
  for (let step = 1; step < back; step++) series = series.previous();
  return series.carriedInto(asset.grid);
}

/** How many blocks of the year before a time reaches back to, from a period's first block. */
function reachOf(asset: Asset, time: number): number {
  const [length] = lengthsOf(asset);
  const whole = Math.floor(time / length);
  return Math.max(0, isShorter(whole * length, time) ? whole : whole - 1);
}

/** The events that lie less than a time back, in this year and the one before. Nothing if none of the latter do. */
function lasting(asset: Asset, events: Variables<Asset>, column: Column<number>, q: Query): Series | undefined {
  const time = asset.get(column);
  const [length] = lengthsOf(asset);
  const earlier = Array.from({ length: Math.min(reachOf(asset, time), yearBefore(asset).grid.length) }, (_, index) =>
    recent(before(asset, events, index + 1, q), asset, time - (index + 1) * length),
  );
  return sum(...earlier).isEmpty ? undefined : sum(recent(q(events, asset), asset, time), ...earlier);
}

const logic = rows<Asset>("carried_units_on", {
  about: "With `commitment_carry_over`, a period starts with the units on that it ended with in the year before.",
  math: String.raw`u_{y,1} - u_{y-1,last} = u^{\uparrow}_{y,1} - u^{\downarrow}_{y,1}`,
  unit: "units",
  over: continuing,
  state: (asset, q) =>
    equal(q(unitsOn, asset).minus(before(asset, unitsOn, 1, q)), q(started, asset).minus(q(stopped, asset))).where(
      block.isFirst,
    ),
});

const staysOn = rows<Asset>("carried_min_up_time", {
  about: "Starts at the end of the year before count towards `min_up_time`.",
  math: String.raw`\sum_{b' \in y-1, y :\, 0 \le t_b - t_{b'} < T^{up}} u^{\uparrow}_{b'} \le u_b`,
  unit: "units",
  wording: { binding: "must stay on" },
  over: continuing,
  state: (asset, q) => {
    const starts = lasting(asset, started, min_up_time, q);
    return starts && atMost(starts, q(unitsOn, asset)).where(during(asset, spanOf(asset, min_up_time)));
  },
});

const staysOff = rows<Asset>("carried_min_down_time", {
  about: "Likewise, stops count towards `min_down_time`.",
  math: String.raw`\sum_{b' \in y-1, y :\, 0 \le t_b - t_{b'} < T^{down}} u^{\downarrow}_{b'} \le U - u_b`,
  unit: "units",
  wording: { binding: "must stay off" },
  over: continuing,
  state: (asset, q) => {
    const stops = lasting(asset, stopped, min_down_time, q);
    return (
      stops &&
      atMost(stops, switchable(asset, q).minus(q(unitsOn, asset))).where(during(asset, spanOf(asset, min_down_time)))
    );
  },
});

const spanOf = (asset: Asset, column: Column<number>): number => asset.get(column) - lengthsOf(asset)[0];

const carryOverFits = check<Asset>({
  over: carrying,
  run: (asset) => {
    const earlier = yearBefore(asset);
    const refuse = (reason: string): void =>
      asset.refuse(commitment_carry_over, `${asset} cannot carry its state over: ${reason}.`);
    if (!hasSamePeriods(asset)) refuse("the two years need the same number of representative periods");
    if (isCyclic(asset) || asset.isGiven(initial_units_on) || asset.isGiven(max_up_time))
      refuse("that goes with none of cyclic_operation, initial_units_on and max_up_time");
    const time = Math.max(asset.get(min_up_time), asset.get(min_down_time));
    const lengths = [...lengthsOf(earlier), ...lengthsOf(asset)];
    if (lengths.every((length) => !isShorter(length, time))) return;
    const isLast = block.isLast.valuesOn(earlier.grid);
    if (lengths.some((length) => length !== lengths[0])) refuse("its least times need blocks of one length");
    else if (
      elapsedOf(earlier).some(
        (elapsed, at) => isLast[at] && isShorter(elapsed + lengths[0], reachOf(asset, time) * lengths[0]),
      )
    )
      refuse("its least times reach back further than a period of the year before");
  },
});

export const carryingOver = [logic, staysOn, staysOff, carryOverFits];
