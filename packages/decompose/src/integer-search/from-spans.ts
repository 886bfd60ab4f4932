import { dualBound, type Lp } from "@tulipa-ts/lp";
import type { Answer, Basis } from "@tulipa-ts/solver";
import { type Limits, optionsWithin } from "../limits.ts";
import { RowWriter, scatter } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";
import { extract, type Layout, LINK, layOut, type Ownership } from "../split/layout.ts";

/** The status that our simplex method gives a basic variable. */
const BASIC = 0;

/**
 * Solves an LP without links by our own simplex method: first each span without the rows that cross into others, where
 * a pivot is cheap. Their bases together are dual feasible for the whole, which then has only the crossing rows to mend.
 * That suits commitment, whose least times on and off give an interior point a wide band, and Benders' method many links.
 */
export async function solveFromSpans(lp: Lp, spans: Ownership, limits: Limits): Promise<Answer> {
  const apart = spans.count > 1 ? await solveSpansApart(lp, spans, limits) : undefined;
  if (spans.count > 1 && !apart) return { status: "stalled" };
  const whole = await DualSimplex.open(lp);
  try {
    if (apart) whole.startFrom(apart.basis);
    const { solution } = await whole.solve(optionsWithin(limits));
    const bound = solution?.rowDuals ? dualBound(lp, { ...solution, rowDuals: solution.rowDuals }) : -Infinity;
    return bound > -Infinity ? { status: "optimal", solution, bound } : { status: "stalled" };
  } finally {
    whole.dispose();
  }
}

/** The optimum without the rows that cross from one span into another. Those are basic, with a dual of 0. */
export async function solveSpansApart(
  lp: Lp,
  spans: Ownership,
  limits: Limits,
): Promise<{ basis: Basis; rowDuals: Float64Array } | undefined> {
  const layout = layOutApart(lp, spans);
  const basis = { columns: new Int32Array(lp.cost.length), rows: new Int32Array(lp.rowLower.length).fill(BASIC) };
  const rowDuals = new Float64Array(lp.rowLower.length);
  let last: Basis | undefined;
  for (const part of layout.blocks) {
    const model = await DualSimplex.open(extract(layout, part).lp);
    if (last?.columns.length === part.columns.length && last.rows.length === part.rows.length) model.startFrom(last);
    const { solution } = await model.solve(optionsWithin(limits));
    last = model.basis();
    model.dispose();
    if (!solution?.rowDuals) return undefined;
    for (let k = 0; k < part.columns.length; k++) basis.columns[part.columns[k]] = last.columns[k];
    for (let k = 0; k < part.rows.length; k++) basis.rows[part.rows[k]] = last.rows[k];
    scatter(rowDuals, part.rows, solution.rowDuals);
  }
  return { basis, rowDuals };
}

/** Each block with the rows that hold only its own columns. The other rows are the master's, and are left empty. */
export function layOutApart(lp: Lp, blocks: Ownership): Layout {
  const { rowStart, column } = lp;
  const { owner } = blocks;
  const rows = lp.rowLower.length;
  const writer = new RowWriter(rows, rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const block = owner[column[rowStart[i]]];
    let isOwn = block !== LINK;
    for (let k = rowStart[i]; k < rowStart[i + 1] && isOwn; k++) isOwn = owner[column[k]] === block;
    for (let k = rowStart[i]; k < rowStart[i + 1] && isOwn; k++) writer.add(column[k], lp.coefficient[k]);
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  return layOut({ ...lp, ...writer.finish() }, blocks);
}

/** Spans of `length` steps, for columns at these times. */
export function spansAt(time: Int32Array, length: number): Ownership {
  const owner = time.map((t) => Math.floor(t / length));
  return { owner, count: owner.reduce((last, span) => Math.max(last, span), 0) + 1 };
}
