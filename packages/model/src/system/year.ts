import type { Key } from "../assembly/model.ts";
import { totalOperator } from "../series/operators.ts";
import { type Operand, type Series, seriesOf } from "../series/series.ts";
import { type Grid, ONCE, Timeline } from "../series/timeline.ts";

/** What a variable, a row or a cost is about. Two subjects with equal keys are the same. */
export interface Subject {
  readonly key: Key;
  /** The year whose weights apply to its costs and prices. */
  readonly year?: Year;
}

export interface Scenario extends Subject {
  readonly id: number;
  readonly probability: number;
}

/** A milestone year, with its representative periods. */
export class Year implements Subject {
  readonly key: Key;
  readonly value: number;
  /** What a cost in this year is worth in the discount year. */
  readonly discount: number;
  /** How many times this year's operating and fixed costs count, discounted. */
  readonly weight: number;
  /** The calendar years that it stands for, not discounted. */
  readonly span: number;
  /** One for each scenario that maps this year. */
  readonly timeframes: readonly Timeframe[] = [];
  /** @internal */
  readonly timeline: Timeline;

  /** @internal */
  constructor(value: number, timeline: Timeline, discount: number, weight: number, span: number) {
    this.key = { milestone_year: value };
    this.value = value;
    this.timeline = timeline;
    this.discount = discount;
    this.weight = weight;
    this.span = span;
  }

  get year(): Year {
    return this;
  }

  /** A block for each timestep. */
  get timesteps(): Grid {
    return this.timeline.steps;
  }

  /** The hours that its periods stand for, by their weights. */
  get hours(): number {
    const { costHours } = this.periods;
    return this.timeline.periods.reduce((total, { weight }, index) => total + weight * costHours[index], 0);
  }

  /** Whether every timestep lasts one hour. */
  get isHourly(): boolean {
    const { periods, hours, uneven } = this.timeline;
    return uneven ? hours.every((length) => length === 1) : periods.every(({ start }) => hours[start] === 1);
  }

  /** A block for each representative period. */
  get periods(): Grid {
    return this.timeline.grid(Int32Array.from(this.timeline.periods, (period) => period.end));
  }

  /** The sum of a rate over the hours of this year, in one scenario or on average: MW becomes MWh a year. */
  total(rate: Operand, scenario?: Scenario): Series {
    const series = seriesOf(rate);
    return this.#sum(series, this.gridOf(series).weightedHours, scenario);
  }

  /** @internal The same, by the weights of costs. */
  totalCost(rate: Series, scenario: Scenario): Series {
    return this.#sum(rate, this.gridOf(rate).costHours, scenario);
  }

  /** The same for an amount in each block, such as a change of level. Over a timeframe, each block counts once. */
  totalOfBlocks(amount: Series, scenario?: Scenario): Series {
    const grid = this.gridOf(amount);
    const ones = new Float64Array(grid.length).fill(1);
    if (!grid.timeline.isTimeframe) return this.#sum(amount, ones, scenario);
    return amount.through(grid, ONCE, () => totalOperator(grid, [[1]], ones));
  }

  #sum(series: Series, hours: Float64Array, scenario: Scenario | undefined): Series {
    const source = this.gridOf(series);
    const { periods } = this.timeline;
    const weights = scenario
      ? (this.timeframes.find((timeframe) => timeframe.scenario.id === scenario.id)?.periodWeights ??
        periods.map(() => 0))
      : periods.map((period) => period.weight);
    return series.through(source, ONCE, () => totalOperator(source, [weights], hours));
  }

  /** @internal The blocks over which a rate is summed. */
  gridOf(rate: Series): Grid {
    return rate.grid === ONCE ? this.timesteps : rate.grid;
  }
}

/** A period of the timeframe. */
export interface TimeframePeriod {
  readonly hours: number;
  /** The representative periods that stand for it, by their index in the year. */
  readonly shares: readonly { readonly index: number; readonly weight: number }[];
}

/** A milestone year in calendar order, in one scenario. */
export class Timeframe {
  readonly year: Year;
  readonly scenario: Scenario;
  /** @internal How many times each representative period counts. */
  readonly periodWeights: Float64Array;
  /** @internal */
  readonly timeline: Timeline;
  readonly #periods: readonly TimeframePeriod[];

  /** @internal */
  constructor(year: Year, scenario: Scenario, periods: readonly TimeframePeriod[]) {
    this.year = year;
    this.scenario = scenario;
    this.#periods = periods;
    this.periodWeights = this.#weights(0, periods.length);
    const whole = { id: scenario.id, start: 0, end: periods.length, weight: scenario.probability };
    const hours = Float64Array.from(periods, (period) => period.hours);
    this.timeline = new Timeline(`the timeframe of ${year.value} in scenario ${scenario.id}`, [whole], hours, true);
  }

  /** For each block of periods in `grid`, the sum of a rate over the representative periods that stand for them. */
  total(rate: Series, grid: Grid): Series {
    return this.#sum(rate, grid, (weights) => weights);
  }

  /**
   * For each period, the sum of a rate over one pass through what stands for it. A period whose weights add up to
   * more than 1 repeats that pass.
   */
  onePass(rate: Series): Series {
    return this.#sum(rate, this.periods, (weights) => {
      const passes = Math.max(
        1,
        weights.reduce((total, weight) => total + weight, 0),
      );
      return weights.map((weight) => weight / passes);
    });
  }

  /** A block for each period. */
  get periods(): Grid {
    return this.timeline.steps;
  }

  #sum(rate: Series, grid: Grid, adjust: (weights: Float64Array) => Float64Array): Series {
    const source = this.year.gridOf(rate);
    const weights = (): Float64Array[] =>
      Array.from(grid.ends, (end, block) => adjust(this.#weights(grid.ends[block - 1] ?? 0, end)));
    return rate.through(source, grid, () => totalOperator(source, weights()));
  }

  #weights(from: number, to: number): Float64Array {
    const weights = new Float64Array(this.year.timeline.periods.length);
    for (const { shares } of this.#periods.slice(from, to))
      for (const { index, weight } of shares) weights[index] += weight;
    return weights;
  }
}
