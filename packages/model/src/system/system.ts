import type { Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import { CaseData } from "../tables/case-data.ts";
import type { Catalogue } from "../tables/catalogue.ts";
import { type FaultLog, refuse } from "../tables/fault-log.ts";
import type { Column, TableSchema, Value } from "../tables/schema.ts";
import { Entry, Sheet } from "../tables/sheet.ts";
import { readSheets } from "../tables/sheets.ts";
import type { Tables } from "../tables/table.ts";
import { readCalendar } from "./calendar.ts";
import { dateYears } from "./dates/starts.ts";
import type { Context } from "./element.ts";
import { Asset, Flow } from "./graph.ts";
import { assets, flows } from "./graph-tables.ts";
import { implyPeriods } from "./implied-periods.ts";
import { takeProfileTables } from "./profile-tables/find.ts";
import { readProfileTables } from "./profile-tables/read.ts";
import { Profiles } from "./profiles.ts";
import { readGrid } from "./read-grid.ts";
import { parameters } from "./time-tables.ts";
import { readUnevenSteps } from "./uneven-steps.ts";
import type { Scenario, Year } from "./year.ts";

/** A case as the methods see it: checked, in a fixed order, and with a graph for each milestone year. */
export class System {
  readonly years: readonly Year[];
  readonly scenarios: readonly Scenario[];
  /** Every asset in every year, by name and then year. */
  readonly assets: readonly Asset[];
  readonly flows: readonly Flow[];
  /** The one row of `model_parameters`. */
  readonly parameters: Entry;
  /** @internal */
  readonly context: Context;
  readonly #assets = new Map<string, readonly Asset[]>();

  /** @internal */
  constructor(tables: Tables, catalogue: Catalogue, log: FaultLog) {
    const { taken, rest } = takeProfileTables(tables, catalogue);
    const sheets = readSheets(rest, catalogue, log);
    requireGraph(sheets, log);
    readProfileTables(taken, { sheets, catalogue, log });
    implyPeriods(sheets, catalogue, log);

    const data = new CaseData(sheets, catalogue, log);
    this.parameters =
      data.entries(parameters.table)[0] ?? new Entry(new Sheet(parameters.table, { columns: {} }, new Map(), log), 0);
    ({ years: this.years, scenarios: this.scenarios } = readCalendar(data));
    dateYears(data, this.years);
    let profiles = new Profiles(data, this.years);
    // Profiles are laid on the timesteps, and may then give them other lengths.
    const uneven = readUnevenSteps(this.parameters, this.years, profiles);
    if (uneven) {
      log.throwIfErrors();
      ({ years: this.years, scenarios: this.scenarios } = readCalendar(data, uneven));
      dateYears(data, this.years);
      profiles = new Profiles(data, this.years);
      readUnevenSteps(this.parameters, this.years, profiles);
    }
    this.context = { data, profiles };
    this.assets = data.entries(assets.table).flatMap((entry) => this.#addAsset(entry));
    this.flows = data.entries(flows.table).flatMap((entry) => this.#addFlow(entry));
  }

  /** The rows of a table, sorted by key; only those whose first key columns hold `key`, if it is given. */
  entries(table: TableSchema, ...key: Value[]): readonly Entry[] {
    return this.context.data.hidden.has(table) ? [] : this.context.data.entries(table.table, ...key);
  }

  year(value: number): Year {
    return this.years.find((year) => year.value === value) ?? missing(`milestone year ${value}`);
  }

  asset(name: string, year: Year): Asset {
    return this.#assets.get(name)?.find((asset) => asset.year === year) ?? missing(`asset "${name}"`);
  }

  /** Without a circuit: the flow that has none, or else the only one between the two assets. */
  flow(from: string, to: string, year: Year, circuit?: string): Flow {
    const between = this.asset(from, year).outflows.filter((flow) => flow.to.name === to);
    const found = between.find((flow) => flow.circuit === circuit);
    if (!found && circuit === undefined && between.length > 1)
      refuse(`A table names the flow from "${from}" to "${to}" without a circuit, and there are several.`);
    return found ?? (circuit === undefined ? between[0] : undefined) ?? missing(`flow from "${from}" to "${to}"`);
  }

  /** The profile that a cell names, unless the cell is blank. */
  profile(entry: Entry, column: Column<string | undefined>, year: Year): Series | undefined {
    const name = entry.get(column);
    return name === undefined ? undefined : this.context.profiles.series(name, year, entry.locate(column));
  }

  /** The grid in a table of partitions whose key is `name`, `milestone_year` and `rep_period`. */
  grid(table: TableSchema, name: string, year: Year): Grid {
    return readGrid(year.timeline, (period) => this.entries(table, name, year.value, period)[0]);
  }

  #addAsset(entry: Entry): Asset[] {
    const history: Asset[] = [];
    for (const year of this.years) history.push(new Asset(this.context, entry, year, history));
    this.#assets.set(entry.get(assets.columns.asset), history);
    return history;
  }

  #addFlow(entry: Entry): Flow[] {
    const history: Flow[] = [];
    for (const year of this.years) {
      const [from, to] = [flows.columns.from_asset, flows.columns.to_asset].map((end) =>
        this.asset(entry.get(end), year),
      );
      const flow = new Flow(this.context, entry, from, to, history);
      for (const list of [history, from.outflows, to.inflows]) (list as Flow[]).push(flow);
    }
    return history;
  }
}

function requireGraph(sheets: ReadonlyMap<string, Sheet>, log: FaultLog): void {
  const absent = [assets, flows].filter(({ table }) => !sheets.has(table));
  for (const { table } of absent) log.error({ table }, "This table is missing or empty, and every case needs it.");
  if (absent.length > 0) log.throwIfErrors();
}

function missing(what: string): never {
  throw new RangeError(`The system has no ${what}.`);
}
