import { check } from "../contract/declarations.ts";
import type { Asset } from "../system/graph.ts";
import type { System } from "../system/system.ts";
import { column, columns } from "../tables/schema.ts";
import { guessLabels, type Labels } from "./names.ts";

const degrees = { unit: "°", descriptive: true } as const;

export const labelInput = columns("asset", {
  technology: column.text({
    descriptive: true,
    about: "What results group the asset under, such as `solar`. Blank: guessed from the names of the assets.",
  }),
  region: column.text({
    descriptive: true,
    about: "Where results count it. Blank: the region of the nodes that it is joined to, or a guess from the names.",
  }),
  latitude: column.number({
    ...degrees,
    about: "North of the equator, for the map. Blank: that of the nodes that it is joined to.",
  }),
  longitude: column.number({ ...degrees, about: "East of Greenwich." }),
});
const { technology, region, latitude, longitude } = labelInput.columns;

export const hasBothCoordinates = check<Asset>({
  over: (system) => system.assets.filter(({ year }) => year === system.years[0]),
  run: (asset) => {
    const [north, east] = [asset.get(latitude), asset.get(longitude)];
    if ((north === undefined) !== (east === undefined))
      asset.note(north === undefined ? longitude : latitude, `${asset} has one coordinate only, so it is not used.`);
    else if (north !== undefined && !givenPosition(asset))
      asset.note(
        latitude,
        `${asset} is not on the globe at latitude ${north} and longitude ${east}, so they are not used.`,
      );
  },
});

interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

function givenPosition(asset: Asset): Position | undefined {
  const [north = Number.NaN, east = Number.NaN] = [asset.get(latitude), asset.get(longitude)];
  return Math.abs(north) <= 90 && Math.abs(east) <= 360 ? { latitude: north, longitude: east } : undefined;
}

const isNode = ({ type }: Asset): boolean => type === "hub" || type === "consumer";

/**
 * Gives each asset without a value the one on which its nearest neighbours agree. A hub takes none from a plant or
 * a consumer: a fuel market that feeds one plant is not at that plant.
 */
function inherited<T>(assets: readonly Asset[], given: (asset: Asset) => T | undefined): Map<Asset, T | undefined> {
  const known = new Map(assets.map((asset) => [asset, given(asset)]));
  const agreed = (asset: Asset): T | undefined => {
    const neighbours = [...asset.outflows, ...asset.inflows]
      .filter((flow) => !flow.isTransport)
      .map(({ from, to }) => (from === asset ? to : from))
      .filter((other) => (asset.type === "hub" ? other.type === "hub" : isNode(other)));
    const values = neighbours.flatMap((other) => known.get(other) ?? []);
    return new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
  };
  // Hubs first, then the consumers on them, then the plants on either.
  for (const isDue of [(asset: Asset) => asset.type === "hub", isNode, () => true]) {
    const found = assets
      .filter((asset) => isDue(asset) && known.get(asset) === undefined)
      .map((asset) => [asset, agreed(asset)] as const);
    for (const [asset, value] of found) known.set(asset, value);
  }
  return known;
}

type Described = Labels & Partial<Position>;

const described = new WeakMap<System, ReadonlyMap<string, Described>>();

function describe(system: System): Map<string, Described> {
  const assets = system.assets.filter(({ year }) => year === system.years[0]);
  const guesses = guessLabels(assets.map(({ name }) => name));
  // Where technologies are given, names need follow no pattern, and a word that they share is seldom a region.
  const isLabelled =
    assets.some((asset) => asset.get(region) !== undefined) ||
    assets.every((asset) => asset.type !== "producer" || asset.get(technology) !== undefined);
  const regions = inherited(assets, (asset) =>
    isLabelled ? asset.get(region)?.toString() : guesses.get(asset.name)?.region,
  );
  const positions = inherited(assets, givenPosition);
  return new Map(
    assets.map((asset) => [
      asset.name,
      {
        technology: asset.get(technology)?.toString() ?? guesses.get(asset.name)?.technology ?? asset.name,
        region: regions.get(asset),
        ...positions.get(asset),
      },
    ]),
  );
}

/** An asset's technology, region and coordinates: as given, else from its nodes, else guessed from the names. */
export function labelsOf(asset: Asset, system: System): Described {
  if (!described.has(system)) described.set(system, describe(system));
  return described.get(system)?.get(asset.name) ?? { technology: asset.name };
}
