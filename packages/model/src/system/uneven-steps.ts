import type { StepHours } from "../series/timeline.ts";
import { type Column, column, columns } from "../tables/schema.ts";
import type { Entry } from "../tables/sheet.ts";
import type { Profiles } from "./profiles.ts";
import type { Year } from "./year.ts";

export const unevenInput = columns("model_parameters", {
  resolution_profile: column.text({
    about: "A profile that multiplies `resolution`, for timesteps of unequal length.",
  }),
  weight_profile: column.text({
    about:
      "A profile that multiplies the hours that each timestep counts for in costs and yearly totals. Storage, ramps and delays go by its length.",
  }),
  cost_weight_profile: column.text({ about: "The same, for costs and prices alone. Blank: `weight_profile`." }),
});
const { resolution_profile, weight_profile, cost_weight_profile } = unevenInput.columns;

/** By milestone year, the lengths and weights that profiles give the timesteps, if any do. */
export function readUnevenSteps(
  parameters: Entry,
  years: readonly Year[],
  profiles: Profiles,
): Map<number, StepHours> | undefined {
  if (Object.values(unevenInput.columns).every((column) => parameters.get(column) === undefined)) return undefined;
  const times = (hours: Float64Array, column: Column<string | undefined>, year: Year): Float64Array | undefined => {
    const name = parameters.get(column);
    if (name === undefined) return undefined;
    const factors = profiles.series(name, year, parameters.locate(column)).valuesOn(year.timesteps);
    const [isLength, least] = [column === resolution_profile, factors.reduce((a, b) => Math.min(a, b))];
    if (least < 0 || (isLength && least === 0)) {
      const rule = isLength ? "a length must be more than 0" : "a weight cannot be negative";
      parameters.refuse(column, `The profile "${name}" has the value ${least} in ${year.value}, and ${rule}.`);
    }
    return hours.map((length, step) => length * factors[step]);
  };
  return new Map(
    years.map((year) => {
      const hours = times(year.timeline.hours, resolution_profile, year) ?? year.timeline.hours;
      const weightedHours = times(hours, weight_profile, year) ?? hours;
      return [
        year.value,
        { hours, weightedHours, costHours: times(hours, cost_weight_profile, year) ?? weightedHours },
      ];
    }),
  );
}
