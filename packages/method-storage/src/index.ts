import { method } from "@tulipa-ts/model";
import { cautiousBounds } from "./cautious-bounds.ts";
import { endsFit } from "./ends.ts";
import {
  assetInput,
  commissionInput,
  inflowsProfile,
  maxSeasonProfile,
  milestoneInput,
  minSeasonProfile,
} from "./inputs.ts";
import { spilling } from "./level-balance.ts";
import { lowestFits } from "./level-limits.ts";
import { levelWarnings } from "./level-warnings.ts";
import { staysWithinBounds } from "./overflow.ts";
import { seasonal } from "./seasonal.ts";
import { canHold, losslessBackwards, needsBalance, ownBalance } from "./store.ts";
import { swingBounds } from "./swing.ts";
import { withinPeriod } from "./within-period.ts";

export { binaryCharging } from "./binary-charging.ts";

export const storage = method("storage", {
  about: "The level of a store, within each representative period or, for a seasonal one, through the year.",
  inputs: [assetInput, milestoneInput, commissionInput, inflowsProfile, maxSeasonProfile, minSeasonProfile],
  declarations: [
    ownBalance,
    needsBalance,
    canHold,
    losslessBackwards,
    endsFit,
    lowestFits,
    ...spilling,
    ...withinPeriod,
    ...seasonal,
    ...swingBounds,
    ...cautiousBounds,
    ...levelWarnings,
    staysWithinBounds,
  ],
});
