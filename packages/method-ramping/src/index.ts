import { method } from "@tulipa-ts/model";
import { assetInput, milestoneInput } from "./inputs.ts";
import { ramps } from "./ramps.ts";
import { startsAndStops } from "./start-stop.ts";

export const ramping = method("ramping", {
  about:
    "Limits on how fast an asset's output p changes. Here e is the output, less the minimum output under unit commitment; without it u is 1.",
  inputs: [assetInput, milestoneInput],
  declarations: [...ramps, ...startsAndStops],
});
