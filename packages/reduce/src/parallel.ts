import type { Lp } from "@tulipa-ts/lp";
import { type Reduction, unchanged } from "./reduction.ts";
import { Selection, scatter } from "./select.ts";

const ROUNDING = 1e-14;
/** A backend's value that passes a bound by this share of it is at that bound. */
const NOISE = 1e-11;
/** How far back along a row a partner is sought, so that long rows take linear time. */
const REACH = 64;

/**
 * Merges a column that is r times another, cost included, into it: x + r x'. So a lossless store's charge and
 * discharge become one net flow, and are restored with at most one of them running.
 */
export function mergeParallel(lp: Lp): Reduction {
  const count = lp.cost.length;
  const { partner, first } = parallelColumns(lp);
  if (!partner.some((kept) => kept >= 0)) return unchanged(lp);
  const [lower, upper] = [lp.columnLower.slice(), lp.columnUpper.slice()];
  const gone = new Uint8Array(count);
  /** For each merger: the column kept, the one removed, r, and the kept one's bounds before. */
  const mergers: number[] = [];
  for (let j = 0; j < count; j++) {
    const kept = partner[j];
    if (kept < 0) continue;
    const ratio = first[j] / first[kept];
    mergers.push(kept, j, ratio, lower[kept], upper[kept]);
    lower[kept] += ratio * (ratio > 0 ? lower[j] : upper[j]);
    upper[kept] += ratio * (ratio > 0 ? upper[j] : lower[j]);
    gone[j] = 1;
  }

  const selection = new Selection(new Uint8Array(lp.rowLower.length), gone);
  return {
    lp: selection.of({ ...lp, columnLower: lower, columnUpper: upper }),
    objectiveScale: 1,
    restoreValues: (values) => split(lp, mergers, scatter(values, selection.columns, new Float64Array(count))),
    restoreDuals: (duals) => duals,
  };
}

/** Gives each removed column the value nearest to zero that leaves the kept one within its bounds. */
function split({ columnLower, columnUpper }: Lp, mergers: readonly number[], values: Float64Array): Float64Array {
  for (let at = mergers.length - 5; at >= 0; at -= 5) {
    const [kept, j, ratio] = [mergers[at], mergers[at + 1], mergers[at + 2]];
    const [lower, upper] = [mergers[at + 3], mergers[at + 4]];
    const idle = clamp(0, columnLower[j], columnUpper[j]);
    const rest = values[kept] - ratio * idle;
    const own = clamp(rest, lower, upper);
    const excess = Math.abs(rest - own) <= NOISE * Math.abs(own) ? 0 : rest - own;
    values[j] = clamp(idle + excess / ratio, columnLower[j], columnUpper[j]);
    values[kept] = own;
  }
  return values;
}

function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** For each column, one that it is parallel to or -1, and its first entry. Candidates share a first row and a hash. */
function parallelColumns(lp: Lp): { partner: Int32Array; first: Float64Array } {
  const { rowStart, column, coefficient, cost, integer, columnLower, columnUpper } = lp;
  const rows = lp.rowLower.length;
  const first = new Float64Array(cost.length);
  const hash = new Float64Array(cost.length);
  const length = new Int32Array(cost.length);
  const isFirst = new Uint8Array(rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const salt = 1 + (Math.imul(i, 0x9e3779b1) >>> 0) / 2 ** 32;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = column[k];
      if (length[j]++ > 0) hash[j] += (salt * coefficient[k]) / first[j];
      else {
        first[j] = coefficient[k];
        isFirst[k] = +(!integer[j] && coefficient[k] !== 0 && columnLower[j] <= columnUpper[j]);
      }
    }
  }

  const block = lp.structure?.().block;
  const partner = new Int32Array(cost.length).fill(-1);
  const entry = new Float64Array(cost.length);
  for (let i = 0; i < rows; i++) {
    const end = rowStart[i + 1];
    for (let k = rowStart[i]; k < end; k++) {
      const j = column[k];
      entry[j] = coefficient[k];
      for (let e = Math.max(rowStart[i], k - REACH); isFirst[k] && e < k && partner[j] < 0; e++) {
        const kept = column[e];
        if (!isFirst[e] || partner[kept] >= 0 || length[kept] !== length[j] || !close(hash[j], hash[kept])) continue;
        if (block?.[kept] === block?.[j] && close(cost[j] / first[j], cost[kept] / first[kept])) partner[j] = kept;
      }
    }
    for (let k = rowStart[i]; k < end; k++) {
      const kept = partner[column[k]];
      if (kept >= 0 && !close(coefficient[k] / first[column[k]], entry[kept] / first[kept])) partner[column[k]] = -2;
    }
    for (let k = rowStart[i]; k < end; k++) entry[column[k]] = 0;
  }
  return { partner, first };
}

function close(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.abs(a);
}
