import { Ints, plus, Reals } from "./arrays";

/** A 4 × 4 product, by columns. */
export const PRODUCT = changetype<Reals>(memory.data(128, 16));

/** PRODUCT = a bᵀ, for two strips of four rows and `depth` columns. Nearly all the arithmetic happens here. */
export function multiplyStrips(a: Reals, b: Reals, depth: i32): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let low0 = top0;
  let low1 = top0;
  let low2 = top0;
  let low3 = top0;
  let p = a.address(0);
  let q = b.address(0);
  for (let end = a.address(4 * depth); p !== end; p += 32, q += 32) {
    const top = v128.load(p);
    const low = v128.load(p, 16);
    let factor = v128.load64_splat(q);
    top0 = plus(top0, top, factor);
    low0 = plus(low0, low, factor);
    factor = v128.load64_splat(q, 8);
    top1 = plus(top1, top, factor);
    low1 = plus(low1, low, factor);
    factor = v128.load64_splat(q, 16);
    top2 = plus(top2, top, factor);
    low2 = plus(low2, low, factor);
    factor = v128.load64_splat(q, 24);
    top3 = plus(top3, top, factor);
    low3 = plus(low3, low, factor);
  }
  PRODUCT.setTwo(0, top0);
  PRODUCT.setTwo(2, low0);
  PRODUCT.setTwo(4, top1);
  PRODUCT.setTwo(6, low1);
  PRODUCT.setTwo(8, top2);
  PRODUCT.setTwo(10, low2);
  PRODUCT.setTwo(12, top3);
  PRODUCT.setTwo(14, low3);
}

/** Subtracts a column of PRODUCT at four `places` of `target`. */
export function subtractColumn(column: i32, places: Ints, target: Reals): void {
  const product = PRODUCT.from(4 * column);
  target[places[0]] -= product[0];
  target[places[1]] -= product[1];
  target[places[2]] -= product[2];
  target[places[3]] -= product[3];
}

/** Every tile of a aᵀ, so many times: the rate against which the factorisation is measured. */
export function multiplyAll(a: Reals, height: i32, depth: i32, repeats: i32): void {
  for (let run = 0; run < repeats; run++) {
    for (let j = 0; j < height; j += 4) {
      for (let i = 0; i < height; i += 4) multiplyStrips(a.from(i * depth), a.from(j * depth), depth);
    }
  }
}
