import { method } from "@tulipa-ts/model";
import { byTechnology } from "./by-technology.ts";
import { indicators, parameterInput } from "./indicators.ts";
import { assetInput } from "./renewable.ts";

export const statistics = method("statistics", {
  about: "Yearly figures by technology and region, and for the whole system. It adds nothing to the model.",
  inputs: [assetInput, parameterInput],
  declarations: [byTechnology, indicators],
});
