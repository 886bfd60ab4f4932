/** A priority queue for small whole scores. Of equal scores, the latest comes first. */
export class BucketQueue {
  readonly #head: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  readonly #score: Int32Array;
  #lowest = 0;

  constructor(items: number, scores: number) {
    this.#head = new Int32Array(scores).fill(-1);
    this.#next = new Int32Array(items);
    this.#previous = new Int32Array(items);
    this.#score = new Int32Array(items);
  }

  add(item: number, wanted: number): void {
    const score = Math.min(wanted, this.#head.length - 1);
    const head = this.#head[score];
    this.#score[item] = score;
    this.#next[item] = head;
    this.#previous[item] = -1;
    if (head >= 0) this.#previous[head] = item;
    this.#head[score] = item;
    if (score < this.#lowest) this.#lowest = score;
  }

  remove(item: number): void {
    const next = this.#next[item];
    const previous = this.#previous[item];
    if (next >= 0) this.#previous[next] = previous;
    if (previous >= 0) this.#next[previous] = next;
    else this.#head[this.#score[item]] = next;
  }

  /** Removes the item with the lowest score, and returns it; or -1. */
  take(): number {
    while (this.#lowest < this.#head.length && this.#head[this.#lowest] < 0) this.#lowest++;
    if (this.#lowest === this.#head.length) return -1;
    const item = this.#head[this.#lowest];
    this.remove(item);
    return item;
  }
}
