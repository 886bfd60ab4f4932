import { energyHandled } from "../../src/energy-handled.ts";
import { append, distinct, groupBy, sum } from "../../src/groups.ts";
import type { View } from "./focus.ts";

export interface Network {
  readonly name: string;
  /** Blank if its lines name none. */
  readonly carrier: string;
  readonly assets: readonly string[];
}

/** The sets of nodes in focus that transport joins, the busiest first. */
export function networksOf({ data, focus, technologies }: View): Network[] {
  const isNode = (asset: string): boolean =>
    focus.has(asset) && (technologies.isNode(asset) || technologies.typeOf(asset) === "transport");
  const lines = data.flows.filter(
    ({ from_asset: from, to_asset: to }) => technologies.isTransport(from, to) && isNode(from) && isNode(to),
  );
  const neighbours = new Map<string, string[]>();
  for (const { from_asset, to_asset } of lines) {
    append(neighbours, from_asset, to_asset);
    append(neighbours, to_asset, from_asset);
  }
  const networks: Set<string>[] = [];
  for (const start of neighbours.keys()) {
    if (networks.some((network) => network.has(start))) continue;
    const reached = new Set([start]);
    for (const node of reached) for (const next of neighbours.get(node) ?? []) reached.add(next);
    networks.push(reached);
  }
  const carrierOf = (network: Set<string>): string =>
    distinct(lines.filter((line) => network.has(line.from_asset)).map(({ carrier }) => carrier)).join(" and ");
  const carriers = groupBy(networks, carrierOf);
  const handled = energyHandled(data.flowEnergy);
  const energyOf = (network: Set<string>): number => sum(network, (asset) => handled.get(asset) ?? 0);
  return networks
    .sort((a, b) => energyOf(b) - energyOf(a))
    .map((network) => {
      const assets = [...network];
      const name = ["all", assets.length, carrierOf(network), "nodes"].filter(Boolean).join(" ");
      return {
        name: carriers.get(carrierOf(network))?.length === 1 ? name : `${name} joined to ${assets[0]}`,
        carrier: carrierOf(network),
        assets,
      };
    });
}
