import { method } from "@tulipa-ts/model";
import { angles } from "./angles.ts";
import { branches } from "./branches.ts";
import { cycles } from "./cycles.ts";
import { flowInput, parameterInput } from "./inputs.ts";
import { losses } from "./losses.ts";
import { security } from "./outages.ts";
import { reports } from "./reports.ts";

export const powerFlow = method("power-flow", {
  about:
    "DC power flow, losses and N-1 security. Here x is the reactance, τ the tap ratio, φ the phase shift, ℓ the loss, and a barred f what a line can carry.",
  inputs: [flowInput, parameterInput],
  declarations: [...branches, ...angles, ...cycles, ...losses, ...security, ...reports],
});
