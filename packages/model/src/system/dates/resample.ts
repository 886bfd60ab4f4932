import type { DatedSeries } from "./dated-table.ts";
import type { Window } from "./windows.ts";

/** A span of time, and the value after it, or else the one before. */
export interface Place {
  readonly from: number;
  readonly to: number;
  readonly series: DatedSeries;
  readonly row: number;
}

export interface Resampled {
  /** The mean over each timestep; NaN unless all of it has a value. */
  readonly values: Float64Array;
  /** None if the profile has no row in the window at all. */
  readonly gaps: readonly Place[];
  readonly overlap?: Place & { readonly other: DatedSeries };
}

/** Lays the parts of one profile on the timesteps of a window. Energy is conserved. */
export function resample(parts: readonly DatedSeries[], { start, step, length }: Window): Resampled {
  const end = start + step * length;
  const places: Place[] = [];
  for (const series of parts) {
    const { starts, ends, rows, values } = series;
    if (parts.length > 1 && values.every(Number.isNaN)) continue;
    for (let at = 0; at < rows.length; at++) {
      if (ends[at] <= start || starts[at] >= end) continue;
      places.push({ from: Math.max(start, starts[at]), to: Math.min(end, ends[at]), series, row: rows[at] });
    }
  }
  if (parts.length > 1) places.sort((a, b) => a.from - b.from);

  const values = new Float64Array(length);
  const covered = new Float64Array(length);
  const gaps: Place[] = [];
  let last: Place | undefined;
  for (const place of places) {
    const { from, to, series, row } = place;
    if (last && from < last.to) return { values, gaps, overlap: { ...place, other: last.series } };
    if (from > (last?.to ?? start)) gaps.push({ ...place, from: last?.to ?? start, to: from });
    for (let index = Math.floor((from - start) / step); start + index * step < to; index++) {
      const shared = Math.min(to, start + (index + 1) * step) - Math.max(from, start + index * step);
      values[index] += series.values[row] * (shared / step);
      covered[index] += shared;
    }
    last = place;
  }
  if (last && last.to < end) gaps.push({ ...last, from: last.to, to: end });
  return { values: values.map((value, index) => (covered[index] === step ? value : Number.NaN)), gaps };
}
