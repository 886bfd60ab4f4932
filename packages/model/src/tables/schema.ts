import type { ColumnType } from "./column-types.ts";

export type Value = string | number | boolean;

interface Options<T> {
  readonly about: string;
  /** What a blank cell means. Without it, a blank cell reads as `undefined`. */
  readonly default?: T;
  readonly required?: true;
  /** A parameter that people leave filled in while its feature is off. It draws no warning when nothing reads it. */
  readonly standby?: true;
  /** For people only: it never changes the model. */
  readonly descriptive?: true;
}

interface NumberOptions extends Options<number> {
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  /** A bound that the value may not equal. */
  readonly above?: number;
  /** A larger value draws a warning, since it is most likely a percentage. */
  readonly usualMax?: number;
  /** `Inf` is a valid value. */
  readonly unlimited?: true;
  /**
   * On a table of assets or flows: it may follow the profile type of its own name, and is read with `varying`. With
   * `"partly"` that profile may have blank timesteps, and it is read with `partial`.
   */
  readonly varies?: true | "partly";
}

export interface ColumnSpec<T = unknown> extends Omit<NumberOptions, "default"> {
  readonly type: ColumnType;
  readonly default?: Value;
  readonly oneOf?: readonly string[];
  /** Carries the type of a cell; never set. */
  readonly cell?: T;
}

export interface Column<T = unknown, Table extends string = string> extends ColumnSpec<T> {
  readonly table: Table;
  readonly name: string;
  /** @internal The type of the profile that this short-form column names. */
  readonly namesProfile?: string;
}

type Read<T, O> = O extends { default: unknown } | { required: true } ? T : T | undefined;

/** The kinds of column. */
export const column = {
  number: <const O extends NumberOptions>(options: O): ColumnSpec<Read<number, O>> => ({ ...options, type: "number" }),
  integer: <const O extends NumberOptions>(options: O): ColumnSpec<Read<number, O>> => ({
    ...options,
    type: "integer",
  }),
  text: <const O extends Options<string>>(options: O): ColumnSpec<Read<string, O>> => ({ ...options, type: "text" }),
  /** False when blank. */
  flag: (options: Options<boolean>): ColumnSpec<boolean> => ({ default: false, ...options, type: "boolean" }),
  choice: <const T extends string, const O extends Options<NoInfer<T>>>(
    oneOf: readonly T[],
    options: O,
  ): ColumnSpec<Read<T, O>> => ({ ...options, type: "text", oneOf }),
};

type Specs = Readonly<Record<string, ColumnSpec>>;

export type Columns<Table extends string, S extends Specs> = {
  readonly [Name in keyof S]: Column<S[Name] extends ColumnSpec<infer T> ? T : never, Table>;
};

export interface ColumnSet<Table extends string = string, S extends Specs = Specs> {
  readonly kind: "columns";
  readonly table: Table;
  readonly columns: Columns<Table, S>;
}

/** Adds columns to a table that the core or another method declares. */
export function columns<const Table extends string, S extends Specs>(table: Table, specs: S): ColumnSet<Table, S> {
  const named = Object.entries(specs).map(([name, spec]) => [name, { ...spec, table, name }]);
  return { kind: "columns", table, columns: Object.fromEntries(named) };
}

/** The values in the columns `by` must be those of the first key columns of a row of `table`. */
export interface Reference {
  readonly table: string;
  readonly by: readonly string[];
}

export interface TableSchema<Table extends string = string, S extends Specs = Specs> {
  readonly kind: "table";
  readonly table: Table;
  readonly about: string;
  /** No two rows agree in all of these columns. */
  readonly key: readonly string[];
  readonly columns: Columns<Table, S>;
  readonly refers: readonly Reference[];
}

/**
 * Declares a table. Key columns named `asset`, `from_asset` and `to_asset`, `milestone_year` or `rep_period` are
 * checked against the system without a word in `refers`.
 */
export function table<const Table extends string, K extends Specs, S extends Specs>(
  name: Table,
  schema: { about: string; key: K; columns: S; refers?: readonly Reference[] },
): TableSchema<Table, K & S> {
  const { about, key, refers = [] } = schema;
  const all = columns(name, { ...key, ...schema.columns });
  return { ...all, kind: "table", about, key: Object.keys(key), refers };
}

/** The key columns that many tables share. */
export const keys = {
  asset: column.text({ required: true, about: "The asset." }),
  from_asset: column.text({ required: true, about: "The asset that the flow leaves." }),
  to_asset: column.text({ required: true, about: "The asset that the flow enters." }),
  circuit: column.text({ about: "Tells apart several flows between the same two assets, such as parallel lines." }),
  milestone_year: column.integer({ required: true, about: "The milestone year." }),
  commission_year: column.integer({ required: true, about: "The year in which the units were or would be built." }),
  rep_period: column.integer({ required: true, about: "The representative period." }),
};

export type ProfileTable = "assets_profiles" | "flows_profiles" | "assets_timeframe_profiles";

export interface ProfileType<Table extends ProfileTable = ProfileTable, Name extends string = string> {
  readonly kind: "profile";
  readonly table: Table;
  readonly name: Name;
  readonly about: string;
  /** Its values are shares, so one outside 0 to 1 draws a warning. */
  readonly isShare: boolean;
}

/** Declares a value of the `profile_type` column of a table of profiles. */
export function profileType<const Table extends ProfileTable, const Name extends string>(
  table: Table,
  name: Name,
  about: string,
  { isShare = false }: { isShare?: boolean } = {},
): ProfileType<Table, Name> {
  return { kind: "profile", table, name, about, isShare };
}

const followed = new WeakMap<ColumnSpec, ProfileType<"assets_profiles" | "flows_profiles">>();

/** The profile type that a column with `varies` follows. */
export function profileOf(column: Column): ProfileType<"assets_profiles" | "flows_profiles"> {
  const known = followed.get(column);
  if (known) return known;
  const [, owner] = /^(asset|flow)(_milestone|_commission|_both)?$/.exec(column.table) ?? [];
  if (!column.varies || !owner)
    throw new TypeError(`To follow a profile, ${column.name} must be a column of assets or flows with \`varies\`.`);
  const table = owner === "asset" ? "assets_profiles" : "flows_profiles";
  const type = profileType(table, column.name, `Multiplies \`${column.name}\`.`);
  followed.set(column, type);
  return type;
}

/** What a method reads from a case. */
export type Input = TableSchema | ColumnSet | ProfileType;
