import {
  type Asset,
  block,
  cost,
  depletion,
  equal,
  provide,
  rows,
  type Scenario,
  type System,
  storedEnergy,
  variables,
} from "@tulipa-ts/model";
import { endsAsGiven, isCyclic, levelBefore } from "./ends.ts";
import { milestoneInput } from "./inputs.ts";
import { levelBalance } from "./level-balance.ts";
import { levelLimit, lowestLevel } from "./level-limits.ts";
import { isSeasonal, kept, levelGrid, stores } from "./store.ts";

const { max_storage_level, min_storage_level, fixed_storage_level, storage_level_cost } = milestoneInput.columns;

const TABLE = "balance_storage_rep_period";

const shortTermStores = (system: System): Asset[] => stores(system).filter((asset) => !isSeasonal(asset));

const level = variables<Asset>("storage_level_rep_period", {
  about: "What a store holds at the end of each block of its balance.",
  unit: "MWh",
  over: shortTermStores,
  define: (asset, q) => ({ grid: levelGrid(asset, q), lower: lowestLevel(asset) }),
});

const levels = provide(storedEnergy, {
  over: shortTermStores,
  value: (asset, q) => ({
    before: levelBefore(asset, q, (year) => q(level, year)).heldOn(levelGrid(asset, q)),
    after: q(level, asset),
  }),
});

const carryOver = rows<Asset>(TABLE, {
  about:
    "A store's level follows from the one before. A period starts at the initial level, or else where it ends (paper, eq. 1).",
  math: String.raw`s_b = (1 - \lambda)^h s_{b-1} + S^I + h \left( \eta^{ch} \sum f^{in} - \sum f^{out} / (\eta\, \eta^{dis}) \right)`,
  unit: "MWh",
  price: { table: "prices", sign: -1 },
  over: shortTermStores,
  // As in TulipaEnergyModel.jl, the initial level suffers no loss here, though a seasonal store's does.
  state: (asset, q) =>
    levelBalance(
      asset,
      q,
      q(level, asset),
      levelBefore(
        asset,
        q,
        (year) => q(level, year),
        (held) => kept(asset, held),
      ),
    ),
});

const maxLevel = rows<Asset>("max_storage_level_rep_period_limit", {
  about: "A store holds no more than its energy capacity.",
  math: String.raw`s \le \tilde{S}^{max}\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "is full" },
  over: shortTermStores,
  state: (asset, q) => levelLimit(asset, q, q(level, asset), "<=", asset.varying(max_storage_level)),
  storedAs: () => ({ table: TABLE, dual: "max_storage_level_rep_period_limit" }),
});

const minLevel = rows<Asset>("min_storage_level_rep_period_limit", {
  about: "A store stays above its lowest level.",
  math: String.raw`s \ge \tilde{S}^{min}\, \overline{S}`,
  unit: "MWh",
  wording: { binding: "is at its lowest level" },
  over: shortTermStores,
  state: (asset, q) => levelLimit(asset, q, q(level, asset), ">=", asset.varying(min_storage_level)),
  storedAs: () => ({ table: TABLE, dual: "min_storage_level_rep_period_limit" }),
});

const finalLevel = rows<Asset>("final_storage_level_rep_period", {
  about: "A store ends each period at or above its final level, which by default is its initial one.",
  math: String.raw`s_{last} \ge S^{end}`,
  unit: "MWh",
  wording: { binding: "must end the period at its initial level" },
  over: shortTermStores,
  state: (asset, q) => endsAsGiven(asset, q, q(level, asset)),
});

const fixedLevel = rows<Asset>("fixed_storage_level", {
  about: "A store's level is as it is set.",
  math: "s = S^{set}",
  unit: "MWh",
  wording: { binding: "is held at its fixed_storage_level" },
  over: shortTermStores,
  state: (asset, q) => {
    const given = asset.partial(fixed_storage_level, levelGrid(asset, q), "end");
    return given && equal(q(level, asset), given.value).where(given.mask);
  },
});

const holdingCost = cost<Asset>("storage_level", {
  about: "Holding energy has a cost.",
  math: "C^s s",
  per: "hour",
  over: (system) => shortTermStores(system).filter((asset) => asset.varying(storage_level_cost) !== 0),
  amount: (asset, q) => q(level, asset).times(asset.varying(storage_level_cost)),
});

const fall = provide(depletion, {
  over: (system) => shortTermStores(system).filter((asset) => !isCyclic(asset)),
  value: (asset, q) => (scenario: Scenario) => {
    const start = levelBefore(asset, q, (year) => q(level, year)).times(block.isFirst);
    return asset.year.totalOfBlocks(
      start.minus(q(level, asset).times(block.isLast)).heldOn(levelGrid(asset, q)),
      scenario,
    );
  },
});

export const withinPeriod = [level, levels, carryOver, maxLevel, minLevel, finalLevel, fixedLevel, holdingCost, fall];
