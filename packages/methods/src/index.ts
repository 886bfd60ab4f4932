import { balance, delays } from "@tulipa-ts/method-balance";
import { commitment } from "@tulipa-ts/method-commitment";
import { commodityPrices } from "@tulipa-ts/method-commodity";
import { demandCurves, efficiencyCurves } from "@tulipa-ts/method-curves";
import { investment, investmentGroups } from "@tulipa-ts/method-investment";
import { energyLimits, flowLimits, limits } from "@tulipa-ts/method-limits";
import { markets } from "@tulipa-ts/method-markets";
import { emissions, groupLimits } from "@tulipa-ts/method-policy";
import { powerFlow } from "@tulipa-ts/method-power-flow";
import { fixedRatios } from "@tulipa-ts/method-process";
import { ramping } from "@tulipa-ts/method-ramping";
import { relationships } from "@tulipa-ts/method-relationships";
import { reserves } from "@tulipa-ts/method-reserves";
import { risk } from "@tulipa-ts/method-risk";
import { statistics } from "@tulipa-ts/method-statistics";
import { binaryCharging, storage } from "@tulipa-ts/method-storage";
import { asStandard } from "@tulipa-ts/model";

/** The whole formulation. A method that a case has no data for adds nothing to the model. */
export const standardMethods = asStandard([
  balance,
  delays,
  limits,
  reserves,
  investment,
  commitment,
  storage,
  binaryCharging,
  energyLimits,
  flowLimits,
  investmentGroups,
  ramping,
  relationships,
  fixedRatios,
  commodityPrices,
  powerFlow,
  efficiencyCurves,
  demandCurves,
  markets,
  emissions,
  groupLimits,
  risk,
  statistics,
]);
