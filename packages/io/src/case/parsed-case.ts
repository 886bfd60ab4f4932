import type { Fault, Tables } from "@tulipa-ts/model";

export interface ParsedCase {
  readonly tables: Tables;
  /** What is wrong with the files. If any is an error, the tables are incomplete and must not be solved. */
  readonly faults: readonly Fault[];
}
