import { project } from "#atlas";
import { groupBy } from "./groups.ts";
import type { Asset, Geography } from "./page-data.ts";

/** Where the assets stand on a map, if they stand in more than one place. */
export function geographyOf(assets: readonly Asset[]): Geography | undefined {
  const located = assets.filter(({ latitude, longitude }) => latitude !== undefined && longitude !== undefined);
  const groups = [...groupBy(located, ({ latitude, longitude }) => `${latitude} ${longitude}`).values()];
  if (groups.length < 2) return undefined;
  const { land, points } = project(groups.map(([{ latitude = 0, longitude = 0 }]) => [longitude, latitude]));
  const places = groups.map((group, index) => {
    const [x, y] = points[index].map((pixels) => Number(pixels.toFixed(2)));
    return { x, y, assets: group.map(({ asset }) => asset) };
  });
  return { land, places };
}
