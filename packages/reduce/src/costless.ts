import type { Lp } from "@tulipa-ts/lp";
import { type Reduction, unchanged } from "./reduction.ts";
import { Selection, scatter } from "./select.ts";

/**
 * Removes each column that costs nothing, has no upper bound and only loosens its rows, such as a capacity that is
 * free to build, and those rows with it. It is restored at the least value that its rows need.
 */
export function removeCostless(lp: Lp): Reduction {
  const { rowStart, column, coefficient, rowLower, rowUpper } = lp;
  const costless = new Uint8Array(lp.cost.length);
  for (let j = 0; j < costless.length; j++) costless[j] = +(lp.cost[j] === 0 && lp.columnUpper[j] === Infinity);
  for (let i = 0; i < rowLower.length; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (coefficient[k] === 0 || Number.isFinite(coefficient[k] > 0 ? rowUpper[i] : rowLower[i]))
        costless[column[k]] = 0;
    }
  }
  if (!costless.includes(1)) return unchanged(lp);

  const rowGone = new Uint8Array(rowLower.length);
  for (let i = 0; i < rowGone.length; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) rowGone[i] |= costless[column[k]];
  }
  const kept = new Selection(rowGone, costless);
  return {
    lp: kept.of(lp),
    objectiveScale: 1,
    restoreValues: (values) => raise(lp, costless, rowGone, scatter(values, kept.columns, leastValues(lp))),
    restoreDuals: (duals) => scatter(duals, kept.rows, new Float64Array(rowGone.length)),
  };
}

function leastValues({ columnLower, integer }: Lp): Float64Array {
  return columnLower.map((bound, j) => (bound === -Infinity ? 0 : integer[j] ? Math.ceil(bound) : bound));
}

function raise(lp: Lp, costless: Uint8Array, rowGone: Uint8Array, values: Float64Array): Float64Array {
  const { rowStart, column, coefficient } = lp;
  for (let i = 0; i < rowGone.length; i++) {
    if (!rowGone[i]) continue;
    let activity = 0;
    let entry = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      activity += coefficient[k] * values[column[k]];
      if (costless[column[k]]) entry = k;
    }
    const [j, a] = [column[entry], coefficient[entry]];
    const rise = ((a > 0 ? lp.rowLower[i] : lp.rowUpper[i]) - activity) / a;
    if (rise > 0) values[j] += lp.integer[j] ? Math.ceil(rise - 1e-9) : rise;
  }
  return values;
}
