import type { Key } from "../assembly/model.ts";
import type { Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { ProfileType } from "../tables/schema.ts";
import type { Entry } from "../tables/sheet.ts";
import { type Context, Element } from "./element.ts";
import { assets, assetTimeframeProfiles, assetUnits, flows, timeframePartitions } from "./graph-tables.ts";
import { readGrid } from "./read-grid.ts";
import type { Subject, Timeframe, Year } from "./year.ts";

export type AssetType = "producer" | "consumer" | "storage" | "conversion" | "hub" | "transport";

const finite = (size: number): number => (Number.isFinite(size) ? size : 0);

/** A node of the graph, in one milestone year. */
export class Asset extends Element {
  readonly key: Key;
  readonly name: string;
  readonly type: AssetType;
  readonly inflows: readonly Flow[] = [];
  readonly outflows: readonly Flow[] = [];
  /** The same asset in every milestone year, in order. */
  readonly history: readonly Asset[];
  #seasons: readonly Season[] | undefined;

  /** @internal */
  constructor(context: Context, entry: Entry, year: Year, history: readonly Asset[]) {
    const name = entry.get(assets.columns.asset);
    super(context, entry, [name], year);
    this.key = { asset: name, milestone_year: year.value };
    this.name = name;
    this.type = entry.get(assets.columns.type);
    this.history = history;
  }

  /** The capacity of one unit, in MW. An unlimited asset has no units, and this is 0. */
  get capacity(): number {
    return finite(this.get(assets.columns.capacity));
  }

  /** The energy that one storage unit holds, in MWh. Likewise 0 if that is unlimited. */
  get energyPerUnit(): number {
    return finite(this.get(assets.columns.capacity_storage_energy));
  }

  /** Whether its capacity for power or energy is `Inf`, and is not switched off by 0 initial units. */
  isUnlimited(what: "power" | "energy"): boolean {
    const [size, units] =
      what === "power"
        ? [assets.columns.capacity, assetUnits.columns.initial_units]
        : [assets.columns.capacity_storage_energy, assetUnits.columns.initial_storage_units];
    return !Number.isFinite(this.get(size)) && (!this.isGiven(units) || this.get(units) > 0);
  }

  /** Its rows of `asset_both` in this year: one for each vintage. */
  get vintages(): readonly Entry[] {
    return this.context.data.entries(assetUnits.table, this.name, this.year.value);
  }

  /** Its way through each scenario's timeframe, if it is seasonal. */
  get seasons(): readonly Season[] {
    this.#seasons ??= this.get(assets.columns.is_seasonal)
      ? this.year.timeframes.map((timeframe) => new Season(this, timeframe))
      : [];
    return this.#seasons;
  }

  override toString(): string {
    return `"${this.name}"`;
  }
}

/** An edge of the graph, in one milestone year. */
export class Flow extends Element {
  readonly key: Key;
  readonly from: Asset;
  readonly to: Asset;
  /** What tells it from other flows between the same assets, if anything. */
  readonly circuit: string | undefined;
  readonly isTransport: boolean;
  /** The same flow in every milestone year, in order. */
  readonly history: readonly Flow[];

  /** @internal */
  constructor(context: Context, entry: Entry, from: Asset, to: Asset, history: readonly Flow[]) {
    const circuit = entry.get(flows.columns.circuit);
    super(context, entry, [from.name, to.name, circuit ?? ""], from.year);
    const ends = { from_asset: from.name, to_asset: to.name };
    this.key = { ...ends, ...(circuit && { circuit }), milestone_year: from.year.value };
    this.circuit = circuit;
    this.from = from;
    this.to = to;
    this.isTransport = entry.get(flows.columns.is_transport);
    this.history = history;
  }

  /** The capacity of one unit of a transport flow, in MW. */
  get capacity(): number {
    return this.get(flows.columns.capacity);
  }

  /** Whether it may be negative, and so run the other way. */
  get isReversible(): boolean {
    const isBesideTransport = this.from.type === "transport" || this.to.type === "transport";
    return this.get(flows.columns.is_reversible) || this.isTransport || isBesideTransport;
  }

  override toString(): string {
    return `the flow from ${this.from} to ${this.to}${this.circuit ? ` (circuit "${this.circuit}")` : ""}`;
  }
}

/** A seasonal asset through the timeframe of one year and scenario. */
export class Season implements Subject {
  readonly key: Key;
  readonly year: Year;
  readonly asset: Asset;
  readonly timeframe: Timeframe;
  /** Its blocks of periods. */
  readonly grid: Grid;

  /** @internal */
  constructor(asset: Asset, timeframe: Timeframe) {
    this.key = { ...asset.key, scenario: timeframe.scenario.id };
    this.year = asset.year;
    this.asset = asset;
    this.timeframe = timeframe;
    this.grid = readGrid(
      timeframe.timeline,
      () => asset.context.data.entries(timeframePartitions.table, asset.name, asset.year.value)[0],
    );
  }

  /** For each of its blocks, the sum of a rate over the representative periods that stand for it. */
  total(rate: Series): Series {
    return this.timeframe.total(rate, this.grid);
  }

  profile(type: ProfileType<"assets_timeframe_profiles">): Series | undefined {
    const { asset, year, timeframe } = this;
    const { profile_name, scenario } = assetTimeframeProfiles.columns;
    const links = asset.context.data.entries(type.table, asset.name, year.value, type.name);
    const link = links.find((entry) => entry.get(scenario) === timeframe.scenario.id);
    if (link)
      return asset.context.profiles.timeframeSeries(link.get(profile_name), timeframe, link.locate(profile_name));
    links[0]?.warn(
      scenario,
      `${asset} has a profile of this type for other scenarios, but none for scenario ${timeframe.scenario.id}.`,
    );
    return undefined;
  }
}
