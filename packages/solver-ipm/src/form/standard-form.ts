import { type Lp, transpose } from "@tulipa-ts/lp";
import { LINKING, type Partition, partition } from "./partition.ts";
import type { Columns, PartProblem, VariableSet } from "./problem.ts";

/** A variable that only makes a count even. It has no entries, and falls to zero by its cost. */
const FILLER = -1;

/**
 * An LP as A x = b with x ≥ 0, in parts. Variable j is column j of the LP, measured from one of its bounds; after
 * the columns come the rows' activities, for those that are no equations.
 */
export class StandardForm {
  /** The cost of the bounds from which the variables are measured, and the LP's own offset. */
  readonly offset: number;
  readonly linkingRows: number;
  readonly #lp: Lp;
  readonly #columns: Columns;
  readonly #partition: Partition;
  /** The value of each variable is `origin + sign · x`. */
  readonly #origin: Float64Array;
  readonly #sign: Int8Array;
  readonly #range: Float64Array;
  readonly #rhs: Float64Array;
  /** Each row's index within its part, or among the linking rows. */
  readonly #rowIndex: Int32Array;
  readonly #rowCounts: Int32Array;
  /** The variables of each part; last, the linking ones. */
  readonly #members: Members[];

  constructor(lp: Lp, parts: number) {
    const [columns, rows] = [lp.cost.length, lp.rowLower.length];
    this.#lp = lp;
    this.#columns = transpose({ start: lp.rowStart, index: lp.column, value: lp.coefficient }, columns);
    this.#partition = partition(lp, this.#columns, parts);
    const { ofColumn, ofRow } = this.#partition;
    const origin = new Float64Array(columns + rows);
    const sign = new Int8Array(columns + rows);
    const range = new Float64Array(columns + rows);
    /** Three for each part: free, bounded on one side, and on both. */
    const group = new Int32Array(columns + rows);
    let offset = lp.offset;
    for (let v = 0; v < columns + rows; v++) {
      const lower = v < columns ? lp.columnLower[v] : lp.rowLower[v - columns];
      const upper = v < columns ? lp.columnUpper[v] : lp.rowUpper[v - columns];
      // The nearer bound, so that a huge one costs the value no digits.
      sign[v] = Math.abs(upper) < Math.abs(lower) ? -1 : 1;
      const kind = +(lower > -Infinity) + +(upper < Infinity);
      origin[v] = kind === 0 ? 0 : sign[v] > 0 ? lower : upper;
      range[v] = upper - lower;
      const owner = v >= columns ? Math.max(0, ofRow[v - columns]) : ofColumn[v] === LINKING ? parts : ofColumn[v];
      group[v] = range[v] > 0 ? 3 * owner + kind : -1;
      if (v < columns) offset += lp.cost[v] * origin[v];
    }
    [this.offset, this.#origin, this.#sign, this.#range] = [offset, origin, sign, range];
    this.#members = membersOf(group, parts + 1);

    this.#rhs = origin.slice(columns);
    this.#rowIndex = new Int32Array(rows);
    this.#rowCounts = new Int32Array(parts + 1);
    for (let i = 0; i < rows; i++) {
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++)
        this.#rhs[i] -= lp.coefficient[k] * origin[lp.column[k]];
      this.#rowIndex[i] = this.#rowCounts[ofRow[i] === LINKING ? parts : ofRow[i]]++;
    }
    this.linkingRows = this.#rowCounts[parts];
  }

  get parts(): number {
    return this.#partition.count;
  }

  /** The linking rows and columns together. */
  get borderSize(): number {
    return this.linkingRows + this.#members[this.parts].list.length;
  }

  /** Those of all parts. */
  get variableCount(): number {
    return this.#members.slice(0, -1).reduce((sum, { list }) => sum + list.length, 0);
  }

  linkingVariables(): VariableSet {
    return this.#variables(this.#members[this.parts]);
  }

  linkingRhs(): Float64Array {
    return this.#rhs.filter((_, i) => this.#partition.ofRow[i] === LINKING);
  }

  part(p: number): PartProblem {
    const rows = this.#rowCounts[p];
    const { ofRow } = this.#partition;
    const rhs = new Float64Array(rows + this.linkingRows);
    for (let i = 0; i < ofRow.length; i++) {
      if (Math.max(0, ofRow[i]) === p) rhs[this.#rowIndex[i] + (ofRow[i] === LINKING ? rows : 0)] = this.#rhs[i];
    }
    return {
      variables: this.#variables(this.#members[p]),
      rows,
      linkingRows: this.linkingRows,
      own: this.#entries(this.#members[p].list, p, true),
      linking: this.#entries(this.#members[this.parts].list, p, p === 0),
      rhs,
    };
  }

  /** The LP's column values, from the x of each part and last the linking ones. */
  values(sets: readonly Float64Array[]): Float64Array {
    const { cost, columnLower, columnUpper } = this.#lp;
    const values = this.#origin.slice(0, cost.length);
    for (const [p, x] of sets.entries()) {
      const { list } = this.#members[p];
      for (let k = 0; k < list.length; k++) {
        const j = list[k];
        if (j === FILLER || j >= cost.length) continue;
        const value = x[k] >= this.#range[j] ? Infinity * this.#sign[j] : values[j] + this.#sign[j] * x[k];
        // A zero between two bounds is a difference, which rounding leaves a little off.
        const isZero = Math.abs(value) < 1e-13 * Math.abs(values[j]);
        values[j] = isZero ? 0 : Math.min(Math.max(value, columnLower[j]), columnUpper[j]);
      }
    }
    return values;
  }

  /** The LP's row duals, from the y of each part. None has a sign that its row's bounds rule out. */
  duals(sets: readonly Float64Array[]): Float64Array {
    const { ofRow } = this.#partition;
    const { rowLower, rowUpper } = this.#lp;
    const duals = new Float64Array(ofRow.length);
    for (let i = 0; i < duals.length; i++) {
      const y =
        ofRow[i] === LINKING ? sets[0][this.#rowCounts[0] + this.#rowIndex[i]] : sets[ofRow[i]][this.#rowIndex[i]];
      if (Number.isFinite(y > 0 ? rowLower[i] : rowUpper[i])) duals[i] = y;
    }
    return duals;
  }

  #variables({ list, free, boxed }: Members): VariableSet {
    const columns = this.#lp.cost.length;
    const cost = new Float64Array(list.length);
    const size = new Float64Array(list.length);
    const isUse = new Uint8Array(list.length);
    const upper = new Float64Array(boxed).fill(1);
    for (let k = 0; k < list.length; k++) {
      const v = list[k];
      if (v === FILLER) cost[k] = k < free ? 0 : 1;
      else if (v >= columns) size[k] = Math.max(0, -this.#sign[v] * this.#rhs[v - columns]);
      else {
        cost[k] = this.#sign[v] * this.#lp.cost[v];
        isUse[k] = +(k >= free && this.#sign[v] * this.#origin[v] >= 0);
      }
      if (v !== FILLER && k >= list.length - boxed) upper[k - list.length + boxed] = this.#range[v];
    }
    return { free, cost, upper, size, isUse };
  }

  /** The entries of these variables in the rows of part `p`, and in the linking rows if they count here. */
  #entries(list: Int32Array, p: number, withLinking: boolean): Columns {
    const { start: from, index: rowOf, value: entry } = this.#columns;
    const { ofRow } = this.#partition;
    const [columns, rows, rowIndex] = [from.length - 1, this.#rowCounts[p], this.#rowIndex];
    let most = 0;
    for (let k = 0; k < list.length; k++)
      most += list[k] >= 0 && list[k] < columns ? from[list[k] + 1] - from[list[k]] : 1;
    const start = new Int32Array(list.length + 1);
    const index = new Int32Array(most);
    const value = new Float64Array(most);
    let count = 0;
    for (let k = 0; k < list.length; k++) {
      const v = list[k];
      if (v >= columns) {
        index[count] = rowIndex[v - columns] + (ofRow[v - columns] === LINKING ? rows : 0);
        value[count++] = -this.#sign[v];
      } else if (v !== FILLER) {
        for (let e = from[v]; e < from[v + 1]; e++) {
          const owner = ofRow[rowOf[e]];
          if (owner === LINKING ? !withLinking : owner !== p) continue;
          index[count] = rowIndex[rowOf[e]] + (owner === LINKING ? rows : 0);
          value[count++] = this.#sign[v] * entry[e];
        }
      }
      start[k + 1] = count;
    }
    return { start, index: index.slice(0, count), value: value.slice(0, count) };
  }
}

interface Members {
  readonly list: Int32Array;
  readonly free: number;
  readonly boxed: number;
}

function membersOf(group: Int32Array, sets: number): Members[] {
  const start = new Int32Array(3 * sets + 1);
  for (let v = 0; v < group.length; v++) if (group[v] >= 0) start[group[v] + 1]++;
  for (let g = 0; g < 3 * sets; g++) start[g + 1] += start[g] + (start[g + 1] & 1);
  const all = new Int32Array(start[3 * sets]).fill(FILLER);
  const next = start.slice();
  for (let v = 0; v < group.length; v++) if (group[v] >= 0) all[next[group[v]]++] = v;
  return Array.from({ length: sets }, (_, p) => {
    const [free, oneSided, boxed, end] = start.subarray(3 * p);
    return { list: all.subarray(free, end), free: oneSided - free, boxed: end - boxed };
  });
}
