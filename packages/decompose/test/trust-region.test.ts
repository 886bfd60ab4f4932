import { expect, test } from "vitest";
import { TrustRegion } from "../src/benders/trust-region.ts";

const axes = {
  rowLower: new Float64Array(2),
  rowUpper: new Float64Array(2),
  rowStart: Int32Array.of(0, 1, 2),
  column: Int32Array.of(0, 1),
  coefficient: Float64Array.of(1, 1),
};

test("widening towards a point leaves alone the axes that did not hold it back", () => {
  const region = new TrustRegion(Float64Array.of(5, 5), axes, Float64Array.of(1, 3));
  region.widenTowards(Float64Array.of(4, 6));
  expect([...region.stabilisation().radius]).toEqual([2, 3]);
  region.widen();
  expect([...region.stabilisation().radius]).toEqual([4, 6]);
});
