import type { Place } from "../../src/page-data.ts";

export interface Cluster {
  readonly x: number;
  readonly y: number;
  /** The heaviest first. */
  readonly places: readonly Place[];
}

/** Each place, the heaviest first, takes in the lighter ones within `reach`. A cluster stands at its heaviest place. */
export function clustersOf(places: readonly Place[], weightOf: (place: Place) => number, reach: number): Cluster[] {
  const clusters: { x: number; y: number; places: Place[] }[] = [];
  const weights = new Map(places.map((place) => [place, weightOf(place)]));
  for (const place of places.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))) {
    let [nearest, least] = [-1, reach ** 2];
    for (const [index, { x, y }] of clusters.entries()) {
      const squared = (x - place.x) ** 2 + (y - place.y) ** 2;
      if (squared < least) [nearest, least] = [index, squared];
    }
    if (nearest >= 0) clusters[nearest].places.push(place);
    else clusters.push({ x: place.x, y: place.y, places: [place] });
  }
  return clusters;
}
