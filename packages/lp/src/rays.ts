import type { Lp } from "./lp.ts";
import { largestCoefficient } from "./magnitudes.ts";

/** A sum that should vanish may keep this share of its largest term. */
const RESIDUAL = 1e-6;
/** What a ray proves must exceed this share of its terms, and ten times the worst residual. */
const MARGIN = 1e-11;
/** Entries below such a share of the largest may be noise. Any ray that passes is a proof, so each is tried. */
const NOISE_LEVELS = [0, 1e-12, 1e-9, 1e-6];

/**
 * Whether row multipliers y prove that the LP has no solution, integrality aside. By Farkas' lemma they do if
 * `Σᵢ min yᵢ rᵢ + Σⱼ min (-Aᵀy)ⱼ xⱼ > 0`, each r and x within its own bounds. Their signs are those of row duals.
 */
export function provesInfeasible(lp: Lp, dualRay: Float64Array): boolean {
  if (dualRay.length !== lp.rowLower.length) return false;
  const side = (y: number, i: number): number => (y > 0 ? lp.rowLower[i] : lp.rowUpper[i]);
  const usable = dualRay.map((y, i) => (Number.isFinite(side(y, i)) ? y : 0));
  const sizes = usable.map((y, i) => Math.abs(y) * (largestCoefficient(lp, i) || 1));
  return holdsWithoutNoise(usable, sizes, (ray) => {
    const reduced = new Float64Array(lp.cost.length);
    const largest = new Float64Array(lp.cost.length);
    let [proven, gross, residual] = [0, 0, 0];
    for (let i = 0; i < ray.length; i++) {
      if (ray[i] === 0) continue;
      proven += ray[i] * side(ray[i], i);
      gross += Math.abs(ray[i] * side(ray[i], i));
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        const term = lp.coefficient[k] * ray[i];
        reduced[lp.column[k]] -= term;
        largest[lp.column[k]] = Math.max(largest[lp.column[k]], Math.abs(term));
      }
    }
    for (let j = 0; j < reduced.length; j++) {
      if (reduced[j] === 0) continue;
      const term = reduced[j] * (reduced[j] > 0 ? lp.columnLower[j] : lp.columnUpper[j]);
      if (Number.isFinite(term)) {
        proven += term;
        gross += Math.abs(term);
      } else residual = Math.max(residual, Math.abs(reduced[j]) / largest[j]);
    }
    return isBeyondDoubt(proven, gross, residual);
  });
}

/** Whether the cost falls along a direction that meets no bound. With any one solution, the LP is then unbounded. */
export function provesNoLowerBound(lp: Lp, primalRay: Float64Array): boolean {
  if (primalRay.length !== lp.cost.length) return false;
  const usable = primalRay.map((d, j) => (Number.isFinite(d > 0 ? lp.columnUpper[j] : lp.columnLower[j]) ? 0 : d));
  return holdsWithoutNoise(usable, usable.map(Math.abs), (ray) => {
    let [fall, gross, residual] = [0, 0, 0];
    for (let j = 0; j < ray.length; j++) {
      fall -= lp.cost[j] * ray[j];
      gross += Math.abs(lp.cost[j] * ray[j]);
    }
    for (let i = 0; i < lp.rowLower.length; i++) {
      let [change, largest] = [0, 0];
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        const term = lp.coefficient[k] * ray[lp.column[k]];
        change += term;
        largest = Math.max(largest, Math.abs(term));
      }
      const meetsBound = change !== 0 && Number.isFinite(change > 0 ? lp.rowUpper[i] : lp.rowLower[i]);
      if (meetsBound) residual = Math.max(residual, Math.abs(change) / largest);
    }
    return isBeyondDoubt(fall, gross, residual);
  });
}

function isBeyondDoubt(proven: number, gross: number, residual: number): boolean {
  return residual <= RESIDUAL && proven > (MARGIN + 10 * residual) * gross;
}

function holdsWithoutNoise(ray: Float64Array, sizes: Float64Array, holds: (ray: Float64Array) => boolean): boolean {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return NOISE_LEVELS.some((level) => holds(ray.map((entry, k) => (sizes[k] > level * largest ? entry : 0))));
}
