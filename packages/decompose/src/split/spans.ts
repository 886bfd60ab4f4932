import type { Lp, LpStructure } from "@tulipa-ts/lp";
import { SolverError } from "@tulipa-ts/solver";
import { LINK, type Ownership } from "./layout.ts";

/** A row that reaches further than this into other spans, such as a yearly limit, gets budgets instead of links. */
const MOST_LINKS_PER_ROW = 4;

/** Longer spans mean fewer links and so fewer rounds, but the simplex method slows faster than they grow. */
const SPAN_COLUMNS = 30_000;
/** Where a step is an hour, spans of whole days are alike, so that each can start from the last one's basis. */
const DAY = 24;
const SHORTEST_DAYS = 6;
const LONGEST_DAYS = 28;
/** Tightly coupled blocks often miss their rows, and a long one then takes very many pivots. */
const TIGHT_DAYS = 3;
/** Where a cut severs few rows, as in a grid with little storage, spans are shorter: so many columns for each such row. */
const COLUMNS_PER_CROSSING = { loose: 4000, tight: 500 };

/** Links that are probably one store's level at the start and at the end of a block, and the steps between them. */
export type Pairs = readonly (readonly [before: number, after: number, steps: number])[];

/** The hinted blocks, numbered without gaps. */
export function hintedBlocks(lp: Lp, { block, step }: LpStructure): Ownership {
  if (block.length !== lp.cost.length || step.length !== lp.cost.length) {
    throw new SolverError(
      "refused",
      `The LP has ${lp.cost.length} columns, but its structure gives ${block.length} blocks and ${step.length} steps.`,
    );
  }
  const numbers = new Map<number, number>();
  const owner = new Int32Array(block.length);
  for (let j = 0; j < block.length; j++) {
    if (block[j] < 0) owner[j] = LINK;
    else if (j > 0 && block[j] === block[j - 1]) owner[j] = owner[j - 1];
    else {
      owner[j] = numbers.get(block[j]) ?? numbers.size;
      numbers.set(block[j], owner[j]);
    }
  }
  return { owner, count: numbers.size };
}

/** Cuts each long block into spans. Columns that rows of two spans hold become links. */
export function cutIntoSpans(lp: Lp, blocks: Ownership, step: Int32Array, isTight = false): Ownership {
  const horizons = horizonsOf(blocks, step, isTight);
  const crossings = horizons.map(({ steps, length }) => new Int32Array(steps >= 2 * length ? steps : 0));
  if (crossings.every((block) => block.length === 0)) return blocks;
  countCrossings(lp, blocks.owner, step, crossings);

  let count = 0;
  const spanOfStep = crossings.map((crossing, block) => {
    const spans = new Int32Array(Math.max(crossing.length, 1)).fill(count++);
    for (const first of firstSteps(crossing, spanLength(horizons[block], crossing, isTight)))
      spans.fill(count++, first);
    return spans;
  });
  const owner = blocks.owner.slice();
  for (let j = 0; j < owner.length; j++) {
    if (owner[j] !== LINK) owner[j] = spanOfStep[owner[j]][crossings[owner[j]].length > 0 ? step[j] : 0];
  }
  for (let i = 0; i < lp.rowLower.length; i++) {
    if (spansBlocks(lp, owner, i)) linkAcross(lp.column.subarray(lp.rowStart[i], lp.rowStart[i + 1]), owner, blocks);
  }
  return { owner, count };
}

interface Horizon {
  /** 0 where the steps make no sense as a time axis. */
  readonly steps: number;
  readonly columns: number;
  /** The longest that its spans may be. */
  readonly length: number;
}

function horizonsOf({ owner, count }: Ownership, step: Int32Array, isTight: boolean): Horizon[] {
  const last = new Float64Array(count);
  const sizes = new Int32Array(count);
  for (let j = 0; j < owner.length; j++) {
    if (owner[j] === LINK) continue;
    last[owner[j]] = Math.max(last[owner[j]], step[j] < 0 ? Infinity : step[j]);
    sizes[owner[j]]++;
  }
  return Array.from(last, (final, block) => {
    const steps = final < sizes[block] ? final + 1 : 0;
    const days = Math.round((SPAN_COLUMNS * steps) / sizes[block] / DAY);
    const usual = Math.min(Math.max(days, SHORTEST_DAYS), LONGEST_DAYS);
    return {
      steps,
      columns: sizes[block],
      length: DAY * (isTight && steps > (DAY * LONGEST_DAYS) / 2 ? TIGHT_DAYS : usual),
    };
  });
}

function spanLength({ steps, columns, length }: Horizon, crossing: Int32Array, isTight: boolean): number {
  const severed = crossing.reduce((sum, rows) => sum + rows, 0) / steps;
  const each = COLUMNS_PER_CROSSING[isTight ? "tight" : "loose"];
  const days = Math.round((each * Math.max(1, severed) * steps) / columns / DAY);
  return steps > 0 ? Math.min(length, DAY * Math.max(1, days)) : length;
}

/** Counts, for each step, the rows that a cut just before it would sever. */
function countCrossings(lp: Lp, owner: Int32Array, step: Int32Array, crossings: Int32Array[]): void {
  for (let i = 0; i < lp.rowLower.length; i++) {
    let block = LINK;
    let first = Infinity;
    let last = 0;
    for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
      const j = lp.column[k];
      if (block === LINK) block = owner[j];
      if (block === LINK || owner[j] !== block) continue;
      first = Math.min(first, step[j]);
      last = Math.max(last, step[j]);
    }
    if (first >= last || crossings[block].length === 0) continue;
    crossings[block][first + 1]++;
    if (last + 1 < crossings[block].length) crossings[block][last + 1]--;
  }
  for (const crossing of crossings) for (let t = 1; t < crossing.length; t++) crossing[t] += crossing[t - 1];
}

/** Where the second and later spans start: near even distances, at the step that severs the fewest rows. */
function firstSteps(crossing: Int32Array, length: number): number[] {
  const spans = Math.round(crossing.length / length);
  return Array.from({ length: Math.max(spans - 1, 0) }, (_, span) => {
    const even = (span + 1) * length;
    let best = even;
    for (let away = 1; away < length / 4; away++) {
      for (const t of [even - away, even + away]) if (crossing[t] < crossing[best]) best = t;
    }
    return best;
  });
}

/** Pairs the k-th link of each cut with the k-th of the next. A wrong pair only costs time. */
export function pairLinks(blocks: Ownership, spans: Ownership, step: Int32Array): Pairs {
  const cuts = Array.from({ length: blocks.count }, () => new Map<number, number[]>());
  for (let j = 0; j < step.length; j++) {
    if (spans.owner[j] !== LINK || blocks.owner[j] === LINK) continue;
    const links = cuts[blocks.owner[j]].get(step[j]) ?? [];
    links.push(j);
    cuts[blocks.owner[j]].set(step[j], links);
  }
  return cuts.flatMap((byStep) => {
    const ordered = [...byStep].sort(([a], [b]) => a - b).map(([, links]) => links);
    const horizon = [...byStep.keys()].reduce((last, t) => Math.max(last, t + 1), 0);
    return ordered.flatMap((before, cut) => {
      const after = ordered[(cut + 1) % ordered.length];
      if (after === before || after.length !== before.length) return [];
      const steps = (step[after[0]] - step[before[0]] + horizon) % horizon;
      return before.map((j, k) => [j, after[k], steps] as const);
    });
  });
}

export function spansBlocks(lp: Lp, owner: Int32Array, row: number): boolean {
  let seen = LINK;
  for (let k = lp.rowStart[row]; k < lp.rowStart[row + 1]; k++) {
    const block = owner[lp.column[k]];
    if (seen === LINK) seen = block;
    else if (block !== LINK && block !== seen) return true;
  }
  return false;
}

/** Gives a row to the span that owns most of it, or the later of two, and makes links of its other columns. */
function linkAcross(row: Int32Array, owner: Int32Array, blocks: Ownership): void {
  const columns = row.filter((j) => owner[j] !== LINK);
  if (columns.some((j) => blocks.owner[j] !== blocks.owner[columns[0]])) return;
  const shares = new Map<number, number>();
  for (const j of columns) shares.set(owner[j], (shares.get(owner[j]) ?? 0) + 1);
  const [[home, share]] = [...shares].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  if (columns.length - share > MOST_LINKS_PER_ROW) return;
  for (const j of columns) if (owner[j] !== home) owner[j] = LINK;
}
