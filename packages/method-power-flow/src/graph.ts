/** An edge between two numbered nodes. */
export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** An edge on a path, and whether the path runs along it (1) or against it (-1). */
export interface Step {
  readonly edge: number;
  readonly sign: 1 | -1;
}

/** A step of a search, with the nodes that it leaves and reaches. */
export type Arc = Step & Edge;

function addArcs(arcs: Arc[][], { from, to }: Edge, edge: number): void {
  arcs[from].push({ edge, sign: 1, from, to });
  arcs[to].push({ edge, sign: -1, from: to, to: from });
}

/** Breadth first: the arc by which each node is reached, in order, until `goal` is. */
function search(arcs: readonly Arc[][], start: number, goal?: number): Map<number, Arc | undefined> {
  const reached = new Map<number, Arc | undefined>([[start, undefined]]);
  for (const node of reached.keys()) {
    for (const arc of arcs[node]) if (!reached.has(arc.to)) reached.set(arc.to, arc);
    if (goal !== undefined && reached.has(goal)) break;
  }
  return reached;
}

/** The arcs that lead from node 0 of a connected graph to all the others, each after the one that reaches its start. */
export function spanningTree(nodes: number, edges: readonly Edge[]): Arc[] {
  const arcs = Array.from({ length: nodes }, (): Arc[] => []);
  for (const [index, edge] of edges.entries()) addArcs(arcs, edge, index);
  return [...search(arcs, 0).values()].filter((arc) => arc !== undefined);
}

/**
 * A basis of short cycles. Each edge outside the tree is closed by the shortest path over the tree and the edges taken
 * before it, so each cycle has an edge that no earlier one has. Paths over the tree alone would fill the matrix.
 */
export function cycleBasis(edges: readonly Edge[], tree: readonly Arc[]): Step[][] {
  const arcs = Array.from({ length: tree.length + 1 }, (): Arc[] => []);
  const rank = new Int32Array(arcs.length);
  const chords = new Set(edges.keys());
  for (const [index, { edge, to }] of tree.entries()) {
    addArcs(arcs, edges[edge], edge);
    chords.delete(edge);
    rank[to] = index + 1;
  }
  const depth = (edge: number): number => Math.max(rank[edges[edge].from], rank[edges[edge].to]);
  return [...chords]
    .sort((a, b) => depth(a) - depth(b))
    .map((edge) => {
      const { from, to } = edges[edge];
      const reached = search(arcs, to, from);
      const cycle: Step[] = [{ edge, sign: 1 }];
      for (let arc = reached.get(from); arc; arc = reached.get(arc.from)) cycle.push(arc);
      addArcs(arcs, edges[edge], edge);
      return cycle;
    });
}
