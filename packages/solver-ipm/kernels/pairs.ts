// Complementary pairs: a distance x from a bound, and that bound's dual z. The direction so far is (dx, dz), and the
// correction that is being tried (cx, cz). Lengths are even.
import { least, minus, plus, Reals, total } from "./arrays";

/** Θ⁻¹ = z / x, with the reciprocals that spare later passes a division. */
export function invertPairs(x: Reals, z: Reals, overX: Reals, overZ: Reals, weight: Reals, length: i32): void {
  const one = f64x2.splat(1);
  for (let i = 0; i < length; i += 2) {
    const overProduct = f64x2.div(one, f64x2.mul(x.two(i), z.two(i)));
    const reciprocal = f64x2.mul(overProduct, z.two(i));
    overX.setTwo(i, reciprocal);
    overZ.setTwo(i, f64x2.mul(overProduct, x.two(i)));
    weight.setTwo(i, f64x2.mul(reciprocal, z.two(i)));
  }
}

/** v ← 1 / (v + shift) */
export function invertShifted(v: Reals, shift: f64, length: i32): void {
  const one = f64x2.splat(1);
  const added = f64x2.splat(shift);
  for (let i = 0; i < length; i += 2) v.setTwo(i, f64x2.div(one, f64x2.add(v.two(i), added)));
}

/** Mehrotra's corrector: q = (target − share dx dz) / x, and h = −q. */
export function aimSecondOrder(
  overX: Reals,
  dx: Reals,
  dz: Reals,
  target: f64,
  share: f64,
  q: Reals,
  h: Reals,
  length: i32,
): void {
  const goal = f64x2.splat(target);
  const weight = f64x2.splat(share);
  for (let i = 0; i < length; i += 2) {
    const change = f64x2.mul(minus(goal, f64x2.mul(weight, dx.two(i)), dz.two(i)), overX.two(i));
    q.setTwo(i, change);
    h.setTwo(i, f64x2.neg(change));
  }
}

/** Gondzio's corrector: q moves each product at the trial steps into [low, high], a large one by `high` at most; h = −q. */
export function aimCentral(
  x: Reals,
  z: Reals,
  overX: Reals,
  dx: Reals,
  dz: Reals,
  primalStep: f64,
  dualStep: f64,
  low: f64,
  high: f64,
  q: Reals,
  h: Reals,
  length: i32,
): void {
  const primal = f64x2.splat(primalStep);
  const dual = f64x2.splat(dualStep);
  const floor = f64x2.splat(low);
  const ceiling = f64x2.splat(high);
  for (let i = 0; i < length; i += 2) {
    const product = f64x2.mul(plus(x.two(i), primal, dx.two(i)), plus(z.two(i), dual, dz.two(i)));
    const wanted = f64x2.sub(f64x2.pmin(f64x2.pmax(product, floor), ceiling), product);
    const change = f64x2.mul(f64x2.pmax(wanted, f64x2.neg(ceiling)), overX.two(i));
    q.setTwo(i, change);
    h.setTwo(i, f64x2.neg(change));
  }
}

/** q ← q − (z / x) cx, which makes it cz. */
export function recoverDual(z: Reals, overX: Reals, cx: Reals, q: Reals, length: i32): void {
  for (let i = 0; i < length; i += 2) q.setTwo(i, minus(q.two(i), f64x2.mul(z.two(i), overX.two(i)), cx.two(i)));
}

/** The ratio test: for each of four `weights` ω, the largest −(d + ω c) / v, of which the longest step is the inverse. */
export function steepestFalls(overV: Reals, d: Reals, c: Reals, weights: Reals, out: Reals, length: i32): void {
  const w0 = weights.twice(0);
  const w1 = weights.twice(1);
  const w2 = weights.twice(2);
  const w3 = weights.twice(3);
  let fall0 = f64x2.splat(0);
  let fall1 = fall0;
  let fall2 = fall0;
  let fall3 = fall0;
  for (let i = 0; i < length; i += 2) {
    const base = f64x2.mul(d.two(i), overV.two(i));
    const change = f64x2.mul(c.two(i), overV.two(i));
    fall0 = f64x2.pmin(fall0, plus(base, w0, change));
    fall1 = f64x2.pmin(fall1, plus(base, w1, change));
    fall2 = f64x2.pmin(fall2, plus(base, w2, change));
    fall3 = f64x2.pmin(fall3, plus(base, w3, change));
  }
  out[0] = -least(fall0);
  out[1] = -least(fall1);
  out[2] = -least(fall2);
  out[3] = -least(fall3);
}

/** Σ (x + primalStep dx) (z + dualStep dz) */
export function productAfter(
  x: Reals,
  z: Reals,
  dx: Reals,
  dz: Reals,
  primalStep: f64,
  dualStep: f64,
  length: i32,
): f64 {
  const primal = f64x2.splat(primalStep);
  const dual = f64x2.splat(dualStep);
  let sum = f64x2.splat(0);
  for (let i = 0; i < length; i += 2)
    sum = plus(sum, plus(x.two(i), primal, dx.two(i)), plus(z.two(i), dual, dz.two(i)));
  return total(sum);
}
