// Lengths are even.
import { least, plus, Reals, total } from "./arrays";

/** y += a x */
export function addScaled(y: Reals, a: f64, x: Reals, length: i32): void {
  const factor = f64x2.splat(a);
  for (let i = 0; i < length; i += 2) y.setTwo(i, plus(y.two(i), factor, x.two(i)));
}

export function dot(x: Reals, y: Reals, length: i32): f64 {
  let sum = f64x2.splat(0);
  for (let i = 0; i < length; i += 2) sum = plus(sum, x.two(i), y.two(i));
  return total(sum);
}

export function largestMagnitude(x: Reals, length: i32): f64 {
  let most = f64x2.splat(0);
  for (let i = 0; i < length; i += 2) most = f64x2.pmax(most, f64x2.abs(x.two(i)));
  return -least(f64x2.neg(most));
}

/** The largest |residual| / (1 + |size|). */
export function largestShare(residual: Reals, size: Reals, length: i32): f64 {
  const one = f64x2.splat(1);
  let most = f64x2.splat(0);
  for (let i = 0; i < length; i += 2) {
    most = f64x2.pmax(most, f64x2.div(f64x2.abs(residual.two(i)), f64x2.add(one, f64x2.abs(size.two(i)))));
  }
  return -least(f64x2.neg(most));
}
