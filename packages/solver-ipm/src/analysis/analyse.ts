import type { PartProblem } from "../form/problem.ts";
import { workOf } from "./amalgamation.ts";
import { countPairs, wholeStrips } from "./layout.ts";
import { orderRows } from "./ordering.ts";
import { findSupernodes, type Supernodes } from "./supernodes.ts";

/** What a factorisation and an iteration will take. */
export interface Effort {
  /** Of one factorisation. */
  readonly multiplyAdds: number;
  /** Of one iteration, with its passes over memory counted as the multiply-adds that take as long. */
  readonly work: number;
  readonly bytes: number;
}

/** The passes of one iteration over a variable, an entry of the matrix, and a pair of entries. */
const WORK = { variable: 250, entry: 80, pair: 12 };
const BYTES = { variable: 130, row: 80, entry: 12, index: 24 };

/** The symbolic factorisation of a part. */
export function analyse(problem: PartProblem): { supernodes: Supernodes; effort: Effort } {
  const supernodes = findSupernodes(problem, orderRows(problem));
  const { singles, first, belowStart } = supernodes;
  const variables = problem.variables.cost.length + problem.variables.upper.length;
  const entries = problem.own.index.length + problem.linking.index.length + belowStart[singles] + singles;
  const pairs = countPairs(problem.own.start, 0) + countPairs(belowStart.subarray(0, singles + 1), 0);
  let multiplyAdds = pairs;
  let work = WORK.variable * variables + WORK.entry * entries + WORK.pair * pairs;
  let bytes = BYTES.variable * variables + BYTES.row * problem.rows + BYTES.entry * entries + 4 * pairs;
  bytes += denseEffort(problem.linkingRows + problem.linking.start.length - 1).bytes;
  for (let s = singles; s + 1 < first.length; s++) {
    const width = first[s + 1] - first[s];
    const below = belowStart[s + 1] - belowStart[s];
    multiplyAdds += (width * below * (below + width)) / 2 + width ** 3 / 6;
    work += workOf(width, below);
    bytes += 8 * width * (Math.min(wholeStrips(width), 0.6 * width + 64) + wholeStrips(below)) + BYTES.index * below;
  }
  return { supernodes, effort: { multiplyAdds, work, bytes } };
}

/** Of the dense matrix that links the parts. */
export function denseEffort(size: number): Effort {
  return { multiplyAdds: size ** 3 / 6, work: workOf(size, 0), bytes: 5 * size * size };
}
