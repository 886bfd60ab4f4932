import { type Catalogue, GIVEN_ONCE_ON } from "../catalogue.ts";
import { type Column, column, columns } from "../schema.ts";

export const versionInput = columns("model_parameters", {
  tulipa_version: column.choice(["0.22", "0.23"], {
    standby: true,
    about:
      "The version of TulipaEnergyModel.jl whose names and meanings the case follows. This page has those of 0.22. Blank: told from the columns.",
  }),
});

/** Columns of `asset` or `flow` and of their per-year tables: the name in v0.23, and ours. */
const RENAMED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  asset: {
    use_inter_period_constraints: "is_seasonal",
    investment_max_limit: "investment_limit",
    investment_max_limit_storage_energy: "investment_limit_storage_energy",
    minimum_up_time: "min_up_time",
    minimum_down_time: "min_down_time",
    maximum_up_time: "max_up_time",
  },
  flow: { investment_max_limit: "investment_limit" },
};

/** Those of our names that v0.22 has too, and v0.23 no longer. */
export const DROPPED: readonly string[] = ["is_seasonal", "investment_limit", "investment_limit_storage_energy"];

/** Columns that came with v0.23, and have the same name here. */
const ADDED: readonly string[] = [
  "investment_min_limit",
  "investment_min_limit_storage_energy",
  "min_available_units",
  "max_available_units",
  "inter_period_storage_level_bounds",
  "storage_coefficient",
];

export const GROUPS = "investment_group_asset";

/** The values of `invest_method` in v0.23, where v0.22 has a flag, and what each limits. */
export const GROUP_METHODS: ReadonlyMap<string, string | null> = new Map([
  ["use_only_investment_units", "built"],
  ["use_available_units", "available"],
  ["none", null],
]);

/** The names of v0.23 that a table may have, each with ours. A name that a plugin has taken is the plugin's. */
export function renamesIn(table: string, catalogue: Catalogue): Map<string, string> {
  const known = catalogue.get(table)?.columns;
  const owner = GIVEN_ONCE_ON[table] ?? table;
  const pairs = Object.hasOwn(RENAMED, owner) ? Object.entries(RENAMED[owner]) : [];
  return new Map(pairs.filter(([theirs, ours]) => known?.has(ours) && !known.has(theirs)));
}

export function isAdded(table: string, name: string, catalogue: Catalogue): boolean {
  return ADDED.includes(name) && isStandardColumn(table, name, catalogue);
}

export function isStandardColumn(table: string, name: string, catalogue: Catalogue): boolean {
  const listing = catalogue.get(table);
  return (
    listing?.columns.has(name) === true && ![...listing.hidden.keys()].some((one) => (one as Column).name === name)
  );
}
