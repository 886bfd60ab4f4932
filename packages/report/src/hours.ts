import type { Period } from "./page-data.ts";

export const HOUR_MS = 3_600_000;

/** The hours from the start of a period to the end of one of its timesteps, which count from 1. */
export const hourOf = ({ stepEnds, resolution }: Period, step: number): number =>
  stepEnds && step > 0 ? stepEnds[step - 1] : step * resolution;

export const lengthOf = (period: Period): number => hourOf(period, period.num_timesteps);
