import { IntList } from "./int-list.ts";
import type { Supernodes } from "./supernodes.ts";

/** Two strips of a panel this wide fit in the first-level cache many times over. At most the kernels' 128. */
const MOST_WIDTH = 96;
/** The fields of a record of the panel table, as in `kernels/panels.ts`. */
const [FIRST, WIDTH, BELOW, VALUES, ROWS, FIELDS] = [0, 1, 2, 3, 4, 5];

export function wholeStrips(rows: number): number {
  return (rows + 3) & ~3;
}

/**
 * Where each entry of the factor is stored: the single rows, then the panels of the supernodes, and last the dense
 * panels of the linking rows and of the linking columns. See `kernels/singles.ts` and `kernels/panels.ts`.
 */
export class Layout {
  readonly rows: number;
  readonly nodes: number;
  readonly singles: number;
  readonly singleStart: Int32Array;
  readonly singleIndex: Int32Array;
  readonly table: Int32Array;
  /** The rows below each panel, filled up to whole strips with the index `nodes`. */
  readonly rowList: Int32Array;
  /** The first panel and the first value of the linking rows, of the linking columns, and the end of both. */
  readonly panelMarks: number[] = [];
  readonly valueMarks: number[] = [];
  readonly #panelOf: Int32Array;

  constructor({ singles, first, belowStart, below }: Supernodes, linkingRows: number, linkingColumns: number) {
    this.rows = first[first.length - 1];
    this.nodes = this.rows + linkingRows + linkingColumns;
    this.singles = singles;
    this.singleStart = new Int32Array(singles + 1);
    this.singleIndex = new Int32Array(singles + belowStart[singles]);
    for (let s = 0, at = 0; s < singles; s++) {
      this.singleIndex[at++] = s;
      for (let k = belowStart[s]; k < belowStart[s + 1]; k++) this.singleIndex[at++] = below[k];
      this.singleStart[s + 1] = at;
    }

    const table = new IntList(1024);
    const rowList = new IntList(below.length);
    this.#panelOf = new Int32Array(this.nodes);
    let values = wholeStrips(this.singleIndex.length);
    /** Panels for the nodes from `from` up to `to`, which have below them all up to `dense`, and then `below`. */
    const addPanels = (from: number, to: number, dense: number, belowFrom: number, belowTo: number): void => {
      const even = wholeStrips(Math.ceil((to - from) / Math.ceil((to - from) / MOST_WIDTH)));
      for (let node = from; node < to; node += even) {
        const width = Math.min(even, to - node);
        const height = wholeStrips(dense - node - width + belowTo - belowFrom);
        this.#panelOf.fill(table.length, node, node + width);
        table.reserve(FIELDS).set([node, width, height, values, rowList.length], table.length);
        table.length += FIELDS;
        values += width * (wholeStrips(width) + height);
        const data = rowList.reserve(height);
        let at = rowList.length;
        for (let later = node + width; later < dense; later++) data[at++] = later;
        for (let k = belowFrom; k < belowTo; k++) data[at++] = below[k];
        for (rowList.length += height; at < rowList.length; at++) data[at] = this.nodes;
      }
    };
    for (let s = singles; s + 1 < first.length; s++) {
      addPanels(first[s], first[s + 1], first[s + 1], belowStart[s], belowStart[s + 1]);
    }
    const marks = [this.rows, this.rows + linkingRows, this.nodes, this.nodes];
    for (let k = 0; k < 3; k++) {
      this.panelMarks.push(table.length / FIELDS);
      this.valueMarks.push(values);
      addPanels(marks[k], marks[k + 1], this.nodes, 0, 0);
    }
    this.table = table.items;
    this.rowList = rowList.items;
  }

  /** Where the entry of two nodes is. */
  place(a: number, b: number): number {
    const column = Math.min(a, b);
    const row = Math.max(a, b);
    if (column < this.singles) {
      let at = this.singleStart[column];
      while (this.singleIndex[at] < row) at++;
      return at;
    }
    const panel = this.#panelOf[column];
    return this.#columnPlace(panel, column) + this.#rowPlace(panel, this.#find(panel, row));
  }

  /** Where each panel's update goes, as `factorPanels` reads it. */
  updatePlaces(): Record<"columnPlace" | "placeList" | "rowPlaces", Int32Array> {
    const { table, rowList, nodes } = this;
    const columnPlace = new Int32Array(rowList.length);
    const placeList = new Int32Array(rowList.length);
    const places = new IntList(4 * rowList.length);
    for (let panel = 0; panel < table.length; panel += FIELDS) {
      const from = table[panel + ROWS];
      const end = from + table[panel + BELOW];
      for (let j = from, target = -1, list = 0; j < end; j++) {
        // A row that only fills a strip holds zeros, which may be subtracted anywhere.
        const isReal = rowList[j] < nodes;
        if (isReal && this.#panelOf[rowList[j]] !== target) {
          target = this.#panelOf[rowList[j]];
          list = places.length - (j - from);
          this.#addRowPlaces(target, j, end, places);
        }
        placeList[j] = list;
        columnPlace[j] = isReal ? this.#columnPlace(target, rowList[j]) : 0;
      }
    }
    return { columnPlace, placeList, rowPlaces: places.items };
  }

  #addRowPlaces(target: number, from: number, end: number, places: IntList): void {
    const { table, rowList } = this;
    const data = places.reserve(end - from);
    const first = table[target + FIRST];
    const width = table[target + WIDTH];
    const shift = wholeStrips(width) - table[target + ROWS];
    for (let i = from, at = table[target + ROWS]; i < end; i++) {
      const row = rowList[i];
      let position = row === this.nodes ? 0 : row - first;
      if (position >= width) {
        while (rowList[at] < row) at++;
        position = at + shift;
      }
      data[places.length++] = this.#rowPlace(target, position);
    }
  }

  #columnPlace(panel: number, node: number): number {
    return this.table[panel + VALUES] + 4 * (node - this.table[panel + FIRST]);
  }

  #rowPlace(panel: number, position: number): number {
    return (position & ~3) * this.table[panel + WIDTH] + (position & 3);
  }

  /** The position of a node among a panel's rows. */
  #find(panel: number, row: number): number {
    const { table, rowList } = this;
    if (row < table[panel + FIRST] + table[panel + WIDTH]) return row - table[panel + FIRST];
    let low = table[panel + ROWS];
    for (let high = low + table[panel + BELOW]; low < high; ) {
      const middle = (low + high) >> 1;
      if (rowList[middle] < row) low = middle + 1;
      else high = middle;
    }
    return wholeStrips(table[panel + WIDTH]) + low - table[panel + ROWS];
  }

  /** For each list of nodes, the places of all its pairs, itself with itself included. `skip` leaves out its first. */
  pairPlaces(start: Int32Array, index: Int32Array, skip: 0 | 1): Int32Array {
    const places = new Int32Array(countPairs(start, skip));
    for (let j = 0, at = 0; j + 1 < start.length; j++) {
      for (let a = start[j] + skip, end = start[j + 1]; a < end; a++) {
        for (let b = a; b < end; b++) places[at++] = this.place(index[a], index[b]);
      }
    }
    return places;
  }
}

export function countPairs(start: Int32Array, skip: 0 | 1): number {
  let count = 0;
  for (let j = 1; j < start.length; j++) {
    const length = start[j] - start[j - 1] - skip;
    count += (length * (length + 1)) / 2;
  }
  return count;
}
