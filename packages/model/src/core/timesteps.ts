import { report } from "../contract/declarations.ts";
import { known } from "../series/series.ts";
import type { Year } from "../system/year.ts";

export const unevenSteps = report<Year>("timesteps", {
  columns: {
    hours: "The length of the timestep. The table is written where profiles give the timesteps lengths or weights.",
    weighted_hours: "The hours that it counts for in yearly totals, before its period's weight.",
    cost_hours: "Likewise, in costs.",
  },
  over: (system) => system.years.filter(({ timeline }) => timeline.uneven),
  grid: (year) => year.timesteps,
  row: ({ timesteps }) => ({
    hours: known(timesteps, timesteps.hours),
    weighted_hours: known(timesteps, timesteps.weightedHours),
    cost_hours: known(timesteps, timesteps.costHours),
  }),
});
