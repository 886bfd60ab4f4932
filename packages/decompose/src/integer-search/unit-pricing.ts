import { dualBound, type Lp, reducedCosts } from "@tulipa-ts/lp";
import { type Limits, optionsWithin } from "../limits.ts";
import { gather, range, scatter } from "../rows.ts";
import { DualSimplex } from "../simplex/dual-simplex.ts";
import { extract, type Layout } from "../split/layout.ts";

/** What the units do at given prices. */
export interface Response {
  /** A column of no unit lies at the bound that its reduced cost asks for, which may be infinite. */
  readonly values: Float64Array;
  /** The prices, and the duals of the units' own rows. */
  readonly rowDuals: Float64Array;
}

/** The Lagrangian relaxation of a commitment: with a price on each row that couples them, the units are solved apart. */
export class UnitPricing {
  readonly #lp: Lp;
  readonly #layout: Layout;
  readonly #limits: Limits;
  readonly #models: { readonly model: DualSimplex; readonly columns: Int32Array }[] = [];

  /** The blocks of `layout` are the units, and its master's rows couple them. */
  constructor(lp: Lp, layout: Layout, limits: Limits) {
    this.#lp = lp;
    this.#layout = layout;
    this.#limits = limits;
  }

  /** `prices` go with the coupling rows. Nothing if a unit has no optimum, or at a limit. */
  async respond(prices: Float64Array): Promise<Response | undefined> {
    const { master, blocks } = this.#layout;
    const { columnLower, columnUpper, rowLower } = this.#lp;
    const rowDuals = new Float64Array(rowLower.length);
    scatter(rowDuals, master.rows, prices);
    const costs = reducedCosts(this.#lp, rowDuals);
    const values = new Float64Array(costs.length);
    for (const j of master.columns) values[j] = costs[j] < 0 ? columnUpper[j] : costs[j] > 0 ? columnLower[j] : 0;
    const options = optionsWithin(this.#limits);
    for (const [k, part] of blocks.entries()) {
      this.#models[k] ??= {
        model: await DualSimplex.open(extract(this.#layout, part).lp),
        columns: range(part.columns.length),
      };
      const { model, columns } = this.#models[k];
      model.setCosts(columns, gather(costs, part.columns));
      const { solution } = await model.solve(options);
      if (!solution?.rowDuals) return undefined;
      model.startsNear = true;
      scatter(values, part.columns, solution.values);
      scatter(rowDuals, part.rows, solution.rowDuals);
    }
    return { values, rowDuals };
  }

  /** The bound that a response proves. The columns of no unit have the values of `system`. */
  boundOf(response: Response, system: Float64Array): number {
    const values = response.values.slice();
    for (const j of this.#layout.master.columns) values[j] = system[j];
    return dualBound(this.#lp, { values, rowDuals: response.rowDuals });
  }

  dispose(): void {
    for (const { model } of this.#models.splice(0)) model.dispose();
  }
}
