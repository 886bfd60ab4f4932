import type { Lp, LpStructure } from "@tulipa-ts/lp";
import { mustBuild } from "./last-resort.ts";

/** A row with this many entries is a limit over much of the year, and a period with this many steps is cut into spans. */
const LONG = 500;
/** A column in this many rows, such as an investment, makes each pivot of a direct solve dear. */
const DENSE = 20;

export function hasDenseColumn(lp: Lp): boolean {
  const counts = new Int32Array(lp.cost.length);
  for (let k = 0; k < lp.rowStart[lp.rowLower.length]; k++) if (++counts[lp.column[k]] >= DENSE) return true;
  return false;
}

/**
 * Whether the blocks depend so strongly on their links that Benders' method will need many dear rounds. With
 * investments they do if a limit is shared out over the year, if demand goes unmet without them, if flows follow angles,
 * or if what a long period may store is an investment of its own, so that nothing says how large the levels at its cuts are.
 */
export function isTightlyCoupled(lp: Lp): boolean {
  const isTight = verdicts.get(lp) ?? hasTightLinks(lp);
  verdicts.set(lp, isTight);
  return isTight;
}

/** The choice, the plan and the method each ask, and an answer takes several passes over the matrix. */
const verdicts = new WeakMap<Lp, boolean>();

function hasTightLinks(lp: Lp): boolean {
  const hints = lp.structure?.();
  if (!hints) return true;
  if (!hasDenseColumn(lp)) return false;
  for (let i = 0; i < lp.rowLower.length; i++) if (lp.rowStart[i + 1] - lp.rowStart[i] >= LONG) return true;
  if (mustBuild(lp, hints)) return true;
  let lastStep = 0;
  for (let j = 0; j < lp.cost.length; j++) if (hints.block[j] >= 0) lastStep = Math.max(lastStep, hints.step[j]);
  return lastStep >= LONG && (hasVoltageLaw(lp) || hasInvestedState(lp, hints));
}

/** Kirchhoff's voltage law, by angles or by cycles: equations with unequal weights, among columns of either sign alone. */
function hasVoltageLaw({ rowStart, column, coefficient, rowLower, rowUpper, columnLower, columnUpper }: Lp): boolean {
  let count = 0;
  for (let i = 0; i < rowLower.length; i++) {
    let isSigned = rowLower[i] === rowUpper[i];
    let isWeighted = false;
    for (let k = rowStart[i]; isSigned && k < rowStart[i + 1]; k++) {
      isSigned = columnLower[column[k]] < 0 && columnUpper[column[k]] > 0;
      isWeighted ||= Math.abs(coefficient[k]) !== Math.abs(coefficient[rowStart[i]]);
    }
    count += +(isSigned && isWeighted);
  }
  return count >= LONG;
}

const [EARLIER, LATER, STATE] = [1, 2, 3];

/** Whether some link limits nothing but states: columns that one equation hands on to the next. */
function hasInvestedState({ rowStart, column, rowLower, rowUpper }: Lp, { block, step }: LpStructure): boolean {
  const role = new Uint8Array(block.length);
  for (let i = 0; i < rowLower.length; i++) {
    if (rowLower[i] !== rowUpper[i]) continue;
    let latest = -1;
    let earliest = 2 ** 30;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (block[column[k]] < 0) continue;
      latest = Math.max(latest, step[column[k]]);
      earliest = Math.min(earliest, step[column[k]]);
    }
    for (let k = rowStart[i]; earliest < latest && k < rowStart[i + 1]; k++) {
      role[column[k]] |= step[column[k]] === latest ? LATER : EARLIER;
    }
  }
  // For each link, the rows in which it limits states less all others.
  const balance = new Int32Array(block.length);
  for (let i = 0; i < rowLower.length; i++) {
    let onlyStates = true;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      onlyStates &&= block[column[k]] < 0 || role[column[k]] === STATE;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (block[column[k]] < 0) balance[column[k]] += onlyStates ? 1 : -1;
  }
  return balance.some((rows) => rows >= LONG);
}
