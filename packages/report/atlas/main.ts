/*! Includes d3-geo and topojson-client (ISC), and the outlines of Natural Earth (public domain) from world-atlas. */
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import text from "world-atlas/countries-50m.json" with { type: "text" };
import type { Coordinates, Projected } from "../src/atlas.d.ts";

/** The longer side of the box around the places. */
const SIZE = 1000;
/** Land is drawn this far beyond that box, which fills a wide window. */
const SURROUNDINGS = 1500;
/** In radians from the centre. Beyond it, a map around one point distorts too much. */
const WIDEST = 1.1;

export function project(places: readonly Coordinates[]): Projected {
  const points = { type: "MultiPoint" as const, coordinates: places.map((place) => [...place]) };
  const centre = geoCentroid(points);
  const isRegional = places.every((place) => geoDistance([...place], centre) < WIDEST);
  const projection = isRegional ? geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]) : geoEqualEarth();
  projection.fitSize([SIZE, SIZE], points).clipExtent([
    [-SURROUNDINGS, -SURROUNDINGS / 3],
    [SIZE + SURROUNDINGS, SIZE + SURROUNDINGS / 3],
  ]);
  const world = JSON.parse(text as unknown as string);
  const land = geoPath(projection).digits(isRegional ? 1 : 0)(feature(world, world.objects.countries)) ?? "";
  return { land, points: places.map((place) => projection([...place]) ?? [0, 0]) };
}
