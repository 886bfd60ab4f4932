import type { Lp } from "@tulipa-ts/lp";
import { type Rows, RowWriter } from "../rows.ts";
import { type Layout, LINK } from "../split/layout.ts";
import type { Pairs } from "../split/spans.ts";

/** The first step of a bounded link that costs nothing, such as a storage level, as a share of its range. */
const LEVEL_STEP = 0.2;
/** Likewise for the change of a level over a block. */
const CHANGE_STEP = 0.05;
/** A huge store is limited by its power instead: this share of a typical row for each step of the span. */
const CHANGE_RATE = 0.25;
/** The first step of any other link, as a multiple of what moves a row by its typical size. */
const STEP = 0.5;
/** The first penalty, as a multiple of the highest cost. A low one gives flatter cuts, which reach further. */
const PENALTY = 1.5;

/** What the matrix suggests about the size of things, before anything is solved. */
export interface Scales {
  /** For each link, a step that would be noticed. */
  readonly steps: Float64Array;
  /**
   * One for each link that a block holds, and one for the difference of each pair: a large store's level
   * must drift far over a year, but can change little within one block.
   */
  readonly axes: Rows;
  /** The first step along each axis. */
  readonly radii: Float64Array;
  /** A price for missing a row that is probably above the row's dual. */
  readonly penalty: number;
}

export function scalesOf(layout: Layout, spanPairs: Pairs): Scales {
  const { lp, owner, place, master } = layout;
  const { reach, pairs } = scanLinks(layout);
  const quantity = typicalQuantity(lp);
  const stepOf = (j: number, share: number): number => {
    const width = lp.columnUpper[j] - lp.columnLower[j];
    if (lp.cost[j] === 0 && width > 0 && width < Infinity) return share * width;
    return (STEP * quantity) / (reach[place[j]] || 1);
  };
  const steps = Float64Array.from(master.columns, (j) => stepOf(j, LEVEL_STEP));

  const allPairs = [...spanPairs, ...pairs];
  const axes = new RowWriter(steps.length + allPairs.length, steps.length + 2 * allPairs.length);
  const radii: number[] = [];
  for (const [link, step] of steps.entries()) {
    if (reach[link] === 0) continue;
    axes.add(link, 1);
    radii[axes.end(0, 0)] = step;
  }
  for (const [before, after, length] of allPairs) {
    axes.add(place[before], -1);
    axes.add(place[after], 1);
    radii[axes.end(0, 0)] = Math.min(stepOf(before, CHANGE_STEP), CHANGE_RATE * quantity * length);
  }

  let dearest = 0;
  for (let j = 0; j < owner.length; j++) {
    dearest = Math.max(dearest, Math.abs(lp.cost[j]) / (owner[j] === LINK ? reach[place[j]] || Infinity : 1));
  }
  return { steps, axes: axes.finish(), radii: Float64Array.from(radii), penalty: PENALTY * (dearest || 1) };
}

/** Each link's largest coefficient in a block; and the pairs that a block's equations hold, as seasonal levels are. */
function scanLinks({ lp, owner, place, master, blocks }: Layout): { reach: Float64Array; pairs: Pairs } {
  const reach = new Float64Array(master.columns.length);
  const partners = new Map<number, number>();
  for (const { rows } of blocks) {
    for (let r = 0; r < rows.length; r++) {
      const i = rows[r];
      let links = 0;
      let first = 0;
      let last = 0;
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        const j = lp.column[k];
        if (owner[j] !== LINK) continue;
        reach[place[j]] = Math.max(reach[place[j]], Math.abs(lp.coefficient[k]));
        if (links++ === 0) first = k;
        last = k;
      }
      if (links !== 2 || lp.rowLower[i] !== lp.rowUpper[i] || lp.coefficient[first] * lp.coefficient[last] >= 0)
        continue;
      const [before, after] = lp.coefficient[first] < 0 ? [first, last] : [last, first];
      partners.set(lp.column[before], lp.column[after]);
    }
  }
  return { reach, pairs: Array.from(partners, ([before, after]) => [before, after, Infinity]) };
}

/** The geometric mean of the rows' right-hand sides, such as demands and capacities. */
function typicalQuantity({ rowLower, rowUpper }: Lp): number {
  let logs = 0;
  let count = 0;
  for (let i = 0; i < rowLower.length; i++) {
    const side = Math.abs(rowLower[i] > -Infinity ? rowLower[i] : rowUpper[i]);
    if (side === 0 || side === Infinity) continue;
    logs += Math.log(side);
    count++;
  }
  return count > 0 ? Math.exp(logs / count) : 1;
}
