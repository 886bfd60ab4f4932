import { type Lp, reducedCosts } from "@tulipa-ts/lp";
import { difference } from "./bounds.ts";
import { choosePivots, type Pivots } from "./pivots.ts";
import { priced, type Reduction, unchanged } from "./reduction.ts";
import { type Matrix, Selection, scatter } from "./select.ts";

/**
 * Solves equations for one column each, and substitutes it elsewhere: x = (b − Σ aₖ xₖ) / a. The column must be free,
 * or its equation must have one other, which takes over its bounds, as a converter's two flows do.
 */
export function substitute(lp: Lp): Reduction {
  const pivots = choosePivots(lp);
  const { rows, entries, lowerSource, upperSource } = pivots;
  if (rows.length === 0) return unchanged(lp);
  const { rowStart, column, coefficient } = lp;

  const rowGone = new Uint8Array(lp.rowLower.length);
  const columnGone = new Uint8Array(lp.cost.length);
  const cost = lp.cost.slice();
  let offset = lp.offset;
  for (let p = 0; p < rows.length; p++) {
    const [i, j] = [rows[p], column[entries[p]]];
    rowGone[i] = columnGone[j] = 1;
    const price = lp.cost[j] / coefficient[entries[p]];
    if (price === 0) continue;
    offset += price * lp.rowLower[i];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      cost[column[k]] = difference(cost[column[k]], price * coefficient[k], Math.abs(cost[column[k]]));
    }
  }
  const kept = new Selection(rowGone, columnGone);
  const [rowLower, rowUpper] = [lp.rowLower.slice(), lp.rowUpper.slice()];
  const matrix = eliminate({ ...lp, rowLower, rowUpper }, pivots, kept);
  const changed = { ...lp, cost, offset, rowLower, rowUpper, columnLower: pivots.lower, columnUpper: pivots.upper };

  return {
    lp: kept.of(changed, matrix),
    objectiveScale: 1,
    restoreValues(reduced) {
      const values = scatter(reduced, kept.columns, new Float64Array(cost.length));
      for (let p = 0; p < rows.length; p++) {
        const [i, j] = [rows[p], column[entries[p]]];
        let sum = 0;
        let size = 0;
        for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
          sum += coefficient[k] * values[column[k]];
          size += Math.abs(coefficient[k] * values[column[k]]);
        }
        values[j] = difference(lp.rowLower[i], sum, size) / coefficient[entries[p]] + 0;
      }
      return values;
    },
    restoreDuals(reduced, ray) {
      const duals = scatter(reduced, kept.rows, new Float64Array(rowGone.length));
      const own = reducedCosts(priced(lp, ray), duals);
      for (let p = 0; p < rows.length; p++) duals[rows[p]] = own[column[entries[p]]] / coefficient[entries[p]];
      // Where a bound that was taken over binds, its price belongs to the column that it came from.
      const left = reducedCosts(priced(lp, ray), duals);
      for (let j = 0; j < left.length; j++) {
        const p = left[j] > 0 ? lowerSource[j] : upperSource[j];
        if (p < 0) continue;
        const other = 2 * rowStart[rows[p]] + 1 - entries[p];
        duals[rows[p]] += left[j] / coefficient[other];
      }
      return duals;
    },
  };
}

/** The remaining rows with the pivots' equations put in. Moves their constants into the row bounds of `lp`. */
function eliminate(lp: Lp, { rows, entries, pivotOf }: Pivots, kept: Selection): Matrix {
  const { rowStart: start, column: index, coefficient: value, rowLower, rowUpper } = lp;
  let most = 0;
  for (let k = 0; k < start[rowLower.length]; k++) {
    const p = pivotOf[index[k]];
    most += p < 0 ? 1 : start[rows[p] + 1] - start[rows[p]] - 1;
  }
  const rowStart = new Int32Array(kept.rows.length + 1);
  const column = new Int32Array(most);
  const coefficient = new Float64Array(most);
  const placed = new Int32Array(kept.columns.length).fill(-1);
  const { position } = kept;
  let count = 0;

  for (let r = 0; r < kept.rows.length; r++) {
    const i = kept.rows[r];
    const first = count;
    let cancelled = false;
    for (let k = start[i]; k < start[i + 1]; k++) {
      const p = pivotOf[index[k]];
      const factor = p < 0 ? 1 : -value[k] / value[entries[p]];
      const end = p < 0 ? k + 1 : start[rows[p] + 1];
      for (let e = p < 0 ? k : start[rows[p]]; e < end; e++) {
        const j = position[index[e]];
        if (j < 0) continue;
        const at = placed[j];
        if (at >= first && at < count && column[at] === j) {
          coefficient[at] = difference(coefficient[at], -factor * value[e], Math.abs(coefficient[at]));
          cancelled ||= coefficient[at] === 0;
        } else {
          placed[j] = count;
          column[count] = j;
          coefficient[count++] = factor * value[e];
        }
      }
      const constant = p < 0 ? 0 : -factor * rowLower[rows[p]];
      if (constant === 0) continue;
      rowLower[i] = difference(rowLower[i], constant, Math.abs(constant));
      rowUpper[i] = difference(rowUpper[i], constant, Math.abs(constant));
    }
    if (cancelled) count = dropZeros(column, coefficient, first, count);
    rowStart[r + 1] = count;
  }
  return { rowStart, column: column.subarray(0, count), coefficient: coefficient.subarray(0, count) };
}

function dropZeros(column: Int32Array, coefficient: Float64Array, first: number, end: number): number {
  let count = first;
  for (let k = first; k < end; k++) {
    if (coefficient[k] === 0) continue;
    column[count] = column[k];
    coefficient[count++] = coefficient[k];
  }
  return count;
}
