import { hasIntegers, type Lp } from "@tulipa-ts/lp";

export interface Factors {
  readonly row: Float64Array;
  readonly column: Float64Array;
  readonly objective: number;
}

const PASSES = 4;
/** Typical sizes are medians of at most this many numbers. */
const SAMPLE = 4001;
/** An entry this far below the largest of both its row and its column is noise, such as sunshine at dusk. */
const NOISE = 1e-2;
/** But in an equation of two terms, one this small converts between units, as from MWh to Gt, and no solver may lose it. */
const CONVERSION = 1e-6;

/**
 * Factors that bring the geometric mean of each row and column near 1 (Curtis and Reid, 1972), each row's largest
 * entry to 1, and typical bounds and costs to `unit`. Rows go first, so their units change nothing.
 */
export function geometricFactors(lp: Lp, unit: number): Factors {
  const { rowStart, column: index } = lp;
  const row = new Float64Array(lp.rowLower.length);
  const column = new Float64Array(lp.cost.length).fill(1);
  normaliseRows(lp, row, column);
  const logs = significantLogs(lp, row);

  const columnLog = new Float64Array(column.length);
  const sums = new Float64Array(column.length);
  const counts = new Int32Array(column.length);
  for (let pass = 0; pass < PASSES; pass++) {
    for (let i = 0; i < row.length; i++) {
      let sum = 0;
      let count = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (Number.isNaN(logs[k])) continue;
        sum += logs[k] + columnLog[index[k]];
        count++;
      }
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (Number.isNaN(logs[k])) continue;
        sums[index[k]] += logs[k] - sum / count;
        counts[index[k]]++;
      }
    }
    for (let j = 0; j < column.length; j++) if (counts[j] > 0 && !lp.integer[j]) columnLog[j] = -sums[j] / counts[j];
    sums.fill(0);
    counts.fill(0);
  }
  for (let j = 0; j < column.length; j++) column[j] = Math.exp(columnLog[j]);
  normaliseRows(lp, row, column);

  if (!hasIntegers(lp)) {
    const size = typicalBound(lp, row, column) / unit;
    for (let j = 0; j < column.length; j++) column[j] *= size;
    for (let i = 0; i < row.length; i++) row[i] /= size;
  }
  return { row, column, objective: typicalCost(lp, column) / unit };
}

function normaliseRows({ rowStart, column: index, coefficient }: Lp, row: Float64Array, column: Float64Array): void {
  for (let i = 0; i < row.length; i++) {
    let largest = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      largest = Math.max(largest, Math.abs(coefficient[k]) * column[index[k]]);
    }
    row[i] = largest > 0 ? 1 / largest : 1;
  }
}

/** The logarithm of each entry's size beside its row's largest, and NaN for noise. */
function significantLogs(lp: Lp, row: Float64Array): Float64Array {
  const { rowStart, column, coefficient, cost } = lp;
  const logs = new Float64Array(rowStart[row.length]);
  const largest = new Float64Array(cost.length);
  for (let i = 0; i < row.length; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      logs[k] = Math.abs(coefficient[k]) * row[i];
      if (logs[k] > largest[column[k]]) largest[column[k]] = logs[k];
    }
  }
  for (let i = 0; i < row.length; i++) {
    const converts = lp.rowLower[i] === lp.rowUpper[i] && rowStart[i + 1] - rowStart[i] === 2;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const counts = logs[k] > NOISE * largest[column[k]] || (converts && logs[k] > 0 && logs[k] < CONVERSION);
      logs[k] = logs[k] === 1 ? 0 : counts ? Math.log(logs[k]) : Number.NaN;
    }
  }
  return logs;
}

/** The median size of the right-hand sides that something must meet; failing those, of all bounds. */
export function typicalBound(lp: Lp, row?: Float64Array, column?: Float64Array): number {
  const { rowLower, rowUpper, columnLower, columnUpper } = lp;
  const rows = rowLower.length;
  const range = (k: number): [number, number] =>
    k < rows ? [rowLower[k], rowUpper[k]] : [columnLower[k - rows], columnUpper[k - rows]];
  const factor = (k: number): number => (k < rows ? (row?.[k] ?? 1) : 1 / (column?.[k - rows] ?? 1));
  const demands = median(rows, (i) => Math.max(rowLower[i], -rowUpper[i], 0) * (row ? row[i] : 1));
  const nearest = (k: number): number => Math.min(...range(k).map((bound) => Math.abs(bound) || Infinity)) * factor(k);
  return demands ?? median(rows + columnLower.length, nearest) ?? 1;
}

export function typicalCost({ cost }: Lp, column?: Float64Array): number {
  return median(cost.length, (j) => Math.abs(cost[j]) * (column ? column[j] : 1)) ?? 1;
}

/** Of the sizes that are neither zero nor infinite. */
function median(count: number, size: (index: number) => number): number | undefined {
  const sizes = new Float64Array(count);
  let found = 0;
  for (let k = 0; k < count; k++) {
    const value = size(k);
    if (value > 0 && value < Infinity) sizes[found++] = value;
  }
  if (found === 0) return undefined;
  const taken = Math.min(found, SAMPLE);
  return Float64Array.from({ length: taken }, (_, k) => sizes[Math.floor((k * found) / taken)]).sort()[taken >> 1];
}
