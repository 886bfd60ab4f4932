/** Beyond this many words, linking nodes share bits. That only blurs the counts by which rows are ordered. */
const MOST_WORDS = 24;

/** For each row, the set of linking rows and columns that it touches, as bits. */
export class Halos {
  readonly #words: number;
  readonly #bits: Int32Array;

  constructor(rows: number, linking: number) {
    this.#words = Math.max(1, Math.min(MOST_WORDS, Math.ceil(linking / 32)));
    this.#bits = new Int32Array(rows * this.#words);
  }

  add(row: number, node: number): void {
    this.#bits[row * this.#words + ((node >> 5) % this.#words)] |= 1 << node;
  }

  /** Adds the set of `from` to that of `row`, and returns its size. */
  unite(row: number, from: number): number {
    const words = this.#words;
    const bits = this.#bits;
    let count = 0;
    for (let w = 0; w < words; w++) {
      let word = bits[row * words + w] | bits[from * words + w];
      bits[row * words + w] = word;
      word -= (word >>> 1) & 0x55555555;
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  areEqual(a: number, b: number): boolean {
    const words = this.#words;
    for (let w = 0; w < words; w++) if (this.#bits[a * words + w] !== this.#bits[b * words + w]) return false;
    return true;
  }
}
