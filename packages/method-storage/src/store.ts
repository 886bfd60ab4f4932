import {
  type Asset,
  balance,
  balanceGrid,
  block,
  builtUnits,
  check,
  coreColumns,
  energyCapacity,
  type Flow,
  type Grid,
  hasOwnBalance,
  provide,
  type Query,
  type Series,
  type System,
} from "@tulipa-ts/model";
import { commissionInput } from "./inputs.ts";

const { storage_loss_from_stored_energy: loss } = commissionInput.columns;

export function stores(system: System): Asset[] {
  return system.assets.filter((asset) => asset.type === "storage");
}

export function isSeasonal(asset: Asset): boolean {
  return asset.get(coreColumns.asset.is_seasonal);
}

export function levelGrid(asset: Asset, q: Query): Grid {
  return q(balanceGrid, asset) ?? asset.grid;
}

/** What is left, at the end of a block, of the level before it. */
export function kept(asset: Asset, level: Series): Series {
  return level.times(block.remaining(asset.varying(loss)));
}

export const ownBalance = provide(hasOwnBalance, { over: stores, value: () => true });

export const canHold = check<Asset>({
  over: (system) => stores(system).filter((asset) => asset === asset.history[0]),
  run: (asset, q) => {
    const blank = [coreColumns.asset.capacity_storage_energy, coreColumns.asset_both.initial_storage_units].find(
      (column) => asset.history.every((year) => !year.isGiven(column)),
    );
    const canGrow = asset.history.some((year) => !q(builtUnits, year).isKnown || !q(energyCapacity, year).isKnown);
    if (blank && !canGrow && !asset.isUnlimited("energy"))
      asset.warn(blank, `This is blank, so ${asset} can hold no energy.`);
  },
});

export const losslessBackwards = check<Flow>({
  over: (system) =>
    stores(system)
      .flatMap((asset) => [...asset.inflows, ...asset.outflows])
      .filter((flow) => flow.get(coreColumns.flow.is_reversible)),
  run: (flow) => {
    const { storage_charging_efficiency, storage_discharging_efficiency } = coreColumns.asset_commission;
    for (const [asset, efficiency] of [
      [flow.from, storage_discharging_efficiency],
      [flow.to, storage_charging_efficiency],
    ] as const) {
      if (asset.type === "storage" && asset.varying(efficiency) !== 1)
        asset.refuse(
          efficiency,
          `Running ${flow} backwards would turn this loss into a gain. Use a flow in each direction.`,
        );
    }
  },
});

export const needsBalance = check<Asset>({
  over: stores,
  run: (asset, q) => {
    if (!q(balance, asset))
      asset.refuse(coreColumns.asset.type, `${asset} is a store, and no loaded method gives it a balance.`);
    if (isSeasonal(asset) && asset.seasons.length === 0) {
      asset.refuse(
        coreColumns.asset.is_seasonal,
        `A seasonal store needs rows of rep_periods_mapping for ${asset.year.value}.`,
      );
    }
  },
});
