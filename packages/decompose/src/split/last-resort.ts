import type { Lp, LpStructure } from "@tulipa-ts/lp";
import { RowWriter } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";

/** Whether even the first timestep has no solution while nothing is built, as without a producer of last resort. */
export function mustBuild(lp: Lp, { block, step }: LpStructure): boolean {
  const first = block.find((own) => own >= 0);
  const place = new Int32Array(block.length).fill(-1);
  const [lower, upper]: number[][] = [[], []];
  for (let j = 0; j < block.length; j++) {
    if (block[j] >= 0 && (block[j] !== first || step[j] > 0)) continue;
    const isUnbuilt = block[j] < 0 && lp.cost[j] > 0 && lp.columnLower[j] > -Infinity;
    place[j] = lower.push(lp.columnLower[j]) - 1;
    upper.push(isUnbuilt ? lp.columnLower[j] : lp.columnUpper[j]);
  }
  return DualSimplex.findsNoSolution({
    cost: new Float64Array(lower.length),
    offset: 0,
    columnLower: Float64Array.from(lower),
    columnUpper: Float64Array.from(upper),
    integer: new Uint8Array(lower.length),
    ...rowsWithin(lp, place, block),
  });
}

/** The rows that hold only columns with a `place`, and not links alone. */
function rowsWithin(lp: Lp, place: Int32Array, block: Int32Array): ReturnType<RowWriter["finish"]> {
  const { rowStart, column } = lp;
  const rows: number[] = [];
  let entries = 0;
  for (let i = 0; i < lp.rowLower.length; i++) {
    let k = rowStart[i];
    let holdsOwn = false;
    for (; k < rowStart[i + 1] && place[column[k]] >= 0; k++) holdsOwn ||= block[column[k]] >= 0;
    if (k < rowStart[i + 1] || !holdsOwn) continue;
    rows.push(i);
    entries += k - rowStart[i];
  }
  const writer = new RowWriter(rows.length, entries);
  for (const i of rows) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) writer.add(place[column[k]], lp.coefficient[k]);
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  return writer.finish();
}
