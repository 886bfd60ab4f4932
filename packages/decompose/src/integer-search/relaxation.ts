import { dualBound, type Lp } from "@tulipa-ts/lp";
import type { Answer, Basis } from "@tulipa-ts/solver";
import { type Limits, optionsWithin } from "../limits.ts";
import { RowWriter } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";
import { extract, layOut, type Ownership } from "../split/layout.ts";
import { spansBlocks } from "../split/spans.ts";

/**
 * Solves an LP without links by our own simplex method: first each span without the rows that cross into others, where
 * a pivot is cheap. Their bases together are dual feasible for the whole, which then has only the crossing rows to mend.
 * That suits commitment, whose least times on and off give an interior point a wide band, and Benders' method many links.
 */
export async function solveFromSpans(lp: Lp, spans: Ownership, limits: Limits): Promise<Answer> {
  const layout = layOut(withoutCrossingRows(lp, spans), spans);
  const whole = await DualSimplex.open(lp);
  try {
    // In a new model each row is basic, which the crossing rows stay.
    const basis = whole.basis();
    let last: Basis | undefined;
    for (const part of layout.blocks) {
      const model = await DualSimplex.open(extract(layout, part).lp);
      if (last?.columns.length === part.columns.length && last.rows.length === part.rows.length) model.startFrom(last);
      const { status } = await model.solve(optionsWithin(limits));
      last = model.basis();
      model.dispose();
      if (status !== "optimal") return { status: "stalled" };
      for (const [k, j] of part.columns.entries()) basis.columns[j] = last.columns[k];
      for (const [k, i] of part.rows.entries()) basis.rows[i] = last.rows[k];
    }
    whole.startFrom(basis);
    const { solution } = await whole.solve(optionsWithin(limits));
    const bound = solution?.rowDuals ? dualBound(lp, { ...solution, rowDuals: solution.rowDuals }) : -Infinity;
    return bound > -Infinity ? { status: "optimal", solution, bound } : { status: "stalled" };
  } finally {
    whole.dispose();
  }
}

/** They are left empty, so that the rows keep their indices. */
function withoutCrossingRows(lp: Lp, { owner }: Ownership): Lp {
  const rows = lp.rowLower.length;
  const writer = new RowWriter(rows, lp.rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const end = spansBlocks(lp, owner, i) ? 0 : lp.rowStart[i + 1];
    for (let k = lp.rowStart[i]; k < end; k++) writer.add(lp.column[k], lp.coefficient[k]);
    writer.end(lp.rowLower[i], lp.rowUpper[i]);
  }
  return { ...lp, ...writer.finish() };
}
