import { method } from "@tulipa-ts/model";
import { capacityBounds } from "./bounds.ts";
import { storageEnergy } from "./energy.ts";
import {
  assetCommissionInput,
  assetInput,
  assetMilestoneInput,
  assetUnitsInput,
  flowCommissionInput,
  flowInput,
  flowMilestoneInput,
  flowUnitsInput,
  parameterInput,
} from "./inputs.ts";
import { transportLines } from "./lines.ts";
import { assetPower } from "./power.ts";
import { unitLimits } from "./unit-limits.ts";
import { vintageFlows } from "./vintage-flows.ts";
import { vintages } from "./vintages.ts";

export { investmentGroups } from "./groups.ts";

export const investment = method("investment", {
  about:
    "Building and retiring the units of assets, of storage and of transport flows. The available units are the initial ones, plus those built and still alive, less those retired (paper, eq. 5 and 7).",
  inputs: [
    assetInput,
    assetMilestoneInput,
    assetCommissionInput,
    assetUnitsInput,
    flowInput,
    flowMilestoneInput,
    flowCommissionInput,
    flowUnitsInput,
    parameterInput,
  ],
  declarations: [
    ...assetPower,
    ...storageEnergy,
    ...transportLines,
    ...vintages,
    ...vintageFlows,
    ...capacityBounds,
    ...unitLimits,
  ],
});
