import type { Asset, Flow } from "@tulipa-ts/model";

/** The sets of assets that the lines connect, each in the order of a breadth-first search. */
export function islandsOf(assets: readonly Asset[], isLine: (flow: Flow) => boolean): Asset[][] {
  const seen = new Set<Asset>();
  const islands: Asset[][] = [];
  for (const start of assets) {
    if (seen.has(start)) continue;
    seen.add(start);
    const island = [start];
    for (const asset of island) {
      for (const { from, to } of [...asset.outflows, ...asset.inflows].filter(isLine)) {
        const other = from === asset ? to : from;
        if (!seen.has(other)) island.push(other);
        seen.add(other);
      }
    }
    islands.push(island);
  }
  return islands;
}
