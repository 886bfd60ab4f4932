import type { Cell, Summary } from "@tulipa-ts/model";

/** What a page carries for the viewer to draw. Fields are named after the columns of the result tables. */
export type PageData = ReportData | ComparisonData;

export interface Asset {
  readonly asset: string;
  readonly type: string;
  readonly technology: string;
  readonly region?: string;
  readonly latitude?: number;
  readonly longitude?: number;
}

export interface Flow {
  readonly from_asset: string;
  readonly to_asset: string;
  readonly carrier: string;
  readonly is_transport: boolean;
}

/** An asset, or with `to_asset` the flow that leaves it. */
export interface Owner {
  readonly asset: string;
  readonly to_asset: string;
}

export interface Cost extends Owner {
  readonly kind: string;
  readonly cost: number;
}

export interface Capacity extends Owner {
  readonly milestone_year: number;
  readonly unit: string;
  readonly built: number;
  readonly retired: number;
  readonly available: number;
}

export interface Period {
  readonly milestone_year: number;
  readonly rep_period: number;
  readonly num_timesteps: number;
  readonly resolution: number;
  readonly weight: number;
  /** The hour at which each timestep ends, where they differ in length. */
  readonly stepEnds?: readonly number[];
  readonly clock?: readonly ClockSetting[];
}

/** What the wall clock shows, in milliseconds as if it were UTC, this many hours after the start. It runs on from there. */
export interface ClockSetting {
  readonly hour: number;
  readonly wall: number;
}

/** The dated periods of a year, through which seasonal stores are followed. */
export interface Timeframe {
  readonly milestone_year: number;
  readonly scenario: number;
  readonly periodEnds: readonly number[];
  readonly clock: readonly ClockSetting[];
}

export interface Indicators {
  readonly milestone_year: number;
  /** What the year's costs count. */
  readonly weight: number;
  readonly cost: number;
  readonly served: number;
  readonly unserved: number;
  readonly curtailment: number;
  readonly curtailment_share?: number;
  readonly renewable_share?: number;
  readonly unclassified_share?: number;
  readonly emitted?: number;
}

export type Measure =
  | "capacity"
  | "energy_capacity"
  | "energy"
  | "consumption"
  | "capacity_factor"
  | "curtailment"
  | "capital_cost"
  | "operating_cost"
  | "purchases"
  | "revenue"
  | "market_value"
  | "levelised_cost";

export interface Statistic extends Readonly<Partial<Record<Measure, number>>> {
  readonly technology: string;
  readonly type: string;
  readonly region: string;
  readonly milestone_year: number;
}

export interface Trade {
  readonly asset: string;
  readonly milestone_year: number;
  readonly imported: number;
  readonly exported: number;
  readonly lost_load: number;
}

export interface Line {
  readonly from_asset: string;
  readonly to_asset: string;
  readonly milestone_year: number;
  readonly mean_loading?: number;
  readonly congested_hours?: number;
}

/** What near-optimal plans build. An end is absent where its search has not finished. */
export interface Range {
  readonly technology: string;
  readonly milestone_year: number;
  readonly unit: string;
  readonly optimal: number;
  readonly min?: number;
  readonly max?: number;
  readonly unlimited?: boolean;
}

export interface Place {
  readonly x: number;
  readonly y: number;
  readonly assets: readonly string[];
}

export interface Geography {
  /** An SVG path, in the coordinates of the places. */
  readonly land: string;
  readonly places: readonly Place[];
}

/** A figure in which runs differ. */
export interface Difference {
  /** `System`, `Built`, `Energy` or `Cost`, perhaps with a year. */
  readonly section: string;
  /** The figure, technology or kind of cost. */
  readonly name: string;
  /** Blank for money in no named currency. */
  readonly unit: string;
  /** One for each run; `null` where it has none. */
  readonly values: readonly (number | null)[];
}

export interface Demand {
  readonly asset: string;
  readonly milestone_year: number;
  readonly demand: number;
}

export interface FlowEnergy {
  readonly from_asset: string;
  readonly to_asset: string;
  readonly milestone_year: number;
  readonly energy: number;
}

export interface Plan {
  readonly summary: Summary;
  readonly currency?: string;
  readonly assets: readonly Asset[];
  readonly flows: readonly Flow[];
  readonly costs: readonly Cost[];
  readonly capacity: readonly Capacity[];
  readonly indicators: readonly Indicators[];
  readonly statistics: readonly Statistic[];
}

export type Quantity =
  | "flow"
  | "demand"
  | "import"
  | "export"
  | "lost_load"
  | "given_up"
  | "loading"
  | "price"
  | "level"
  | "seasonal_level"
  | "reserve_required"
  | "reserve_held"
  | "reserve_shortfall"
  | "reserve_price";

/** `length` numbers from `values` on in the pool, or that one number throughout. */
export interface Series {
  readonly quantity: Quantity;
  /** An asset or a reserve; for a flow, its two ends. Parallel circuits, and the steps of a demand curve, share one. */
  readonly key: readonly string[];
  readonly length: number;
  /** Where in the pool the blocks stand: year, period (or scenario), start and end of each. */
  readonly blocks: number;
  readonly values: number;
  readonly constant: boolean;
}

export interface SeriesPack {
  readonly series: readonly Series[];
  /** Little-endian 32-bit floats, in base 64. */
  readonly pool: string;
  /** The assets and reserves whose series did not fit. */
  readonly omitted: readonly string[];
}

export interface ReportData extends Plan, SeriesPack {
  readonly page: "report";
  readonly title: string;
  readonly periods: readonly Period[];
  readonly demand: readonly Demand[];
  readonly flowEnergy: readonly FlowEnergy[];
  readonly trade: readonly Trade[];
  readonly lines: readonly Line[];
  readonly ranges: readonly Range[];
  readonly timeframes: readonly Timeframe[];
  readonly geography?: Geography;
  /** Only with a map. */
  readonly meanPrices: readonly { readonly asset: string; readonly milestone_year: number; readonly price: number }[];
}

export interface Contender {
  readonly name: string;
  readonly plan?: Plan;
  readonly error?: string;
  readonly settings: Readonly<Record<string, Cell>>;
}

export interface ComparisonData {
  readonly page: "comparison";
  readonly title: string;
  readonly runs: readonly Contender[];
}
