import type { Lp, LpStructure } from "@tulipa-ts/lp";
import { gather, type Rows, RowWriter } from "../rows.ts";
import { type Layout, LINK, layOut } from "./layout.ts";
import { rowSteps } from "./row-steps.ts";

/** A model with the same links as another, and fewer timesteps. */
export interface Coarse {
  readonly layout: Layout;
  readonly hints: LpStructure;
}

/**
 * Makes `factor` timesteps one. Neighbouring columns whose steps rise are taken for one quantity over time, and so are
 * such rows. The columns of a longer step share one value, and its rows are added up. Its data are those of one of its
 * timesteps, since their mean would have no peaks, and so would build too little.
 */
export function coarsen(layout: Layout, { block, step }: LpStructure, factor: number): Coarse {
  const { lp, owner, blocks } = layout;
  const columnStart = runsOf(owner, step, factor);
  const merged = new Int32Array(owner.length);
  const columns = columnStart.length - 1;
  for (let j = 0; j < columns; j++) merged.fill(j, columnStart[j], columnStart[j + 1]);
  const firsts = columnStart.subarray(0, columns);

  const rowOwner = new Int32Array(lp.rowLower.length).fill(LINK);
  for (const { columns, rows } of blocks) for (let k = 0; k < rows.length; k++) rowOwner[rows[k]] = owner[columns[0]];
  const ofRow = rowSteps(lp, owner, step);
  const rowStart = runsOf(rowOwner, ofRow, factor);

  const sample = samplesOf(columnStart, owner, step, factor);
  const coarse: Lp = {
    offset: lp.offset,
    cost: sums(lp.cost, columnStart),
    columnLower: gather(lp.columnLower, sample),
    columnUpper: gather(lp.columnUpper, sample),
    integer: new Uint8Array(columns),
    ...addedRows(lp, rowStart, samplesOf(rowStart, rowOwner, ofRow, factor), merged, lastingLinks(layout, ofRow)),
  };
  const ownership = { owner: new Int32Array(gather(owner, firsts)), count: owner.reduce((a, b) => Math.max(a, b)) + 1 };
  // Budgets are links that the hints do not know.
  const hints = { block: firsts.map((j) => block[j] ?? LINK), step: firsts.map((j) => (step[j] ?? 0) / factor) };
  return { layout: layOut(coarse, ownership), hints };
}

/** Where each run that becomes one starts, and where the last ends. */
function runsOf(owner: Int32Array, step: Int32Array, factor: number): Int32Array {
  const starts = new Int32Array(owner.length + 1);
  let count = 0;
  for (let k = 0; k < owner.length; k++) {
    const follows = k > 0 && owner[k] !== LINK && owner[k] === owner[k - 1] && step[k] > step[k - 1];
    if (!follows || Math.floor(step[k] / factor) !== Math.floor(step[k - 1] / factor)) starts[count++] = k;
  }
  starts[count] = owner.length;
  return starts.subarray(0, count + 1);
}

function sums(values: Float64Array, starts: Int32Array): Float64Array {
  const added = new Float64Array(starts.length - 1);
  for (let run = 0; run < added.length; run++) {
    for (let k = starts[run]; k < starts[run + 1]; k++) added[run] += values[k];
  }
  return added;
}

function addedRows(lp: Lp, starts: Int32Array, sample: Int32Array, merged: Int32Array, sampled: Uint8Array): Rows {
  const writer = new RowWriter(sample.length, lp.rowStart[lp.rowLower.length]);
  const entries = new Float64Array(merged.length);
  for (let run = 0; run < sample.length; run++) {
    const i = sample[run];
    const count = starts[run + 1] - starts[run];
    const first = lp.rowStart[starts[run]];
    const end = lp.rowStart[starts[run + 1]];
    for (let k = first; k < end; k++) {
      const weight = !sampled[lp.column[k]] ? 1 : k >= lp.rowStart[i] && k < lp.rowStart[i + 1] ? count : 0;
      entries[merged[lp.column[k]]] += weight * lp.coefficient[k];
    }
    for (let k = first; k < end; k++) {
      const j = merged[lp.column[k]];
      if (Math.abs(entries[j]) > 1e-13 * Math.abs(lp.coefficient[k])) writer.add(j, entries[j]);
      entries[j] = 0;
    }
    writer.end(count * lp.rowLower[i], count * lp.rowUpper[i]);
  }
  return writer.finish();
}

/** Of each run, the member at its longer step's sampled timestep. That moves on by the golden ratio, to shun any cycle. */
function samplesOf(starts: Int32Array, owner: Int32Array, step: Int32Array, factor: number): Int32Array {
  return starts.subarray(0, -1).map((first, run) => {
    const longStep = Math.floor(step[first] / factor);
    const at = factor * (longStep + ((longStep * 0.618034 + owner[first] * 0.414214) % 1));
    let k = first;
    while (k + 1 < starts[run + 1] && step[k + 1] <= at) k++;
    return k;
  });
}

/** Flags the links that hold over time, as a capacity does, and not at a block's ends alone. */
function lastingLinks({ lp, owner, blocks }: Layout, ofRow: Int32Array): Uint8Array {
  const lasting = new Uint8Array(owner.length);
  const [seenIn, seenAt] = [new Int32Array(owner.length).fill(-1), new Int32Array(owner.length)];
  for (const [block, { rows }] of blocks.entries()) {
    for (let r = 0; r < rows.length; r++) {
      const i = rows[r];
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        const j = lp.column[k];
        if (owner[j] !== LINK) continue;
        if (seenIn[j] === block && seenAt[j] + 1 === ofRow[i]) lasting[j] = 1;
        seenIn[j] = block;
        seenAt[j] = ofRow[i];
      }
    }
  }
  return lasting;
}
