import { SparseMatrix } from "./sparse";

/** Columns of the kernel with at least this many entries count as equally long. */
const LONG_COLUMN = 8;

/** Orders the columns of a basis for elimination: column singletons, row singletons, then the kernel, shortest first. */
export class Ordering {
  /** The basis's columns, in the order of elimination. */
  readonly order: StaticArray<i32>;
  /** The pivot row of each singleton in that order. */
  readonly pivotRow: StaticArray<i32>;
  /** For each row of the kernel, its entries there. */
  readonly rowCount: StaticArray<i32>;
  singletons: i32 = 0;
  private readonly columnCount: StaticArray<i32>;
  private readonly rows: SparseMatrix;
  private readonly stack: StaticArray<i32>;

  constructor(size: i32) {
    this.order = new StaticArray<i32>(size);
    this.pivotRow = new StaticArray<i32>(size);
    this.rowCount = new StaticArray<i32>(size);
    this.columnCount = new StaticArray<i32>(size);
    this.rows = new SparseMatrix(size, 2 * size);
    this.stack = new StaticArray<i32>(size);
  }

  find(columns: SparseMatrix): void {
    const order = this.order;
    const pivotRow = this.pivotRow;
    const rowCount = this.rowCount;
    const rows = this.rows.transpose(columns);
    const columnCount = this.columnCount;
    for (let k = 0; k < order.length; k++) {
      columnCount[k] = columns.start[k + 1] - columns.start[k];
      rowCount[k] = rows.start[k + 1] - rows.start[k];
    }
    this.singletons = 0;
    this.takeSingletons(columns, columnCount, order, rows, rowCount, pivotRow);
    this.takeSingletons(rows, rowCount, pivotRow, columns, columnCount, order);
    let taken = this.singletons;
    for (let count = 0; taken < order.length; count++) {
      for (let k = 0; k < order.length; k++) if (min(columnCount[k], LONG_COLUMN) === count) order[taken++] = k;
    }
  }

  /** Pivots on each of `lines` that has one entry left. A count of -1 marks what is taken. */
  private takeSingletons(
    lines: SparseMatrix,
    counts: StaticArray<i32>,
    taken: StaticArray<i32>,
    crossLines: SparseMatrix,
    crossCounts: StaticArray<i32>,
    crossTaken: StaticArray<i32>,
  ): void {
    const stack = this.stack;
    let top = 0;
    for (let line = counts.length - 1; line >= 0; line--) if (counts[line] === 1) stack[top++] = line;
    while (top > 0) {
      const line = stack[--top];
      if (counts[line] !== 1) continue;
      let k = lines.start[line];
      while (crossCounts[lines.index[k]] < 0) k++;
      const cross = lines.index[k];
      counts[line] = -1;
      crossCounts[cross] = -1;
      taken[this.singletons] = line;
      crossTaken[this.singletons++] = cross;
      for (let e = crossLines.start[cross]; e < crossLines.start[cross + 1]; e++) {
        const other = crossLines.index[e];
        if (counts[other] <= 0) continue;
        counts[other] -= 1;
        if (counts[other] === 1) stack[top++] = other;
      }
    }
  }
}
