import type { Lp } from "@tulipa-ts/lp";

/**
 * Lowers each of the `links` that costs nothing as far as its rows allow, in place. Any amount of a free capacity
 * is optimal, and the master has no reason to prefer the least.
 */
export function trimFreeLinks(lp: Lp, links: Int32Array, values: Float64Array): void {
  const { rowStart, column, coefficient } = lp;
  const free = links.filter((j) => lp.cost[j] === 0 && lp.columnLower[j] === 0 && lp.columnUpper[j] === Infinity);
  if (free.length === 0) return;
  const spare = new Float64Array(values.length);
  for (const j of free) spare[j] = values[j];
  for (let i = 0; i < lp.rowLower.length; i++) {
    let activity = 0;
    let sharers = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      activity += coefficient[k] * values[column[k]];
      if (spare[column[k]] > 0) sharers++;
    }
    for (let k = rowStart[i]; sharers > 0 && k < rowStart[i + 1]; k++) {
      const slack = Math.max(0, coefficient[k] > 0 ? activity - lp.rowLower[i] : lp.rowUpper[i] - activity);
      const most = slack / sharers / Math.abs(coefficient[k]);
      if (most < spare[column[k]]) spare[column[k]] = most;
    }
  }
  for (const j of free) values[j] -= lp.integer[j] ? Math.floor(spare[j]) : spare[j];
}
