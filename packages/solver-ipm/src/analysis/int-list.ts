/** A list of integers that grows at its end. */
export class IntList {
  data: Int32Array;
  length = 0;

  constructor(capacity: number) {
    this.data = new Int32Array(capacity);
  }

  /** Makes room for `count` more, and returns the array to write them in. */
  reserve(count: number): Int32Array {
    if (this.length + count > this.data.length) {
      const larger = new Int32Array(2 * (this.length + count));
      larger.set(this.data);
      this.data = larger;
    }
    return this.data;
  }

  get items(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}
