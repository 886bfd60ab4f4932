import type { Lp } from "./lp.ts";

/** A value of at least this share of the typical one is more than a solver's noise. */
const SIGNIFICANT = 1e-3;
/** A column that all of its rows hold below this share of the typical value is in a unit of its own. */
const OTHER_UNIT = 1e-5;

export function largestCoefficient({ rowStart, coefficient }: Lp, row: number): number {
  let largest = 0;
  for (let k = rowStart[row]; k < rowStart[row + 1]; k++) largest = Math.max(largest, Math.abs(coefficient[k]));
  return largest;
}

/**
 * How large a continuous column typically is: the median of the bounds that are in play, with a row's divided by
 * its largest coefficient. The values themselves would not do, since an interior point leaves noise for zeros.
 */
function typicalValue(lp: Lp, values: Float64Array): number {
  const sizes = new Float64Array(values.length + lp.rowLower.length);
  let count = 0;
  for (let j = 0; j < values.length; j++) {
    const size = lp.integer[j] ? 0 : boundInPlay(lp.columnLower[j], lp.columnUpper[j], values[j]);
    if (size > 0) sizes[count++] = size;
  }
  for (let i = 0; i < lp.rowLower.length; i++) {
    let activity = 0;
    let largest = 0;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
      activity += lp.coefficient[k] * values[lp.column[k]];
      if (!lp.integer[lp.column[k]]) largest = Math.max(largest, Math.abs(lp.coefficient[k]));
    }
    const size = boundInPlay(lp.rowLower[i], lp.rowUpper[i], activity);
    if (size > 0 && largest > 0) sizes[count++] = size / largest;
  }
  return count > 0 ? median(sizes.subarray(0, count)) : 1;
}

/** The size of a bound that excludes zero, or that the value comes near. A distant one may stand for "no limit". */
function boundInPlay(lower: number, upper: number, value: number): number {
  const near = value > upper / 2 && upper > 0 ? upper : value < lower / 2 && lower < 0 ? -lower : 0;
  return Math.max(lower, -upper, near);
}

/** To within a factor of 2^(1/8), by counting, which is quicker than a sort. */
function median(sizes: Float64Array): number {
  const [perOctave, middle] = [8, 1024];
  const counts = new Int32Array(2 * middle);
  const binOf = (size: number): number =>
    Math.max(0, Math.min(2 * middle - 1, Math.round(perOctave * Math.log2(size)) + middle));
  for (let k = 0; k < sizes.length; k++) counts[binOf(sizes[k])]++;
  let bin = 0;
  for (let seen = counts[0]; 2 * seen <= sizes.length; seen += counts[bin]) bin++;
  return 2 ** ((bin - middle) / perOctave);
}

/**
 * The size against which each column's errors are judged. It is the typical value, but for a column that an equation
 * ties to far larger ones and that is small in all of its rows, as emissions in Gt are beside energy in MWh.
 */
export function columnSizes(lp: Lp, values: Float64Array): Float64Array {
  const { rowStart, column, coefficient } = lp;
  const typical = typicalValue(lp, values);
  const sizes = new Float64Array(values.length);
  const tied = new Uint8Array(values.length);
  for (let i = 0; i < lp.rowLower.length; i++) {
    let term = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const x = Math.abs(values[column[k]]);
      if (x >= SIGNIFICANT * typical) term = Math.max(term, Math.abs(coefficient[k]) * x);
    }
    const ties = term > 0 && lp.rowLower[i] === lp.rowUpper[i];
    const size = Math.max(term, finiteSize(lp.rowLower[i]), finiteSize(lp.rowUpper[i]));
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (coefficient[k] === 0) continue;
      sizes[column[k]] = Math.max(sizes[column[k]], size / Math.abs(coefficient[k]));
      if (ties) tied[column[k]] = 1;
    }
  }
  return sizes.map((size, j) => (lp.integer[j] ? 1 : tied[j] && size < OTHER_UNIT * typical ? 10 * size : typical));
}

export const isFree = ({ columnLower, columnUpper }: Lp, j: number): boolean =>
  columnLower[j] === -Infinity && columnUpper[j] === Infinity;

/**
 * How many times a free column's coefficient exceeds those of the bounded columns, in the row where that is least, and
 * at least 1. A voltage angle in rad moves thousands of MW, so the noise in its reduced cost is as many times larger.
 */
export function freeColumnUnits(lp: Lp): Float64Array {
  const { rowStart, column, coefficient } = lp;
  const units = new Float64Array(lp.cost.length).fill(Infinity);
  for (let i = 0; i < lp.rowLower.length; i++) {
    let bounded = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (!isFree(lp, column[k])) bounded = Math.max(bounded, Math.abs(coefficient[k]));
    for (let k = rowStart[i]; bounded > 0 && k < rowStart[i + 1]; k++)
      units[column[k]] = Math.min(units[column[k]], Math.abs(coefficient[k]) / bounded);
  }
  return units.map((unit) => (unit === Infinity ? 1 : Math.max(1, unit)));
}

function finiteSize(bound: number): number {
  return Number.isFinite(bound) ? Math.abs(bound) : 0;
}

/** The geometric mean of the costs, or the mean cost paid if that is less, so that unused penalties do not count. */
export function typicalCost({ cost }: Lp, values: Float64Array): number {
  let [logarithms, count, paid, bought] = [0, 0, 0, 0];
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] === 0) continue;
    logarithms += Math.log(Math.abs(cost[j]));
    count++;
    paid += Math.abs(cost[j] * values[j]);
    bought += Math.abs(values[j]);
  }
  return count === 0 ? 0 : Math.min(Math.exp(logarithms / count), paid > 0 ? paid / bought : Infinity);
}

/**
 * The size against which errors in the objective are judged. That is the objective itself, unless its terms cancel
 * or it is less than a typical value costs at the lowest price. It is never 0.
 */
export function objectiveScale(lp: Lp, values: Float64Array): number {
  let [sum, gross, cheapest] = [0, 0, Infinity];
  for (let j = 0; j < values.length; j++) {
    if (lp.cost[j] === 0) continue;
    sum += lp.cost[j] * values[j];
    gross += Math.abs(lp.cost[j] * values[j]);
    cheapest = Math.min(cheapest, Math.abs(lp.cost[j]));
  }
  const least = cheapest < Infinity ? cheapest * typicalValue(lp, values) : 1;
  return Math.max(Math.abs(sum), Math.abs(sum + lp.offset), gross / 100, least);
}
