import type { PartProblem } from "../form/problem.ts";
import { amalgamate, type Merged } from "./amalgamation.ts";
import { eliminationTree, type Tree } from "./elimination-tree.ts";
import { IntList } from "./int-list.ts";
import type { Ordering } from "./ordering.ts";

/**
 * The pattern of the factor. Its nodes are a part's rows in their final order, then the linking rows and columns.
 * Supernode s has the nodes from `first[s]` up to `first[s + 1]`, and below them the sorted `below` from `belowStart[s]`.
 */
export interface Supernodes {
  /** The node of each row. */
  readonly nodeOf: Int32Array;
  /** The first so many supernodes are single rows that are too small for dense tiles. */
  readonly singles: number;
  /** For each row, the stretch of the factor that it updates first. */
  readonly stretchOf: Int32Array;
  readonly first: Int32Array;
  readonly belowStart: Int32Array;
  readonly below: Int32Array;
}

/** A stretch of the factor has 2 to this many columns, which stay in the cache while all that updates them is done. */
const STRETCH_BITS = 8;

export function findSupernodes(problem: PartProblem, ordering: Ordering): Supernodes {
  const { rows: order, groupStart } = ordering;
  const { rows } = problem;
  const tree = eliminationTree(problem, ordering);
  const merged = amalgamate(ordering, tree);
  const nodeAt = new Int32Array(rows);
  const singles = numberTiled(ordering, tree, merged, nodeAt);
  const stretchAt = numberSingles(ordering, tree, merged, nodeAt);

  const { start, neighbours } = tree;
  const groupEndingAt = new Int32Array(rows).fill(-1);
  for (let g = 0; g < tree.parent.length; g++) {
    if (merged.joinsParent[g]) continue;
    const end = groupStart[g + 1];
    for (let at = merged.isTiled[g] ? end - 1 : groupStart[g]; at < end; at++) groupEndingAt[nodeAt[at]] = g;
  }
  const first = new Int32Array(rows + 1);
  const belowStart = new Int32Array(rows + 1);
  const below = new IntList(neighbours.length);
  let count = 0;
  for (let node = 0; node < rows; node++) {
    const g = groupEndingAt[node];
    if (g < 0) continue;
    const last = nodeAt[groupStart[g + 1] - 1];
    const data = below.reserve(last - node + start[g + 1] - start[g]);
    let end = below.length;
    for (let later = node + 1; later <= last; later++) data[end++] = later;
    for (let k = start[g]; k < start[g + 1]; k++)
      data[end++] = neighbours[k] < rows ? nodeAt[neighbours[k]] : neighbours[k];
    sort(data, below.length, end);
    first[++count] = node + 1;
    belowStart[count] = below.length = end;
  }
  const nodeOf = new Int32Array(rows);
  const stretchOf = new Int32Array(rows);
  for (let at = 0; at < rows; at++) {
    nodeOf[order[at]] = nodeAt[at];
    stretchOf[order[at]] = stretchAt[at];
  }
  return { nodeOf, stretchOf, singles, first: first.subarray(0, count + 1), belowStart, below: below.items };
}

/** Gives the tiled rows the last nodes, in postorder, which keeps updates in the cache. Returns the first of those. */
function numberTiled(
  { groupStart }: Ordering,
  { parent }: Tree,
  { isTiled, joinsParent }: Merged,
  nodeAt: Int32Array,
): number {
  const groups = parent.length;
  const own = new Int32Array(groups);
  const subtree = new Int32Array(groups);
  const top = new Int32Array(groups);
  for (let g = groups - 1; g >= 0; g--) top[g] = joinsParent[g] ? top[parent[g]] : g;
  for (let g = 0; g < groups; g++) {
    if (!isTiled[g]) continue;
    own[top[g]] += groupStart[g + 1] - groupStart[g];
    subtree[g] += groupStart[g + 1] - groupStart[g];
    if (parent[g] >= 0) subtree[parent[g]] += subtree[g];
  }
  // From the top down, each subtree takes the end of the range that its parent has left.
  const ownEnd = new Int32Array(groups);
  const childrenEnd = new Int32Array(groups);
  let rootsEnd = nodeAt.length;
  for (let g = groups - 1; g >= 0; g--) {
    if (!isTiled[g]) continue;
    if (!joinsParent[g]) {
      ownEnd[g] = parent[g] < 0 ? rootsEnd : childrenEnd[top[parent[g]]];
      if (parent[g] < 0) rootsEnd -= subtree[g];
      else childrenEnd[top[parent[g]]] -= subtree[g];
      childrenEnd[g] = ownEnd[g] - own[g];
    }
    for (let at = groupStart[g + 1] - 1; at >= groupStart[g]; at--) nodeAt[at] = --ownEnd[top[g]];
  }
  return rootsEnd;
}

/** Gives the single rows the first nodes, by the stretch that they update. Returns the stretch of every row. */
function numberSingles(
  { groupStart }: Ordering,
  { parent }: Tree,
  { isTiled }: Merged,
  nodeAt: Int32Array,
): Int32Array {
  const stretchAt = new Int32Array(nodeAt.length);
  const next = new Int32Array((nodeAt.length >> STRETCH_BITS) + 2);
  for (let g = parent.length - 1; g >= 0; g--) {
    const inherited = parent[g] < 0 ? 0 : stretchAt[groupStart[parent[g]]];
    for (let at = groupStart[g]; at < groupStart[g + 1]; at++) {
      stretchAt[at] = isTiled[g] ? nodeAt[at] >> STRETCH_BITS : inherited;
      if (!isTiled[g]) next[inherited + 1]++;
    }
  }
  for (let s = 1; s < next.length; s++) next[s] += next[s - 1];
  for (let g = 0; g < parent.length; g++) {
    for (let at = groupStart[g]; !isTiled[g] && at < groupStart[g + 1]; at++) nodeAt[at] = next[stretchAt[at]]++;
  }
  return stretchAt;
}

function sort(data: Int32Array, from: number, to: number): void {
  if (to - from > 24) {
    data.subarray(from, to).sort();
    return;
  }
  for (let k = from + 1; k < to; k++) {
    const item = data[k];
    let at = k;
    for (; at > from && data[at - 1] > item; at--) data[at] = data[at - 1];
    data[at] = item;
  }
}
