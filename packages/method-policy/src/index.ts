import { method } from "@tulipa-ts/model";
import { policies, regulating } from "./emission-policies.ts";
import { assetFactors, emitting, flowFactors } from "./emissions.ts";
import { limiting, limits } from "./group-limits.ts";
import { groupInputs, membersExist } from "./groups.ts";

export const emissions = method("emissions", {
  about: "What assets emit, and caps and prices on it. Here e is the sum of the emission factors that apply to a flow.",
  inputs: [assetFactors, flowFactors, policies, ...groupInputs],
  declarations: [...emitting, ...regulating, membersExist],
});

export const groupLimits = method("group-limits", {
  about: "Linear limits on groups of assets and flows, such as a quota, a potential or a firm capacity margin.",
  inputs: [limits, ...groupInputs, assetFactors, flowFactors],
  declarations: [...limiting, membersExist],
});
