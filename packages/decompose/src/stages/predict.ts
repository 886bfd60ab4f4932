import type { Lp } from "@tulipa-ts/lp";
import type { Progress } from "@tulipa-ts/solver";
import { weightOf } from "../rows.ts";
import { hasDenseColumn } from "../split/coupling.ts";

// Seconds on an ordinary machine, for a size in units of 100,000 rows, columns and non-zeros. Only ratios decide.

/** Pivots grow with the rows, and each takes longer with the size too where a dense column ties all the rows together. */
export function simplexSeconds(lp: Lp): number {
  const size = weightOf(lp) / 1e5;
  return hasDenseColumn(lp) ? Math.max(3 * size, 4 * size ** 2) : 1.2 * size ** 1.2;
}

export function presolveSeconds(lp: Lp): number {
  return 0.15 + (0.03 * weightOf(lp)) / 1e5;
}

/** Some dozens of rounds, most of them short; or hundreds of long ones where the blocks are tightly coupled. */
export function bendersSeconds(lp: Lp, threads: number, isTight: boolean): number {
  return 0.5 + ((isTight ? 20 : 0.4) * weightOf(lp)) / 1e5 / threads ** 0.8;
}

/**
 * Sees each round of Benders' method, and says when it should give way: once it has had its `due` seconds and as long
 * as its rival would take, if at its pace over the last third of that time it would need as long again.
 */
export function shouldGiveWay(due: number, rival: () => number, wanted: number): (round: Progress) => boolean {
  const history: { seconds: number; gap: number }[] = [];
  return ({ seconds, objective = Infinity, bound = -Infinity }) => {
    const gap = Math.min(1, (objective - bound) / Math.abs(objective) || 1);
    const before = history.findLast((round) => round.seconds <= (2 * seconds) / 3) ?? { seconds: 0, gap: 1 };
    history.push({ seconds, gap });
    if (seconds < due || seconds < rival()) return false;
    const pace = Math.log(before.gap / gap) / (seconds - before.seconds);
    return !(pace > 0) || Math.log(gap / Math.max(wanted, 1e-9)) / pace > rival();
  };
}
