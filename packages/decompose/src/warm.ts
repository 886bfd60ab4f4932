import type { Lp } from "@tulipa-ts/lp";
import { type Answer, type Solver, SolverError, type SolverOptions, type WarmModel } from "@tulipa-ts/solver";
import { scatter, stackRows } from "./rows.ts";

/** A warm model whose matrix stays. */
export type BlockModel = Omit<WarmModel, "addRows">;

/** A warm solve can go astray where one from the start does not, so a failure counts as `stalled`. */
export async function attempt(model: BlockModel, options: SolverOptions): Promise<Answer> {
  try {
    return await model.solve(options);
  } catch (error) {
    if (error instanceof SolverError && error.kind === "failed") return { status: "stalled" };
    throw error;
  }
}

/** The backend's warm model, or where it has none, one that solves each time from the start. */
export async function openModel(backend: Solver, original: Lp): Promise<WarmModel> {
  if (backend.open) return backend.open(original);
  let lp = original;
  const set = (
    name: `${"column" | "row"}${"Lower" | "Upper"}` | "cost",
    at: Int32Array,
    values: Float64Array,
  ): void => {
    lp = { ...lp, [name]: lp[name].slice() };
    scatter(lp[name], at, values);
  };
  return {
    setColumnBounds(columns, lower, upper) {
      set("columnLower", columns, lower);
      set("columnUpper", columns, upper);
    },
    setRowBounds(rows, lower, upper) {
      set("rowLower", rows, lower);
      set("rowUpper", rows, upper);
    },
    setCosts: (columns, costs) => set("cost", columns, costs),
    addRows(rows) {
      lp = { ...lp, ...stackRows(lp, rows) };
    },
    solve: (options) => backend.solve(lp, options),
    dispose() {},
  };
}
