import type { Catalogue } from "./catalogue.ts";
import type { FaultLog } from "./fault-log.ts";
import { rowCount, type Tables } from "./table.ts";

interface Change {
  /** `*` is any table. */
  readonly table: string;
  /** Without it, the whole table went. */
  readonly column?: string;
  readonly version: string;
  readonly now: string;
  /** The column that took its place. Beside it, the old one is only a leftover. */
  readonly successor?: string;
  /** Folders of v0.22 are known to carry it still, so alone it does not mark a folder as old. */
  readonly lingers?: true;
}

const UNSPLIT = ["graph_assets_data", "graph_flows_data", "assets_data", "flows_data"];
const SPLIT = "the data is in asset, asset_milestone, asset_commission and asset_both, and likewise for flows";
const GROUPS = "groups are in investment_group_asset and investment_group_asset_membership";
const EFFICIENCIES =
  "asset_commission has conversion_efficiency, storage_charging_efficiency and storage_discharging_efficiency";

const CHANGES: readonly Change[] = [
  { table: "flow_commission", column: "efficiency", version: "0.17", now: EFFICIENCIES, lingers: true },
  {
    table: "flow_commission",
    column: "flow_coefficient_in_capacity_constraint",
    version: "0.17",
    now: "it is capacity_coefficient",
    lingers: true,
  },
  {
    table: "flow_milestone",
    column: "variable_cost",
    version: "0.18",
    now: "it is operational_cost",
    successor: "operational_cost",
  },
  {
    table: "asset_commission",
    column: "efficiency",
    version: "0.19",
    now: "it is conversion_efficiency, or flow_commission.producer_efficiency",
    successor: "conversion_efficiency",
  },
  {
    table: "asset_milestone",
    column: "commodity_price",
    version: "0.19",
    now: "it is in flow_milestone",
    lingers: true,
  },
  { table: "*", column: "year", version: "0.21", now: "it is milestone_year", successor: "milestone_year" },
  { table: "year_data", version: "0.22", now: "the years are those of rep_periods_data", lingers: true },
  { table: "group_asset", version: "0.22", now: GROUPS },
  { table: "asset", column: "group", version: "0.22", now: GROUPS, lingers: true },
  { table: "asset", column: "investment_group", version: "0.22", now: GROUPS, lingers: true },
  {
    table: "asset",
    column: "investment_method",
    version: "0.22",
    now: "vintage_method is aggregated (was none or simple), compact_profiles (compact) or compact_efficiencies (semi-compact)",
    successor: "vintage_method",
  },
  {
    table: "asset",
    column: "unit_commitment_method",
    version: "0.22",
    now: "unit_commitment itself is none, basic or 3var, and no longer true or false",
  },
];

/**
 * Refuses a case in an older format of TulipaEnergyModel.jl, and warns of leftovers from one.
 * Returns what it reported, as `table` or `table.column`.
 */
export function reportOldFormat(tables: Tables, catalogue: Catalogue, log: FaultLog): Set<string> {
  refuseUnsplit(tables, catalogue, log);
  // A plugin may have taken an old name for itself.
  const isKnown = (table: string, column?: string): boolean =>
    column === undefined ? catalogue.has(table) : catalogue.get(table)?.columns.has(column) === true;
  const found = Object.entries(tables).flatMap(([table, data]) =>
    CHANGES.filter(({ table: changed, column }) => {
      if (column === undefined) return changed === table && rowCount(data) > 0 && !isKnown(table);
      const applies = changed === table || (changed === "*" && isKnown(table, "milestone_year"));
      return applies && Object.hasOwn(data.columns, column) && !isKnown(table, column);
    }).map((change) => ({ ...change, table, data })),
  );
  const isOld = found.some(({ lingers, successor, data }) => !lingers && !(successor && successor in data.columns));
  for (const { table, data, column, version, now } of found) {
    const location = { table, file: data.file, column };
    const change = `since v${version}, ${now}.`;
    if (isOld) log.error(location, `This is an older format of TulipaEnergyModel.jl: ${change}`);
    else log.note(location, `This is left from an older format of TulipaEnergyModel.jl, and is not read: ${change}`);
  }
  if (isOld) log.throwIfErrors();
  return new Set(found.map(({ table, column }) => (column ? `${table}.${column}` : table)));
}

/** Until v0.11 a case had none of today's tables of assets and flows. */
function refuseUnsplit(tables: Tables, catalogue: Catalogue, log: FaultLog): void {
  const { asset, rep_periods_data: periods } = tables;
  const unsplit = UNSPLIT.find((name) => tables[name] && rowCount(tables[name]) > 0 && !catalogue.has(name));
  // Those tables have a row of units above the header, and so may not have been read at all.
  const table = unsplit ?? (!asset && periods && !periods.columns.milestone_year ? "rep_periods_data" : undefined);
  if (!table) return;
  const version = table.startsWith("graph") || periods?.columns.year ? "v0.10" : "v0.9 or earlier";
  log.error(
    { table, file: tables[table].file },
    `This is an older format of TulipaEnergyModel.jl, that of ${version}: since v0.11, ${SPLIT}. Only v0.22 and v0.23 are read.`,
  );
  log.throwIfErrors();
}
