import type { Layout } from "../analysis/layout.ts";
import type { Arrays, Kernels } from "../wasm/kernels.ts";

export function choleskyArrays(layout: Layout) {
  const { singleStart, singleIndex, table, rowList, nodes, valueMarks } = layout;
  const diagonal = new Int32Array(nodes);
  for (let node = 0; node < nodes; node++) diagonal[node] = layout.place(node, node);
  return {
    ...layout.updatePlaces(),
    singleStart,
    singleIndex,
    singleTarget: layout.pairPlaces(singleStart, singleIndex, 1),
    table,
    rowList,
    diagonal,
    factor: valueMarks[2],
    inverse: nodes,
  };
}

/** The nodes of a factor come in three ranges: a part's own rows, the linking rows, and the linking columns. */
export type Range = 0 | 1 | 2;

/** The numeric factorisation, in place, and its triangular solves, range by range. */
export class Cholesky {
  readonly #kernels: Kernels;
  readonly #arrays: Arrays<ReturnType<typeof choleskyArrays>>;
  readonly #singles: number;
  readonly #panels: readonly number[];

  constructor(kernels: Kernels, arrays: Arrays<ReturnType<typeof choleskyArrays>>, layout: Layout) {
    this.#kernels = kernels;
    this.#arrays = arrays;
    this.#singles = layout.singles;
    this.#panels = [0, ...layout.panelMarks];
  }

  /** Eliminates a range, and leaves its Schur complement in the later ones. */
  factor(range: Range): void {
    const { singleStart, singleTarget, table, columnPlace, placeList, rowPlaces, factor, inverse } = this.#arrays;
    if (range === 0) this.#kernels.factorSingles(singleStart, this.#singles, singleTarget, factor, inverse);
    const [from, to] = this.#panels.slice(range);
    this.#kernels.factorPanels(table, from, to, columnPlace, placeList, rowPlaces, factor, inverse);
  }

  forward(range: Range, x: Float64Array): void {
    const { singleStart, singleIndex, table, rowList, factor, inverse } = this.#arrays;
    if (range === 0) this.#kernels.forwardSingles(singleStart, singleIndex, this.#singles, factor, inverse, x);
    this.#kernels.forwardPanels(table, this.#panels[range], this.#panels[range + 1], rowList, factor, inverse, x);
  }

  backward(range: Range, x: Float64Array): void {
    const { singleStart, singleIndex, table, rowList, factor, inverse } = this.#arrays;
    this.#kernels.backwardPanels(table, this.#panels[range], this.#panels[range + 1], rowList, factor, inverse, x);
    if (range === 0) this.#kernels.backwardSingles(singleStart, singleIndex, this.#singles, factor, inverse, x);
  }
}
