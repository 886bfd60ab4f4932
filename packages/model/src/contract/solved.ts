import type { Operand, Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { Subject, Year } from "../system/year.ts";
import type { Table } from "../tables/table.ts";
import type { Rows } from "./declarations.ts";
import type { Query } from "./quantity.ts";

/** A solution, as the methods read it. */
export interface Solved {
  readonly q: Query;
  /** The value of a series that does not vary in time. */
  value(series: Operand): number;
  /** Its value in each block of a grid. */
  values(series: Operand, grid: Grid): Float64Array;
  /** The sum of a rate over the hours of a year: MW becomes MWh. */
  yearly(rate: Operand, year: Year): number;
  /** The same for a rate of money, by the weights of costs. */
  yearlyCost(rate: Operand, year: Year): number;
  /** A subject's price in a table of prices, if it has one and the solution has duals. */
  price(table: string, subject: Subject): Series | undefined;
  /** The duals of a subject's rows, as they come from the solver. */
  duals<S extends Subject>(rows: Rows<S>, subject: S): Float64Array | undefined;
  /** A table of the result, such as `costs`, if it has one. A report cannot read its own. */
  table(name: string): Table | undefined;
}
