import { type Lp, sizeOf } from "@tulipa-ts/lp";
import { removeByBounds } from "./bounds.ts";
import { removeCostless } from "./costless.ts";
import { mergeParallel } from "./parallel.ts";
import { chain, type Reduction, unchanged } from "./reduction.ts";
import { substitute } from "./substitution.ts";

/** In this order, each opens the way for the next: a free capacity goes, its flows merge, and their net is solved for. */
const ROUND = [removeByBounds, removeCostless, mergeParallel, substitute];
const MOST_ROUNDS = 6;
/** Another round follows one that left less than this share. */
const WORTH_A_ROUND = 0.85;

/** A backend that presolves for itself need not go over these again. */
const presolved = new WeakSet<Lp>();

/** A smaller LP with the same optimum and the same structure hints. */
export function presolve(lp: Lp): Reduction {
  let reduction = unchanged(lp);
  if (presolved.has(lp)) return reduction;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = dimension(reduction.lp);
    reduction = ROUND.reduce(chain, reduction);
    if (dimension(reduction.lp) >= WORTH_A_ROUND * before) break;
  }
  reduction = chain(reduction, removeByBounds);
  if (reduction.lp !== lp) presolved.add(reduction.lp);
  return reduction;
}

function dimension(lp: Lp): number {
  const { rows, columns } = sizeOf(lp);
  return rows + columns;
}
