import type { Lp } from "@tulipa-ts/lp";
import { RowWriter } from "../rows.ts";
import { components } from "../split/components.ts";
import { LINK, type Ownership } from "../split/layout.ts";

/** A row of at most this many entries, such as a ramp or a start-up, is about one unit. */
export const UNIT_ROW = 4;

/**
 * The units of a commitment. A unit is the integers that short rows join, with the columns of the rows that hold no
 * other integers. What is left, such as the grid, belongs to no unit.
 */
export function unitsOf(lp: Lp): Ownership {
  const { rowStart, column, integer } = lp;
  const statuses = joinedBy(lp, (i) => rowStart[i + 1] - rowStart[i] <= UNIT_ROW, integer).owner;
  const holdsOneUnit = (i: number): boolean => {
    let unit = -1;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (!integer[column[k]]) continue;
      if (unit >= 0 && statuses[column[k]] !== unit) return false;
      unit = statuses[column[k]];
    }
    return unit >= 0;
  };
  const groups = joinedBy(lp, holdsOneUnit);
  const numbers = new Int32Array(groups.count).fill(LINK);
  let count = 0;
  for (let j = 0; j < integer.length; j++) {
    if (integer[j] && numbers[groups.owner[j]] === LINK) numbers[groups.owner[j]] = count++;
  }
  return { owner: groups.owner.map((group) => numbers[group]), count };
}

function joinedBy(lp: Lp, joins: (row: number) => boolean, among?: Uint8Array): Ownership {
  const { rowStart, column } = lp;
  const rows = lp.rowLower.length;
  const writer = new RowWriter(rows, rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    if (!joins(i)) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (!among || among[column[k]]) writer.add(column[k], 1);
    writer.end(0, 0);
  }
  return components({ ...lp, ...writer.finish() }, 1);
}
