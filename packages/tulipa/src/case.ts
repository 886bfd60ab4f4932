import type { standardMethods } from "@tulipa-ts/methods";
import {
  type Cell,
  type Cells,
  type Column,
  type core,
  type Method,
  type Row,
  type Table,
  type Tables,
  tableOf,
} from "@tulipa-ts/model";

type InputOf<Plugin extends Method> = (typeof core | (typeof standardMethods)[number] | Plugin)["inputs"][number];

type TableName<Input> = Input extends { kind: "table"; table: infer Name extends string } ? Name : never;

type CellOf<Name, Spec> = Name extends "partition" ? string | number : Spec extends Column<infer Value> ? Value : never;

/** The union of `[name, cell]` over the columns that the inputs declare in these tables. */
type ColumnsIn<Input, Names> = Input extends { table: infer Name; columns: infer Columns }
  ? [Name & Names] extends [never]
    ? never
    : { [Key in keyof Columns]: [Key, CellOf<Key, Columns[Key]>] }[keyof Columns]
  : never;

type Pair = [PropertyKey, unknown];

/** A table as a list of rows, or as an array for each column. */
type Given<Columns extends Pair> =
  | readonly { readonly [Entry in Columns as Entry[0]]?: Entry[1] | null }[]
  | { readonly [Entry in Columns as Entry[0]]?: ArrayLike<Entry[1] | null> };

type OwnTables<Owner extends string> =
  Owner | `${Owner}_${"milestone" | "commission" | "both"}` | `${Owner}s_rep_periods_partitions`;

/** Which numbers may follow a profile is checked with the case. */
type ProfileColumns<Columns> = Columns extends [infer Name extends string, number | undefined]
  ? [`${Name}_profile`, string]
  : never;

/** On an asset or a flow, the columns of its per-year tables hold for all years, and profiles go by name. */
type ShortColumns<Input, Owner extends string> =
  | Exclude<ColumnsIn<Input, OwnTables<Owner>>, ["milestone_year" | "commission_year" | "rep_period", unknown]>
  | ProfileColumns<ColumnsIn<Input, OwnTables<Owner>>>
  | (Input extends { table: `${Owner}s_profiles`; name: infer Type extends string }
      ? [`${Type}_profile`, string]
      : never);

type CaseOf<Input> = {
  readonly assets: Given<ShortColumns<Input, "asset">>;
  readonly flows: Given<ShortColumns<Input, "flow">>;
  /** An array for each profile. With several periods or years, add `timestep` and `rep_period` or `milestone_year`. */
  readonly profiles?: Readonly<Record<string, ArrayLike<number>>>;
} & { readonly [Name in Exclude<TableName<Input>, "asset" | "flow">]?: Given<ColumnsIn<Input, Name>> };

/** A case written in code. Its tables and columns are those that the standard methods and the plugins declare. */
export type Case<Plugin extends Method = never> = CaseOf<InputOf<Plugin>>;

type AnyTable = Table | readonly Row[] | Readonly<Record<string, ArrayLike<Cell>>>;

const PLACING_COLUMNS = ["timestep", "rep_period", "milestone_year", "profile_name"];

/** The tables of a case, as files would give them. */
export function tablesOf<Plugin extends Method = never>(system: NoInfer<Case<Plugin>> | Tables): Tables {
  const given = Object.entries(system as Readonly<Record<string, AnyTable | undefined>>);
  return Object.fromEntries(
    given.flatMap(([name, table]) => {
      if (table === undefined) return [];
      return [[name, name === "profiles" ? withTimesteps(asTable(table)) : asTable(table)]];
    }),
  );
}

function asTable(given: AnyTable): Table {
  if (Array.isArray(given)) return numbered(tableOf(given), given.length);
  if (isTable(given)) return given;
  const columns = Object.entries(given).map(([name, cells]): [string, Cells] => [name, Array.from<Cell>(cells)]);
  return numbered({ columns: Object.fromEntries(columns) }, columns[0]?.[1].length ?? 0);
}

function isTable(given: object): given is Table {
  return "columns" in given && !Array.isArray(given.columns) && !ArrayBuffer.isView(given.columns);
}

/** Code has no header row, so a fault in the first element is in row 1. */
function numbered(table: Table, length: number): Table {
  return { ...table, lines: countTo(length) };
}

function withTimesteps(table: Table): Table {
  const [first] = Object.values(table.columns);
  if (!first || table.file || PLACING_COLUMNS.some((name) => name in table.columns)) return table;
  return { ...table, columns: { timestep: countTo(first.length), ...table.columns } };
}

function countTo(length: number): Int32Array {
  return new Int32Array(length).map((_, index) => index + 1);
}
