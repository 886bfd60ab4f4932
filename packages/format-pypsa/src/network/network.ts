import { type Cell, type Fault, InputError, type Location } from "@tulipa-ts/model";
import type { List } from "./attributes.ts";

/** The components of one kind, as a file has them. */
export interface Frame {
  readonly names: readonly string[];
  /** A cell for each name, or one for each scenario and name, scenario by scenario. */
  readonly cells: ReadonlyMap<string, readonly Cell[]>;
  /** By attribute and name: a value for each scenario and snapshot, scenario by scenario. */
  readonly series: Map<string, Map<string, Float64Array>>;
  readonly file: string;
  /** Where each name stands in a CSV file. */
  readonly rows?: readonly number[];
}

export interface Snapshots {
  /** A date and time as `2030-01-01 00:00:00`, or any other text. */
  readonly labels: readonly string[];
  /** The investment period of each, if the network has any. */
  readonly periods?: readonly number[];
  readonly objective: Float64Array;
  readonly stores: Float64Array;
  readonly generators: Float64Array;
}

export interface PeriodWeights {
  readonly objective: number;
  readonly years: number;
}

/** A network as PyPSA stores it, whatever the file format. */
export interface Network {
  /** Its own attributes, such as `name` and `pypsa_version`. */
  readonly attributes: Readonly<Record<string, Cell>>;
  /** The JSON texts `meta` and `crs`. */
  readonly documents: Readonly<Record<string, string>>;
  readonly snapshots: Snapshots;
  readonly periodWeights: ReadonlyMap<number, PeriodWeights>;
  /** None, unless the network is stochastic. */
  readonly scenarios: readonly { readonly name: string; readonly weight: number }[];
  readonly frames: ReadonlyMap<List, Frame>;
  readonly warnings: readonly Fault[];
}

export function refuse(message: string, at: Location = {}): never {
  throw new InputError([{ severity: "error", ...at, message }]);
}

export const warning = (message: string, at: Location = {}): Fault => ({ severity: "warning", ...at, message });

/** A warning that casts no doubt on the optimum. */
export const note = (message: string): Fault => ({ ...warning(message), note: true });

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A cell as pandas reads it. A blank is NaN, and what is no number is `undefined`. */
export function numberIn(cell: Cell | undefined): number | undefined {
  if (cell === null || cell === undefined || cell === "") return Number.NaN;
  if (typeof cell !== "string" || NUMBER.test(cell)) return Number(cell);
  if (/^[+-]?inf(inity)?$/i.test(cell)) return cell.startsWith("-") ? -Infinity : Infinity;
  return /^(nan|n\/a|na|null|none)$/i.test(cell) ? Number.NaN : undefined;
}
