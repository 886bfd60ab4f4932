/** Anything smaller is what rounding left of a zero. */
export const TINY = 1e-14;

/** A sum that cancels must stay apart from one that was never begun. */
export function nonzero(sum: f64): f64 {
  return sum === 0 ? 1e-100 : sum;
}

/** Sparse lines, be they rows or columns: line k holds the entries from `start[k]` up to `start[k + 1]`. */
export class SparseMatrix {
  start: StaticArray<i32>;
  index: StaticArray<i32>;
  value: StaticArray<f64>;
  lines: i32 = 0;
  entries: i32 = 0;

  constructor(maxLines: i32, capacity: i32) {
    this.start = new StaticArray<i32>(maxLines + 1);
    this.index = new StaticArray<i32>(capacity);
    this.value = new StaticArray<f64>(capacity);
  }

  clear(): void {
    this.lines = 0;
    this.entries = 0;
  }

  @inline
  add(index: i32, value: f64): void {
    if (this.entries === this.index.length) this.reserve(2 * this.entries + 1);
    this.index[this.entries] = index;
    this.value[this.entries++] = value;
  }

  endLine(): void {
    this.start[++this.lines] = this.entries;
  }

  /** Becomes the transpose of `other`, with as many lines as there is room for. */
  transpose(other: SparseMatrix): SparseMatrix {
    if (this.index.length < other.entries) this.reserve(other.index.length);
    const start = this.start;
    const index = this.index;
    const value = this.value;
    this.lines = start.length - 1;
    this.entries = other.entries;
    start.fill(0);
    for (let k = 0; k < other.entries; k++) start[other.index[k]]++;
    for (let line = 0; line < this.lines; line++) start[line + 1] += start[line];
    for (let line = other.lines - 1; line >= 0; line--) {
      for (let k = other.start[line]; k < other.start[line + 1]; k++) {
        const place = start[other.index[k]] - 1;
        start[other.index[k]] = place;
        index[place] = line;
        value[place] = other.value[k];
      }
    }
    return this;
  }

  private reserve(capacity: i32): void {
    const index = this.index;
    const value = this.value;
    this.index = new StaticArray<i32>(capacity);
    this.value = new StaticArray<f64>(capacity);
    for (let k = 0; k < this.entries; k++) {
      this.index[k] = index[k];
      this.value[k] = value[k];
    }
  }
}

/** A dense array with a bit for each entry in use, so that its few non-zeros can be visited in order. */
export class SparseVector {
  readonly values: StaticArray<f64>;
  readonly marks: StaticArray<i32>;
  /** The first `count` are the non-zeros, as of the last {@link pack}. */
  readonly indices: StaticArray<i32>;
  count: i32 = 0;

  constructor(length: i32) {
    this.values = new StaticArray<f64>(length);
    this.marks = new StaticArray<i32>(((length >> 8) + 1) << 3);
    this.indices = new StaticArray<i32>(length);
  }

  @inline
  add(index: i32, value: f64): void {
    this.values[index] += value;
    this.marks[index >> 5] |= 1 << index;
  }

  /** Adds `factor` times a line of `matrix`. */
  @inline
  addLine(matrix: SparseMatrix, line: i32, factor: f64): void {
    const start = matrix.start;
    const index = matrix.index;
    const value = matrix.value;
    const values = this.values;
    const marks = this.marks;
    for (let k = start[line], end = start[line + 1]; k < end; k++) {
      const i = index[k];
      values[i] += factor * value[k];
      marks[i >> 5] |= 1 << i;
    }
  }

  /** Solves with a lower triangle, given by its columns below the diagonal. */
  solveForward(columns: SparseMatrix, diagonal: StaticArray<f64>): void {
    const marks = this.marks;
    for (let word = 0; word < marks.length; word++) {
      if ((word & 7) === 0) word = this.skipUp(word);
      for (let left = marks[word]; left !== 0; ) {
        const bit = ctz(left);
        this.eliminate(columns, diagonal, (word << 5) + bit);
        left = marks[word] & (-2 << bit);
      }
    }
  }

  /** Solves with an upper triangle, given by its columns above the diagonal. */
  solveBackward(columns: SparseMatrix, diagonal: StaticArray<f64>): void {
    const marks = this.marks;
    for (let word = marks.length - 1; word >= 0; word--) {
      if ((word & 7) === 7) while (word > 7 && this.isBlank(word - 7)) word -= 8;
      for (let left = marks[word]; left !== 0; ) {
        const bit = 31 - clz(left);
        this.eliminate(columns, diagonal, (word << 5) + bit);
        left = marks[word] & ~(-1 << bit);
      }
    }
  }

  /** Ends the additions, and lists the non-zeros. */
  pack(): void {
    const values = this.values;
    const marks = this.marks;
    const indices = this.indices;
    let count = 0;
    for (let word = 0; word < marks.length; word++) {
      if ((word & 7) === 0) word = this.skipUp(word);
      if (marks[word] === 0) continue;
      for (let left = marks[word]; left !== 0; left &= left - 1) {
        const i = (word << 5) + ctz(left);
        if (abs(values[i]) < TINY) values[i] = 0;
        else indices[count++] = i;
      }
      marks[word] = 0;
    }
    this.count = count;
  }

  /** Zeroes a vector that is packed. */
  clear(): void {
    for (let k = 0; k < this.count; k++) this.values[this.indices[k]] = 0;
    this.count = 0;
  }

  /** Passes over the blank groups of eight words from this one on, but for the last. */
  @inline
  private skipUp(word: i32): i32 {
    const last = this.marks.length - 8;
    let first = word;
    while (first < last && this.isBlank(first)) first += 8;
    return first;
  }

  @inline
  private isBlank(first: i32): bool {
    const address = changetype<usize>(this.marks) + (first << 2);
    return !v128.any_true(v128.or(v128.load(address), v128.load(address, 16)));
  }

  @inline
  private eliminate(columns: SparseMatrix, diagonal: StaticArray<f64>, k: i32): void {
    const x = this.values[k] / diagonal[k];
    this.values[k] = x;
    if (abs(x) >= TINY) this.addLine(columns, k, -x);
  }
}
