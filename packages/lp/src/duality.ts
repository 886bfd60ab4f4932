import { type Lp, type LpSolution, sizeOf } from "./lp.ts";
import { freeColumnUnits, isFree, typicalCost } from "./magnitudes.ts";

/** Solvers hold a dual's sign to 1e-7 in their own scaling, which is somewhat more of a typical cost. */
const SIGN_TOLERANCE = 1e-6;
/** What rounding leaves in any dual, as a share of the largest cost. */
const ROUNDING = 1e-12;

/** `cost - Aᵀ rowDuals`: the column duals that go with these row duals. */
export function reducedCosts(lp: Lp, rowDuals: Float64Array): Float64Array {
  const reduced = lp.cost.slice();
  for (let i = 0; i < rowDuals.length; i++) {
    const y = rowDuals[i];
    if (y === 0) continue;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) reduced[lp.column[k]] -= lp.coefficient[k] * y;
  }
  return reduced;
}

/**
 * The lower bound that row duals y prove for the LP, integrality aside; -Infinity if they prove none. By weak
 * duality it is `offset + Σᵢ min yᵢ rᵢ + Σⱼ min (c - Aᵀy)ⱼ xⱼ`, each r and x within its own bounds.
 *
 * A dual within the solvers' tolerance of zero is priced at `values`, not at a bound that may be infinite.
 */
export function dualBound(lp: Lp, { values, rowDuals }: Required<Pick<LpSolution, "values" | "rowDuals">>): number {
  const { rows, columns } = sizeOf(lp);
  if (rowDuals.length !== rows)
    throw new RangeError(`The LP has ${rows} rows, but there are ${rowDuals.length} duals.`);
  const reduced = reducedCosts(lp, rowDuals);
  const scale = lp.cost.map(Math.abs);
  const largestCost = scale.reduce((a, b) => Math.max(a, b), 0);
  const noise = SIGN_TOLERANCE * typicalCost(lp, values) + ROUNDING * largestCost;

  let bound = lp.offset;
  for (let i = 0; i < rows; i++) {
    const y = rowDuals[i];
    if (y === 0) continue;
    let activity = 0;
    let largest = 0;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
      const j = lp.column[k];
      activity += lp.coefficient[k] * values[j];
      largest = Math.max(largest, Math.abs(lp.coefficient[k]));
      scale[j] = Math.max(scale[j], Math.abs(lp.coefficient[k] * y));
    }
    const negligible = largest > 0 && Math.abs(y) * largest <= noise;
    bound += y * (negligible ? activity : y > 0 ? lp.rowLower[i] : lp.rowUpper[i]);
  }
  let units: Float64Array | undefined;
  for (let j = 0; j < columns; j++) {
    const d = reduced[j];
    const excess = Math.abs(d) - (SIGN_TOLERANCE / 10) * scale[j];
    let negligible = excess <= noise;
    if (!negligible && isFree(lp, j)) {
      units ??= freeColumnUnits(lp);
      negligible = excess <= noise * units[j];
    }
    bound += d * (negligible ? values[j] : d > 0 ? lp.columnLower[j] : lp.columnUpper[j]);
  }
  return Number.isNaN(bound) ? -Infinity : bound;
}
