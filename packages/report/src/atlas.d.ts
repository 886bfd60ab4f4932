/** Longitude and latitude, in degrees. */
export type Coordinates = readonly [number, number];

export interface Projected {
  /** The countries around the places, as an SVG path. */
  readonly land: string;
  readonly points: readonly (readonly [number, number])[];
}

/** An equal-area map of at least two places. The build bundles `atlas/`, so that a program loads one file for it. */
export function project(places: readonly Coordinates[]): Projected;
