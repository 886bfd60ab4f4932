import { sum } from "../../case/records.ts";
import type { CalendarPeriod } from "./chronology.ts";

/** How far a profile, rebuilt from the representative periods, is from the original. All in the profile's own unit. */
export interface ProfileError {
  readonly profile: string;
  readonly year: number;
  readonly mean: number;
  readonly clusteredMean: number;
  readonly peak: number;
  readonly clusteredPeak: number;
  /** The root mean square error, timestep by timestep. */
  readonly rmse: number;
  /** The same between the two duration curves: the error if the order of hours is of no account. */
  readonly durationRmse: number;
}

interface Sample {
  readonly value: number;
  readonly share: number;
}

export function profileErrors(periods: readonly CalendarPeriod[], standIns: readonly CalendarPeriod[]): ProfileError[] {
  const total = sum(periods, ({ weight, probability, timesteps }) => weight * probability * timesteps);
  const samples = (name: string, from: readonly CalendarPeriod[]): Sample[] =>
    periods.flatMap(({ weight, probability, timesteps }, index) => {
      const values =
        from[index].profiles.get(name)?.subarray(0, timesteps) ?? new Float64Array(timesteps).fill(Number.NaN);
      return Array.from(values, (value) => ({ value, share: (weight * probability) / total }));
    });
  const mean = (values: readonly Sample[]): number => sum(values, ({ value, share }) => value * share);

  return [...periods[0].profiles.keys()].sort().flatMap((profile) => {
    const [original, rebuilt] = [samples(profile, periods), samples(profile, standIns)];
    // A profile with gaps is one that nothing follows, or the model would have refused it.
    if (Number.isNaN(mean(original))) return [];
    const rmse = rootMeanSquare(original, rebuilt);
    for (const values of [original, rebuilt]) values.sort((a, b) => b.value - a.value);
    return {
      profile,
      year: periods[0].source.year,
      mean: mean(original),
      clusteredMean: mean(rebuilt),
      peak: original[0].value,
      clusteredPeak: rebuilt[0].value,
      rmse,
      durationRmse: rootMeanSquare(original, rebuilt),
    };
  });
}

/** Between two step functions on [0, 1], whose steps need not line up. */
function rootMeanSquare(a: readonly Sample[], b: readonly Sample[]): number {
  let squares = 0;
  let [i, j, restOfA, restOfB] = [0, 0, a[0].share, b[0].share];
  while (i < a.length && j < b.length) {
    const share = Math.min(restOfA, restOfB);
    squares += share * (a[i].value - b[j].value) ** 2;
    restOfA -= share;
    restOfB -= share;
    if (restOfA === 0) restOfA = a[++i]?.share;
    if (restOfB === 0) restOfB = b[++j]?.share;
  }
  return Math.sqrt(squares);
}
