import { findViolation, type Lp } from "@tulipa-ts/lp";
import { optimumOf } from "../halt.ts";
import type { Worker } from "../pool/pool.ts";
import { concat, range, withDeviations } from "../rows.ts";

/**
 * Links that meet the master's own rows. As far as those allow they are the `guess`;
 * without one, nothing is built and each store is half full.
 */
export async function startingPoint(
  master: Lp,
  steps: Float64Array,
  worker: Worker,
  guess?: Float64Array,
): Promise<Float64Array> {
  const { cost, columnLower: lower, columnUpper: upper } = master;
  const clamp = (value: number, j: number): number => Math.min(Math.max(value, lower[j]), upper[j]);
  const middle = (j: number): number => (upper[j] - lower[j] < Infinity ? (lower[j] + upper[j]) / 2 : 0);
  const wish = cost.map((_, j) => clamp(guess?.[j] ?? (cost[j] === 0 ? middle(j) : 0), j));
  const relaxed = { ...master, integer: new Uint8Array(wish.length) };
  if (!findViolation(relaxed, wish)) return wish;

  const longest = steps.reduce((a, b) => Math.max(a, b), 0);
  const weights = wish.map((_, j) => longest / steps[j]);
  const identity = { rowStart: range(wish.length + 1), column: range(wish.length), coefficient: wish.map(() => 1) };
  const nearest = withDeviations(relaxed, { ...identity, rowLower: wish, rowUpper: wish });
  const distance = concat(new Float64Array(wish.length), concat(weights, weights));
  const { values } = optimumOf(await worker.solve({ ...nearest, cost: distance }, {}));
  return wish.map((_, j) => clamp(values[j], j));
}
