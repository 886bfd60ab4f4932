import { type Asset, balanceGrid, type Column, type Grid, type Query, type System } from "@tulipa-ts/model";

export const isNode = ({ type }: Asset): boolean => type === "consumer" || type === "hub";

/** The consumers and hubs that have this price. On any other asset it is refused. */
export function pricedNodes(system: System, price: Column<number | undefined>): Asset[] {
  const priced = system.assets.filter((asset) => asset.varying(price) !== undefined);
  for (const asset of priced.filter((one) => !isNode(one)))
    asset.refuse(price, `This is for a consumer or a hub, and ${asset} is a ${asset.type} asset.`);
  return priced.filter(isNode);
}

export const gridOf = (node: Asset, q: Query): Grid => q(balanceGrid, node) ?? node.grid;
