import { energyHandled } from "../../src/energy-handled.ts";
import { groupBy, sum } from "../../src/groups.ts";
import { isWhole, type View } from "../network/focus.ts";
import { networksOf } from "../network/networks.ts";

/** An asset, or all the nodes of a network taken as one. */
export interface Site {
  readonly name: string;
  readonly assets: readonly string[];
}

/** The first site shown handles much energy in many flows. Beyond this many, more make it no more telling. */
const ENOUGH_FLOWS = 8;
/** In a network of more nodes than this, no one node stands for the whole. */
const FEW_NODES = 3;

/** The networks in focus, then the assets in focus and their neighbours, nodes first; and the site to open with. */
export function siteOptions(view: View): { all: Site[]; first: Site } {
  const { data, focus, technologies } = view;
  const handled = energyHandled(data.flowEnergy);
  const touching = data.flows.filter((flow) => focus.has(flow.from_asset) || focus.has(flow.to_asset));
  const flowCounts = groupBy(
    touching.flatMap((flow) => [flow.from_asset, flow.to_asset]),
    String,
  );
  const kind = ({ name }: Site): number => (focus.has(name) ? 0 : 2) + (technologies.isNode(name) ? 0 : 1);
  const interest = ({ assets }: Site): number =>
    sum(assets, (asset) => (handled.get(asset) ?? 0) * Math.min(ENOUGH_FLOWS, flowCounts.get(asset)?.length ?? 0));
  const single = data.assets
    .filter(({ asset }) => focus.has(asset) || flowCounts.has(asset))
    .map(({ asset }) => ({ name: asset, assets: [asset] }));
  const omitted = new Set(data.omitted);
  const networks =
    isWhole(focus) || focus.region !== undefined
      ? networksOf(view).filter(({ assets }) => !assets.some((asset) => omitted.has(asset)))
      : [];
  const [busiest] = single.toSorted((a, b) => kind(a) - kind(b) || interest(b) - interest(a));
  const around = networks.find(({ assets }) => assets.length > FEW_NODES && assets.includes(busiest.name));
  const order = new Intl.Collator("en", { numeric: true });
  return {
    all: [...networks, ...single.sort((a, b) => kind(a) - kind(b) || order.compare(a.name, b.name))],
    first: single.find(({ name }) => name === focus.centre) ?? around ?? busiest,
  };
}
