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
  readonly assets: readonly Asset[];
  readonly flows: readonly Flow[];
  readonly costs: readonly Cost[];
  readonly capacity: readonly Capacity[];
}

export type Quantity =
  | "flow"
  | "demand"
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
  /** An asset or a reserve; for a flow, its two ends. */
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
