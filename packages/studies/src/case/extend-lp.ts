import type { Lp } from "@tulipa-ts/lp";

/** A continuous column from 0 with one entry. */
export interface AddedColumn {
  readonly row: number;
  readonly coefficient: number;
  readonly cost: number;
  readonly upper: number;
}

export function withColumns(lp: Lp, added: readonly AddedColumn[]): Lp {
  const count = lp.cost.length;
  const order = [...added.keys()].sort((a, b) => added[a].row - added[b].row);
  const rowStart = new Int32Array(lp.rowStart.length);
  const column = new Int32Array(lp.rowStart[lp.rowLower.length] + added.length);
  const coefficient = new Float64Array(column.length);
  for (let row = 0, next = 0, entries = 0; row < lp.rowLower.length; rowStart[++row] = entries) {
    for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++, entries++) {
      column[entries] = lp.column[k];
      coefficient[entries] = lp.coefficient[k];
    }
    for (; added[order[next]]?.row === row; next++, entries++) {
      column[entries] = count + order[next];
      coefficient[entries] = added[order[next]].coefficient;
    }
  }
  const longer = <A extends Float64Array | Int32Array | Uint8Array>(
    Kind: new (length: number) => A,
    own: A,
    cellOf: (column: AddedColumn) => number,
  ): A => {
    const cells = new Kind(count + added.length);
    cells.set(own);
    cells.set(added.map(cellOf), count);
    return cells;
  };
  const { structure } = lp;
  return {
    ...lp,
    cost: longer(Float64Array, lp.cost, ({ cost }) => cost),
    columnLower: longer(Float64Array, lp.columnLower, () => 0),
    columnUpper: longer(Float64Array, lp.columnUpper, ({ upper }) => upper),
    integer: longer(Uint8Array, lp.integer, () => 0),
    rowStart,
    column,
    coefficient,
    names: undefined,
    structure:
      structure &&
      (() => {
        const { block, step } = structure();
        const neighbour = ({ row }: AddedColumn): number => lp.column[lp.rowStart[row]];
        return {
          block: longer(Int32Array, block, (own) => block[neighbour(own)] ?? -1),
          step: longer(Int32Array, step, (own) => step[neighbour(own)] ?? 0),
        };
      }),
  };
}

export interface AddedRow {
  readonly columns: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

/** The LP with one more row, after the others. */
export function withRow(lp: Lp, { columns, coefficients, lower, upper }: AddedRow): Lp {
  const rows = lp.rowLower.length;
  const entries = lp.rowStart[rows];
  const joined = <A extends Float64Array | Int32Array>(to: A, own: A, more: ArrayLike<number>): A => {
    to.set(own.subarray(0, to.length - more.length));
    to.set(more, to.length - more.length);
    return to;
  };
  return {
    ...lp,
    rowLower: joined(new Float64Array(rows + 1), lp.rowLower, [lower]),
    rowUpper: joined(new Float64Array(rows + 1), lp.rowUpper, [upper]),
    rowStart: joined(new Int32Array(rows + 2), lp.rowStart, [entries + columns.length]),
    column: joined(new Int32Array(entries + columns.length), lp.column, columns),
    coefficient: joined(new Float64Array(entries + columns.length), lp.coefficient, coefficients),
    names: undefined,
  };
}
