// A matrix by columns: column j has the entries from start[j] up to start[j + 1].
import { Ints, Reals } from "./arrays";

/** out −= A x */
export function subtractProduct(start: Ints, row: Ints, value: Reals, columns: i32, x: Reals, out: Reals): void {
  for (let j = 0, k = 0; j < columns; j++) {
    const factor = x[j];
    for (let end = start[j + 1]; k < end; k++) out[row[k]] -= value[k] * factor;
  }
}

/** out = base − Aᵀ y */
export function subtractTransposed(
  start: Ints,
  row: Ints,
  value: Reals,
  columns: i32,
  y: Reals,
  base: Reals,
  out: Reals,
): void {
  for (let j = 0, k = 0; j < columns; j++) {
    let sum = base[j];
    for (let end = start[j + 1]; k < end; k++) sum -= value[k] * y[row[k]];
    out[j] = sum;
  }
}

/** out += A (Θ h − dx): the right-hand side of the normal equations for a correction of dx. */
export function addWeighted(
  start: Ints,
  row: Ints,
  value: Reals,
  columns: i32,
  theta: Reals,
  h: Reals,
  dx: Reals,
  out: Reals,
): void {
  for (let j = 0, k = 0; j < columns; j++) {
    const factor = theta[j] * h[j] - dx[j];
    for (let end = start[j + 1]; k < end; k++) out[row[k]] += value[k] * factor;
  }
}

/** h ← Θ (Aᵀ y − h) */
export function recoverPrimal(
  start: Ints,
  row: Ints,
  value: Reals,
  columns: i32,
  theta: Reals,
  y: Reals,
  h: Reals,
): void {
  for (let j = 0, k = 0; j < columns; j++) {
    let sum = -h[j];
    for (let end = start[j + 1]; k < end; k++) sum += value[k] * y[row[k]];
    h[j] = theta[j] * sum;
  }
}

/** Adds A Θ Aᵀ to the factor. `target` has the place of each product of two entries of a column. */
export function addNormalMatrix(
  start: Ints,
  value: Reals,
  columns: i32,
  theta: Reals,
  target: Ints,
  factor: Reals,
): void {
  for (let j = 0, k = 0, at = 0; j < columns; j++) {
    const weight = theta[j];
    for (let end = start[j + 1]; k < end; k++) {
      const scaled = weight * value[k];
      for (let other = k; other < end; other++, at++) factor[target[at]] += scaled * value[other];
    }
  }
}

export function addEntries(value: Reals, count: i32, target: Ints, factor: Reals): void {
  for (let k = 0; k < count; k++) factor[target[k]] += value[k];
}

/** Raises each diagonal entry by `absolute` and by a share of itself. That rise is also the least that its pivot may be. */
export function regularise(diagonal: Ints, count: i32, absolute: f64, share: f64, factor: Reals, floor: Reals): void {
  for (let i = 0; i < count; i++) {
    const rise = absolute + share * factor[diagonal[i]];
    floor[i] = rise;
    factor[diagonal[i]] += rise;
  }
}
