// A right-looking supernodal Cholesky factorisation. A panel is a set of adjacent columns of L with the same rows.
// It is stored in strips of four rows, each strip by columns, so that products need no packing: first the strips of
// its diagonal block, then those of the rows below. `inverse` holds each pivot's floor, and then 1 / L's diagonal.
import { Ints, minus, plus, Reals, total } from "./arrays";
import { multiplyStrips, PRODUCT, subtractColumn } from "./tiles";

/** One record of the table that `layout.ts` writes. */
@unmanaged
class Panel {
  first!: i32;
  width!: i32;
  /** The rows below the diagonal block, rounded up to whole strips. */
  below!: i32;
  /** Where its values start in the factor. */
  values!: i32;
  /** Where its rows start in the lists that have an entry for each. */
  rows!: i32;
}

/** Two partial sums for each column of the widest panel. */
const SUMS = changetype<Reals>(memory.data(16 * 128, 16));

function panelAt(table: usize, p: i32): Panel {
  return changetype<Panel>(table + (p as usize) * offsetof<Panel>());
}

/**
 * Factors the panels from `from` up to `to`, and updates all later ones. The update of a panel's rows i ≥ j goes to
 * `factor[columnPlace[j] + rowPlaces[placeList[j] + i]]`.
 */
export function factorPanels(
  table: usize,
  from: i32,
  to: i32,
  columnPlace: Ints,
  placeList: Ints,
  rowPlaces: Ints,
  factor: Reals,
  inverse: Reals,
): void {
  for (let p = from; p < to; p++) {
    const panel = panelAt(table, p);
    const height = (panel.width + 3) & ~3;
    const values = factor.from(panel.values);
    factorColumns(values, panel.width, height + panel.below, inverse.from(panel.first));
    const below = values.from(height * panel.width);
    update(
      below,
      panel.width,
      panel.below,
      columnPlace.from(panel.rows),
      placeList.from(panel.rows),
      rowPlaces,
      factor,
    );
  }
}

/** Left-looking within the panel, four columns at a time. */
function factorColumns(values: Reals, width: i32, height: i32, inverse: Reals): void {
  for (let c = 0; c < width; c += 4) {
    const count = min(4, width - c);
    const pivotStrip = values.from(c * width);
    const pivotTile = pivotStrip.from(4 * c);
    for (let r = c; r < height; r += 4) {
      const strip = values.from(r * width);
      const tile = strip.from(4 * c);
      multiplyStrips(strip, pivotStrip, c);
      for (let j = 0; j < count; j++) {
        let top = f64x2.sub(tile.two(4 * j), PRODUCT.two(4 * j));
        let low = f64x2.sub(tile.two(4 * j + 2), PRODUCT.two(4 * j + 2));
        for (let before = 0; before < j; before++) {
          const entry = pivotTile.twice(4 * before + j);
          top = minus(top, tile.two(4 * before), entry);
          low = minus(low, tile.two(4 * before + 2), entry);
        }
        if (r === c) {
          tile.setTwo(4 * j, top);
          tile.setTwo(4 * j + 2, low);
          // A pivot that rounding took below its floor is mirrored there, so that it is as large as that rounding.
          const pivot = tile[5 * j];
          inverse[c + j] = 1 / sqrt(pivot > inverse[c + j] ? pivot : 2 * inverse[c + j] - pivot);
        }
        const scale = inverse.twice(c + j);
        tile.setTwo(4 * j, f64x2.mul(top, scale));
        tile.setTwo(4 * j + 2, f64x2.mul(low, scale));
      }
    }
  }
}

function update(
  below: Reals,
  width: i32,
  height: i32,
  columnPlace: Ints,
  placeList: Ints,
  rowPlaces: Ints,
  factor: Reals,
): void {
  for (let j = 0; j < height; j += 4) {
    const strip = below.from(j * width);
    multiplyStrips(strip, strip, width);
    for (let c = 0; c < 4; c++) {
      const target = factor.from(columnPlace[j + c]);
      const places = rowPlaces.from(placeList[j + c] + j);
      for (let r = c; r < 4; r++) target[places[r]] -= PRODUCT[4 * c + r];
    }
    for (let i = j + 4; i < height; i += 4) {
      multiplyStrips(below.from(i * width), strip, width);
      for (let c = 0; c < 4; c++)
        subtractColumn(c, rowPlaces.from(placeList[j + c] + i), factor.from(columnPlace[j + c]));
    }
  }
}

/** x ← L⁻¹ x, over these panels. */
export function forwardPanels(
  table: usize,
  from: i32,
  to: i32,
  rowList: Ints,
  factor: Reals,
  inverse: Reals,
  x: Reals,
): void {
  for (let p = from; p < to; p++) {
    const panel = panelAt(table, p);
    const width = panel.width;
    const own = x.from(panel.first);
    const reciprocal = inverse.from(panel.first);
    let strip = factor.from(panel.values);
    for (let r = 0; r < width; r += 4, strip = strip.from(4 * width)) {
      multiplyVector(strip, own, r);
      for (let i = 0, count = min(4, width - r); i < count; i++) {
        let sum = own[r + i] - PRODUCT[i];
        for (let c = r; c < r + i; c++) sum -= strip[4 * c + i] * own[c];
        own[r + i] = sum * reciprocal[r + i];
      }
    }
    const rows = rowList.from(panel.rows);
    for (let r = 0, below = panel.below; r < below; r += 4, strip = strip.from(4 * width)) {
      multiplyVector(strip, own, width);
      subtractColumn(0, rows.from(r), x);
    }
  }
}

/** The first column of PRODUCT = strip · x */
function multiplyVector(strip: Reals, x: Reals, depth: i32): void {
  let top = f64x2.splat(0);
  let low = top;
  for (let c = 0; c < depth; c++) {
    top = plus(top, strip.two(4 * c), x.twice(c));
    low = plus(low, strip.two(4 * c + 2), x.twice(c));
  }
  PRODUCT.setTwo(0, top);
  PRODUCT.setTwo(2, low);
}

/** x ← L⁻ᵀ x, over these panels. */
export function backwardPanels(
  table: usize,
  from: i32,
  to: i32,
  rowList: Ints,
  factor: Reals,
  inverse: Reals,
  x: Reals,
): void {
  for (let p = to - 1; p >= from; p--) {
    const panel = panelAt(table, p);
    const width = panel.width;
    const height = (width + 3) & ~3;
    const own = x.from(panel.first);
    const reciprocal = inverse.from(panel.first);
    const values = factor.from(panel.values);
    const rows = rowList.from(panel.rows);
    for (let c = 0; c < width; c++) SUMS.setTwo(2 * c, f64x2.splat(0));
    for (let r = panel.below - 4; r >= 0; r -= 4) {
      const top = f64x2(x[rows[r]], x[rows[r + 1]]);
      addToSums(values.from((height + r) * width), top, f64x2(x[rows[r + 2]], x[rows[r + 3]]), width);
    }
    for (let r = height - 4; r >= 0; r -= 4) {
      const strip = values.from(r * width);
      const count = min(4, width - r);
      for (let j = count - 1; j >= 0; j--) {
        let sum = own[r + j] - total(SUMS.two(2 * (r + j)));
        for (let i = j + 1; i < count; i++) sum -= strip[4 * (r + j) + i] * own[r + i];
        own[r + j] = sum * reciprocal[r + j];
      }
      // The strip's rows beyond the panel's width are zero.
      addToSums(strip, own.two(r), own.two(r + 2), r);
    }
  }
}

/** From the last column, so that the whole solve walks down through memory, which the processor can prefetch. */
function addToSums(strip: Reals, top: v128, low: v128, depth: i32): void {
  for (let c = depth - 1; c >= 0; c--) {
    SUMS.setTwo(2 * c, plus(plus(SUMS.two(2 * c), strip.two(4 * c), top), strip.two(4 * c + 2), low));
  }
}
