import { hasIntegers, type Lp } from "@tulipa-ts/lp";

/** The rows and columns that a reduction keeps. */
export class Selection {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** The new index of each column, or -1. */
  readonly position: Int32Array;

  constructor(rowGone: Uint8Array, columnGone: Uint8Array) {
    this.rows = unset(rowGone);
    this.columns = unset(columnGone);
    this.position = new Int32Array(columnGone.length).fill(-1);
    for (let j = 0; j < this.columns.length; j++) this.position[this.columns[j]] = j;
  }

  /** What remains of `lp`, with `matrix` if its entries are not simply those that remain. */
  of(lp: Lp, matrix: Matrix = this.#entries(lp)): Lp {
    const { rows, columns } = this;
    const { structure } = lp;
    return {
      ...matrix,
      offset: lp.offset,
      cost: gather(lp.cost, columns),
      columnLower: gather(lp.columnLower, columns),
      columnUpper: gather(lp.columnUpper, columns),
      integer: hasIntegers(lp) ? new Uint8Array(gatherWhole(lp.integer, columns)) : new Uint8Array(columns.length),
      rowLower: gather(lp.rowLower, rows),
      rowUpper: gather(lp.rowUpper, rows),
      structure: structure && hintsFor(structure, columns),
    };
  }

  #entries({ rowStart: start, column: index, coefficient: value }: Lp): Matrix {
    const { rows, position } = this;
    const rowStart = new Int32Array(rows.length + 1);
    let most = 0;
    for (let r = 0; r < rows.length; r++) most += start[rows[r] + 1] - start[rows[r]];
    const column = new Int32Array(most);
    const coefficient = new Float64Array(most);
    let count = 0;
    for (let r = 0; r < rows.length; r++) {
      for (let k = start[rows[r]], end = start[rows[r] + 1]; k < end; k++) {
        const j = position[index[k]];
        if (j < 0 || value[k] === 0) continue;
        column[count] = j;
        coefficient[count++] = value[k];
      }
      rowStart[r + 1] = count;
    }
    return { rowStart, column: column.subarray(0, count), coefficient: coefficient.subarray(0, count) };
  }
}

export type Matrix = Pick<Lp, "rowStart" | "column" | "coefficient">;

/** Writes `values` at `indices` of `into`. */
export function scatter(values: Float64Array, indices: Int32Array, into: Float64Array): Float64Array {
  for (let k = 0; k < indices.length; k++) into[indices[k]] = values[k];
  return into;
}

function hintsFor(structure: NonNullable<Lp["structure"]>, columns: Int32Array): Lp["structure"] {
  let hints: ReturnType<typeof structure> | undefined;
  return () => {
    if (hints) return hints;
    const { block, step } = structure();
    hints = { block: gatherWhole(block, columns), step: gatherWhole(step, columns) };
    return hints;
  };
}

function gather(values: Float64Array, indices: Int32Array): Float64Array {
  if (indices.length === values.length) return values.slice();
  const picked = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = values[indices[k]];
  return picked;
}

function gatherWhole(values: Int32Array | Uint8Array, indices: Int32Array): Int32Array {
  const picked = new Int32Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = values[indices[k]];
  return picked;
}

function unset(flags: Uint8Array): Int32Array {
  const indices = new Int32Array(flags.length);
  let count = 0;
  for (let k = 0; k < flags.length; k++) if (!flags[k]) indices[count++] = k;
  return indices.slice(0, count);
}
