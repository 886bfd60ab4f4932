import type { LpSize } from "@tulipa-ts/lp";
import type { Cell, Tables } from "../tables/table.ts";

/** One reason why a model is infeasible or unbounded, in the system's terms. */
export interface Finding {
  readonly message: string;
  readonly assets: readonly string[];
  readonly flows: readonly { readonly from: string; readonly to: string }[];
}

export interface Summary {
  readonly status: "optimal" | "infeasible" | "unbounded" | "time_limit" | "interrupted" | "stalled";
  /** `null` when there is no solution. */
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  readonly solver: string;
  readonly strategy: string;
  /** The algorithms that ran, in order. Each but the last gave way to the next. */
  readonly algorithms?: readonly string[];
  readonly size: LpSize;
  readonly seconds: { readonly read: number; readonly build: number; readonly solve: number; readonly write: number };
  /** Those that may change the result come first. */
  readonly warnings: readonly string[];
  /** Those of the `warnings` that are mere notes. */
  readonly notes?: readonly string[];
  /** Where the prices come from: the LP's duals, or those of a MILP re-solved with its integers fixed. */
  readonly prices: "duals" | "fixed_integers" | "none";
  readonly explanation: readonly Finding[];
  /** The version of the format of stored results. */
  readonly format: number;
  /** The version of this software. */
  readonly version: string;
  readonly options: Readonly<Record<string, Cell | readonly Cell[]>>;
  /** A hash of the input tables, whatever their file format and row order. It shows a change, not a forgery. */
  readonly input: string;
  /** What a replay or a rolling horizon found, such as `unserved_energy` or `window_objectives`. */
  readonly study?: Readonly<Record<string, Cell | readonly Cell[]>>;
}

/** The outcome of a solve, as it is stored: `summary.json` and a file for each table. */
export interface Run {
  readonly summary: Summary;
  /** Each table is worked out when it is first read. */
  readonly tables: Tables;
}
