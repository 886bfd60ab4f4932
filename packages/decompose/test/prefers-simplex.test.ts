import type { Solver } from "@tulipa-ts/solver";
import { expect, test } from "vitest";
import { withStrategy } from "../src/index.ts";

/** Two plants in each of many hours, the first within a capacity that is built. */
function investment(hours: number) {
  const columns = 2 * hours + 1;
  return {
    cost: Float64Array.from({ length: columns }, (_, j) => (j === 0 ? hours : j % 2 ? 1 + (j % 7) : 20)),
    offset: 0,
    columnLower: new Float64Array(columns),
    columnUpper: new Float64Array(columns).fill(Infinity),
    integer: new Uint8Array(columns),
    rowLower: Float64Array.from({ length: 2 * hours }, (_, i) => (i % 2 ? 0 : 5 + (i % 11))),
    rowUpper: new Float64Array(2 * hours).fill(Infinity),
    rowStart: Int32Array.from({ length: 2 * hours + 1 }, (_, i) => 2 * i),
    column: Int32Array.from(Array.from({ length: hours }, (_, t) => [2 * t + 1, 2 * t + 2, 0, 2 * t + 1]).flat()),
    coefficient: Float64Array.from({ length: 4 * hours }, (_, k) => (k % 4 === 3 ? -1 : 1)),
  };
}

test.each([
  [false, undefined, "interior-point"],
  [true, undefined, undefined],
  [true, "interior-point", "interior-point"],
] as const)(
  "with prefersSimplex %s and the algorithm %s, auto asks for %s",
  async (prefersSimplex, algorithm, expected) => {
    const asked: unknown[] = [];
    const backend: Solver = {
      name: "recorder",
      abilities: { integers: true, duals: true, maxSize: Infinity, prefersSimplex },
      solve: async (_, options) => {
        asked.push(options?.algorithm);
        return { status: "time_limit" };
      },
    };
    await withStrategy(backend, "auto").solve(investment(20_000), { algorithm });
    expect(asked).toEqual([expected]);
  },
);
