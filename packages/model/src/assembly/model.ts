import type { Lp, LpSolution } from "@tulipa-ts/lp";
import type { Fault } from "../tables/fault.ts";
import type { Tables } from "../tables/table.ts";

/** What a variable or a row is about, under the column names of the result tables: `{ asset, milestone_year }`. */
export type Key = Readonly<Record<string, string | number>>;

/** A block of time, under the column names of the result tables, counted from 1 with both ends included. */
export type BlockKey =
  | { readonly rep_period: number; readonly time_block_start: number; readonly time_block_end: number }
  | { readonly period_block_start: number; readonly period_block_end: number };

/** The variables or rows of one family for one subject: one for each block of time, or a single one. */
export interface Group {
  readonly family: string;
  readonly key: Key;
  readonly length: number;
  /** `undefined` for what does not vary in time, such as an investment. */
  block(index: number): BlockKey | undefined;
}

export interface ColumnGroup extends Group {
  /** The LP's columns are `first`, `first + 1`, … */
  readonly first: number;
}

export interface RowGroup extends Group {
  /** The unit of both sides, such as `MW` or `MWh`. */
  readonly unit: string;
  /** What the family states, in a sentence. */
  readonly about: string;
  /** How to word a row that cannot hold, or one that binds. */
  readonly wording: Wording;
  /** The LP's row for a block, or -1 where it became a bound or says nothing. */
  row(index: number): number;
}

export interface Wording {
  /** A need of the system, such as a demand, as against a limit of its equipment. Needs are relaxed first. */
  readonly need?: string;
  /** +1 if the need is short when the left side is too small, -1 if when it is too large. Default +1. */
  readonly sign?: 1 | -1;
  /** Completes "`boiler` …" for a row that binds: "is at its capacity". */
  readonly binding?: string;
}

export interface Results {
  readonly tables: Tables;
  /** What the methods found amiss in the solution. */
  readonly warnings: readonly string[];
}

/** A case assembled into an LP, with the means to read a solution of it in the system's terms. */
export interface Model {
  readonly lp: Lp;
  readonly warnings: readonly Fault[];
  readonly columnGroups: readonly ColumnGroup[];
  readonly rowGroups: readonly RowGroup[];
  locateColumn(column: number): { readonly group: ColumnGroup; readonly index: number };
  locateRow(row: number): { readonly group: RowGroup; readonly index: number };
  /** Without a solution, only the tables that describe the system. Without duals, no prices. */
  results(solution?: LpSolution): Results;
  /** Only with `lazyRows`, and only if rows have been left out. */
  readonly lazy?: {
    /** The model with rows added that the solution breaks, or `undefined` if it breaks none. */
    tightened(solution: LpSolution): Model | undefined;
    /** The same rows, as with `keepRows`. */
    withRowsKept(): Model;
  };
}
