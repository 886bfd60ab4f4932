import type { PartProblem } from "../form/problem.ts";
import { IntList } from "./int-list.ts";
import type { Ordering } from "./ordering.ts";

/** For each group of the ordering, its neighbours when it is eliminated, by their positions in that ordering. */
export interface Tree {
  readonly parent: Int32Array;
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

export function eliminationTree(
  { rows, linkingRows, own, linking }: PartProblem,
  { rows: order, groupStart }: Ordering,
): Tree {
  const groups = groupStart.length - 1;
  const nodes = rows + linkingRows + linking.start.length - 1;
  const position = new Int32Array(rows + linkingRows);
  const groupAt = new Int32Array(rows);
  for (let g = 0; g < groups; g++) for (let at = groupStart[g]; at < groupStart[g + 1]; at++) groupAt[at] = g;
  for (let at = 0; at < position.length; at++) position[at < rows ? order[at] : at] = at;

  // Three linked lists for each group: the columns that it meets first, its linking entries, and its children.
  const heads = (): Int32Array => new Int32Array(groups).fill(-1);
  const [firstColumn, firstEntry, firstChild] = [heads(), heads(), heads()];
  const nextColumn = new Int32Array(own.start.length);
  const nextEntry = new Int32Array(linking.index.length);
  const entryNode = new Int32Array(linking.index.length);
  const nextChild = new Int32Array(groups);
  for (let j = 0; j + 1 < own.start.length; j++) {
    let earliest = rows;
    for (let k = own.start[j]; k < own.start[j + 1]; k++) earliest = Math.min(earliest, position[own.index[k]]);
    if (earliest === rows) continue;
    nextColumn[j] = firstColumn[groupAt[earliest]];
    firstColumn[groupAt[earliest]] = j;
  }
  for (let j = 0; j + 1 < linking.start.length; j++) {
    for (let k = linking.start[j]; k < linking.start[j + 1]; k++) {
      if (linking.index[k] >= rows) continue;
      const g = groupAt[position[linking.index[k]]];
      entryNode[k] = rows + linkingRows + j;
      nextEntry[k] = firstEntry[g];
      firstEntry[g] = k;
    }
  }

  const parent = new Int32Array(groups).fill(-1);
  const start = new Int32Array(groups + 1);
  const list = new IntList(4 * own.index.length + nodes);
  const seen = new Int32Array(nodes).fill(-1);
  let [data, count, g, earliest] = [list.data, 0, 0, 0];
  const meet = (node: number): void => {
    if (seen[node] === g || node < groupStart[g + 1]) return;
    seen[node] = g;
    data[count++] = node;
    if (node < earliest) earliest = node;
  };
  for (; g < groups; g++) {
    data = list.reserve(nodes);
    earliest = rows;
    for (let j = firstColumn[g]; j >= 0; j = nextColumn[j]) {
      for (let k = own.start[j]; k < own.start[j + 1]; k++) meet(position[own.index[k]]);
    }
    for (let k = firstEntry[g]; k >= 0; k = nextEntry[k]) meet(entryNode[k]);
    for (let c = firstChild[g]; c >= 0; c = nextChild[c]) for (let k = start[c]; k < start[c + 1]; k++) meet(data[k]);
    start[g + 1] = list.length = count;
    if (earliest === rows) continue;
    parent[g] = groupAt[earliest];
    nextChild[g] = firstChild[parent[g]];
    firstChild[parent[g]] = g;
  }
  return { parent, start, neighbours: list.items };
}
