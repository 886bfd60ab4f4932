import type { Mapping } from "@tulipa-ts/time";
import { type Delay, delayOperator } from "./delay.ts";
import { carryOperator, rotationOperator, shiftOperator, type Window, windowOperator } from "./operators.ts";
import { multiply } from "./sparse.ts";
import { constantOf, constantTerm, meanMap, scaled, type Term, transformed, type Variable, valuesOf } from "./terms.ts";
import { assertSameTimeline, finestGrid, type Grid, ONCE, type Timeline } from "./timeline.ts";

export type Operand = Series | number;

interface Shape {
  /** The grids of its variables. */
  readonly grids: readonly Grid[];
  /** What its variables and profiles vary over. */
  readonly timeline: Timeline | undefined;
  /** It has no variables. */
  readonly isKnown: boolean;
}

const KNOWN: Shape = { grids: [], timeline: undefined, isKnown: true };

/**
 * A quantity through a milestone year, linear in the variables. It has no blocks of its own: when a row is made of
 * it, each variable and each profile enters as its mean over the row's block.
 */
export class Series {
  /** @internal */
  readonly shape: Shape;
  /** @internal */
  readonly termsOn: (grid: Grid) => readonly Term[];

  /** @internal */
  constructor(shape: Shape, termsOn: (grid: Grid) => readonly Term[]) {
    this.shape = shape;
    this.termsOn = termsOn;
  }

  /** The grids of the variables in it that vary in time. */
  get grids(): readonly Grid[] {
    return this.shape.grids;
  }

  /** The finest of its variables' grids; with none, a block for each timestep of its profiles. */
  get grid(): Grid {
    return this.grids.length > 0 ? finestGrid(this.grids) : (this.shape.timeline?.steps ?? ONCE);
  }

  /** It holds no variables. */
  get isKnown(): boolean {
    return this.shape.isKnown;
  }

  /** It holds a profile, or a variable with blocks. */
  get variesInTime(): boolean {
    return this.shape.timeline !== undefined;
  }

  /** It is a sum of nothing, such as an open sum that no method adds to. */
  get isEmpty(): boolean {
    return this === EMPTY;
  }

  plus(...others: Operand[]): Series {
    return sum(this, ...others);
  }

  minus(...others: Operand[]): Series {
    return sum(this, sum(...others).times(-1));
  }

  /** At most one of the two may hold variables. */
  times(other: Operand): Series {
    if (other === 1) return this;
    if (typeof other === "number")
      return new Series(this.shape, (grid) => this.termsOn(grid).map((term) => scaled(term, other)));
    const [linear, given] = other.shape.isKnown ? [this, other] : [other, this];
    if (!given.shape.isKnown) throw new TypeError("The product of two series with variables is not linear.");
    return new Series(combinedShape([this, other]), (grid) => {
      const { scale, factor } = constantOf(given.termsOn(grid), grid.length);
      return linear.termsOn(grid).map((term) => scaled(term, scale, factor));
    });
  }

  /** The mean over each block of a grid, of a series without variables. */
  valuesOn(grid: Grid): Float64Array {
    if (!this.isKnown) throw new TypeError("A series with variables has no values until it is solved.");
    return valuesOf(this.termsOn(grid), grid.length, new Float64Array());
  }

  /** Its value in the row's previous block. Before a period's first block comes that period's last. */
  previous(): Series {
    return this.#along(shiftOperator);
  }

  /** Its value some blocks before the row's, or after it if `blocks` is negative, going round the period. */
  shifted(blocks: number): Series {
    return this.#along((grid) => rotationOperator(grid, blocks));
  }

  /** Its sum over the row's block and the blocks of the same period that began less than `hours` before. */
  sumOverLast(hours: number, window?: Window): Series {
    return this.#along((grid) => windowOperator(grid, hours, window));
  }

  /** What it was some hours earlier in the same period. */
  delayed(hours: Operand, manner: Delay): Series {
    const steps = this.shape.timeline?.steps;
    return steps
      ? this.through(steps, steps, () => delayOperator(steps, seriesOf(hours).valuesOn(steps), manner))
      : this;
  }

  /** In the first block of each period of another year's grid, its own value at that period's end; elsewhere 0. */
  carriedInto(grid: Grid): Series {
    return this.through(this.grid, grid, () => carryOperator(this.grid, grid));
  }

  /** Worked out on the blocks of `grid`, whichever grid the row is on. */
  heldOn(grid: Grid): Series {
    return this.through(grid, grid, () => meanMap(grid, grid));
  }

  /** @internal The image of its values on `source` under a linear map to `target`. */
  through(source: Grid, target: Grid, operator: () => Mapping): Series {
    const shape = { ...shapeOn(target), isKnown: this.shape.isKnown };
    return new Series(shape, (grid) => {
      const matrix = operator();
      const terms = this.termsOn(source).flatMap((term) =>
        term.scale === 0 ? [] : transformed(term, matrix, source.length),
      );
      return grid === target ? terms : terms.map((term) => transformed(term, meanMap(grid, target), target.length));
    });
  }

  #along(operator: (grid: Grid) => Mapping): Series {
    return new Series(this.shape, (grid) =>
      this.termsOn(grid).map((term) => transformed(term, operator(grid), grid.length)),
    );
  }
}

const EMPTY = new Series(KNOWN, () => []);

export function sum(...operands: Operand[]): Series {
  const parts = operands.filter((operand) => operand !== 0 && operand !== EMPTY).map(seriesOf);
  if (parts.length <= 1) return parts[0] ?? EMPTY;
  return new Series(combinedShape(parts), (grid) => parts.flatMap((part) => part.termsOn(grid)));
}

export function seriesOf(operand: Operand): Series {
  if (typeof operand === "object" && operand !== null) return operand;
  if (typeof operand === "number") return new Series(KNOWN, () => [constantTerm(operand)]);
  throw new TypeError(`A series or a number was expected, not ${operand}. Is a blank cell read without a default?`);
}

export function variableSeries(variable: Variable): Series {
  return new Series({ ...shapeOn(variable.grid), isKnown: false }, (grid) => [
    { scale: 1, factor: undefined, variable, map: meanMap(grid, variable.grid) },
  ]);
}

/** Known values on the blocks of a grid. Unlike a variable, a profile does not refine the rows that it enters. */
export function profileSeries(source: Grid, values: Float64Array): Series {
  return new Series({ ...shapeOn(source), grids: [], isKnown: true }, (grid) => [
    constantTerm(1, grid === source ? values : multiply(meanMap(grid, source), values)),
  ]);
}

/** Known values, one for each block of a grid. A sum over time is cut at those blocks, as it is at a variable's. */
export function known(grid: Grid, values: Float64Array): Series {
  if (values.length !== grid.length)
    throw new RangeError(`The grid has ${grid.length} blocks, and ${values.length} values were given.`);
  return new Series({ ...shapeOn(grid), isKnown: true }, profileSeries(grid, values).termsOn);
}

/** A number for each block of whichever grid the row is on. */
export function blockSeries(values: (grid: Grid) => Float64Array): Series {
  const series: Series = new Series(KNOWN, (grid) => [
    grid.derive(series, () => {
      const factor = values(grid);
      return factor.every((value) => value === factor[0]) ? constantTerm(factor[0]) : constantTerm(1, factor);
    }),
  ]);
  return series;
}

function shapeOn(grid: Grid): Omit<Shape, "isKnown"> {
  return grid === ONCE ? KNOWN : { grids: [grid], timeline: grid.timeline };
}

function combinedShape(parts: readonly Series[]): Shape {
  const grids: Grid[] = [];
  let timeline: Timeline | undefined;
  for (const { shape } of parts) {
    if (timeline && shape.timeline) assertSameTimeline(timeline, shape.timeline);
    timeline ??= shape.timeline;
    for (const grid of shape.grids) if (!grids.includes(grid)) grids.push(grid);
  }
  return { grids, timeline, isKnown: parts.every((part) => part.shape.isKnown) };
}
