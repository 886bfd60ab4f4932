import { type Asset, atLeast, atMost, availableUnits, rows, type System } from "@tulipa-ts/model";
import { assetMilestoneInput } from "./inputs.ts";
import { hasUnits } from "./power.ts";

const { min_available_units, max_available_units } = assetMilestoneInput.columns;

const counted = (system: System): Asset[] =>
  system.assets.filter((asset) => hasUnits(asset) && !asset.isUnlimited("power"));

const fewest = rows<Asset>("min_available_asset_units", {
  about: "An asset has at least `min_available_units`, of all vintages together.",
  math: String.raw`U \ge U^{min}`,
  unit: "units",
  wording: { binding: "is at its min_available_units" },
  over: counted,
  state: (asset, q) => {
    const bound = asset.get(min_available_units);
    return bound ? atLeast(q(availableUnits, asset), bound) : undefined;
  },
});

const most = rows<Asset>("max_available_asset_units", {
  about: "An asset has at most `max_available_units`, of all vintages together.",
  math: String.raw`U \le U^{max}`,
  unit: "units",
  wording: { binding: "is at its max_available_units" },
  over: counted,
  state: (asset, q) => {
    const bound = asset.get(max_available_units) ?? Number.POSITIVE_INFINITY;
    if (bound < (asset.get(min_available_units) ?? 0))
      asset.refuse(max_available_units, `This is less than the min_available_units of ${asset}.`);
    return Number.isFinite(bound) ? atMost(q(availableUnits, asset), bound) : undefined;
  },
});

export const unitLimits = [fewest, most];
