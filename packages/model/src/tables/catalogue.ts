import type { ColumnTypes } from "./column-types.ts";
import { refuse } from "./fault-log.ts";
import { type Column, column, type Input, type ProfileType, profileOf, type TableSchema } from "./schema.ts";

export type Hidden = ReadonlyMap<object, string>;

export interface Listing {
  readonly schema: TableSchema;
  readonly columns: Map<string, Column>;
  /** The standard tables, columns and profile types of any listing that a plugin has taken the name of, and its name. */
  readonly hidden: Hidden;
}

/** Every table and column that the loaded methods read, by table. */
export type Catalogue = ReadonlyMap<string, Listing>;

/** The tables whose columns may instead be given once, for all years and periods, and where. */
export const GIVEN_ONCE_ON: Readonly<Record<string, "asset" | "flow" | undefined>> = {
  asset_milestone: "asset",
  asset_commission: "asset",
  asset_both: "asset",
  assets_rep_periods_partitions: "asset",
  flow_milestone: "flow",
  flow_commission: "flow",
  flow_both: "flow",
  flows_rep_periods_partitions: "flow",
};

const PROFILES_NAMED_ON: Readonly<Record<string, "asset" | "flow" | undefined>> = {
  assets_profiles: "asset",
  flows_profiles: "flow",
};

export const ALIASES: Readonly<Record<string, readonly string[]>> = {
  asset: ["assets"],
  flow: ["flows"],
  profiles_rep_periods: ["profiles_wide", "profiles"],
};

/** The column of `asset` or `flow` that names a profile for all years. */
export function profileColumn(type: ProfileType): Column<string | undefined> {
  const name = `${type.name}_profile`;
  const owner = PROFILES_NAMED_ON[type.table] ?? type.table;
  return { ...column.text({ about: type.about }), table: owner, name, namesProfile: type.name };
}

/** An input, and the profile types that its columns follow. */
export function withProfiles(input: Input): Input[] {
  const varying = input.kind === "profile" ? [] : Object.values(input.columns).filter(({ varies }) => varies);
  return [input, ...varying.map(profileOf)];
}

export function catalogueOf(
  methods: readonly { name: string; inputs: readonly Input[]; hidden?: Hidden }[],
): Catalogue {
  const hidden = new Map(methods.flatMap((method) => [...(method.hidden ?? [])]));
  const declared = methods.flatMap(({ name, inputs }) =>
    inputs
      .flatMap(withProfiles)
      .filter((input) => !hidden.has(input))
      .map((input) => ({ method: name, input })),
  );
  const catalogue = new Map<string, Listing>();
  const owners = new Map<string, string>();
  const claim = (what: string, method: string, agrees: boolean): void => {
    if (!agrees) refuse(`The methods "${owners.get(what)}" and "${method}" declare ${what} differently.`);
    owners.set(what, method);
  };
  const add = (method: string, table: string, added: Column): void => {
    const listing = catalogue.get(table);
    if (!listing) refuse(`The method "${method}" adds to the table ${table}, which no loaded method declares.`);
    const earlier = listing.columns.get(added.name);
    // A label such as `region` gives way to a plugin's column of that name.
    if (earlier && added.descriptive) return;
    const known = earlier && !earlier.descriptive ? earlier : added;
    claim(`${table}.${added.name}`, method, known.type === added.type && known.default === added.default);
    listing.columns.set(added.name, known);
  };

  for (const { method, input } of declared) {
    if (input.kind !== "table") continue;
    const known = catalogue.get(input.table) ?? { schema: input, columns: new Map(), hidden };
    claim(`the table ${input.table}`, method, String(known.schema.key) === String(input.key));
    catalogue.set(input.table, known);
  }
  for (const { method, input } of declared) {
    if (input.kind === "profile") {
      const owner = PROFILES_NAMED_ON[input.table];
      if (owner) add(method, owner, profileColumn(input));
      continue;
    }
    for (const added of Object.values(input.columns).filter((column) => !hidden.has(column))) {
      add(method, input.table, added);
      const owner = GIVEN_ONCE_ON[input.table];
      const isKey = catalogue.get(input.table)?.schema.key.includes(added.name);
      if (owner && !isKey) add(method, owner, { ...added, required: undefined });
    }
  }
  for (const [table, listing] of catalogue) {
    const type = listing.columns.get("profile_type");
    const names = declared.flatMap(({ input }) =>
      input.kind === "profile" && input.table === table ? input.name : [],
    );
    if (type && !type.oneOf) listing.columns.set(type.name, { ...type, oneOf: [...new Set(names)].sort() });
  }
  return catalogue;
}

export function typesOf(catalogue: Catalogue): ColumnTypes {
  const entries = [...catalogue].flatMap(([table, listing]) => {
    const types = Object.fromEntries([...listing.columns].map(([name, { type }]) => [name, type]));
    if (table === "profiles_rep_periods") types["*"] = "number";
    return [table, ...(ALIASES[table] ?? [])].map((name) => [name, types]);
  });
  return Object.fromEntries(entries);
}
