import { method } from "@tulipa-ts/model";
import { maxIntake, minIntake } from "./intake.ts";
import { limitsApply } from "./no-effect.ts";
import { canRun, maxOutput, minOutput, minOutputProfile, sharesFit, storesHaveMinimum, usage } from "./output.ts";
import { canCarry, lineAvailability, maxExport, maxImport, rating } from "./transport.ts";

export { energyLimits } from "./energy.ts";
export { flowLimits } from "./flow.ts";

export const limits = method("limits", {
  about: "The capacity of assets and of transport flows.",
  inputs: [minOutputProfile, lineAvailability],
  declarations: [
    maxOutput,
    minOutput,
    maxIntake,
    minIntake,
    maxExport,
    maxImport,
    rating,
    canRun,
    canCarry,
    storesHaveMinimum,
    sharesFit,
    limitsApply,
    usage,
  ],
});
