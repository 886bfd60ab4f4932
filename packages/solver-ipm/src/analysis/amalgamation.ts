import type { Tree } from "./elimination-tree.ts";
import type { Ordering } from "./ordering.ts";

/** A row with more neighbours than this is eliminated sooner in tiles. */
const MOST_FOR_SINGLE = 8;

/** What a supernode costs in one iteration, in multiply-adds of a dense product. */
export function workOf(width: number, below: number): number {
  const scatter = 3 * below * below;
  const solves = 20 * width * (below + width / 2);
  return (width * below * (below + width)) / 2 + width ** 3 / 6 + scatter + solves + 100 * below + 1000;
}

export interface Merged {
  readonly isTiled: Uint8Array;
  /** 1 for a group that is part of its parent's supernode. */
  readonly joinsParent: Uint8Array;
}

/** Joins a group to its parent where the zeros that this stores cost less than a supernode of its own. */
export function amalgamate({ groupStart }: Ordering, { parent, start }: Tree): Merged {
  const groups = parent.length;
  const isTiled = new Uint8Array(groups);
  const joinsParent = new Uint8Array(groups);
  const width = new Int32Array(groups);
  for (let g = 0; g < groups; g++) width[g] = groupStart[g + 1] - groupStart[g];
  for (let g = 0; g < groups; g++) {
    const p = parent[g];
    const below = start[g + 1] - start[g];
    if (below + width[g] - 1 > MOST_FOR_SINGLE) isTiled[g] = 1;
    if (!isTiled[g] || p < 0) continue;
    isTiled[p] = 1;
    const above = start[p + 1] - start[p];
    if (workOf(width[g] + width[p], above) > workOf(width[g], below) + workOf(width[p], above)) continue;
    joinsParent[g] = 1;
    width[p] += width[g];
  }
  return { isTiled, joinsParent };
}
