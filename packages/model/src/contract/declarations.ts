import type { Key, Wording } from "../assembly/model.ts";
import type { Constraint } from "../series/constraint.ts";
import type { Operand, Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { System } from "../system/system.ts";
import type { Subject, Year } from "../system/year.ts";
import type { Cell, Table } from "../tables/table.ts";
import type { OpenSum, Quantity, Query, Scoped, Variables } from "./quantity.ts";
import { assertShape } from "./shape.ts";

/** Writes the duals of a family of rows as prices: free of weight, duration and discounting. */
export interface Pricing {
  /** The result table. Families may share one. */
  readonly table: string;
  /** -1 if the price is the fall in cost, not its rise, when the right side grows. Default +1. */
  readonly sign?: 1 | -1;
  /** The rows are rates, such as MW, so the price is per hour as well. */
  readonly perHour?: boolean;
}

/** A family of rows. Its duals are written to the column `dual_<name>` of the table `cons_<name>`. */
export interface Rows<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "rows";
  readonly name: string;
  readonly about: string;
  /** The equation, in LaTeX. */
  readonly math: string;
  /** The unit of both sides. */
  readonly unit: string;
  readonly wording?: Wording;
  readonly price?: Pricing;
  /** `undefined` where the subject needs no such row. */
  state(subject: S, q: Query): Constraint | undefined;
  /** For a large family of which few rows bind, so that a solve can leave them out until they are broken. */
  readonly lazy?: {
    /** Whether the family has any rows. */
    applies(system: System): boolean;
    /** Some of the subjects whose rows a solution breaks, if there are any. */
    broken(solved: Solved): readonly S[];
  };
  /** Other names for the table and the column of duals, less `cons_` and `dual_`. */
  storedAs?(subject: S, q: Query): { readonly table: string; readonly dual?: string };
}

/** A part of the objective. `name` is its kind in the table of costs, and methods may share one. */
export interface Cost<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "cost";
  readonly name: string;
  readonly about: string;
  readonly math: string;
  /**
   * How the core weights the amount.
   * - `hour`: an operating cost, summed over the hours of the year and weighted like the year.
   * - `year`: a fixed cost, weighted like the year.
   * - `once`: paid in the subject's year and discounted from it; without a year, taken as it is.
   */
  readonly per: "hour" | "year" | "once";
  /** `undefined` where the subject has no such cost. */
  amount(subject: S, q: Query): Operand | undefined;
}

export interface Provision<S extends Subject = Subject, T = unknown> extends Scoped<S> {
  readonly kind: "provision";
  readonly quantity: Quantity<S, T>;
  value(subject: S, q: Query): T;
}

export interface Contribution<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "contribution";
  readonly sum: OpenSum<S>;
  value(subject: S, q: Query): Operand;
}

/** Looks at the input before anything is stated, and objects through `refuse` and `warn`. */
export interface Check<S = unknown> {
  readonly kind: "check";
  over(system: System): readonly S[];
  run(subject: S, q: Query): void;
}

/** A solution, as the methods read it. */
export interface Solved {
  readonly q: Query;
  /** The value of a series that does not vary in time. */
  value(series: Operand): number;
  /** Its value in each block of a grid. */
  values(series: Operand, grid: Grid): Float64Array;
  /** The sum of a rate over the hours of a year: MW becomes MWh. A rate of money goes by the weights of `"costs"`. */
  yearly(rate: Operand, year: Year, weights?: "costs"): number;
  /** A subject's price in a table of prices, if it has one and the solution has duals. */
  price(table: string, subject: Subject): Series | undefined;
  /** The duals of a subject's rows, as they come from the solver. */
  duals<S extends Subject>(rows: Rows<S>, subject: S): Float64Array | undefined;
  /** A table of the result, such as `costs`, if it has one. A report cannot read its own. */
  table?(name: string): Table | undefined;
}

/** Rows of a result table. Rows with one key merge, even across methods, and their numbers add up. */
export interface Report<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "report";
  readonly table: string;
  /** What each column after the key holds. */
  readonly columns: Readonly<Record<string, string>>;
  /** Left out of a result that has no duals. */
  readonly needsPrices?: boolean;
  /** A key other than the subject's. */
  key?(subject: S): Key;
  /** A row for each block, in place of one in all. */
  grid?(subject: S, q: Query): Grid;
  /** Further subjects, which only the solution can name. */
  found?(solved: Solved): readonly S[];
  /** Whether the subject has anything to report. Without this, each has. */
  keeps?(subject: S, solved: Solved): boolean;
  /** A series stands for its value in the solution. */
  row(subject: S, solved: Solved): Readonly<Record<string, Cell | Series>>;
}

/** Looks at a solution, and returns a warning if something is amiss. */
export interface Review<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "review";
  run(subject: S, solved: Solved): string | undefined;
}

export type Declaration = Variables | Rows | Cost | Provision | Contribution | Check | Report | Review;

export function variables<S extends Subject>(name: string, spec: Omit<Variables<S>, "kind" | "name">): Variables<S> {
  assertShape(`The variables "${name}"`, spec, ["over", "define"], ["about", "unit", "details"]);
  return { ...spec, kind: "variables", name };
}

export function rows<S extends Subject>(name: string, spec: Omit<Rows<S>, "kind" | "name">): Rows<S> {
  assertShape(
    `The rows "${name}"`,
    spec,
    ["over", "state"],
    ["about", "math", "unit", "wording", "price", "lazy", "storedAs"],
  );
  return { ...spec, kind: "rows", name };
}

export function cost<S extends Subject>(name: string, spec: Omit<Cost<S>, "kind" | "name">): Cost<S> {
  if (!["hour", "year", "once"].includes(spec.per))
    throw new TypeError(`The cost "${name}" must be per hour, year or once, not ${spec.per}.`);
  return { ...spec, kind: "cost", name };
}

export function provide<S extends Subject, T>(
  quantity: Quantity<S, T>,
  spec: Omit<Provision<S, NoInfer<T>>, "kind" | "quantity">,
): Provision<S, T> {
  assertShape(`The provision of "${quantity.name}"`, spec, ["over", "value"]);
  return { ...spec, kind: "provision", quantity };
}

export function contribute<S extends Subject>(
  sum: OpenSum<S>,
  spec: Omit<Contribution<S>, "kind" | "sum">,
): Contribution<S> {
  assertShape(`The contribution to "${sum.name}"`, spec, ["over", "value"]);
  return { ...spec, kind: "contribution", sum };
}

export function check<S>(spec: Omit<Check<S>, "kind">): Check<S> {
  assertShape("A check", spec, ["over", "run"]);
  return { ...spec, kind: "check" };
}

export function report<S extends Subject>(table: string, spec: Omit<Report<S>, "kind" | "table">): Report<S> {
  assertShape(
    `The report "${table}"`,
    spec,
    ["over", "row"],
    ["columns", "needsPrices", "key", "grid", "found", "keeps"],
  );
  return { ...spec, kind: "report", table };
}

export function review<S extends Subject>(spec: Omit<Review<S>, "kind">): Review<S> {
  assertShape("A review", spec, ["over", "run"]);
  return { ...spec, kind: "review" };
}
