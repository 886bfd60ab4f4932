import { isFirstBlock, isLastBlock, timestepsOf } from "./operators.ts";
import { blockSeries, type Operand, type Series } from "./series.ts";
import type { Grid } from "./timeline.ts";

function each(value: (grid: Grid, block: number) => number): Series {
  return blockSeries((grid) => grid.hours.map((_, index) => value(grid, index)));
}

function compounded(lossPerHour: Series, { ends, timeline }: Grid): Float64Array {
  const losses = lossPerHour.valuesOn(timeline.steps);
  let step = 0;
  return Float64Array.from(ends, (end) => {
    let left = 1;
    for (; step < end; step++) left *= (1 - losses[step]) ** timeline.hours[step];
    return left;
  });
}

/** Facts about the row's own block, as series. */
export const block = {
  hours: each((grid, index) => grid.hours[index]),
  /** Turns an amount per block, such as MWh or a start-up, into a rate per hour. */
  perHour: each((grid, index) => 1 / grid.hours[index]),
  /** The same for a cost that is paid for each event, whatever the weights of the block's timesteps. */
  perCostHour: each((grid, index) => (grid.costHours[index] > 0 ? 1 / grid.costHours[index] : 0)),
  /** On the timeframe, the number of periods. */
  timesteps: each(timestepsOf),
  /** 1 in the first block of each period, and 0 in the others. */
  isFirst: each((grid, index) => Number(isFirstBlock(grid, index))),
  isLater: each((grid, index) => Number(!isFirstBlock(grid, index))),
  isLast: each((grid, index) => Number(isLastBlock(grid, index))),

  /** What is left after the block of something that loses a share of itself each hour. */
  remaining(lossPerHour: Operand): Series {
    if (typeof lossPerHour !== "number") return blockSeries((grid) => compounded(lossPerHour, grid));
    return lossPerHour === 0 ? WHOLE : each((grid, index) => (1 - lossPerHour) ** grid.hours[index]);
  },

  /** The hours of the shortest block that any of the grids has in the same period. */
  shortestHours(grids: readonly Grid[]): Series {
    const shortest = new Map<number, number>();
    for (const { hours, period } of grids) {
      for (let index = 0; index < hours.length; index++) {
        shortest.set(period[index], Math.min(hours[index], shortest.get(period[index]) ?? hours[index]));
      }
    }
    return each((grid, index) => shortest.get(grid.period[index]) ?? grid.hours[index]);
  },
};

const WHOLE = each(() => 1);
