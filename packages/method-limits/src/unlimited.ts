import { atMost, type Constraint, type Grid, known, type Operand, type Series, sum } from "@tulipa-ts/model";

/** What is left of `rate ≤ share × capacity` as the capacity grows without end: `rate ≤ 0` where the share is 0. */
export function idleWithout(share: Operand, rate: Series, grid: Grid): Constraint | undefined {
  const mask = sum(share)
    .valuesOn(grid)
    .map((value) => Number(value <= 0));
  return mask.includes(1) ? atMost(rate, 0).on(grid).where(known(grid, mask)) : undefined;
}
