import { method } from "@tulipa-ts/model";
import { assetInput, commissionInput, flowInput, milestoneInput, productionProfile } from "./inputs.ts";
import { reports } from "./reports.ts";
import { balances, storesNeedStorage } from "./rows.ts";
import { blocks, profileHasPeak, sides } from "./sides.ts";

export { delays } from "./delays.ts";

export const balance = method("balance", {
  about: "One balance for every kind of asset, on blocks that need not line up with its flows'.",
  inputs: [assetInput, milestoneInput, commissionInput, flowInput, productionProfile],
  declarations: [sides, blocks, ...balances, storesNeedStorage, profileHasPeak, ...reports],
});
