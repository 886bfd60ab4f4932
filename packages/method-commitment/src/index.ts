import { method } from "@tulipa-ts/model";
import { bidding } from "./bids.ts";
import { carryingOver } from "./carry-over.ts";
import { costCurves } from "./cost-curves.ts";
import { assetInput, costPoints, milestoneInput, startUpCosts } from "./inputs.ts";
import { runningState } from "./running.ts";
import { startUps } from "./start-ups.ts";
import { basic } from "./units-on.ts";
import { warmStarting } from "./warm-starts.ts";

export const commitment = method("commitment", {
  about:
    "Units that are switched on and off, and what they cost. A committed consumer with a flow to itself is a bid: it takes `peak_demand` times that flow, which its `demand` profile limits.",
  inputs: [assetInput, milestoneInput, startUpCosts, costPoints],
  declarations: [...basic, ...startUps, ...runningState, ...carryingOver, ...warmStarting, ...costCurves, ...bidding],
});
