import {
  assetCommissions,
  assetMilestones,
  assets,
  assetUnits,
  flowCommissions,
  flowMilestones,
  flows,
  flowUnits,
} from "../system/graph-tables.ts";
import { parameters } from "../system/time-tables.ts";

/** The core's columns, by table, for methods to read. */
export const coreColumns = {
  asset: assets.columns,
  asset_milestone: assetMilestones.columns,
  asset_commission: assetCommissions.columns,
  asset_both: assetUnits.columns,
  flow: flows.columns,
  flow_milestone: flowMilestones.columns,
  flow_commission: flowCommissions.columns,
  flow_both: flowUnits.columns,
  model_parameters: parameters.columns,
};
