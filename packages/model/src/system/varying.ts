import { blockStart } from "@tulipa-ts/time";
import { known, profileSeries, type Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import { inRange } from "../tables/cells.ts";
import type { Column } from "../tables/schema.ts";
import type { Source } from "../tables/sheet.ts";
import type { Year } from "./year.ts";

/** Values that are given in some blocks only. `mask` is 1 in those, for `where`. */
export interface Given {
  readonly value: Series;
  readonly mask: Series;
}

/** Measured series overshoot a little. */
const USUAL_TOLERANCE = 1.05;

/** A column's value in each timestep, held to the range of its cells. A gap is NaN. */
export function scaledSteps(
  element: Source & { readonly year: Year },
  column: Column<number | undefined>,
  profile: Float64Array,
): Float64Array {
  const cell = element.isGiven(column) ? (element.get(column) ?? 1) : 1;
  if (cell === 0)
    element.warn(
      column,
      `This is 0, and so is its product with the profile of ${element}. Leave it blank to use the profile as it is.`,
    );
  const steps = profile.map((value) => value * cell);
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of steps) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const subject = `With the ${column.name} profile of ${element} in ${element.year.value}`;
  for (const value of least <= most ? [least, most] : []) {
    const misfit = inRange(value, column);
    if (typeof misfit === "object") element.refuse(column, `${subject}, ${misfit.message}`);
  }
  if (most > (column.usualMax ?? Number.POSITIVE_INFINITY) * USUAL_TOLERANCE)
    element.warn(column, `${subject}, this reaches ${most}. Is the profile in percent?`);
  return steps;
}

export function givenOn(grid: Grid, steps: Float64Array, at: "mean" | "end", refuse: (message: string) => void): Given {
  const isGiven = (step: number): boolean => Number.isFinite(steps[step]);
  const mask = Float64Array.from(grid.ends, (end) => Number(isGiven(end - 1)));
  const filled = steps.map((value, step) => (isGiven(step) ? value : 0));
  const misfit = grid.ends.findIndex((end, block) => {
    for (let step = blockStart(grid.ends, block); step < end - 1; step++)
      if (isGiven(step) !== (at === "mean" && isGiven(end - 1))) return true;
    return false;
  });
  if (misfit >= 0) {
    const [period, first, last] = Object.values(grid.key(misfit));
    const rule = at === "mean" ? "in all of them or in none" : "in the last one only";
    refuse(`timesteps ${first} to ${last} of period ${period} are one block, so its profile can have a value ${rule}.`);
  }
  const value =
    at === "mean"
      ? profileSeries(grid.timeline.steps, filled)
      : known(
          grid,
          Float64Array.from(grid.ends, (end) => filled[end - 1]),
        );
  return { value, mask: known(grid, mask) };
}
