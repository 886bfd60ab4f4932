import {
  type Asset,
  atLeast,
  atMost,
  availableUnits,
  check,
  mostUnits,
  provide,
  type Query,
  rows,
  runningUnits,
  type Series,
  type Subject,
  type System,
  sum,
  switching,
  type Variables,
  variables,
} from "@tulipa-ts/model";
import { assetInput } from "./inputs.ts";
import { changesBy, countsStarts, leastBlocksOn, started, stopped } from "./start-ups.ts";
import { committedAssets, initiallyOn, unitsOn } from "./units-on.ts";

// With `switched_as_one`, the units that run are a status times the available units. Where those are being built, the
// product is a variable of its own, which McCormick's inequalities make exact for a status of 0 or 1.

const { switched_as_one } = assetInput.columns;

/** One of an asset's counts, times its available units. */
interface Product extends Subject {
  readonly asset: Asset;
  readonly count: Variables<Asset>;
}

const wholeAssets = (system: System): Asset[] => committedAssets(system).filter((asset) => asset.get(switched_as_one));

function productOf(asset: Asset, count: Variables<Asset>): Product {
  return { key: { ...asset.key, count: count.name }, year: asset.year, asset, count };
}

const products = (system: System): Product[] =>
  wholeAssets(system).flatMap((asset) =>
    (countsStarts(asset) ? [unitsOn, started, stopped] : [unitsOn]).map((count) => productOf(asset, count)),
  );

const switched = variables<Product>("units_switched", {
  about: "With `switched_as_one`: the available units where `count` is 1, and otherwise 0.",
  unit: "units",
  over: products,
  define: ({ asset }) => ({ grid: asset.grid }),
});

function unitsOf(asset: Asset, count: Variables<Asset>, q: Query): Series {
  return asset.get(switched_as_one) ? q(switched, productOf(asset, count)) : q(count, asset);
}

/** A missing limit is refused, and must not spoil the rows before that is reported. */
function mostOf(asset: Asset, q: Query): number {
  return Number.isFinite(q(mostUnits, asset)) ? q(mostUnits, asset) : 0;
}

const noneUnless = rows<Product>("switched_if_counted", {
  about: "With `switched_as_one`, no units run, start or stop unless the status does. M is the most units.",
  math: String.raw`z \le M u`,
  unit: "units",
  over: products,
  state: (product, q) => atMost(q(switched, product), q(product.count, product.asset).times(mostOf(product.asset, q))),
});

const atMostAll = rows<Asset>("max_units_switched", {
  about: "No more units run than are available.",
  math: String.raw`z \le U`,
  unit: "units",
  over: wholeAssets,
  state: (asset, q) => atMost(unitsOf(asset, unitsOn, q), q(availableUnits, asset)),
});

const allIfOn = rows<Asset>("min_units_switched", {
  about: "All run when the status is on.",
  math: String.raw`z \ge U - M (1 - u)`,
  unit: "units",
  over: wholeAssets,
  state: (asset, q) =>
    atLeast(
      unitsOf(asset, unitsOn, q),
      q(availableUnits, asset).minus(sum(1).minus(q(unitsOn, asset)).times(mostOf(asset, q))),
    ),
});

function initialUnits(asset: Asset, q: Query): Series | undefined {
  const count = initiallyOn(asset, q);
  if (count === undefined) return undefined;
  return asset.get(switched_as_one) && count > 0 ? q(availableUnits, asset).times(count) : sum(count);
}

const logic = rows<Asset>("units_switched_logic", {
  about: "The units that run change by those that start and stop.",
  math: String.raw`z_b - z_{b-1} = z^{\uparrow}_b - z^{\downarrow}_b`,
  unit: "units",
  over: (system) => wholeAssets(system).filter(countsStarts),
  state: (asset, q) =>
    changesBy(
      asset,
      unitsOf(asset, unitsOn, q),
      unitsOf(asset, started, q).minus(unitsOf(asset, stopped, q)),
      initialUnits(asset, q),
    ),
});

const isBounded = check<Asset>({
  over: wholeAssets,
  run: (asset, q) => {
    if (!Number.isFinite(q(mostUnits, asset)))
      asset.refuse(switched_as_one, `This needs a limit on the capacity of ${asset}, such as an investment_limit.`);
  },
});

const running = provide(runningUnits, { over: committedAssets, value: (asset, q) => unitsOf(asset, unitsOn, q) });

const changes = provide(switching, {
  over: committedAssets,
  value: (asset, q) => ({
    initial: initialUnits(asset, q),
    changes: countsStarts(asset)
      ? { started: unitsOf(asset, started, q), stopped: unitsOf(asset, stopped, q) }
      : undefined,
    leastBlocksOn: leastBlocksOn(asset),
  }),
});

export const runningState = [switched, noneUnless, atMostAll, allIfOn, logic, isBounded, running, changes];
