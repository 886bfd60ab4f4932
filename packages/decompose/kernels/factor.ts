import { Ordering } from "./ordering";
import { nonzero, SparseMatrix, SparseVector, TINY } from "./sparse";

/** A pivot of the kernel is at least this share of the largest entry that its column has left. */
const THRESHOLD = 0.1;
const SINGULAR = 1e-11;
const MOST_UPDATES = 1000;
/** A factorisation costs about as much for each of its entries as this many entries of an update do. */
const FACTOR_WORK = 20;

/**
 * The inverse of a basis: a left-looking LU factorisation (Gilbert and Peierls, 1988), with updates in product form.
 * Vectors are indexed by the step of the elimination, for rows and for basic columns alike.
 */
export class Factor {
  readonly stepOfRow: StaticArray<i32>;
  readonly rowOfStep: StaticArray<i32>;
  private readonly ordering: Ordering;
  private readonly basis: SparseMatrix;
  private readonly lower: SparseMatrix;
  private readonly upper: SparseMatrix;
  private readonly lowerRows: SparseMatrix;
  private readonly upperRows: SparseMatrix;
  private readonly diagonal: StaticArray<f64>;
  private readonly ones: StaticArray<f64>;
  /** The first entry of each is its pivot. */
  private readonly updates: SparseMatrix;
  private readonly column: SparseVector;
  private updateWork: i32 = 0;
  private firstWord: i32 = 0;
  private lastWord: i32 = 0;

  constructor(size: i32) {
    this.stepOfRow = new StaticArray<i32>(size);
    this.rowOfStep = new StaticArray<i32>(size);
    this.ordering = new Ordering(size);
    this.basis = new SparseMatrix(size, 2 * size);
    this.lower = new SparseMatrix(size, 0);
    this.upper = new SparseMatrix(size, size);
    this.lowerRows = new SparseMatrix(size, 0);
    this.upperRows = new SparseMatrix(size, size);
    this.diagonal = new StaticArray<f64>(size);
    this.ones = new StaticArray<f64>(size).fill(1);
    this.updates = new SparseMatrix(MOST_UPDATES, size);
    this.column = new SparseVector(size);
  }

  get isFresh(): bool {
    return this.updates.lines === 0;
  }

  /** Whether the updates have cost as much as factorising again would. */
  get isStale(): bool {
    const entries = this.diagonal.length + this.lower.entries + this.upper.entries;
    return this.updates.lines === MOST_UPDATES || this.updateWork > FACTOR_WORK * entries;
  }

  /** Factorises the `basic` ones of `columns`, and puts them in the order of the steps. False if they are singular. */
  factorise(columns: SparseMatrix, basic: StaticArray<i32>): bool {
    const basis = this.basis;
    const lower = this.lower;
    const ordering = this.ordering;
    basis.clear();
    lower.clear();
    this.upper.clear();
    this.updates.clear();
    this.updateWork = 0;
    for (let k = 0; k < basic.length; k++) {
      const j = basic[k];
      for (let e = columns.start[j]; e < columns.start[j + 1]; e++) basis.add(columns.index[e], columns.value[e]);
      basis.endLine();
    }
    ordering.find(basis);
    this.stepOfRow.fill(-1);
    for (let step = 0; step < basic.length; step++) {
      if (step < ordering.singletons) this.takeSingleton(step);
      else if (!this.eliminate(step)) return false;
      this.stepOfRow[this.rowOfStep[step]] = step;
      lower.endLine();
      this.upper.endLine();
    }
    for (let k = 0; k < lower.entries; k++) lower.index[k] = this.stepOfRow[lower.index[k]];
    this.lowerRows.transpose(lower);
    this.upperRows.transpose(this.upper);
    const order = ordering.order;
    for (let step = 0; step < order.length; step++) order[step] = basic[order[step]];
    for (let step = 0; step < order.length; step++) basic[step] = order[step];
    return true;
  }

  /** `x ← B⁻¹ x`, packed. */
  solve(x: SparseVector): void {
    if (this.lower.entries > 0) x.solveForward(this.lower, this.ones);
    x.solveBackward(this.upper, this.diagonal);
    const start = this.updates.start;
    const index = this.updates.index;
    const value = this.updates.value;
    const lines = this.updates.lines;
    const values = x.values;
    for (let line = 0; line < lines; line++) {
      const position = index[start[line]];
      if (abs(values[position]) < TINY) continue;
      const step = values[position] / value[start[line]];
      x.addLine(this.updates, line, -step);
      values[position] = step;
    }
    x.pack();
  }

  /** `y ← B⁻ᵀ y`, packed. */
  solveTransposed(y: SparseVector): void {
    const start = this.updates.start;
    const index = this.updates.index;
    const value = this.updates.value;
    const lines = this.updates.lines;
    const entries = this.updates.entries;
    const values = y.values;
    for (let line = lines - 1; line >= 0; line--) {
      const first = start[line];
      let sum = values[index[first]];
      for (let k = first + 1, end = start[line + 1]; k < end; k++) sum -= value[k] * values[index[k]];
      values[index[first]] = 0;
      if (sum !== 0) y.add(index[first], sum / value[first]);
    }
    this.updateWork += entries;
    y.solveForward(this.upperRows, this.diagonal);
    if (this.lower.entries > 0) y.solveBackward(this.lowerRows, this.ones);
    y.pack();
  }

  /** Replaces the basic column at `position` by the one for which {@link solve} gave `column`. */
  update(position: i32, column: SparseVector): void {
    const values = column.values;
    const indices = column.indices;
    const count = column.count;
    const updates = this.updates;
    updates.add(position, values[position]);
    for (let k = 0; k < count; k++) if (indices[k] !== position) updates.add(indices[k], values[indices[k]]);
    updates.endLine();
  }

  /** No earlier step changes a singleton's column. */
  private takeSingleton(step: i32): void {
    const start = this.basis.start;
    const index = this.basis.index;
    const value = this.basis.value;
    const j = this.ordering.order[step];
    const row = this.ordering.pivotRow[step];
    let at = start[j];
    while (index[at] !== row) at++;
    this.rowOfStep[step] = row;
    this.diagonal[step] = value[at];
    for (let k = start[j]; k < start[j + 1]; k++) if (k !== at) this.store(index[k], value[k], value[at]);
  }

  private eliminate(step: i32): bool {
    const start = this.basis.start;
    const index = this.basis.index;
    const value = this.basis.value;
    const order = this.ordering.order;
    const rowCount = this.ordering.rowCount;
    const values = this.column.values;
    const indices = this.column.indices;
    const marks = this.column.marks;
    const lower = this.lower;
    const stepOfRow = this.stepOfRow;
    this.column.count = 0;
    this.firstWord = marks.length;
    this.lastWord = -1;
    for (let k = start[order[step]]; k < start[order[step] + 1]; k++) {
      this.addToColumn(index[k], value[k]);
      rowCount[index[k]] -= 1;
    }
    for (let word = this.firstWord; word <= this.lastWord; word++) {
      while (marks[word] !== 0) {
        const earlier = (word << 5) + ctz(marks[word]);
        marks[word] &= marks[word] - 1;
        const x = values[this.rowOfStep[earlier]];
        if (abs(x) < TINY) continue;
        for (let k = lower.start[earlier]; k < lower.start[earlier + 1]; k++) {
          this.addToColumn(lower.index[k], -x * lower.value[k]);
        }
      }
    }

    const count = this.column.count;
    const row = this.choosePivot(count);
    const pivot = row < 0 ? 0.0 : values[row];
    for (let k = 0; k < count; k++) {
      const i = indices[k];
      if (i !== row && abs(values[i]) >= TINY) {
        this.store(i, values[i], pivot);
        // The pivot row's other entries will fill this row.
        if (row >= 0 && stepOfRow[i] < 0) rowCount[i] += rowCount[row];
      }
      values[i] = 0;
    }
    this.rowOfStep[step] = row;
    this.diagonal[step] = pivot;
    return row >= 0;
  }

  /** The column's values go by row, while its marks are on the earlier steps that reach it. */
  @inline
  private addToColumn(row: i32, amount: f64): void {
    const column = this.column;
    if (column.values[row] === 0) {
      column.indices[column.count++] = row;
      const earlier = this.stepOfRow[row];
      if (earlier >= 0 && this.lower.start[earlier] < this.lower.start[earlier + 1]) {
        column.marks[earlier >> 5] |= 1 << earlier;
        this.firstWord = min(this.firstWord, earlier >> 5);
        this.lastWord = max(this.lastWord, earlier >> 5);
      }
    }
    column.values[row] = nonzero(column.values[row] + amount);
  }

  /** The sparsest row among those with a large enough entry; -1 if there is none. */
  private choosePivot(count: i32): i32 {
    const values = this.column.values;
    const indices = this.column.indices;
    const rowCount = this.ordering.rowCount;
    let least = SINGULAR;
    for (let k = 0; k < count; k++) {
      if (this.stepOfRow[indices[k]] < 0) least = max(least, THRESHOLD * abs(values[indices[k]]));
    }
    let row = -1;
    for (let k = 0; k < count; k++) {
      const i = indices[k];
      if (this.stepOfRow[i] < 0 && abs(values[i]) >= least && (row < 0 || rowCount[i] < rowCount[row])) row = i;
    }
    return row;
  }

  @inline
  private store(row: i32, value: f64, pivot: f64): void {
    if (this.stepOfRow[row] >= 0) this.upper.add(this.stepOfRow[row], value);
    else this.lower.add(row, value / pivot);
  }
}
