import { blockStart, coarsest, finest, type Partition } from "@tulipa-ts/time";
import type { BlockKey } from "../assembly/model.ts";
import type { Dates } from "./dates.ts";

/** A representative period, laid on its year's timeline from timestep `start` up to `end`. */
export interface Period {
  readonly id: number;
  readonly start: number;
  readonly end: number;
  /** How many times it counts in a year, on average over the scenarios. */
  readonly weight: number;
}

/** The hours of timesteps that differ within a period, and the hours that each counts for in totals and in costs. */
export interface StepHours {
  readonly hours: Float64Array;
  readonly weightedHours: Float64Array;
  readonly costHours: Float64Array;
}

/**
 * Steps of time laid end to end: the timesteps of all of a year's representative periods, or the periods of a
 * timeframe. Nothing in time crosses from one period, or one timeline, to the next.
 */
export class Timeline {
  readonly name: string;
  readonly isTimeframe: boolean;
  readonly periods: readonly Period[];
  /** The hours of each step. */
  readonly hours: Float64Array;
  /** Only where profiles give the steps their lengths or weights. */
  readonly uneven: StepHours | undefined;
  /** A block for each step. */
  readonly steps: Grid;
  /** Set if the case has dates. */
  dates: Dates | undefined;
  readonly #grids = new Map<number, Grid[]>();
  readonly #merged = new Map<string, Grid>();
  #gridCount = 0;

  constructor(name: string, periods: readonly Period[], hours: Float64Array | StepHours, isTimeframe = false) {
    this.name = name;
    this.isTimeframe = isTimeframe;
    this.periods = periods;
    this.uneven = "costHours" in hours ? hours : undefined;
    this.hours = "costHours" in hours ? hours.hours : hours;
    this.steps = this.grid(new Int32Array(this.hours.length).map((_, step) => step + 1));
  }

  /** Equal partitions share one grid, and with it everything that is worked out for it. */
  grid(ends: Partition): Grid {
    let hash = ends.length;
    for (let block = 0; block < ends.length; block++) hash = (Math.imul(hash, 31) + ends[block]) | 0;
    const alike = this.#grids.get(hash) ?? [];
    this.#grids.set(hash, alike);
    const known = alike.find(
      (grid) => grid.length === ends.length && grid.ends.every((end, block) => end === ends[block]),
    );
    return known ?? alike[alike.push(new Grid(this, ends, this.#gridCount++)) - 1];
  }

  merge(how: "finest" | "coarsest", grids: readonly Grid[]): Grid {
    const name = `${how} ${grids.map((grid) => grid.id).sort()}`;
    const merged =
      this.#merged.get(name) ?? this.grid((how === "finest" ? finest : coarsest)(grids.map((grid) => grid.ends)));
    this.#merged.set(name, merged);
    return merged;
  }
}

/** A partition of a timeline into blocks. */
export class Grid {
  /** @internal */
  readonly timeline: Timeline;
  /** @internal */
  readonly ends: Partition;
  /** @internal */
  readonly id: number;
  /** The number of blocks. */
  readonly length: number;
  /** The hours of each block. */
  readonly hours: Float64Array;
  /** @internal The index in `timeline.periods` of each block. */
  readonly period: Int32Array;
  readonly #derived = new Map<unknown, unknown>();

  /** @internal */
  constructor(timeline: Timeline, ends: Partition, id: number) {
    this.timeline = timeline;
    this.ends = ends;
    this.id = id;
    this.length = ends.length;
    this.hours = new Float64Array(ends.length);
    this.period = new Int32Array(ends.length);
    for (let block = 0, period = 0; block < ends.length; block++) {
      const start = blockStart(ends, block);
      while (start >= timeline.periods[period].end) period++;
      this.period[block] = period;
      for (let step = start; step < ends[block]; step++) this.hours[block] += timeline.hours[step];
    }
  }

  /** @internal The hours that each block counts for in a yearly total, before its period's weight. */
  get weightedHours(): Float64Array {
    return this.#summed(this.timeline.uneven?.weightedHours);
  }

  /** @internal Likewise, in a cost. */
  get costHours(): Float64Array {
    return this.#summed(this.timeline.uneven?.costHours);
  }

  /** The hours of each block by the clock, on which three timesteps of 0.333 h make an hour. */
  get clockHours(): Float64Array {
    return this.#summed(this.timeline.steps.derive(byTheClock, () => this.timeline.hours.map(byTheClock)));
  }

  #summed(steps: Float64Array | undefined): Float64Array {
    if (!steps) return this.hours;
    return this.derive(steps, () =>
      Float64Array.from(this.ends, (end, block) =>
        steps.subarray(blockStart(this.ends, block), end).reduce((total, hours) => total + hours, 0),
      ),
    );
  }

  /** Where a block lies, as the result tables say it. */
  key(block: number): BlockKey {
    const period = this.timeline.periods[this.period[block]];
    const first = blockStart(this.ends, block) - period.start + 1;
    const last = this.ends[block] - period.start;
    return this.timeline.isTimeframe
      ? { period_block_start: first, period_block_end: last }
      : { rep_period: period.id, time_block_start: first, time_block_end: last };
  }

  /** @internal Works something out once for this grid. */
  derive<T>(name: unknown, make: () => T): T {
    if (!this.#derived.has(name)) this.#derived.set(name, make());
    return this.#derived.get(name) as T;
  }
}

/** A duration that is a whole number of minutes to three decimals, such as 0.333 h, is meant to be that. */
export function byTheClock(hours: number): number {
  const whole = Math.round(hours * 60) / 60;
  return whole > 0 && Math.abs(hours - whole) < 5e-4 ? whole : hours;
}

/** The grid of what does not vary in time, such as an investment. */
export const ONCE: Grid = new Timeline("the whole study", [{ id: 0, start: 0, end: 1, weight: 1 }], Float64Array.of(1))
  .steps;

/** Cuts wherever any of the grids cuts. */
export function finestGrid(grids: readonly Grid[]): Grid {
  return merge("finest", grids);
}

/** From a block's start, ends it at the latest end among the blocks that hold that start. */
export function coarsestGrid(grids: readonly Grid[]): Grid {
  return merge("coarsest", grids);
}

function merge(how: "finest" | "coarsest", grids: readonly Grid[]): Grid {
  const distinct = [...new Set(grids)].filter((grid) => grid !== ONCE);
  if (distinct.length <= 1) return distinct[0] ?? ONCE;
  for (const grid of distinct) assertSameTimeline(distinct[0].timeline, grid.timeline);
  return distinct[0].timeline.merge(how, distinct);
}

export function assertSameTimeline(a: Timeline, b: Timeline): void {
  if (a !== b)
    throw new TypeError(
      `A series over ${a.name} cannot be combined with one over ${b.name}. Take a total of it first.`,
    );
}
