// Rows with so few neighbours that dense tiles would not pay, eliminated one at a time as L D Lᵀ. Row i has its
// pivot at start[i] of the factor, and then its column of L D. `inverse` holds each pivot's floor, and then 1 / pivot.
import { Ints, Reals } from "./arrays";

export function factorSingles(start: Ints, count: i32, target: Ints, factor: Reals, inverse: Reals): void {
  for (let i = 0, at = 0; i < count; i++) {
    const end = start[i + 1];
    const pivot = factor[start[i]];
    const reciprocal = 1 / (pivot > inverse[i] ? pivot : 2 * inverse[i] - pivot);
    inverse[i] = reciprocal;
    for (let k = start[i] + 1; k < end; k++) {
      const scaled = factor[k] * reciprocal;
      for (let other = k; other < end; other++, at++) factor[target[at]] -= scaled * factor[other];
    }
  }
}

export function forwardSingles(start: Ints, index: Ints, count: i32, factor: Reals, inverse: Reals, x: Reals): void {
  for (let i = 0; i < count; i++) {
    const scaled = x[i] * inverse[i];
    for (let k = start[i] + 1, end = start[i + 1]; k < end; k++) x[index[k]] -= factor[k] * scaled;
  }
}

export function backwardSingles(start: Ints, index: Ints, count: i32, factor: Reals, inverse: Reals, x: Reals): void {
  for (let i = count - 1; i >= 0; i--) {
    let sum = x[i];
    for (let k = start[i + 1] - 1, pivot = start[i]; k > pivot; k--) sum -= factor[k] * x[index[k]];
    x[i] = sum * inverse[i];
  }
}
