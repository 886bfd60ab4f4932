import type { PartProblem } from "../form/problem.ts";
import { BucketQueue } from "./bucket-queue.ts";
import { Halos } from "./halo.ts";
import { IntList } from "./int-list.ts";

/** The rows in order of elimination, in groups that have the same neighbours by then. */
export interface Ordering {
  readonly rows: Int32Array;
  readonly groupStart: Int32Array;
}

const SCORES = 1 << 16;
const HASHES = 1 << 16;

/**
 * Orders a part's rows so that the factor of A Aᵀ fills in little: by approximate mean fill (Rothberg and Eisenstat,
 * 1998) on the quotient graph of Amestoy, Davis and Duff (1996), whose first elements are the columns. The linking
 * rows and columns come last, but count as neighbours (Pellegrini, Roman and Amestoy, 2000).
 */
export function orderRows(problem: PartProblem): Ordering {
  const graph = new QuotientGraph(problem);
  graph.eliminateAll();
  return { rows: graph.order.items, groupStart: graph.groupStart.items };
}

class QuotientGraph {
  readonly order: IntList;
  readonly groupStart: IntList;
  readonly #halos: Halos;
  readonly #queue: BucketQueue;
  /** Each row's elements. A row's list never grows, since a new element absorbs one of them. */
  readonly #listStart: Int32Array;
  readonly #listLength: Int32Array;
  readonly #lists: Int32Array;
  /** Each element's rows, and their total weight, or -1 once it is absorbed. */
  readonly #members: IntList;
  readonly #memberStart: Int32Array;
  readonly #memberEnd: Int32Array;
  readonly #size: Int32Array;
  /** How many rows each stands for, 0 once it is eliminated or merged; and the ring of those rows. */
  readonly #weight: Int32Array;
  readonly #ring: Int32Array;
  /** The pivot at which each row and element was last met, and the element's weight outside that pivot's. */
  readonly #rowSeen: Int32Array;
  readonly #elementSeen: Int32Array;
  readonly #outside: Int32Array;
  readonly #degree: Int32Array;
  readonly #hash: Int32Array;
  readonly #hashHead = new Int32Array(HASHES).fill(-1);
  readonly #hashNext: Int32Array;

  constructor({ rows, linkingRows, own, linking }: PartProblem) {
    const { start, index } = own;
    const columns = start.length - 1;
    this.order = new IntList(rows);
    this.groupStart = new IntList(rows + 1);
    this.groupStart.length = 1;
    this.#halos = new Halos(rows, linkingRows + linking.start.length);
    this.#queue = new BucketQueue(rows, SCORES);
    this.#listStart = new Int32Array(rows + 1);
    this.#listLength = new Int32Array(rows);
    this.#members = new IntList(2 * index.length);
    this.#memberStart = new Int32Array(columns + 1);
    this.#memberEnd = new Int32Array(columns + 1);
    this.#size = new Int32Array(columns + 1);
    this.#elementSeen = new Int32Array(columns + 1).fill(-1);
    this.#outside = new Int32Array(columns + 1);
    this.#weight = new Int32Array(rows).fill(1);
    this.#ring = new Int32Array(rows);
    this.#rowSeen = new Int32Array(rows).fill(-1);
    this.#degree = new Int32Array(rows);
    this.#hash = new Int32Array(rows);
    this.#hashNext = new Int32Array(rows);
    this.#lists = new Int32Array(index.length);
    for (let j = 0; j + 1 < linking.start.length; j++) {
      for (let k = linking.start[j]; k < linking.start[j + 1]; k++) {
        if (linking.index[k] < rows) this.#halos.add(linking.index[k], linkingRows + j);
      }
    }
    this.#countElements(rows, start, index);
    this.#makeElements(rows, start, index);
  }

  /** A row with one element at most, such as the limit of a single flow, fills nothing in, and goes first. */
  #countElements(rows: number, start: Int32Array, index: Int32Array): void {
    const counts = this.#degree;
    for (let j = 0; j + 1 < start.length; j++) {
      const end = start[j + 1];
      if (end - start[j] < 2) continue;
      for (let k = start[j]; k < end; k++) {
        if (index[k] < rows) counts[index[k]]++;
        else for (let e = start[j]; e < end; e++) if (index[e] < rows) this.#halos.add(index[e], index[k] - rows);
      }
    }
    for (let i = 0; i < rows; i++) {
      this.#ring[i] = i;
      this.#listStart[i + 1] = this.#listStart[i] + (counts[i] > 1 ? counts[i] : 0);
      if (counts[i] <= 1) this.#emit(i);
      counts[i] = 0;
    }
  }

  #makeElements(rows: number, start: Int32Array, index: Int32Array): void {
    const members = this.#members.data;
    let count = 0;
    for (let j = 0; j + 1 < start.length; j++) {
      const first = count;
      for (let k = start[j]; k < start[j + 1]; k++)
        if (index[k] < rows && this.#weight[index[k]]) members[count++] = index[k];
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (index[k] >= rows || this.#weight[index[k]]) continue;
        for (let m = first; m < count; m++) this.#halos.unite(members[m], index[k]);
      }
      if (count - first < 2) count = first;
      this.#memberStart[j] = first;
      this.#memberEnd[j] = count;
      this.#size[j] = count - first;
      for (let m = first; m < count; m++) {
        const i = members[m];
        this.#lists[this.#listStart[i] + this.#listLength[i]++] = j;
        this.#degree[i] += count - first - 1;
      }
    }
    this.#members.length = count;
    for (let i = rows - 1; i >= 0; i--) {
      if (this.#weight[i]) this.#queue.add(i, score(this.#degree[i] + this.#halos.unite(i, i), 0, 1));
    }
  }

  eliminateAll(): void {
    for (let pivot = this.#queue.take(); pivot >= 0; pivot = this.#queue.take()) {
      if (this.#listLength[pivot] > 0) this.#eliminate(pivot);
      this.#emit(pivot);
    }
  }

  #eliminate(pivot: number): void {
    const first = this.#members.length;
    // The new element takes the name of one that it absorbs.
    const element = this.#lists[this.#listStart[pivot]];
    const end = this.#gatherNeighbours(pivot);
    const members = this.#members.data;
    const halo = this.#halos.unite(pivot, pivot);
    for (let m = first; m < end; m++) this.#measureElements(members[m], pivot);
    for (let m = first; m < end; m++) this.#updateRow(members[m], pivot, element, halo);
    for (let m = first; m < end; m++) this.#mergeAlike(members[m]);

    let count = first;
    let size = 0;
    for (let m = first; m < end; m++) {
      size += this.#weight[members[m]];
      if (this.#weight[members[m]]) members[count++] = members[m];
    }
    this.#members.length = count;
    this.#memberStart[element] = first;
    this.#memberEnd[element] = count;
    this.#size[element] = size;
    for (let m = first; m < count; m++) {
      const weight = this.#weight[members[m]];
      this.#queue.add(members[m], score(this.#degree[members[m]] + size - weight, size - weight + halo, weight));
    }
  }

  /** Absorbs the pivot's elements, and lists their other rows after all members. Returns where that list ends. */
  #gatherNeighbours(pivot: number): number {
    this.#rowSeen[pivot] = pivot;
    for (let k = this.#listStart[pivot], end = k + this.#listLength[pivot]; k < end; k++) {
      const e = this.#lists[k];
      const members = this.#members.reserve(this.#memberEnd[e] - this.#memberStart[e]);
      for (let m = this.#memberStart[e]; m < this.#memberEnd[e]; m++) {
        const i = members[m];
        if (this.#weight[i] === 0 || this.#rowSeen[i] === pivot) continue;
        this.#rowSeen[i] = pivot;
        this.#queue.remove(i);
        members[this.#members.length++] = i;
      }
      this.#size[e] = -1;
    }
    return this.#members.length;
  }

  #measureElements(i: number, pivot: number): void {
    for (let k = this.#listStart[i], end = k + this.#listLength[i]; k < end; k++) {
      const e = this.#lists[k];
      this.#outside[e] = (this.#elementSeen[e] === pivot ? this.#outside[e] : this.#size[e]) - this.#weight[i];
      this.#elementSeen[e] = pivot;
    }
  }

  /** Leaves in `degree` the row's neighbours outside the new element, its halo included. */
  #updateRow(i: number, pivot: number, element: number, pivotHalo: number): void {
    const lists = this.#lists;
    const first = this.#listStart[i];
    const halo = this.#halos.unite(i, pivot);
    let count = first;
    let degree = halo;
    let hash = halo;
    for (let k = first, end = first + this.#listLength[i]; k < end; k++) {
      const e = lists[k];
      if (this.#outside[e] <= 0) continue;
      lists[count++] = e;
      degree += this.#outside[e];
      hash = (hash + e) | 0;
    }
    lists[count] = element;
    this.#listLength[i] = count + 1 - first;
    this.#degree[i] = degree;
    if (count === first && halo === pivotHalo) this.#merge(pivot, i);
    else {
      this.#hash[i] = hash & (HASHES - 1);
      this.#hashNext[i] = this.#hashHead[this.#hash[i]];
      this.#hashHead[this.#hash[i]] = i;
    }
  }

  /** Merges the rows of this one's hash that have the same elements and halo. */
  #mergeAlike(row: number): void {
    if (this.#weight[row] === 0) return;
    const head = this.#hashHead[this.#hash[row]];
    this.#hashHead[this.#hash[row]] = -1;
    for (let a = head; a >= 0; a = this.#hashNext[a]) {
      for (let b = this.#hashNext[a]; b >= 0 && this.#weight[a]; b = this.#hashNext[b]) {
        if (this.#weight[b] && this.#areAlike(a, b)) this.#merge(a, b);
      }
    }
  }

  /** Lists keep their elements in order of making, so equal sets are equal lists. */
  #areAlike(a: number, b: number): boolean {
    if (this.#listLength[a] !== this.#listLength[b]) return false;
    for (let k = 0; k < this.#listLength[a]; k++) {
      if (this.#lists[this.#listStart[a] + k] !== this.#lists[this.#listStart[b] + k]) return false;
    }
    return this.#halos.areEqual(a, b);
  }

  #merge(into: number, row: number): void {
    this.#weight[into] += this.#weight[row];
    this.#weight[row] = 0;
    const next = this.#ring[into];
    this.#ring[into] = this.#ring[row];
    this.#ring[row] = next;
  }

  #emit(pivot: number): void {
    let row = pivot;
    do {
      this.order.data[this.order.length++] = row;
      row = this.#ring[row];
    } while (row !== pivot);
    this.#weight[pivot] = 0;
    this.groupStart.data[this.groupStart.length++] = this.order.length;
  }
}

/** Grows with the fill for each row: the pairs among `degree` neighbours, less those in a `clique` that is there. */
function score(degree: number, clique: number, weight: number): number {
  return Math.floor(2 * Math.sqrt((degree * degree - clique * clique) / Math.sqrt(weight)));
}
