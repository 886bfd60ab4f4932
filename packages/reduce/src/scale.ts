import type { Lp } from "@tulipa-ts/lp";
import { type Reduction, unchanged } from "./reduction.ts";
import { type Factors, geometricFactors, typicalBound, typicalCost } from "./scale-factors.ts";

/** The magnitudes in which simplex solvers, whose tolerances are absolute and near 1e-7, are at ease. */
const EASY = { entry: [1e-5, 1e6], bound: [1e-2, 1e6], cost: [1e-2, 1e7] } as const;
/** Typical bounds and costs of a rescaled LP: 1e-7 is then small beside them, and still far above rounding. */
const SIMPLEX_UNIT = 128;
/** HiGHS takes a smaller entry for zero, and fails on a larger cost. */
const SMALLEST_ENTRY = 1e-8;
const LARGEST_COST = 1e10;

/** The LP with entries, typical bounds and typical costs near 1, whatever its units. Integers keep their unit. */
export function equilibrate(lp: Lp): Reduction {
  return scaled(lp, geometricFactors(lp, 1));
}

/** The LP as it is if its units suit a solver's absolute tolerances, and otherwise in units that do. */
export function scaleIfNeeded(lp: Lp): Reduction {
  if (hasEasyEntries(lp) && within(typicalBound(lp), EASY.bound)) {
    const cost = typicalCost(lp);
    const largest = lp.cost.reduce((most, c) => Math.max(most, Math.abs(c)), 0);
    if (within(cost, EASY.cost) && largest <= LARGEST_COST) return unchanged(lp);
    // The largest cost gives way only so far, since a penalty must not drown the typical ones.
    const objective = Math.max(cost / SIMPLEX_UNIT, Math.min(largest / LARGEST_COST, cost));
    const ones = (length: number): Float64Array => new Float64Array(length).fill(1);
    return scaled(lp, { row: ones(lp.rowLower.length), column: ones(lp.cost.length), objective: twoPower(objective) });
  }
  const { row, column, objective } = geometricFactors(lp, SIMPLEX_UNIT);
  return scaled(lp, { row: row.map(twoPower), column: column.map(twoPower), objective: twoPower(objective) });
}

function hasEasyEntries({ rowStart, column, coefficient, rowLower, cost }: Lp): boolean {
  const inColumn = new Float64Array(cost.length);
  for (let i = 0; i < rowLower.length; i++) {
    let inRow = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const size = Math.abs(coefficient[k]);
      if (size > 0 && size < SMALLEST_ENTRY) return false;
      inRow = Math.max(inRow, size);
      inColumn[column[k]] = Math.max(inColumn[column[k]], size);
    }
    if (inRow > 0 && !within(inRow, EASY.entry)) return false;
  }
  return inColumn.every((size) => size === 0 || within(size, EASY.entry));
}

function within(value: number, [least, most]: readonly [number, number]): boolean {
  return value >= least && value <= most;
}

/** Scaling by a power of two rounds nothing. */
function twoPower(value: number): number {
  return 2 ** Math.round(Math.log2(value));
}

/** x = column · x̃, each row times its factor, and the objective divided by its own. */
function scaled(lp: Lp, { row, column, objective }: Factors): Reduction {
  const { rowStart } = lp;
  const coefficient = new Float64Array(rowStart[row.length]);
  for (let i = 0; i < row.length; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      coefficient[k] = lp.coefficient[k] * row[i] * column[lp.column[k]];
  }
  return {
    lp: {
      ...lp,
      coefficient,
      offset: lp.offset / objective,
      cost: product(lp.cost, column, 1 / objective),
      columnLower: quotient(lp.columnLower, column),
      columnUpper: quotient(lp.columnUpper, column),
      rowLower: product(lp.rowLower, row, 1),
      rowUpper: product(lp.rowUpper, row, 1),
    },
    objectiveScale: objective,
    restoreValues(reduced) {
      const values = product(reduced, column, 1);
      for (let j = 0; j < values.length; j++) {
        // A value at its bound comes back exactly there.
        if (reduced[j] === lp.columnLower[j] / column[j]) values[j] = lp.columnLower[j];
        else if (reduced[j] === lp.columnUpper[j] / column[j]) values[j] = lp.columnUpper[j];
      }
      return values;
    },
    restoreDuals: (duals) => product(duals, row, objective),
  };
}

function product(values: Float64Array, factors: Float64Array, common: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let k = 0; k < result.length; k++) result[k] = values[k] * factors[k] * common;
  return result;
}

function quotient(values: Float64Array, factors: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let k = 0; k < result.length; k++) result[k] = values[k] / factors[k];
  return result;
}
