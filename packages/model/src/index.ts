export { type BuildOptions, buildModel, checkCase, columnTypes, longForm } from "./assembly/build.ts";
export type { BlockKey, ColumnGroup, Key, Model, Results, RowGroup, Wording } from "./assembly/model.ts";
export { asStandard } from "./assembly/precedence.ts";
export type { Solved } from "./contract/declarations.ts";
export {
  type Check,
  type Contribution,
  type Cost,
  check,
  contribute,
  cost,
  type Declaration,
  type Pricing,
  type Provision,
  provide,
  type Report,
  type Review,
  type Rows,
  report,
  review,
  rows,
  variables,
} from "./contract/declarations.ts";
export { isMethod, type Method, method } from "./contract/method.ts";
export {
  type OpenSum,
  openSum,
  type Quantity,
  type Query,
  quantity,
  type VariableSpec,
  type Variables,
} from "./contract/quantity.ts";
export { coreColumns } from "./core/columns.ts";
export { core } from "./core/core.ts";
export {
  extraFuel,
  type Switching,
  switching,
  type TransportRating,
  transportRating,
  withheldCapacity,
} from "./core/operation.ts";
export { power } from "./core/power.ts";
export {
  arrival,
  availability,
  availabilityProfile,
  availableUnits,
  type Balance,
  balance,
  balanceGrid,
  builtEnergyCapacity,
  builtUnits,
  chargingAvailability,
  commodityUse,
  deliveryPrice,
  demand,
  demandProfile,
  depletion,
  emissionRate,
  energyCapacity,
  footroom,
  hasOwnBalance,
  hasVintages,
  headroom,
  intake,
  isCommitted,
  marginalWeight,
  mostUnits,
  netImport,
  operatingCost,
  output,
  type RampRates,
  rampRates,
  runningCapacity,
  runningUnits,
  type StoredEnergy,
  storedEnergy,
  supply,
  transportUnits,
} from "./core/quantities.ts";
export { labelsOf } from "./labels/labels.ts";
export { guessLabels, type Labels } from "./labels/names.ts";
export { unroll } from "./results/block-table.ts";
export type { Finding, Run, Summary } from "./results/run.ts";
export { block } from "./series/block.ts";
export { atLeast, atMost, type Constraint, equal, relate, type Sense } from "./series/constraint.ts";
export { known, type Operand, type Series, sum } from "./series/series.ts";
export { coarsestGrid, finestGrid, type Grid } from "./series/timeline.ts";
export type { Asset, AssetType, Flow, Season } from "./system/graph.ts";
export { partitionColumns } from "./system/graph-tables.ts";
export type { System } from "./system/system.ts";
export type { Given } from "./system/varying.ts";
export type { Scenario, Subject, Timeframe, Year } from "./system/year.ts";
export type { ColumnType, ColumnTypes } from "./tables/column-types.ts";
export { type Fault, formatFault, InputError, type Location } from "./tables/fault.ts";
export {
  type Column,
  type ColumnSet,
  type ColumnSpec,
  column,
  columns,
  type Input,
  keys,
  type ProfileType,
  profileType,
  type TableSchema,
  table,
} from "./tables/schema.ts";
export type { Entry } from "./tables/sheet.ts";
export { suggest } from "./tables/suggest.ts";
export {
  type Cell,
  type Cells,
  cellAt,
  type Row,
  rowCount,
  rowsOf,
  type Table,
  type Tables,
  tableOf,
} from "./tables/table.ts";
export { emittedCosts, emittedRows } from "./testing/emitted.ts";
