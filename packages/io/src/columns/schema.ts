import type { ColumnType } from "@tulipa-ts/model";
import { matcher } from "../names.ts";

export type TableTypes = Readonly<Record<string, ColumnType>>;

/** What is known of a table's columns before it is read. */
export interface Schema {
  /** The column that a header stands for, if it is a known one. */
  known(header: string): string | undefined;
  typeOf(column: string): ColumnType;
  /** A table of profiles: any header may name a column of numbers, and time stamps may stand for `timestep`. */
  readonly isSeries: boolean;
  /** The file is one of our results: padding is part of a name, and a point is the decimal mark. */
  readonly verbatim: boolean;
}

export function schemaOf(types: TableTypes = {}, verbatim = false): Schema {
  const byName = new Map(Object.entries(types));
  return {
    known: matcher([...byName.keys()].filter((name) => name !== "*")),
    typeOf: (column) => byName.get(column) ?? byName.get("*") ?? "text",
    isSeries: byName.has("*"),
    verbatim,
  };
}
