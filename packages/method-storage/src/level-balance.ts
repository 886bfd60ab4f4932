import {
  type Asset,
  atMost,
  balance,
  block,
  type Constraint,
  cost,
  known,
  type Query,
  relate,
  report,
  rows,
  type Sense,
  type Series,
  type System,
  sum,
  variables,
} from "@tulipa-ts/model";
import { inflowsProfile, milestoneInput } from "./inputs.ts";
import { levelGrid, stores } from "./store.ts";

const { storage_inflows, spill_cost } = milestoneInput.columns;

const FLIPPED: Readonly<Record<Sense, Sense>> = { "==": "==", ">=": "<=", "<=": ">=" };

/** In MW. The inflows are given in MWh for each timestep, however long it is. */
function inflowRate(asset: Asset): Series | undefined {
  const perStep = asset.profile(inflowsProfile)?.times(asset.get(storage_inflows));
  return perStep?.times(block.perHour).heldOn(asset.year.timesteps);
}

const canSpill = (asset: Asset): boolean => inflowRate(asset) !== undefined && asset.varying(spill_cost) !== undefined;
const spillingStores = (system: System): Asset[] => stores(system).filter(canSpill);

const spill = variables<Asset>("spill", {
  about: "The inflows that a store lets pass.",
  unit: "MW",
  over: spillingStores,
  define: (asset, q) => ({ grid: levelGrid(asset, q) }),
});

/** The paper's eq. 1 for a store, solved for the level at the end of the block. */
export function levelBalance(asset: Asset, q: Query, level: Series, before: Series): Constraint | undefined {
  const sides = q(balance, asset);
  if (!sides) return undefined;
  const inflows = sum(inflowRate(asset) ?? 0).minus(canSpill(asset) ? q(spill, asset) : 0);
  const gained = sides.entering.plus(inflows).minus(sides.leaving).times(block.hours);
  return relate(level, FLIPPED[sides.sense], before.plus(gained)).on(level.grid);
}

const maxSpill = rows<Asset>("max_spill", {
  about: "A store spills no more than flows in. The spill is taken off the inflows in its balance.",
  math: String.raw`h\, x \le S^I`,
  unit: "MW",
  wording: { binding: "spills all its inflows" },
  over: spillingStores,
  state: (asset, q) => {
    const { timesteps } = asset.year;
    const rates = sum(inflowRate(asset) ?? 0).valuesOn(timesteps);
    return atMost(
      q(spill, asset),
      known(
        timesteps,
        rates.map((rate) => Math.max(0, rate)),
      ),
    ).on(levelGrid(asset, q));
  },
});

const spillCost = cost<Asset>("spill", {
  about: "Spilling has a cost.",
  math: "C^{spill} x",
  per: "hour",
  over: spillingStores,
  amount: (asset, q) => q(spill, asset).times(asset.varying(spill_cost) ?? 0),
});

const spilled = report<Asset>("energy", {
  columns: { spilled: "MWh a year of a store's inflows that it lets pass." },
  over: spillingStores,
  row: (asset, { q, yearly }) => ({ spilled: yearly(q(spill, asset), asset.year) }),
});

export const spilling = [spill, maxSpill, spillCost, spilled];
